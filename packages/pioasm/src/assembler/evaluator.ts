import type { Reporter } from '../diagnostics';
import type { Limits } from '../vocabulary';
import type { Expression } from '../syntax/expression';
import type { PioSymbol } from '../types';
import type { Scope } from './scope';

/** Evaluates in one scope and reports what fails. Undefined means that there is an error already. */
export class Evaluator {
  constructor(
    private readonly scope: Scope,
    readonly reporter: Reporter,
  ) {}

  value(expression: Expression): number | undefined {
    return this.reporter.attempt(() => this.scope.evaluate(expression));
  }

  within(expression: Expression, { what, min, max, hint }: Limits): number | undefined {
    const value = this.value(expression);
    if (value === undefined || (value >= min && value <= max)) return value;
    const allowed = min === max ? `${min}` : max === min + 1 ? `${min} or ${max}` : `from ${min} to ${max}`;
    this.reporter.error(expression.range, `${what} must be ${allowed}, but this is ${value}.`, hint);
    return undefined;
  }

  /** A private define without a value is left out: it is an error only where it is used. */
  symbols(privateFaults: Reporter): PioSymbol[] {
    return [...this.scope.own.values()].flatMap((definition) => {
      const { name, isLabel, isPublic } = definition;
      const work = (): number | undefined => this.scope.valueOf(definition);
      const value = isPublic ? this.reporter.attempt(work) : privateFaults.attempt(work, 'warning');
      return value === undefined ? [] : [{ name, value, isLabel, isPublic }];
    });
  }
}
