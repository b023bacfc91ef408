/** What the page's inspector asks of the debugger. */
import type { Debugger } from '../debug/debugger';
import type { MachineId } from '../debug/types';
import type { Job } from '../core/job';
import type { Program } from '../core/program';
import { type Assembled, assembleOne } from './assemble-one';
import { inspectBlock, type InspectedBlock } from './inspection';
import { type InstructionSpan, spansOf } from './lane';
import { explainPreview } from './preview';
import { projectPrograms } from '../source/pio/project-programs';
import { breakpointMask, mapSources, type SourceMap } from '../source/pio/source-map';
import type { SourceLine, SourceProgram } from '../source/pio/source-program';
import { bitOf } from './wording';

export interface Inspection {
  timeNs: number;
  systemClockHz: number;
  /** A bit a pin: the pads' levels, and those that the chip drives. */
  levels: number;
  driven: number;
  blocks: InspectedBlock[];
}

const MAX_INSTRUCTIONS = 3000;
/** Times are fractions, and the two sides may round them apart. */
const SLACK_NS = 0.5;

const sourcesByProgram = new WeakMap<Program, SourceProgram[]>();
/** The last answer for each block. Firmware that execs or reconfigures in a loop asks again and again. */
const masks = new WeakMap<object, { key: string; mask: number }>();

function sourcesOf({ simulation: { program } }: Debugger): SourceProgram[] {
  if (!sourcesByProgram.has(program))
    sourcesByProgram.set(program, projectPrograms(program.project ?? new Map()));
  return sourcesByProgram.get(program)!;
}

function mapOf(debug: Debugger, pio: number): SourceMap {
  return mapSources(sourcesOf(debug), { ...debug.viewPio()[pio], number: pio });
}

/** While the run stands still, the sentence of the `stepped` machine comes from a run through its next cycle. */
export function inspect(debug: Debugger, stepped?: MachineId): Inspection {
  const { levels, simulation } = debug;
  const blocks = debug.viewPio().map((block) => inspectBlock(block, sourcesOf(debug), levels));
  const machine = stepped && blocks[stepped.pio].machines[stepped.sm];
  const preview = machine && debug.preview(machine.next ? machine.nextTick : debug.status.cycle);
  if (preview) {
    const { pio, explanation } = machine;
    machine.explanation = explainPreview(explanation, blocks[pio], machine, preview, mapOf(debug, pio));
  }
  return {
    timeNs: debug.status.timeNs,
    systemClockHz: simulation.scheduler.frequencyHz,
    levels,
    driven: simulation.gpio.driven,
    blocks,
  };
}

export function pioLineMask(debug: Debugger, lines: SourceLine[], pio: number): number {
  const block = debug.simulation.chip.pio[pio];
  const wraps = block.machines.map(({ config }) => [config.wrapBottom, config.wrapTop, config.sideSetBits]);
  const key = `${block.instructions} ${wraps} ${lines.map(({ file, line }) => [file, line])}`;
  if (masks.get(block)?.key !== key)
    masks.set(block, { key, mask: breakpointMask(sourcesOf(debug), lines, block) });
  return masks.get(block)!.mask;
}

/** For a machine as it is now set up, with the labels of the program that it is in. */
export function assembleFor(debug: Debugger, { pio, sm }: MachineId, text: string): Assembled {
  const { config, pc } = debug.viewPio()[pio].machines[sm];
  const source = mapOf(debug, pio)[pc];
  const labels = source?.program.labels.map(([name, at]): [string, number] => [name, source.offset + at]);
  return assembleOne(text, config, labels);
}

export function* instructionLane(
  debug: Debugger,
  machine: MachineId,
  fromNs: number,
  toNs: number,
): Job<InstructionSpan[]> {
  const { runs } = yield* debug.instructionHistory(fromNs, toNs, {
    machines: [machine],
    most: MAX_INSTRUCTIONS,
  });
  const { instructions, machines } = debug.viewPio()[machine.pio];
  const map = mapOf(debug, machine.pio);
  // What ran then may have been overwritten since.
  return runs.flatMap((run) =>
    spansOf(run, instructions[run.address] === run.instruction ? map : [], machines[machine.sm].config),
  );
}

/** The state machine that made an edge, and exactly when. The edge is at `timeNs`, or up to `resolutionNs` before. */
export function* causeOfEdge(
  debug: Debugger,
  pin: number,
  timeNs: number,
  resolutionNs: number,
): Job<{ machine: MachineId; timeNs: number } | undefined> {
  const [fromNs, toNs] = [timeNs - resolutionNs - SLACK_NS, timeNs + SLACK_NS];
  const cycleNs = 1e9 / debug.simulation.scheduler.frequencyHz;
  const { runs } = yield* debug.instructionHistory(Math.max(0, fromNs - cycleNs), toNs + cycleNs);
  const blocks = debug.viewPio();
  const causes = runs
    .filter(({ pio, changedPins }) => bitOf(changedPins & blocks[pio].connected, pin))
    .flatMap(({ pio, sm, startNs, doneNs = startNs }) =>
      [startNs, doneNs].map((ns) => ({ machine: { pio, sm }, timeNs: ns })),
    )
    .filter((cause) => cause.timeNs >= fromNs && cause.timeNs <= toNs);
  return causes.sort((a, b) => a.timeNs - b.timeNs).at(-1);
}
