// Random PIO programs, DMA channels and PWM, and things to do to them. Each action takes a board.
import {
  configureMachine,
  DMA_CTRL,
  execute,
  GpioFunction,
  loadProgram,
  PioRegister,
  startMachine,
  toField,
} from '../../src';
import { randomConfig, randomInstruction } from '../pio/generate';

export const BUFFERS = 0x20010000;
const [FSTAT, FDEBUG, FLEVEL, IRQ, IRQ0_INTE] = [0x004, 0x008, 0x00c, 0x030, 0x12c];
const DMA_CH0_CTRL = 0x5000000c;

/** Short programs that move data, so that the DMA has streams to keep up with. */
function streamingProgram(random) {
  const count = random.pick([1, 4, 8, 0]);
  const kinds = [
    0x4000 | count,
    0x6000 | count,
    0x80a0,
    0x8020,
    0xe000 | random.below(32),
    0x2000 | (random.below(2) << 7) | random.below(30),
  ];
  // Some never stall or delay.
  if (random.chance(3))
    return Array.from({ length: 32 }, () => random.pick([0xe000 | random.below(32), 0xa008, 0xa029, 0xa001]));
  return Array.from({ length: 32 }, () =>
    random.chance(6)
      ? randomInstruction(random)
      : random.pick(kinds) | (random.chance(3) ? random.below(32) << 8 : 0),
  );
}

function sendingProgram(random) {
  const kinds = [0x6000 | random.pick([1, 4, 8]), 0x6021, 0xa001, 0xa042, 0xe000 | random.below(32)];
  const rare = [0x80a0, 0x8080, 0xc000 | random.below(8), 0x4020 | random.below(32)];
  return Array.from(
    { length: 32 },
    () => random.pick(random.chance(12) ? rare : kinds) | (random.chance(2) ? random.below(32) << 8 : 0),
  );
}

export function startChannel(random, channel, block, sm, transmit = random.chance(2)) {
  const size = random.below(3);
  const memory = (transmit && random.chance(4) ? 0x10000000 : BUFFERS) + 0x100 * random.below(8);
  const fifo =
    0x50200000 +
    0x100000 * block +
    (transmit ? PioRegister.TXF0 : PioRegister.RXF0) +
    4 * sm +
    (random.below(4) & -(1 << size));
  const sometimes = (flags, odds) => (random.chance(odds) ? flags : 0);
  const control =
    DMA_CTRL.EN |
    toField(size, DMA_CTRL.DATA_SIZE) |
    (random.chance(8) ? 0 : transmit ? DMA_CTRL.INCR_READ : DMA_CTRL.INCR_WRITE) |
    sometimes(toField(2 + random.below(6), DMA_CTRL.RING_SIZE) | sometimes(DMA_CTRL.RING_SEL, 2), 3) |
    sometimes(DMA_CTRL.HIGH_PRIORITY, 3) |
    sometimes(DMA_CTRL.BSWAP, 10) |
    sometimes(DMA_CTRL.IRQ_QUIET, 2) |
    toField(random.chance(3) ? random.below(6) : channel, DMA_CTRL.CHAIN_TO) |
    toField(8 * block + sm + (transmit ? 0 : 4), DMA_CTRL.TREQ_SEL);
  const words = [transmit ? memory : fifo, transmit ? fifo : memory, 1 + random.below(400), control];
  return ({ chip }) => words.forEach((word, index) => chip.dma.write(0x40 * channel + 4 * index, word));
}

/** Core 0 adds up a buffer for ever, or counts the changes in a register of PIO or the DMA. */
export function watcher(random) {
  const literal = (value) => [value & 0xffff, value >>> 16];
  const code = random.chance(3)
    ? [0x4d02, 0x6828, 0x1809, 0x6069, 0xe7fb, 0xbf00, ...literal(BUFFERS + 4 * random.below(100))]
    : [
        0x4d03,
        0x6828,
        0x4288,
        0xd0fc,
        0x0001,
        0x3201,
        0xe7f9,
        0xbf00,
        ...literal(
          random.pick([0x50200000 + FSTAT, 0x50200000 + random.pick([IRQ, FDEBUG, FLEVEL]), DMA_CH0_CTRL]),
        ),
      ];
  return ({ chip, start }) => {
    chip.load(0x20000000, new Uint8Array(Uint16Array.from(code).buffer));
    start(0x20000000);
  };
}

