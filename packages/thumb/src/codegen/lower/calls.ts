/** The procedure call standard (AAPCS, base variant): arguments, results and calls. */
import type { Attributes } from '../../ir/model';
import { alignUp, bitsOf, isScalar, scalarType, type Type } from '../../ir/types';
import { Unsupported } from '../unsupported';
import type { Builder } from '../words/builder';
import type { Node, Words } from '../words/graph';
import { lowMask } from '../words/known-bits';
import { type Context, wordCount, wordsFor } from './context';
import { extend, truncate } from './integers';
import { copyBlock, load } from './memory';
import { pack, unpack } from './vectors';

const ARGUMENT_REGISTERS = 4;
const REGISTER_BYTES = 4 * ARGUMENT_REGISTERS;

interface Parameter {
  type: Type;
  attributes: Attributes;
}

function passedWords(type: Type): number {
  return type.kind === 'vector' ? wordsFor(bitsOf(type)) : wordCount(type);
}

/**
 * Where each argument starts, in words, and where the last ends. Words 0 to 3 are r0 to r3, and the rest are the
 * stack. The standard's rules come down to this: an argument follows the one before, on an even word if it is
 * aligned to 8 bytes, and may lie across the boundary.
 */
function assignWords(parameters: Parameter[]): { starts: number[]; end: number } {
  let end = 0;
  const starts = parameters.map(({ type, attributes: { byValue, align } }) => {
    const start = alignUp(end, (byValue ? (align ?? byValue.align) : type.align) >= 8 ? 2 : 1);
    end = start + (byValue ? Math.ceil(byValue.size / 4) : passedWords(type));
    return start;
  });
  return { starts, end };
}

function toPassed(build: Builder, { type, attributes }: Parameter, words: Words): Words {
  if (attributes.extend) return extend(build, words, bitsOf(type), attributes.extend === 'sign');
  return pack(build, type, words);
}

function fromPassed(build: Builder, { type, attributes }: Parameter, words: Words): Words {
  if (!isScalar(type)) return unpack(build, type, words);
  const [word] = words;
  if (attributes.extend && type.bits < 32 && word.op === 'result') {
    if (attributes.extend === 'zero') word.zeros = ~lowMask(type.bits);
    word.signBits = 32 - type.bits + (attributes.extend === 'sign' ? 1 : 0);
  }
  return truncate(build, words, type.bits);
}

/** The values of the function's own parameters. */
export function receiveArguments(context: Context): Words[] {
  const { build, source } = context;
  const { graph } = build;
  const { starts, end } = assignWords(source.parameters);
  const registers = build.results(build.append('entry', []), ARGUMENT_REGISTERS);
  context.variadicOffset = 4 * end - REGISTER_BYTES;
  return source.parameters.map((parameter, index) => {
    const start = starts[index];
    if (parameter.attributes.byValue) {
      graph.pushesArguments ||= start < ARGUMENT_REGISTERS;
      return [build.frame(graph.incoming, 4 * start - REGISTER_BYTES)];
    }
    const words = Array.from(
      { length: passedWords(parameter.type) },
      (_, word) => registers[start + word] ?? build.argument(4 * (start + word) - REGISTER_BYTES),
    );
    return fromPassed(build, parameter, words);
  });
}

function checkResult(type: Type): void {
  if (passedWords(type) <= ARGUMENT_REGISTERS) return;
  throw new Unsupported('A value of this type is too large to return. Put it in a struct.');
}

export function returnValue(build: Builder, result: Parameter, words: Words): void {
  checkResult(result.type);
  build.terminate('return', toPassed(build, result, words), []);
}

export function call(
  build: Builder,
  callee: Node | string,
  operands: (Parameter & { words: Words })[],
  result: Parameter,
): Words {
  checkResult(result.type);
  const { graph } = build;
  const { starts, end } = assignWords(operands);
  graph.outgoingSize = Math.max(graph.outgoingSize, 4 * end - REGISTER_BYTES);
  const onStack = (word: number): Node => build.frame(graph.outgoing, 4 * word - REGISTER_BYTES);
  const inRegisters = new Map<number, Node>();

  operands.forEach((operand, index) => {
    const start = starts[index];
    const { byValue, align = 1 } = operand.attributes;
    if (!byValue) {
      toPassed(build, operand, operand.words).forEach((word, offset) => {
        if (start + offset < ARGUMENT_REGISTERS) inRegisters.set(start + offset, word);
        else build.store(onStack(start + offset), 4, word);
      });
      return;
    }
    const [address] = operand.words;
    const head = Math.min(byValue.size, 4 * Math.max(0, ARGUMENT_REGISTERS - start));
    if (byValue.size > head) {
      const to = { address: onStack(start + head / 4), align: 4 };
      copyBlock(build, to, { address: build.add(address, head), align }, build.constant(byValue.size - head));
    }
    if (head === 0) return;
    load(build, scalarType('integer', 8 * head), { address, align }).forEach((word, offset) =>
      inRegisters.set(start + offset, word),
    );
  });

  const direct = typeof callee === 'string';
  const node = build.append('call', [...inRegisters.values(), ...(direct ? [] : [callee])], {
    symbol: direct ? callee : undefined,
    registers: [...inRegisters.keys()],
    effect: true,
  });
  return fromPassed(build, result, build.results(node, passedWords(result.type)));
}

/** A call to the C library, whose arguments are whole words or pairs of them. */
export function callLibrary(build: Builder, name: string, operands: Words[], resultWords: number): Words {
  const parameter = (count: number): Parameter => ({
    type: scalarType('integer', 32 * count),
    attributes: {},
  });
  const passed = operands.map((words) => ({ ...parameter(words.length), words }));
  return call(build, name, passed, parameter(Math.max(resultWords, 1))).slice(0, resultWords);
}
