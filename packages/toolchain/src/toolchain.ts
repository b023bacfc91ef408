/** A project's C, C++, assembly and PIO sources to an ELF file. */
import {
  explainPasting,
  isWokwiChip,
  overlongBuild,
  oversizedSources,
  placeInJson,
  projectTitle,
  readSettings,
  type Problem,
  type Project,
} from '@pico-playground/project';
import { forBoard } from './board';
import type { PartName } from './bundle/format';
import { buildAsListed } from './cmake';
import { languageOf } from './compile/arguments';
import type { Compiled, Compiler, Unit } from './compile/compiler';
import { pioHeaders } from './compile/pio-headers';
import { definesOf, projectUnits, sdkUnits } from './compile/units';
import { BuildFailure, hasErrors, StepTooLong } from './failure';
import { Installation, type Tools } from './installation';
import { link } from './link/link';
import { FileTree } from './llvm/file-tree';
import type { Build, BuildOptions, ToolchainLoader } from './types';

const SETTINGS_FILE = 'playground.json';
/** As many as there is room for among the precompiled headers. */
const MAX_PRELOADED_UNITS = 4;

/** Keep one for many builds: it holds the compiler, and the objects of files that have not changed. */
export class Toolchain {
  private readonly installation: Installation;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(loader: ToolchainLoader) {
    this.installation = new Installation(loader);
  }

  /** Optional. Loads and warms the compiler ahead of a build of `project`. Failures are left for `build` to report. */
  async preload(project: Project, options: BuildOptions = {}): Promise<void> {
    if (oversizedSources(project).length > 0) return;
    await this.inTurn(async () => {
      const { compiler, description } = await this.load(project, options);
      const files = sourceTree(project, pioHeaders(project).headers);
      const defines = definesOf(readSettings(project).settings.build);
      const board = forBoard(project, defines, description);
      const units = projectUnits(files, { ...board.description.defines, ...defines }, board.folders);
      for (const unit of units.slice(0, MAX_PRELOADED_UNITS)) compiler.prepare(unit, files);
      // WebAssembly is compiled as it is first called, so only a real build warms all of it.
      return this.run(project, {});
    });
  }

  /** Whatever goes wrong, a failed download too, is a problem in the result. It blocks: to cancel, end the worker. */
  build(project: Project, options: BuildOptions = {}): Promise<Build> {
    return this.inTurn(async () => {
      const build = await buildAsListed(project, (skipped) => this.run(project, options, skipped));
      return { ...build, problems: explainPasting(build.problems, project) };
    });
  }

  private inTurn(job: () => Promise<Build>): Promise<Build> {
    const result = this.queue.then(job).catch((error: unknown): Build => {
      if (error instanceof StepTooLong) return { problems: [overlongBuild(error.file)] };
      const { message, hint } =
        error instanceof BuildFailure
          ? error
          : { message: `The build failed, through no fault of your program: ${error}`, hint: undefined };
      return { problems: [{ severity: 'error', message, hint }], unavailable: true };
    });
    return (this.queue = result);
  }

  private load(project: Project, options: BuildOptions): Promise<Tools> {
    const extras: PartName[] = [];
    if ([...project.keys()].some((path) => languageOf(path) === 'c++')) extras.push('cpp');
    if (Object.keys(definesOf(readSettings(project).settings.build)).length > 0) extras.push('sources');
    return this.installation.require(extras, options);
  }

  private async run(project: Project, options: BuildOptions, skipped: string[] = []): Promise<Build> {
    const oversized = oversizedSources(project);
    if (oversized.length > 0) return { problems: oversized };
    const pio = pioHeaders(project);
    if (hasErrors(pio.problems)) return { problems: pio.problems };
    const files = sourceTree(project, pio.headers);
    const { llvm, compiler, sdk, description, sdkSources } = await this.load(project, options);

    const settings = readSettings(project).settings.build;
    const defines = definesOf(settings);
    const board = forBoard(project, defines, description);
    const own = projectUnits(files, { ...board.description.defines, ...defines }, board.folders).filter(
      ({ path }) => !skipped.includes(path),
    );
    const library = sdkUnits(sdkSources, defines, board);
    const results = compileAll([...own, ...library.values()], files, compiler, options);

    // A source file that another one includes is not a unit of its own.
    const isIncluded = (unit: Unit): boolean =>
      own.some((other) => other !== unit && results.get(other)!.inputs.has(unit.path));
    const linked = own.filter((unit) => !isIncluded(unit));
    const problems = distinct([
      ...pio.problems,
      ...linked.flatMap((unit) => results.get(unit)!.problems),
      ...[...library.values()].flatMap((unit) => blameSettings(results.get(unit)!.problems, project)),
    ]);
    if (hasErrors(problems)) return { problems };

    options.onProgress?.({ stage: 'link' });
    const job = {
      name: projectTitle(project),
      binaryType: settings?.binaryType ?? 'default',
      project: files,
      objects: new Map(linked.map((unit) => [unit.path, results.get(unit)!.object!])),
      replacements: new Map([...library].map(([name, unit]) => [name, results.get(unit)!.object!])),
    };
    const build = runStep(options, undefined, () => link(job, llvm, sdk, board.description));
    return { ...build, problems: distinct([...problems, ...build.problems]) };
  }
}

function sourceTree(project: Project, generated: Project): FileTree {
  return new FileTree([...[...project].filter(([path]) => !isWokwiChip(project, path)), ...generated]);
}

function runStep<T>(options: BuildOptions, file: string | undefined, step: () => T): T {
  try {
    return options.runStep ? options.runStep(step) : step();
  } catch (error) {
    if (error instanceof StepTooLong) error.file = file;
    throw error;
  }
}

function compileAll(
  units: Unit[],
  files: FileTree,
  compiler: Compiler,
  options: BuildOptions,
): Map<Unit, Compiled> {
  const results = new Map<Unit, Compiled>();
  const stale: Unit[] = [];
  for (const unit of units) {
    const known = compiler.cached(unit, files);
    if (known) results.set(unit, known);
    else stale.push(unit);
  }
  for (const [done, unit] of stale.entries()) {
    const file = unit.path.replace(/^\/.*\//, 'Pico SDK: ');
    options.onProgress?.({ stage: 'compile', file, done, total: stale.length });
    results.set(
      unit,
      runStep(options, file, () => compiler.compile(unit, files)),
    );
  }
  return results;
}

/** The SDK's sources compile without the project's settings, so an error in them comes of those. */
function blameSettings(problems: Problem[], project: Project): Problem[] {
  return problems
    .filter(({ severity }) => severity === 'error')
    .slice(0, 1)
    .map(({ message }) => ({
      severity: 'error',
      message: `The SDK does not compile with these settings: ${message}`,
      ...placeInJson(project, SETTINGS_FILE, ['build']),
    }));
}

/** A header's problem comes once from each file that includes it. */
function distinct(problems: Problem[]): Problem[] {
  const keyOf = ({ file, line, column, message }: Problem): string => [file, line, column, message].join(':');
  return [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()];
}
