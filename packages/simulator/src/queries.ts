/** The worker's route to the panels' own code, which is loaded when it is first asked for. */
import type { Debugger, LineFinders } from './debug/debugger';
import type { Job } from './core/job';

const MODULES = {
  // A panel's `queries.ts`: each function that it exports takes the debugger, and then plain data.
  inspector: () => import('./inspector/queries'),
  cpu: () => import('./cpu/queries'),
};

type Modules = {
  [Name in keyof typeof MODULES]: (typeof MODULES)[Name] extends () => Promise<infer Module> ? Module : never;
};

export type QueryModule = keyof Modules;
export type QueryName<Module extends QueryModule> = keyof Modules[Module] & string;
export type QueryArguments<
  Module extends QueryModule,
  Name extends QueryName<Module>,
> = Modules[Module][Name] extends (debug: Debugger, ...rest: infer Rest) => unknown ? Rest : never;
export type QueryResult<
  Module extends QueryModule,
  Name extends QueryName<Module>,
> = Modules[Module][Name] extends (...all: never) => infer Result
  ? Result extends Job<infer Value>
    ? Value
    : Result
  : never;

export interface Query {
  module: QueryModule;
  name: string;
  args: unknown[];
}

const loaders: Record<string, () => Promise<object>> = MODULES;

export async function loadQuery({ module, name, args }: Query): Promise<(debug: Debugger) => Job<unknown>> {
  const functions = (await loaders[module]()) as Record<
    string,
    (debug: Debugger, ...rest: unknown[]) => unknown
  >;
  return function* (debug) {
    const answer = functions[name](debug, ...args);
    return isJob(answer) ? yield* answer : answer;
  };
}

export async function loadLineFinders(): Promise<LineFinders> {
  return Object.assign(
    {},
    ...(await Promise.all(Object.values(loaders).map((load) => load()))),
  ) as LineFinders;
}

function isJob(answer: unknown): answer is Job<unknown> {
  return Object.prototype.toString.call(answer) === '[object Generator]';
}
