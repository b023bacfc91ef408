/** What Python's work takes on a Pico, in clk_sys cycles. These are estimates, by the kind of work. */

/** The interpreter counts in smaller units, for the library's cheap loops. */
export const FUEL_PER_CYCLE = 16;

export const CYCLES = {
  native: 60,
  /** From an interrupt to the first bytecode of its callback. */
  callback: 600,
  collection: 125_000,
  terminalByte: 250,
  fileByte: 20,
  hashByte: 50,
  cipherByte: 200,
};

/** Opcodes as in py/bc0.h. Later rows take precedence. */
const BYTECODES: [first: number, last: number, cycles: number][] = [
  [0x00, 0xff, 45], // constants, locals and the stack
  [0x11, 0x1c, 170], // names and attributes
  [0x20, 0x21, 350], // closures
  [0x2a, 0x33, 300], // making and unpacking collections, and functions
  [0x34, 0x37, 250], // calls
  [0x40, 0x4a, 70], // jumps and blocks
  [0x4b, 0x4b, 150], // the next item of a loop
  [0x55, 0x56, 200], // subscripts
  [0x5c, 0x5f, 150], // the ends of blocks, and iterators
  [0x63, 0x68, 300], // return, raise and yield, with the frame's making
  [0xd0, 0xff, 130], // operators
];

export function fuelTable(): Uint16Array {
  const table = new Uint16Array(256);
  for (const [first, last, cycles] of BYTECODES) table.fill(cycles * FUEL_PER_CYCLE, first, last + 1);
  return table;
}

/** The jumps, at which MicroPython looks for pending callbacks and exceptions. */
export function isJump(opcode: number): boolean {
  return opcode >= 0x42 && opcode <= 0x46;
}
