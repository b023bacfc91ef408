/** From a PIO-only project to what must be written to the PIO blocks. */
import { lowBits } from '@pico-playground/base';
import { RP2040 } from '@pico-playground/devices';
import { needsRp2350, type PioProgram } from '@pico-playground/pioasm';
import {
  type PinRange,
  placeInJson,
  type Problem,
  type Project,
  type StateMachineSetup,
} from '@pico-playground/project';
import { type MachineConfig, PIN_COUNT } from '@pico-playground/rp2040';
import type { MachinePlan, PioPlan } from '../core/program';
import { defaultSetups } from './defaults';
import { pinUse } from './pin-use';
import { assembleProject, type SourcedProgram } from './programs';

const SYSTEM_CLOCK_HZ = RP2040.clockHz.sys;
const MEMORY_WORDS = 32;
const SETTINGS_FILE = 'playground.json';

interface Assignment extends SourcedProgram {
  setup: StateMachineSetup;
}

/** Reports a problem at a value in playground.json: the path starts in "stateMachines", or in one of its set-ups. */
type SettingsReport = (
  severity: Problem['severity'],
  path: (string | number)[],
  message: string,
  hint?: string,
) => void;

export function planPio(
  project: Project,
  given?: StateMachineSetup[],
): { plan?: PioPlan; problems: Problem[] } {
  const { programs, problems } = assembleProject(project);
  const failed = (): boolean => problems.some(({ severity }) => severity === 'error');
  if (failed()) return { problems };
  const setups = given ?? defaultSetups(programs);
  if (programs.length === 0) {
    problems.push({
      severity: 'error',
      message: 'There is no PIO program.',
      hint: "Start one with '.program name'.",
    });
    return { problems };
  }
  const reportInSettings: SettingsReport = (severity, path, message, hint) => {
    const where = placeInJson(project, SETTINGS_FILE, ['stateMachines', ...path]);
    problems.push({ severity, message, hint, ...where });
  };
  if (setups.length === 0)
    reportInSettings('warning', [], 'No state machine is set up, so nothing will run.');

  const assignments = setups.flatMap((setup, index) =>
    assign(setup, programs, problems, (severity, path, ...rest) =>
      reportInSettings(severity, [index, ...path], ...rest),
    ),
  );
  const offsets = RP2040.pio.map((_, pio) => place(pio, assignments, problems));
  if (failed()) return { problems };
  const plan = assignments.map(({ setup, program }) =>
    planMachine(setup, program, offsets[setup.pio].get(program)!),
  );
  checkPinOwners(plan, reportInSettings);
  return { plan, problems };
}

function startAddress(setup: StateMachineSetup, program: PioProgram): number | undefined {
  if (setup.start === undefined) return 0;
  return program.symbols.find(({ name, isLabel }) => isLabel && name === setup.start)?.value;
}

function assign(
  setup: StateMachineSetup,
  programs: SourcedProgram[],
  problems: Problem[],
  reportInSetup: SettingsReport,
): Assignment[] {
  const machine = `PIO${setup.pio} SM${setup.sm}`;
  const [found, twin] = programs.filter(({ program }) => program.name === setup.program);
  if (!found) {
    const names = programs.map(({ program }) => `'${program.name}'`).join(', ');
    const message = `${machine} is to run '${setup.program}', but there is no such program.`;
    reportInSetup('error', ['program'], message, `Choose one of: ${names}.`);
    return [];
  }
  const { file, program } = found;
  const report = (severity: Problem['severity'], message: string, hint: string): void => {
    problems.push({ severity, message, hint, file, ...program.range });
  };
  if (twin)
    report('error', `${twin.file} also has a program named '${program.name}'.`, 'Rename one of them.');
  if (program.words.length === 0)
    report('error', `'${program.name}' has no instructions.`, 'Add one, such as nop.');
  const tooNew = needsRp2350(program);
  if (tooNew) problems.push({ ...tooNew, file });
  if (startAddress(setup, program) === undefined) {
    const message = `${machine} is to start at '${setup.start}', which is not a label of '${program.name}'.`;
    reportInSetup('error', ['start'], message);
  }
  const use = pinUse(program);
  const unmapped = (kind: string, effect: string): void =>
    report(
      'warning',
      `${machine} has no ${kind} pins, so ${effect}.`,
      `Choose them in the state machine's set-up.`,
    );
  if (use.set && !setup.setPins?.count) unmapped('set', "its 'set' instructions reach no pin");
  if (use.out && !setup.outPins?.count) unmapped('out', "its 'out' and 'mov' instructions reach no pin");
  if (use.sideSet && setup.sideSetBase === undefined) unmapped('side-set', 'its side-set starts at GP0');
  return [{ setup, file, program }];
}