/** Programs that only send read no pins and turn none, so their kernel may speculate. */
export function setUp(random, both, onlySend = false) {
  const streaming = onlySend || random.chance(2);
  const functions = Array.from({ length: 30 }, () =>
    random.pick([
      GpioFunction.PIO0,
      GpioFunction.PIO0,
      GpioFunction.PIO1,
      onlySend ? GpioFunction.SIO : GpioFunction.PWM,
      GpioFunction.NULL,
    ]),
  );
  const contents = Uint8Array.from({ length: 0x1000 }, () => random.word());
  both(({ chip }) => {
    functions.forEach((funcsel, pin) => chip.selectFunction(pin, funcsel));
    chip.load(BUFFERS, contents);
    chip.load(0x10000000, contents);
  });
  const machines = [];
  for (const block of [0, 1]) {
    const program = onlySend
      ? sendingProgram(random)
      : streaming
        ? streamingProgram(random)
        : Array.from({ length: 32 }, () => randomInstruction(random));
    // out exec, 16 and mov exec, x
    if (random.chance(3))
      for (let count = 0; count < 3; count++) program[random.below(32)] = random.pick([0x60f0, 0xa081]);
    const [bypass, interrupts] = [
      random.chance(2) ? 0 : random.word(),
      random.chance(onlySend ? 12 : 3) ? 1 << random.below(12) : 0,
    ];
    both(({ chip: { pio } }) => {
      loadProgram(pio[block], program, 0);
      pio[block].write(PioRegister.INPUT_SYNC_BYPASS, bypass);
      pio[block].write(IRQ0_INTE, interrupts);
    });
    for (let sm = 0; sm < 4; sm++) {
      if (machines.length > 0 && (onlySend ? !random.chance(8) : random.chance(2))) continue;
      const start = random.below(30);
      const config = {
        ...randomConfig(random),
        outEnableBit: !onlySend && random.chance(8) ? random.below(4) : -1,
        ...(streaming && {
          wrapBottom: start,
          wrapTop: start + random.below(3),
          autopull: true,
          autopush: true,
          sideSetPindirs: false,
        }),
        ...(onlySend && { outSticky: false, joinRx: false, divider256: 256 + random.below(4000) }),
      };
      both(({ chip: { pio } }) => {
        configureMachine(pio[block], sm, { outCount: 32 });
        for (const instruction of [0xa0eb, 0x6080]) execute(pio[block], sm, instruction); // All pins are outputs.
        configureMachine(pio[block], sm, config);
        startMachine(pio[block], sm, start);
      });
      machines.push([block, sm]);
    }
  }
  return machines;
}

export function poke(random, machines) {
  const [block, sm] = random.pick(machines);
  const word = random.word() | 0;
  const slice = 0x14 * random.below(8);
  const pwm = [
    1 | (random.below(8) << 1),
    16 + (random.chance(2) ? 0 : random.below(64)),
    0,
    random.below(12) | (random.below(12) << 16),
    random.below(12),
  ];
  const instruction = randomInstruction(random);
  const divider = (256 + random.below(2000)) << 8;
  return random.pick([
    startChannel(random, random.below(6), block, sm),
    startChannel(random, random.below(6), block, sm),
    startChannel(random, random.below(6), block, sm),
    ({ chip }) => [4, 3, 1, 0].forEach((index) => chip.pwm.write(slice + 4 * index, pwm[index])),
    ({ chip }) => chip.gpio.setExternalLevels(word),
    ({ chip }) => chip.pio[block].write(IRQ + (word & 4), word >> 3),
    ({ chip }) => chip.pio[block].write(PioRegister.SM0_CLKDIV + PioRegister.SM_STRIDE * sm, divider),
    ({ chip }) => chip.pio[block].write(PioRegister.TXF0 + 4 * sm, word),
    ({ chip }) => execute(chip.pio[block], sm, instruction),
  ]);
}
