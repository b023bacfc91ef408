/** A PIO program as its source has it, in the form that instruction memory is matched against. */
export interface SourceProgram {
  name: string;
  file: string;
  /** Of `.program` or `def`. */
  line: number;
  instructions: SourceInstruction[];
  /** These count from the program's start, as jump targets do. */
  wrapTarget: number;
  wrap: number;
  labels: [name: string, address: number][];
  origin?: number;
  /** As PINCTRL's SIDESET_COUNT, so with the enable bit. Absent if the source does not tell. */
  sideSet?: { bits: number; optional: boolean };
  /** The state machines that playground.json gives it to, which tells programs with the same code apart. */
  machines?: { pio: number; sm: number }[];
}

export interface SourceInstruction {
  word: number;
  /** The bits of `word` that the source fixes. Python may work out the others as it runs. */
  known: number;
  line: number;
  /** As written, less its label and comment. */
  text: string;
}

export interface SourceLine {
  file: string;
  line: number;
}

export const WHOLE_WORD = 0xffff;
