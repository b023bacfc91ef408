import {
  explainPasting,
  firmwareFile,
  foreignProgram,
  oversizedSources,
  type Problem,
  type Project,
  projectKind,
  readSettings,
  serialMonitor,
  type Settings,
} from '@pico-playground/project';
import { planPython, type PythonLoader } from '../python/built-in';
import { readCheckedDiagram } from './diagram-problems';
import { withModules } from './modules';
import type { InterpreterHost } from '../python/official/plan';
import { planPio } from '../pio-only/plan';
import { assembleProject } from '../pio-only/programs';
import type { Program } from '../core/program';
import { planWireless } from '../wireless/plan';

/** What only the page or the command line can do. */
export interface BuildHost extends InterpreterHost, PythonLoader {
  /** The firmware is an ELF or UF2 file. */
  buildC(project: Project): Promise<{ firmware?: Uint8Array; problems: Problem[] }>;
}

export interface Prepared {
  /** Absent if any problem is an error. */
  program?: Program;
  problems: Problem[];
}

type Built = { code?: Program['code']; problems: Problem[] };

export async function prepare(project: Project, host: BuildHost): Promise<Prepared> {
  const foreign = foreignProgram(project);
  if (foreign) return { problems: [foreign] };
  const oversized = oversizedSources(project);
  if (oversized.length > 0) return { problems: oversized };
  const { settings, problems: settingsProblems } = readSettings(project);
  const { diagram, problems: diagramProblems } = await readCheckedDiagram(project);
  // A set-up with an error has been left out, and a plan made without it would only echo that.
  const cannotPlan =
    projectKind(project) === 'pio' && settingsProblems.some(({ severity }) => severity === 'error');
  const { code, problems: codeProblems }: Built = cannotPlan
    ? assembleProject(project)
    : await buildOnInterpreter(project, settings, host);
  const problems = [...explainPasting(codeProblems, project), ...settingsProblems, ...diagramProblems];
  if (!code || problems.some(({ severity }) => severity === 'error')) return { problems };
  const board = await planWireless(project, code, diagram);
  if (board.problems.length > 0) return { problems: [...problems, ...board.problems] };
  return {
    program: await withModules({
      code,
      diagram: board.diagram,
      analyser: settings.analyser,
      serial: settings.serial ?? serialMonitor(diagram).serial,
      terminal: settings.terminal,
      project,
    }),
    problems,
  };
}

/** A Python project runs on the firmware that is asked for, if that can be had. */
async function buildOnInterpreter(project: Project, settings: Settings, host: BuildHost): Promise<Built> {
  const isAsked = settings.interpreter !== undefined || host.interpreter !== undefined;
  if (!isAsked || projectKind(project) !== 'python') return build(project, settings, host);
  const { planOfficialPython } = await import('../python/official/plan');
  const official = await planOfficialPython(project, settings.interpreter, host);
  if (official.code || official.problems.some(({ severity }) => severity === 'error')) return official;
  const builtIn = await build(project, settings, host);
  return { ...builtIn, problems: [...official.problems, ...builtIn.problems] };
}

async function build(project: Project, settings: Settings, host: BuildHost): Promise<Built> {
  switch (projectKind(project)) {
    case 'pio': {
      const { plan, problems } = planPio(project, settings.stateMachines);
      return { code: plan && { kind: 'pio', plan }, problems };
    }
    case 'c': {
      const { firmware, problems } = await host.buildC(project);
      return firmware ? load(firmware, undefined, problems) : { problems };
    }
    case 'firmware': {
      const { name, bytes } = firmwareFile(project)!;
      return load(bytes, name, []);
    }
    case 'python':
      return planPython(project, host);
    case 'empty':
      return refuse(
        'This project has no program to run.',
        'Add a .pio or .c file, or a UF2, ELF or HEX file.',
      );
  }
}

async function load(bytes: Uint8Array, file: string | undefined, problems: Problem[]): Promise<Built> {
  return (await import('./read-firmware')).readCode(bytes, file, problems);
}

function refuse(message: string, hint: string): Built {
  return { problems: [{ severity: 'error', message, hint }] };
}
