/** Which decoders suit a project: from the parts that are wired, and from what the chip's blocks are set to. */
import type { Trace } from '@pico-playground/analyser';
import type { WiredBus } from '@pico-playground/circuit';
import {
  decoderPins,
  decoderSchema,
  type DecoderSettings,
  type SerialSettings,
} from '@pico-playground/project';

const PARALLEL_SIGNALS = Array.from({ length: 8 }, (_, bit) => `d${bit}`);

/** Unchecked: a signal that a decoder needs may not be wired. */
function drafts({ protocol: type, partId: name, gpios, options }: WiredBus): object[] {
  const common = { ...options, type, name };
  switch (type) {
    case 'uart':
      return ['tx', 'rx'].map((line) => ({
        ...common,
        name: `${name} ${line.toUpperCase()}`,
        pin: gpios[line],
      }));
    case 'spi':
      return [{ ...common, clock: gpios.sck, mosi: gpios.mosi, miso: gpios.miso, select: gpios.cs }];
    case 'i2c':
      // Several parts may share it.
      return [{ type, scl: gpios.scl, sda: gpios.sda }];
    case 'parallel':
      return [
        { ...common, clock: gpios.clock, pins: PARALLEL_SIGNALS.flatMap((signal) => gpios[signal] ?? []) },
      ];
    default:
      return [{ ...common, pin: gpios.data }];
  }
}

/** Whether two decoders read the same traffic. Devices on one SPI clock differ by their select pins. */
function sameBus(a: DecoderSettings, b: DecoderSettings): boolean {
  if (a.type !== b.type || decoderPins(a)[0] !== decoderPins(b)[0]) return false;
  return a.type !== 'spi' || b.type !== 'spi' || (a.select ?? b.select) === (b.select ?? a.select);
}

function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** The first offer whose bus is known to have carried something, or else the first. */
export function likeliest(
  offers: readonly DecoderSettings[],
  probed: readonly Trace[],
): DecoderSettings | undefined {
  // Setting a pin up can make a pulse.
  const busyPins = probed.filter(({ edgeCount }) => edgeCount > 2).map(({ pin }) => pin);
  return offers.find((offer) => busyPins.includes(decoderPins(offer)[0])) ?? offers.at(0);
}

/** Those that are not among the `chosen` yet. Where both know of a bus, the chip's settings beat the part's. */
export function offersFor(
  wired: readonly WiredBus[],
  fromChip: readonly DecoderSettings[],
  serial: SerialSettings | undefined,
  chosen: readonly DecoderSettings[],
): DecoderSettings[] {
  const terminal = [
    { type: 'uart', name: 'Serial TX', pin: serial?.txPin, baud: serial?.baud },
    { type: 'uart', name: 'Serial RX', pin: serial?.rxPin, baud: serial?.baud },
  ];
  const fromParts = [...wired.flatMap(drafts), ...terminal].flatMap(
    (draft) => decoderSchema.safeParse(draft).data ?? [],
  );
  const merged = fromParts.map((offer): DecoderSettings => ({
    ...offer,
    ...defined(fromChip.find((bus) => sameBus(bus, offer)) ?? {}),
    name: offer.name,
  }));
  const all = [...merged, ...fromChip.filter((bus) => decoderSchema.safeParse(bus).success)].map(defined);
  return all.filter(
    (offer, index) => ![...chosen, ...all.slice(0, index)].some((other) => sameBus(offer, other)),
  );
}
