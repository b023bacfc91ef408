import { decode, type Trace, traceFromEdges } from '@pico-playground/analyser';
import { formatTime, listed } from '@pico-playground/base';
import { decoderPins, decoderSchema, type DecoderSettings } from '@pico-playground/project';
import type { Watch } from '@pico-playground/rp2040';
import type * as Api from '../api';
import { show } from '../arguments';
import { inputError } from '../errors';
import { withoutUndefined } from '../problems';
import { levelOf } from './pin';
import type { Session } from './session';

/** Of one pin. They fit in Node's default heap as objects, and give a decoder no more results than it keeps. */
const MAX_EDGES = 1_000_000;

interface Channel {
  pin: number;
  initialLevel: Api.Level;
  edgesNs: number[];
}

export class Recording implements Api.Recording {
  readonly #session: Session;
  readonly #channels: Channel[];
  readonly #watch: Watch;
  readonly #startNs: number;
  #endNs: number | undefined;
  #overflow: string | undefined;

  constructor(session: Session, pins: number[]) {
    if (pins.length === 0) throw inputError('Name the GPIOs to record, as in record(2, 3).');
    for (const pin of pins) session.requireGpio(pin);
    session.requireStandstill();
    const { gpio, scheduler } = session.simulation;
    this.#session = session;
    this.#startNs = scheduler.nowNs;
    this.#channels = [...new Set(pins)].map((pin) => ({
      pin,
      initialLevel: levelOf(gpio, pin),
      edgesNs: [],
    }));
    this.#watch = gpio.watchLevels(
      pins.reduce((mask, pin) => mask | (1 << pin), 0),
      (levels) => this.#note(scheduler.nowNs, levels),
      ({ count, timesNs, levels }) => {
        for (let index = 0; index < count; index++) this.#note(timesNs[index], levels[index]);
      },
    );
  }

  edges(gpio?: number): Api.Edge[] {
    const { initialLevel, edgesNs } = this.#channel(gpio);
    return edgesNs.map((timeNs, index) => ({ timeNs, level: (initialLevel ^ (~index & 1)) as Api.Level }));
  }

  pulses(gpio?: number): Api.Pulse[] {
    const edges = this.edges(gpio);
    return edges.slice(0, -1).map(({ timeNs, level }, index) => ({
      startNs: timeNs,
      widthNs: edges[index + 1].timeNs - timeNs,
      level,
    }));
  }

  decode(decoder: Api.Decoder): Api.Decoded[] {
    const settings = readDecoder(decoder);
    const traces = decoderPins(settings).map((pin) => this.#trace(pin));
    return decode(settings, traces).map(({ kind, value, startNs, endNs, error }) =>
      withoutUndefined({ kind, value, startNs, endNs, error }),
    );
  }

  stop(): void {
    this.#session.requireStandstill();
    this.#watch.setMask(0);
    this.#endNs ??= this.#session.simulation.timeNs;
  }

  #note(timeNs: number, levels: number): void {
    for (const { pin, initialLevel, edgesNs } of this.#channels) {
      if (((levels >>> pin) & 1) === (initialLevel ^ (edgesNs.length & 1))) continue;
      if (edgesNs.length < MAX_EDGES) edgesNs.push(timeNs);
      else this.#overflow ??= `GP${pin} had ${MAX_EDGES.toLocaleString('en')} edges by ${formatTime(timeNs)}`;
    }
  }

  #channel(gpio: number | undefined): Channel {
    if (this.#overflow) throw inputError(`The recording is full: ${this.#overflow}. Record a shorter time.`);
    const channels = this.#channels;
    const channel = channels.find(({ pin }) => (gpio === undefined ? channels.length === 1 : pin === gpio));
    if (channel) return channel;
    const has = `This recording has ${listed(channels.map(({ pin }) => `GP${pin}`))}`;
    throw inputError(gpio === undefined ? `${has}. Say which.` : `${has}, and not GPIO ${show(gpio)}.`);
  }

  #trace(gpio: number): Trace {
    const endNs = this.#endNs ?? this.#session.simulation.timeNs;
    return traceFromEdges({ ...this.#channel(gpio), startNs: this.#startNs, endNs });
  }
}

function readDecoder(decoder: Api.Decoder): DecoderSettings {
  const { data, error } = decoderSchema.safeParse(decoder);
  if (error) {
    const [{ path, message }] = error.issues;
    throw inputError(
      `${path.length > 0 ? `The decoder's "${String(path[0])}"` : 'The decoder'} must be ${message}.`,
    );
  }
  const unknown = Object.keys(decoder).find((name) => !(name in data));
  if (unknown !== undefined) throw inputError(`The ${data.type} decoder has no option "${unknown}".`);
  return data;
}
