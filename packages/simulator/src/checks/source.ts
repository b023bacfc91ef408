/** Expectations about the program itself. */
import { decodePio, fieldMask, PIO_FIELDS, PioOp, readsPins } from '@pico-playground/isa';
import { disassemble, type PioProgram } from '@pico-playground/pioasm';
import {
  type ExpectationOf,
  type Project,
  projectKind,
  readSettings,
  type StateMachineSetup,
} from '@pico-playground/project';
import { defaultMachines } from '../pio-only/defaults';
import { planMachine } from '../pio-only/plan';
import { assembleProject } from '../pio-only/programs';
import type { Program } from '../core/program';
import { howMany, isWithin, rangeOf, rangeOfCount } from './target';
import type { Failure } from './verdict';

const DELAY_AND_SIDE_SET = fieldMask(PIO_FIELDS.delaySideSet);

/** `inMemory` is how many instructions the chip was seen to hold. */
export function length(
  wanted: ExpectationOf<'length'>,
  project: Project,
  { code }: Program,
  inMemory: number,
): Failure | undefined {
  const range = rangeOf(wanted, String);
  const expected = `${rangeOfCount(range, 'instruction')} in ${wanted.program === undefined ? 'all' : `'${wanted.program}'`}`;
  let count = inMemory;
  if (wanted.program !== undefined) {
    const found = assembleProject(project).programs.find(({ program }) => program.name === wanted.program);
    if (!found) return { expected, seen: 'no program of that name in a .pio file' };
    count = found.program.words.length;
  } else if (code.kind === 'pio') {
    const loaded = new Map(code.plan.map(({ pio, offset, words }) => [`${pio} ${offset}`, words.length]));
    count = [...loaded.values()].reduce((sum, size) => sum + size, 0);
  }
  return isWithin(count, range) ? undefined : { expected, seen: howMany(count, 'instruction') };
}

function mnemonicOf(word: number): string {
  return PioOp[decodePio(word).op].toLowerCase();
}

function isOfKind(word: number, name: string): boolean {
  return name === 'input' ? readsPins(word) : mnemonicOf(word) === name;
}

export function uses({ instructions }: ExpectationOf<'uses'>, inMemory: number[]): Failure | undefined {
  const seen = [...new Set(inMemory.map(mnemonicOf))];
  const missing = instructions.find((name) => !inMemory.some((word) => isOfKind(word, name)));
  if (missing === undefined) return undefined;
  return {
    expected: `a PIO program that ${missing === 'input' ? 'reads a pin' : `uses ${missing}`}`,
    seen: seen.length > 0 ? `only ${seen.join(', ')}` : 'no PIO program',
  };
}

export function avoids({ instructions }: ExpectationOf<'avoids'>, inMemory: number[]): Failure | undefined {
  for (const name of instructions) {
    const word = inMemory.find((each) => isOfKind(each, name));
    if (word === undefined) continue;
    const expected = name === 'input' ? 'no instruction that reads a pin' : `no ${name} instruction`;
    return { expected, seen: disassemble(word & ~DELAY_AND_SIDE_SET) };
  }
  return undefined;
}

/** What a set-up comes to, with the program's directives and the defaults in place of what it leaves out. */
function effectOf(setup: StateMachineSetup, program: PioProgram): string {
  const { pins, feed, ...plan } = planMachine(setup, program, 0);
  const isFed = feed !== undefined && (feed.words.length > 0 || Boolean(feed.text));
  return JSON.stringify([setup.program, plan, pins.sort((a, b) => a.pin - b.pin), isFed && feed]);
}

export function setup({ stateMachines }: ExpectationOf<'setup'>, project: Project): Failure | undefined {
  if (projectKind(project) !== 'pio') {
    return { expected: 'a PIO-only project', seen: 'a project with a program for the processor' };
  }
  const nameOf = ({ pio, sm }: { pio?: number; sm?: number }): string => `PIO${pio} SM${sm}`;
  const actual = readSettings(project).settings.stateMachines ?? defaultMachines(project);
  const [expected, seen] = [stateMachines, actual].map(
    (setups) => setups.map(nameOf).sort().join(', ') || 'none',
  );
  if (expected !== seen) return { expected: `these state machines: ${expected}`, seen };

  const { programs } = assembleProject(project);
  for (const wanted of stateMachines) {
    const found = actual.find((each) => nameOf(each) === nameOf(wanted))!;
    const { program } = programs.find((each) => each.program.name === found.program)!;
    for (const [field, value] of Object.entries(wanted)) {
      if (effectOf({ ...found, [field]: value }, program) === effectOf(found, program)) continue;
      return {
        expected: `${nameOf(wanted)} to be set up with ${field} ${JSON.stringify(value)}`,
        seen: JSON.stringify(found[field as keyof StateMachineSetup]) ?? `no ${field}`,
      };
    }
  }
  return undefined;
}
