// What we use of it. Its published types bring in Node's, which a package must not see.
declare module 'papaparse' {
  interface Step {
    data: string[];
    errors: unknown[];
    /** `cursor` is where the next record starts. */
    meta: { cursor: number };
  }

  interface Config {
    delimiter: string;
    newline: string;
    step(step: Step, parser: { abort(): void }): void;
  }

  const Papa: { parse(text: string, config: Config): void };
  export default Papa;
}
