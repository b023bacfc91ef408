/** Makes callable WebAssembly functions. Each takes up to five i32 values and returns one. */
import { encodeUleb128 } from '@pico-playground/base';
import { type Code, encode, sized } from './code';

export type WasmFunction = (...args: number[]) => number;

export interface FunctionSource {
  parameters: number;
  /** Including the parameters. */
  locals: number;
  /** Every path through it ends in `returns`. */
  body: Code;
}

export interface Linkage {
  memory: WebAssembly.Memory;
  table?: WebAssembly.Table;
  /** Called by their position here. The module's own functions follow them. */
  imports?: readonly { parameters: number; run: WasmFunction }[];
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { TYPE: 1, IMPORT: 2, FUNCTION: 3, EXPORT: 7, CODE: 10 };
const Kind = { FUNCTION: 0, TABLE: 1, MEMORY: 2 };
const I32 = 0x7f;
const FUNCTION_TYPE = 0x60;
const FUNCTION_REFERENCE = 0x70;
const UNREACHABLE = 0x00;
const END = 0x0b;
const MAX_PARAMETERS = 5;

const list = (items: readonly Code[]): Code => [encodeUleb128(items.length), items];
const name = (text: string): Code => list([...text].map((character) => character.charCodeAt(0)));

/** A function's type is numbered by its count of parameters. */
const TYPES = list(
  Array.from({ length: MAX_PARAMETERS + 1 }, (_, count) => [
    FUNCTION_TYPE,
    list(Array(count).fill(I32)),
    1,
    I32,
  ]),
);

export function compile(
  functions: readonly FunctionSource[],
  { memory, table, imports = [] }: Linkage,
): WasmFunction[] {
  const imported = (key: string, description: Code): Code => [name('host'), name(key), description];
  const importList = [
    imported('memory', [Kind.MEMORY, 0, 0]),
    ...(table ? [imported('table', [Kind.TABLE, FUNCTION_REFERENCE, 0, 0])] : []),
    ...imports.map(({ parameters }, index) => imported(`${index}`, [Kind.FUNCTION, parameters])),
  ];
  const bodies = functions.map(({ parameters, locals, body }) =>
    sized([1, encodeUleb128(locals - parameters), I32, body, UNREACHABLE, END]),
  );
  const bytes = encode([
    HEADER,
    [Section.TYPE, sized(TYPES)],
    [Section.IMPORT, sized(list(importList))],
    [Section.FUNCTION, sized(list(functions.map(({ parameters }) => parameters)))],
    [
      Section.EXPORT,
      sized(list(functions.map((_, index) => [name(`${index}`), Kind.FUNCTION, imports.length + index]))),
    ],
    [Section.CODE, sized(list(bodies))],
  ]);
  const host = { memory, table, ...imports.map(({ run }) => run) } as unknown as WebAssembly.ModuleImports;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { host });
  return functions.map((_, index) => exports[index] as WasmFunction);
}
