// package.json maps #jsonc-parser to its ES modules for bundlers, as esbuild cannot bundle its UMD build.
import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
} from '#jsonc-parser';
import { cleanSource } from '../clean-source';
import { MAX_JSON_DEPTH, MAX_JSON_LENGTH, megabytes } from '../limits';
import type { FileContent, Problem, Project } from '../project';
import { decodeAnyEncoding } from '../text';
import { explainSyntaxError, type Explanation } from './syntax-errors';

export type JsonPath = (string | number)[];
type Place = Pick<Problem, 'file' | 'line' | 'column' | 'endLine' | 'endColumn'>;

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };
const MAX_PROBLEMS = 50;

/** Ends a parse at its first syntax error: those that follow are mostly echoes of it. */
class StopParsing extends Error {}

/** A JSON file (comments and trailing commas allowed) that knows where its values are, and collects problems. */
export class JsonDocument {
  readonly text: string;
  readonly problems: Problem[] = [];
  /** False after a syntax error. */
  readonly parsed: boolean;
  private readonly root: Node | undefined;
  private readonly counts = { error: 0, warning: 0 };

  /** Without `content`, the project has no such file. */
  constructor(
    readonly file: string,
    content: FileContent | undefined,
  ) {
    this.text = cleanSource(
      file,
      content instanceof Uint8Array ? decodeAnyEncoding(content) : (content ?? ''),
    );
    this.parsed = this.checkSyntax();
    this.root = this.parsed ? parseTree(this.text, [], OPTIONS) : undefined;
    if (content !== undefined && this.parsed && !this.root) {
      const message = 'This file is empty, so the defaults are used.';
      this.problems.push({ severity: 'warning', message, ...this.range(0, 0) });
    }
  }

  /** A fresh copy. Undefined if the file is blank or has a syntax error. */
  value(): unknown {
    return this.root && getNodeValue(this.root);
  }

  /** The value, or its name; if it is missing, the bracket that opens the place where it belongs. */
  placeOf(path: JsonPath, at: 'value' | 'name' = 'value'): Place {
    for (let length = path.length; this.root && length >= 0; length--) {
      const value = findNodeAtLocation(this.root, path.slice(0, length));
      if (!value) continue;
      const node = at === 'name' ? value.parent!.children![0]! : value;
      return this.range(node.offset, length === path.length ? node.length : 1);
    }
    return { file: this.file };
  }

  report(severity: Problem['severity'], path: JsonPath, explanation: Explanation, at?: 'name'): void {
    if (++this.counts[severity] > MAX_PROBLEMS) return;
    this.problems.push({ severity, ...explanation, ...this.placeOf(path, at) });
  }

  private range(offset: number, length: number): Place {
    const [line, column] = this.position(offset);
    const [endLine, endColumn] = this.position(offset + length);
    return { file: this.file, line, column, endLine, endColumn };
  }

  private position(offset: number): [line: number, column: number] {
    const lines = this.text.slice(0, offset).split('\n');
    return [lines.length, lines.at(-1)!.length + 1];
  }

  private checkSyntax(): boolean {
    const namesByDepth: Set<string>[] = [];
    const stop = (offset: number, length: number, explanation: Explanation): never => {
      this.problems.push({ severity: 'error', ...explanation, ...this.range(offset, length) });
      throw new StopParsing();
    };
    const enter = (offset: number): void => {
      if (namesByDepth.push(new Set()) > MAX_JSON_DEPTH) {
        stop(offset, 1, {
          message: `Brackets are nested more than ${MAX_JSON_DEPTH} deep, which is the limit.`,
        });
      }
    };
    const leave = (): void => void namesByDepth.pop();
    const onObjectProperty = (name: string, offset: number, length: number): void => {
      const names = namesByDepth.at(-1)!;
      if (names.has(name))
        stop(offset, length, { message: `"${name}" is given twice.`, hint: 'Remove one of them.' });
      names.add(name);
    };

    try {
      if (this.text.length > MAX_JSON_LENGTH) {
        stop(0, 1, { message: `The file is over the limit of ${megabytes(MAX_JSON_LENGTH)}.` });
      }
      visit(
        this.text,
        {
          onObjectBegin: enter,
          onArrayBegin: enter,
          onObjectEnd: leave,
          onArrayEnd: leave,
          onObjectProperty,
          onError: (code, offset, length) =>
            stop(offset, length, explainSyntaxError(printParseErrorCode(code), this.text, offset, length)),
        },
        OPTIONS,
      );
      return true;
    } catch (error) {
      if (error instanceof StopParsing) return false;
      throw error;
    }
  }
}

/** Where a value is written in one of a project's JSON files, for a problem that is found after reading it. */
export function placeInJson(project: Project, file: string, path: JsonPath): Place {
  return new JsonDocument(file, project.get(file)).placeOf(path);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(root: unknown, path: JsonPath): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}