/** Finds room in a block as the SDK does: at the `.origin`, or else as high as possible. */
function place(pio: number, assignments: Assignment[], problems: Problem[]): Map<PioProgram, number> {
  const here = assignments.filter(({ setup }) => setup.pio === pio);
  const files = new Map(here.map(({ program, file }) => [program, file]));
  const fixedFirst = [...files.keys()].sort(
    (a, b) => Number(a.origin === undefined) - Number(b.origin === undefined),
  );
  const offsets = new Map<PioProgram, number>();
  let used = 0;
  for (const program of fixedFirst) {
    const { name, origin, words } = program;
    const highest = MEMORY_WORDS - words.length;
    const candidates =
      origin === undefined ? Array.from({ length: highest + 1 }, (_, i) => highest - i) : [origin];
    const offset = candidates.find((at) => at <= highest && (used & (lowBits(words.length) << at)) === 0);
    if (offset === undefined) {
      const sizes = fixedFirst.map((each) => `'${each.name}' has ${each.words.length}`).join(', ');
      problems.push({
        severity: 'error',
        message: `'${name}' does not fit in PIO${pio}${origin === undefined ? '' : ` at .origin ${origin}`}. A block holds 32 instructions: ${sizes}.`,
        hint: `Shorten a program, or move a state machine to PIO${1 - pio}.`,
        file: files.get(program),
        ...program.range,
      });
      continue;
    }
    offsets.set(program, offset);
    used |= lowBits(words.length) << offset;
  }
  return offsets;
}

export function planMachine(setup: StateMachineSetup, program: PioProgram, offset: number): MachinePlan {
  const { setPins, outPins, initialHigh = [], initialInputs = [] } = setup;
  const sideSet = { base: setup.sideSetBase ?? 0, count: program.sideSet?.pinCount ?? 0 };
  const pins = [...new Set([...pinsIn(setPins), ...pinsIn(outPins), ...pinsIn(sideSet), ...initialHigh])];
  return {
    pio: setup.pio,
    sm: setup.sm,
    words: program.words,
    offset,
    start: offset + startAddress(setup, program)!,
    config: machineConfig(setup, program, offset),
    pins: pins.map((pin) => ({ pin, high: initialHigh.includes(pin), output: !initialInputs.includes(pin) })),
    feed: setup.feed,
  };
}

function pinsIn(range: PinRange | undefined): number[] {
  const { base = 0, count = 0 } = range ?? {};
  return Array.from({ length: count }, (_, index) => (base + index) % 32).filter((pin) => pin < PIN_COUNT);
}

function machineConfig(
  setup: StateMachineSetup,
  program: PioProgram,
  offset: number,
): Partial<MachineConfig> {
  const { sideSet, movStatus, clockDiv } = program;
  const { inShift, outShift, frequencyHz } = setup;
  const join = setup.fifoJoin ?? program.fifo;
  const programDivider = clockDiv ? (clockDiv.integer || 0x10000) * 256 + clockDiv.fraction : 256;
  return {
    divider256:
      frequencyHz === undefined ? programDivider : Math.round((256 * SYSTEM_CLOCK_HZ) / frequencyHz),
    wrapBottom: offset + program.wrapTarget,
    wrapTop: offset + program.wrap,
    jmpPin: setup.jmpPin ?? 0,
    statusFromRx: movStatus?.source === 'rxfifo',
    statusLevel: movStatus?.n ?? 0,
    sideSetBits: sideSet ? sideSet.pinCount + Number(sideSet.optional) : 0,
    sideSetOptional: sideSet?.optional ?? false,
    sideSetPindirs: sideSet?.pindirs ?? false,
    sideSetBase: setup.sideSetBase ?? 0,
    inShiftRight: inShift ? inShift.direction === 'right' : (program.in?.shiftRight ?? true),
    autopush: (inShift ?? program.in)?.auto ?? false,
    pushThreshold: (inShift ?? program.in)?.threshold ?? 32,
    outShiftRight: outShift ? outShift.direction === 'right' : (program.out?.shiftRight ?? true),
    autopull: (outShift ?? program.out)?.auto ?? false,
    pullThreshold: (outShift ?? program.out)?.threshold ?? 32,
    joinTx: join === 'tx',
    joinRx: join === 'rx',
    inBase: setup.inBase ?? 0,
    outBase: setup.outPins?.base ?? 0,
    outCount: setup.outPins?.count ?? 0,
    setBase: setup.setPins?.base ?? 0,
    setCount: setup.setPins?.count ?? 0,
  };
}

function checkPinOwners(plan: PioPlan, report: SettingsReport): void {
  const [first, second] = [0, 1].map((block) =>
    plan.filter(({ pio }) => pio === block).flatMap(({ pins }) => pins.map(({ pin }) => pin)),
  );
  for (const pin of new Set(first.filter((each) => second.includes(each)))) {
    const message = `GP${pin} is used by both PIO0 and PIO1, but a pin belongs to one block. The later set-up gets it.`;
    const users = plan.flatMap(({ pins }, index) => (pins.some((each) => each.pin === pin) ? index : []));
    report('warning', users.slice(-1), message);
  }
}
