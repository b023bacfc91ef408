/** How the chip stood at the end of a window, and what the inspector makes of a pin that had gone quiet by then. */
import type { Driver, Expectation, Project } from '@pico-playground/project';
import { PIN_COUNT, type PioView, type Rp2040, viewPio } from '@pico-playground/rp2040';
import { explain } from '../inspector/explain';
import { isInUse } from '../inspector/listing';
import { pinGroups } from '../inspector/pin-groups';
import { projectPrograms } from '../source/pio/project-programs';
import { mapSources } from '../source/pio/source-map';
import { bitOf } from '../inspector/wording';
import { driverOf } from './origin-logs';
import type { Failure } from './verdict';
import type { Run } from './watch';
import type { Span } from './wave';

export interface ChipState {
  levels: number;
  driven: number;
  /** By pin: what drives it, or the part that holds it against the pad's pull-down. */
  holders: (Driver | undefined)[];
  blocks: PioView[];
  /** Those in use, with masks of the pins that they are set up to write, and that their block has. */
  machines: { pio: number; sm: number; outputs: number; connected: number }[];
}

export function stateOf({ gpio, pio, scheduler }: Rp2040): ChipState {
  gpio.refresh();
  const { levels, driven } = gpio;
  const heldHigh = gpio.heldOutside & ~gpio.forced & ~gpio.pullUp & levels;
  const holders = Array.from({ length: PIN_COUNT }, (_, pin) =>
    bitOf(driven, pin) ? driverOf(gpio, pin) : bitOf(heldHigh, pin) ? 'part' : undefined,
  );
  const blocks = pio.map((block) => viewPio(block, scheduler.cycle));
  const machines = blocks.flatMap(({ pio, machines, connected }) =>
    machines.filter(isInUse).map(({ sm, config }) => {
      const pins = pinGroups(config, []).flatMap((group) => group.pins);
      return { pio, sm, connected, outputs: pins.reduce((all, pin) => all | (1 << pin), 0) };
    }),
  );
  return { levels, driven, holders, blocks, machines };
}

/** The inspector's sentence for a machine that is off or stalled. */
function whyStill({ blocks, levels }: ChipState, pio: number, sm: number, project: Project): string[] {
  const block = blocks[pio];
  const map = mapSources(projectPrograms(project), { ...block, number: pio });
  const { kind, subject, text, address } = explain(block, block.machines[sm], map, levels);
  if (kind === 'off') return [`PIO${pio} SM${sm} is not enabled.`];
  if (kind !== 'stall') return [];
  const source = map[address ?? -1];
  return [
    `PIO${pio} SM${sm} is stalled${source ? ` at ${source.file}:${source.line}` : ''}: ${subject} ${text}`,
  ];
}

function whyQuiet(state: ChipState, pin: number, project: Project): string[] {
  const writers = state.machines.filter(({ outputs }) => bitOf(outputs, pin));
  const writer = writers.find(({ connected }) => bitOf(connected, pin)) ?? writers.at(0);
  return [
    ...(writer && !bitOf(writer.connected, pin) ? [`GP${pin} is not connected to PIO${writer.pio}.`] : []),
    ...(bitOf(state.driven, pin) ? [] : [`GP${pin} is not an output.`]),
    ...(writer ? whyStill(state, writer.pio, writer.sm, project) : []),
  ];
}

/** For a failure that lasts to the end of its window, as the chip's state is known only there. */
export function explainSilence(
  wanted: Expectation,
  { at }: Failure,
  window: Span,
  run: Run,
  project: Project,
): string | undefined {
  if (at?.toNs !== window.toNs) return undefined;
  const { chip } = run.moments.get(window.toNs)!;
  if (wanted.type === 'pushed') return whyStill(chip, wanted.pio, wanted.sm, project)[0];
  // What the check itself drives is not meant to be an output.
  const isInput = (pin: number): boolean => run.drivers.get(pin)?.some(({ by }) => by === 'stimulus') ?? true;
  if (at.pin === undefined || isInput(at.pin)) return undefined;
  return whyQuiet(chip, at.pin, project).join(' ') || undefined;
}
