/** The code that only some programs need. It is not in the first download: a prepared program carries its own. */
import { withParts } from '@pico-playground/circuit';
import type * as MicroPython from '@pico-playground/micropython';
import type { Program } from '../core/program';
import type * as FirmwareMistakes from '../mistakes/firmware';
import type * as OfficialPython from '../python/official/session';
import type * as PioSources from '../source/pio/project-programs';
import type * as Wireless from '../wireless/board';
import { mayUseRadio } from '../wireless/plan';

interface Modules {
  python?: typeof MicroPython;
  wireless?: typeof Wireless;
  firmwareMistakes?: typeof FirmwareMistakes;
  officialPython?: typeof OfficialPython;
  /** Finds the PIO programs in Python files too. */
  pioSources?: typeof PioSources;
}

/** A symbol, so that a spread keeps the modules while JSON and `postMessage` leave them out. */
const MODULES = Symbol('modules');

type LoadedProgram = Program & { [MODULES]?: Modules };

/** `prepare` does this. Do it for a program that was made by hand, cloned, or sent from another thread. */
export async function withModules(program: Program): Promise<Program> {
  const { code, project } = program;
  const hasPython = [...(project?.keys() ?? [])].some((path) => /\.py$/i.test(path));
  const [diagram, python, wireless, firmwareMistakes, officialPython, pioSources] = await Promise.all([
    withParts(program.diagram),
    code.kind === 'python' ? import('@pico-playground/micropython') : undefined,
    mayUseRadio(program) ? import('../wireless/board') : undefined,
    code.kind === 'firmware' ? import('../mistakes/firmware') : undefined,
    code.kind === 'firmware' && code.drive ? import('../python/official/session') : undefined,
    hasPython ? import('../source/pio/project-programs') : undefined,
  ]);
  const loaded: LoadedProgram = {
    ...program,
    diagram,
    [MODULES]: { python, wireless, firmwareMistakes, officialPython, pioSources },
  };
  return loaded;
}

export function modulesOf(program: LoadedProgram): Modules {
  return program[MODULES] ?? {};
}

export function required<Module>(module: Module | undefined): Module {
  if (module) return module;
  throw new Error('This Python program has no interpreter loaded. Get it from prepare() or withModules().');
}
