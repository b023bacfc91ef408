/** Symbols, and arithmetic on them as a C `int`. A define is worked out only when something uses it. */
import { reverseBits } from '@pico-playground/base';
import { SourceError } from '../diagnostics';
import type { Declaration } from '../syntax/directive';
import type { BinaryOperator, Expression } from '../syntax/expression';
import type { SourceRange } from '../types';
import { didYouMean, quote } from '../wording';

export interface Definition extends Declaration {
  isLabel: boolean;
  /** Absent when its line has a syntax error. */
  value?: Expression | number;
}

const MAX_CHAIN = 500;
const MAX_SUGGESTIONS = 100;
const INT_MIN = -0x80000000;

export class Scope {
  readonly own = new Map<string, Definition>();
  /** Each scope has its own, because a global define may refer to a program's symbols. */
  private readonly results = new Map<Definition, number | undefined | SourceError>();
  private readonly inProgress = new Set<Definition>();
  private suggestions = 0;

  constructor(private readonly global?: Scope) {}

  get visible(): Definition[] {
    return [...this.own.values(), ...(this.global?.visible ?? [])];
  }

  find(name: string): Definition | undefined {
    return this.own.get(name) ?? this.global?.find(name);
  }

  define(definition: Definition): void {
    const { name, range } = definition;
    const earlier = this.find(name);
    if (earlier) {
      const what = earlier.isLabel ? 'a label' : 'a define';
      throw new SourceError(
        range,
        `${quote(name)} is already ${what}, on line ${earlier.range.line}.`,
        'Rename one of the two.',
      );
    }
    this.own.set(name, definition);
  }

  /** Undefined if it rests on a define whose syntax error has been reported already. */
  evaluate({ steps }: Expression): number | undefined {
    const stack: number[] = [];
    for (const step of steps) {
      if (step.kind === 'number') stack.push(step.value);
      else if (step.kind === 'symbol') {
        const value = this.valueOf(this.find(step.name) ?? this.missing(step.name, step.range));
        if (value === undefined) return undefined;
        stack.push(value);
      } else if (step.kind === 'binary') {
        const right = stack.pop()!;
        stack.push(apply(step.operator, stack.pop()!, right, step.range));
      } else stack.push(step.kind === 'negate' ? -stack.pop()! | 0 : reverseBits(stack.pop()!));
    }
    return stack[0];
  }

  valueOf(definition: Definition): number | undefined {
    const { name, value, range } = definition;
    if (typeof value !== 'object') return value;
    if (this.inProgress.has(definition))
      throw new SourceError(
        range,
        `${quote(name)} is defined in terms of itself.`,
        'Give it a value that does not lead back to it.',
      );
    if (this.inProgress.size > MAX_CHAIN)
      throw new SourceError(
        range,
        `More than ${MAX_CHAIN} defines depend on one another here.`,
        'Shorten the chain.',
      );
    if (!this.results.has(definition)) {
      this.inProgress.add(definition);
      try {
        this.results.set(definition, this.evaluate(value));
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        this.results.set(definition, error);
      } finally {
        this.inProgress.delete(definition);
      }
    }
    const result = this.results.get(definition);
    if (result instanceof SourceError) throw result;
    return result;
  }

  private missing(name: string, range: SourceRange): never {
    const names = this.suggestions++ < MAX_SUGGESTIONS ? this.visible.map((symbol) => symbol.name) : [];
    const hint = didYouMean(name, names) ?? "Add it to this program as a label, or with '.define'.";
    throw new SourceError(range, `${quote(name)} is not defined.`, hint);
  }
}

function apply(operator: BinaryOperator, left: number, right: number, range: SourceRange): number {
  switch (operator) {
    case '+':
      return (left + right) | 0;
    case '-':
      return (left - right) | 0;
    case '*':
      return Math.imul(left, right);
    case '/':
      if (right === 0)
        throw new SourceError(range, 'This divides by zero.', 'Division is in whole numbers, so 1/2 is 0.');
      if (left === INT_MIN && right === -1)
        throw new SourceError(range, 'This quotient does not fit in 32 bits.');
      return (left / right) | 0;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return left << right;
    case '>>':
      return left >> right;
  }
}
