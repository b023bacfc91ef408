/** The directives and their words, with the help that the editor shows. */
import type { Term } from './vocabulary';
import type { FifoMode, MovStatus, PioVersion } from './types';

interface DirectiveInfo {
  syntax: string;
  help: string;
  /** A `header` directive belongs between `.program` and the first instruction. */
  place: 'anywhere' | 'program' | 'header';
}

export const DIRECTIVES = {
  '.program': {
    syntax: '.program name',
    help: 'Starts a program, which runs to the next .program or the end of the file.',
    place: 'anywhere',
  },
  '.define': {
    syntax: '.define [public] name expression',
    help: 'Names a number. Above the first program it is seen by every program; inside one, by that one alone.',
    place: 'anywhere',
  },
  '.pio_version': {
    syntax: '.pio_version 0|1',
    help: 'Chooses the hardware: 0 is the RP2040 and 1 the RP2350. Above the first program it sets the default.',
    place: 'anywhere',
  },
  '.side_set': {
    syntax: '.side_set count [opt] [pindirs]',
    help: 'Lets every instruction drive up to 5 pins as well. Their bits are taken from the 5 that hold the delay.',
    place: 'header',
  },
  '.wrap_target': {
    syntax: '.wrap_target',
    help: 'Marks where the program continues after .wrap. The default is its first instruction.',
    place: 'program',
  },
  '.wrap': {
    syntax: '.wrap',
    help: 'After the instruction above, the program goes back to .wrap_target at no cost in cycles. The default is its end.',
    place: 'program',
  },
  '.origin': {
    syntax: '.origin address',
    help: "Makes the program load at this address and no other, as 'out pc' and 'mov pc' often need.",
    place: 'header',
  },
  '.in': {
    syntax: '.in count [left|right] [auto|manual] [threshold]',
    help: "Sets the number of IN pins (always 32 on the RP2040), the ISR's shift direction, autopush and its threshold.",
    place: 'header',
  },
  '.out': {
    syntax: '.out count [left|right] [auto|manual] [threshold]',
    help: "Sets the number of OUT pins, the OSR's shift direction, autopull and its threshold.",
    place: 'header',
  },
  '.set': { syntax: '.set count', help: 'Sets the number of SET pins, up to 5.', place: 'header' },
  '.fifo': {
    syntax: '.fifo txrx|tx|rx',
    help: 'Shares the eight words of FIFO storage between the two directions.',
    place: 'header',
  },
  '.mov_status': {
    syntax: '.mov_status txfifo|rxfifo < level',
    help: "Chooses the condition that 'mov x, status' reads.",
    place: 'header',
  },
  '.clock_div': {
    syntax: '.clock_div divider',
    help: 'Runs the state machine at the system clock divided by this number, which may have a fraction.',
    place: 'program',
  },
  '.word': {
    syntax: '.word value',
    help: 'Puts 16 bits in the program as one instruction.',
    place: 'program',
  },
  '.lang_opt': {
    syntax: '.lang_opt language name = value',
    help: "Passes an option to an output format. For 'python' it becomes an argument of @rp2.asm_pio.",
    place: 'program',
  },
} satisfies Record<string, DirectiveInfo>;

export type DirectiveName = keyof typeof DIRECTIVES;

export const PUBLIC: Term = {
  text: 'public',
  help: 'Exports the name to the generated C header or Python file.',
};
export const OPT: Term = {
  text: 'opt',
  help: "Lets instructions leave out 'side'. It costs one more delay bit.",
};
export const SIDE_PINDIRS: Term = {
  text: 'pindirs',
  help: 'Side-set drives the directions of its pins, not their levels.',
};

export const CHIPS: (Term & { version: PioVersion })[] = [
  { text: 'rp2040', version: 0, help: 'PIO version 0.' },
  { text: 'rp2350', version: 1, help: 'PIO version 1.' },
];

export const SHIFT_DIRECTIONS: Term[] = [
  { text: 'left', help: 'Shift left: the most significant bit travels first.' },
  { text: 'right', help: 'Shift right: the least significant bit travels first. This is the default.' },
];

export const SHIFT_MODES: Term[] = [
  { text: 'auto', help: 'Push or pull by itself whenever the threshold is reached.' },
  { text: 'manual', help: "Leave it to 'push' and 'pull'. This is the default." },
];

export const FIFO_MODES: (Term & { text: FifoMode })[] = [
  { text: 'txrx', help: 'Four words each way. This is the default.' },
  { text: 'tx', help: 'Eight words to the state machine, and no RX FIFO.' },
  { text: 'rx', help: 'Eight words from the state machine, and no TX FIFO.' },
  {
    text: 'txput',
    rp2350: '.fifo txput',
    help: 'The RX FIFO becomes four registers that the state machine writes.',
  },
  {
    text: 'txget',
    rp2350: '.fifo txget',
    help: 'The RX FIFO becomes four registers that the state machine reads.',
  },
  {
    text: 'putget',
    rp2350: '.fifo putget',
    help: 'The RX FIFO becomes four registers for the state machine alone.',
  },
];

export const STATUS_SOURCES: (Term & { text: MovStatus['source'] })[] = [
  { text: 'txfifo', help: 'True while the TX FIFO holds fewer words than the level.' },
  { text: 'rxfifo', help: 'True while the RX FIFO holds fewer words than the level.' },
  { text: 'irq', help: 'True while an IRQ flag is raised. RP2350 only.' },
];
