/**
 * Reads `@asm_pio` functions without running them, so that it serves the official firmware too. Where the text does
 * not settle a loop's count or a condition, each outcome is a program of its own, and instruction memory picks one.
 */
import { fieldMask, PIO_FIELDS, PIO_MEMORY_WORDS } from '@pico-playground/isa';
import { type SourceInstruction, type SourceProgram } from '../source-program';
import { type Call, OPERANDS, readCall } from './calls';
import { bracketed, evaluate, readStatements, type Statement } from './syntax';

const MAX_READINGS = 100;
/** Statements followed for one function, over all its readings. */
const MAX_STEPS = 10_000;
const JUMP_TARGET = fieldMask(PIO_FIELDS.address);
const DELAY_AND_SIDE = fieldMask(PIO_FIELDS.delaySideSet);

/** One way in which a function may have run so far. */
interface Reading {
  calls: (Call & { statement: Statement })[];
  names: ReadonlyMap<string, number>;
  labels: ReadonlyMap<string, number>;
  wrapTarget: number;
  wrap?: number;
}

function bind(reading: Reading, name: string, value: number | undefined): Reading {
  const names = new Map(reading.names);
  if (value === undefined) names.delete(name);
  else names.set(name, value);
  return { ...reading, names };
}

/** Undefined unless it is a plain string or number. */
function labelName(tokens: string[] = []): string | undefined {
  return tokens.length === 1 ? /^["'].*["']$|^\d+$/.exec(tokens[0])?.[0].replace(/["']/g, '') : undefined;
}

class FunctionReader {
  private steps = 0;

  block(statements: Statement[], start: Reading[]): Reading[] {
    return statements.reduce(
      (readings, _, index) =>
        readings
          .flatMap((reading) => (++this.steps > MAX_STEPS ? [] : this.statement(statements, index, reading)))
          .filter(({ calls }) => calls.length <= PIO_MEMORY_WORDS)
          .slice(0, MAX_READINGS),
      start,
    );
  }

  private statement(statements: Statement[], index: number, reading: Reading): Reading[] {
    const statement = statements[index];
    const { tokens } = statement;
    const { calls, names, labels } = reading;
    if (tokens[1] === '=') return [bind(reading, tokens[0], evaluate(tokens.slice(2), names))];
    if (tokens[2] === '=') return [bind(reading, tokens[0], undefined)];
    switch (tokens[0]) {
      case 'if':
        return this.branches(statements, index, reading);
      case 'for':
      case 'while':
        return this.loop(statement, reading);
      case 'label': {
        const name = labelName(bracketed(tokens, 1).items[0]);
        return [name ? { ...reading, labels: new Map(labels).set(name, calls.length) } : reading];
      }
      case 'wrap_target':
        return [{ ...reading, wrapTarget: calls.length }];
      case 'wrap':
        return [{ ...reading, wrap: calls.length - 1 }];
    }
    const call = readCall(tokens, names);
    return [call ? { ...reading, calls: [...calls, { ...call, statement }] } : reading];
  }

  private branches(statements: Statement[], index: number, reading: Reading): Reading[] {
    const { tokens, body } = statements[index];
    const holds = tokens[0] === 'else' ? 1 : evaluate(tokens.slice(1), reading.names);
    const taken = holds === 0 ? [] : this.block(body, [reading]);
    if (holds) return taken;
    const goesOn = /^(elif|else)$/.test(statements[index + 1]?.tokens[0] ?? '');
    return [...taken, ...(goesOn ? this.branches(statements, index + 1, reading) : [reading])];
  }

  private loop({ tokens, body }: Statement, reading: Reading): Reading[] {
    const limits = tokens[3] === 'range' ? bracketed(tokens, 4).items : [];
    const values = limits.map((limit) => evaluate(limit, reading.names));
    const [from, to, step = 1] = (values.length === 1 ? [0, ...values] : values) as number[];
    const count = values.length > 0 && !values.includes(undefined) ? (to - from) / step : undefined;
    const outcomes = [reading];
    let readings = [reading];
    for (let turn = 0; turn < Math.min(count ?? PIO_MEMORY_WORDS, PIO_MEMORY_WORDS); turn++) {
      const value = count === undefined ? undefined : from + turn * step;
      readings = this.block(
        body,
        readings.map((each) => bind(each, tokens[1], value)),
      );
      outcomes.push(...readings);
    }
    return count === undefined ? outcomes : readings;
  }
}

/** How many pins `sideset_init` names. Undefined if the text does not tell. */
function sideSetPins(decorator: string[]): number | undefined {
  const { items } = bracketed(decorator, decorator.indexOf('asm_pio') + 1);
  if (items.some(([first]) => first === '**')) return undefined;
  const value = items.find(([name]) => name === 'sideset_init')?.slice(2);
  if (!value) return 0;
  if (value[0] !== '(' && value[0] !== '[')
    return /^(IN|OUT)_(LOW|HIGH)$/.test(value.at(-1)!) ? 1 : undefined;
  const { items: states, end } = bracketed(value, 0);
  return evaluate([String(states.length), ...value.slice(end)], new Map());
}

function encode({ calls, labels }: Reading, sideSet: SourceProgram['sideSet']): SourceInstruction[] {
  return calls.map(({ word, known, target, side, delay, statement }) => {
    const address = labels.get(labelName(target) ?? '');
    if (address !== undefined) [word, known] = [word | (address & JUMP_TARGET), known | JUMP_TARGET];
    if (!sideSet || delay === undefined || (side && side.value === undefined)) known &= ~DELAY_AND_SIDE;
    else if (!side) word |= delay << 8;
    else word |= (delay << 8) | (sideSet.optional ? 0x1000 : 0) | (side.value! << (13 - sideSet.bits));
    return { word, known, line: statement.line, text: statement.text.replace(/\s+/g, ' ') };
  });
}

function readFunction(
  file: string,
  decorator: Statement,
  { tokens, line, body }: Statement,
): SourceProgram[] {
  const pins = sideSetPins(decorator.tokens);
  const start: Reading = { calls: [], names: OPERANDS, labels: new Map(), wrapTarget: 0 };
  return new FunctionReader().block(body, [start]).map((reading) => {
    const { calls, wrapTarget, wrap = calls.length - 1 } = reading;
    const optional = pins !== 0 && calls.some(({ side }) => !side);
    const sideSet = pins === undefined ? undefined : { bits: pins + Number(optional), optional };
    return {
      name: tokens[1],
      file,
      line,
      instructions: encode(reading, sideSet),
      wrapTarget,
      wrap,
      labels: [...reading.labels],
      sideSet,
    };
  });
}

export function pythonPrograms(file: string, source: string): SourceProgram[] {
  const search = (statements: Statement[]): SourceProgram[] =>
    statements.flatMap((statement, index) => {
      const before = statements[index - 1];
      const isProgram =
        statement.tokens[0] === 'def' && before?.tokens[0] === '@' && before.tokens.includes('asm_pio');
      return isProgram ? readFunction(file, before, statement) : search(statement.body);
    });
  return source.includes('asm_pio') ? search(readStatements(source)) : [];
}
