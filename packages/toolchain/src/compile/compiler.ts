/** One source file to one object: clang to LLVM IR or preprocessed assembly, then packages/thumb. */
import { contentBytes, type FileContent, type Problem } from '@pico-playground/project';
import { assemble, compileIr, type ReadFile, ThumbError } from '@pico-playground/thumb';
import { clangProblems } from '../diagnostics/clang';
import { thumbProblems } from '../diagnostics/thumb';
import { FileTree, normalisePath } from '../llvm/file-tree';
import type { Llvm } from '../llvm/llvm';
import { clangArguments, type Defines, type Language } from './arguments';
import { Preambles } from './preambles';

export interface Unit {
  /** In the project, or absolute for one of the SDK's. */
  path: string;
  language: Language;
  defines: Defines;
  /** Where its headers may be. */
  folders: string[];
}

export interface Compiled {
  object?: Uint8Array;
  problems: Problem[];
  /** What clang found at each path that it tried in the project. A file that appears can hide another. */
  inputs: Map<string, FileContent | undefined>;
}

/** Enough to go back and forth between a few projects. */
const MAX_REMEMBERED = 400;

export class Compiler {
  private readonly remembered = new Map<string, Compiled>();
  private readonly preambles: Preambles;

  constructor(
    private readonly llvm: Llvm,
    private readonly sdk: FileTree,
  ) {
    this.preambles = new Preambles(llvm);
  }

  /** The last result for this unit, if nothing that it depends on has changed. */
  cached(unit: Unit, project: FileTree): Compiled | undefined {
    const compiled = this.remembered.get(JSON.stringify(unit));
    const isFresh =
      compiled && [...compiled.inputs].every(([path, content]) => same(content, project.entry(path)));
    return isFresh ? compiled : undefined;
  }

  /** Does the part of the work that edits to the unit are unlikely to undo. */
  prepare(unit: Unit, project: FileTree): void {
    this.preambles.prepare(unit, project);
  }

  compile(unit: Unit, project: FileTree): Compiled {
    const isAssembly = unit.language === 'assembler-with-cpp';
    const preamble = this.preambles.find(unit, project);
    const args = [
      ...clangArguments(unit.language, unit.defines, unit.folders),
      ...(preamble?.args ?? []),
      ...[isAssembly ? '-E' : '-emit-llvm', '-o', '-', '-x', unit.language],
      /^[-@]/.test(unit.path) ? `./${unit.path}` : unit.path,
    ];
    const run = this.llvm.run(args, project, preamble?.files ?? new FileTree());
    const lookups = [...run.lookups, ...(preamble?.lookups ?? [])];
    const place = { unit: unit.path, project, sdk: this.sdk };
    const compiled: Compiled = {
      problems: clangProblems(run, place),
      inputs: new Map(lookups.map((path) => [path, project.entry(path)])),
    };
    if (run.succeeded) {
      try {
        const readFile = fileReader(unit, project, compiled.inputs);
        compiled.object = isAssembly
          ? assemble(run.stdout, unit.path, readFile)
          : compileIr(run.stdout, readFile);
      } catch (error) {
        compiled.problems.push(
          ...thumbProblems(error instanceof ThumbError ? error : ownFault(error), place),
        );
      }
    }
    // Running out of memory, say, need not happen again.
    if (!run.crashed) this.remember(unit, compiled);
    return compiled;
  }

  private remember(unit: Unit, compiled: Compiled): void {
    const key = JSON.stringify(unit);
    this.remembered.delete(key);
    this.remembered.set(key, compiled);
    if (this.remembered.size > MAX_REMEMBERED) this.remembered.delete(this.remembered.keys().next().value!);
  }
}

/** Looks where a quoted `#include` would, and adds each path that it tries to `inputs`. */
function fileReader(unit: Unit, project: FileTree, inputs: Compiled['inputs']): ReadFile {
  return (name) => {
    for (const folder of [`${unit.path}/..`, ...unit.folders]) {
      const path = normalisePath(`${folder}/${name}`);
      inputs.set(path, project.entry(path));
      const content = project.content(path);
      if (content !== undefined) return contentBytes(content);
    }
    return undefined;
  };
}

function ownFault(error: unknown): ThumbError {
  return new ThumbError([
    { message: `The code generator failed on this file, through no fault of yours: ${error}` },
  ]);
}

function same(a: FileContent | undefined, b: FileContent | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
