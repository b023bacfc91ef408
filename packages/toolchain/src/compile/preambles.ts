/**
 * Precompiled headers. Most of clang's time on a small program goes to the SDK's headers, so the run of system
 * `#include`s that opens a file is parsed once. Only that run is taken: whatever follows may change their meaning.
 */
import { FileTree } from '../llvm/file-tree';
import { OUTPUT_PATH, WORK_ROOT, type Llvm } from '../llvm/llvm';
import { clangArguments } from './arguments';
import type { Unit } from './compiler';

interface Preamble {
  /** For clang, with `files` in its work folder. */
  args: string[];
  files: FileTree;
  /** Where clang looked in the project, and found no file. */
  lookups: string[];
}

const HEADER = 'preamble.h';
const PRECOMPILED = 'preamble.pch';
/** One takes a few megabytes for C, and some tens for C++. */
const MAX_KEPT = 6;

const BLANK_OR_INCLUDE =
  /\s+|\/\/[^\n\\]*(?=\n)|\/\*[^]*?\*\/|#[ \t]*include[ \t]*(<[^>\n]+>|"[^"\n]+")(?=[ \t]*(\n|\/[/*]))/y;

export class Preambles {
  /** 'unusable' if clang had anything to say about it, which it must say of the user's own line. */
  private readonly kept = new Map<string, Preamble | 'wanted' | 'unusable'>();

  constructor(private readonly llvm: Llvm) {}

  /** Making one costs more than it saves in one compilation, so it waits for the second time of asking. */
  find(unit: Unit, project: FileTree): Preamble | undefined {
    return this.lookUp(unit, project, false);
  }

  prepare(unit: Unit, project: FileTree): void {
    this.lookUp(unit, project, true);
  }

  private lookUp(unit: Unit, project: FileTree, atOnce: boolean): Preamble | undefined {
    const header = unit.language === 'assembler-with-cpp' ? '' : leadingIncludes(unit.path, project);
    if (header === '') return undefined;
    const key = JSON.stringify([header, unit.language, unit.defines, unit.folders]);
    let entry = this.kept.get(key);
    if (entry === 'wanted' || (atOnce && !entry)) entry = this.precompile(header, unit, project);
    this.kept.delete(key);
    this.kept.set(key, entry ?? 'wanted');
    if (this.kept.size > MAX_KEPT) this.kept.delete(this.kept.keys().next().value!);
    return typeof entry === 'object' && !hasAny(project, entry.lookups) ? entry : undefined;
  }

  private precompile(header: string, unit: Unit, project: FileTree): Preamble | 'unusable' {
    const files = new FileTree([[HEADER, header]]);
    const args = [
      ...clangArguments(unit.language, unit.defines, unit.folders),
      ...['-emit-pch', '-fpch-instantiate-templates', '-o', OUTPUT_PATH],
      ...['-x', `${unit.language}-header`, `${WORK_ROOT}/${HEADER}`],
    ];
    const { succeeded, stderr, output, lookups } = this.llvm.run(args, project, files);
    if (!succeeded || stderr !== '' || hasAny(project, [...lookups])) return 'unusable';
    files.add([[PRECOMPILED, output]]);
    return {
      args: ['-include-pch', `${WORK_ROOT}/${PRECOMPILED}`, '-fno-validate-pch'],
      files,
      lookups: [...lookups],
    };
  }
}

function hasAny(project: FileTree, paths: string[]): boolean {
  return paths.some((path) => project.content(path) !== undefined);
}

function leadingIncludes(path: string, project: FileTree): string {
  const source = project.text(path);
  const ownNames = new Set(project.paths.map(baseName));
  let header = '';
  BLANK_OR_INCLUDE.lastIndex = 0;
  for (let match; (match = BLANK_OR_INCLUDE.exec(source));) {
    if (match[1] === undefined) continue;
    if (ownNames.has(baseName(match[1].slice(1, -1)))) break;
    header += `#include ${match[1]}\n`;
  }
  return header;
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
