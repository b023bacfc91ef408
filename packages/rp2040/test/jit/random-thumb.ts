// Endless random Thumb programs that share memory, take interrupts, poll, start DMA and rewrite their own code.
const SHARED = 0x20020000;
const SIO = 0xd0000000;
const DMA = 0x50000000;
const [BX_LR, NOP] = [0x4770, 0xbf00];

/** Returns halfwords to load at `base`: a vector table, then the code, which starts at `entry`. */
export function randomThumbProgram(random, base, core, romFunctions) {
  const own = 0x20010000 + 0x1000 * core;
  const code = new Array(96).fill(0);
  const here = () => base + 2 * code.length;
  const emit = (...halves) => code.push(...halves);
  // r0 to r4 hold data. r5 and r6 are for addresses, and r7 counts loops.
  const data = () => random.below(5);
  const constant = (register, value) => {
    if (code.length % 2) emit(NOP);
    emit(0x4800 | (register << 8), 0xe001, value & 0xffff, value >>> 16);
  };
  const poke = (address, value) => {
    constant(5, address);
    constant(6, value);
    emit(0x602e);
  };
  const branchBack = (opcode, to) =>
    emit(opcode | ((to - code.length - 2) & (opcode === 0xe000 ? 0x7ff : 0xff)));
  const call = (target) => {
    const offset = (target - here() - 4) >> 1;
    emit(0xf000 | ((offset >> 11) & 0x7ff), 0xf800 | (offset & 0x7ff));
  };
  const arithmetic = () =>
    emit(
      random.pick([
        (random.below(0x80) << 6) | (random.below(8) << 3) | data(),
        0x2000 | (random.below(4) << 11) | (data() << 8) | random.below(256),
        0x4000 | (random.below(0x80) << 3) | data(),
        0x4000 | (random.below(0x80) << 3) | data(),
        0x4400 | (random.below(3) << 8) | (random.below(2) << 7) | (random.below(16) << 3) | data(),
        random.pick([0xb200, 0xb240, 0xb280, 0xb2c0, 0xba00, 0xba40, 0xbac0]) | (data() << 3) | data(),
        random.pick([0xa000, 0xa800]) | (data() << 8) | random.below(256),
      ]),
    );
  const access = () => {
    const flash = random.chance(8);
    constant(5, flash ? 0x10000100 : random.chance(4) ? SHARED : own);
    const list = 1 + random.below(31);
    const [opcode, isStore] = random.pick([
      ...[0x6000, 0x6800, 0x7000, 0x7800, 0x8000, 0x8800].map((op) => [
        op | (random.below(8) << 6) | (5 << 3) | data(),
        !(op & 0x800),
      ]),
      ...[0, 1, 2, 3, 4, 5, 6, 7].map((op) => [0x5000 | (op << 9) | (6 << 6) | (5 << 3) | data(), op < 3]),
      [0xc500 | list, true],
      [0xcd00 | list | (random.below(2) << 5), false],
    ]);
    if (!(flash && isStore)) emit(0x2600 | (4 * random.below(8) + Number(random.chance(200))), opcode);
  };
  const sio = () => {
    constant(5, SIO);
    const word = (load, offset) => emit((load ? 0x6800 : 0x6000) | (offset << 4) | (5 << 3) | data());
    for (let count = 1 + random.below(4); count > 0; count--) {
      if (random.chance(2))
        word(false, random.pick([0x10, 0x14, 0x18, 0x1c, 0x1c, 0x54, 0x60, 0x64, 0x68, 0x6c, 0x70]));
      else word(true, random.pick([0x00, 0x04, 0x10, 0x50, 0x58, 0x70, 0x74, 0x78]));
    }
  };
  const pollWhile = (address, mask, set) => {
    constant(5, address);
    constant(6, mask);
    emit(0xb401);
    const top = code.length;
    emit(0x6828, 0x4230); // ldr r0, [r5]; tst r0, r6
    branchBack(set ? 0xd100 : 0xd000, top);
    emit(0xbc01);
  };
  const dma = () => {
    const channel = DMA + 0x40 * core;
    [random.pick([own, SHARED]), random.pick([own, SHARED, 0x20011000]) + 8, 1 + random.below(8)].forEach(
      (value, index) => poke(channel + 4 * index, value),
    );
    poke(channel + 12, 0x39 | (core << 11) | (random.pick([0x3b, 0x3f]) << 15));
    if (random.chance(2)) pollWhile(channel + 12, 1 << 24, true);
  };
  const functions = [];
  const patchable = [];
  const rare = () =>
    random.pick([
      dma,
      dma,
      () => emit(0xb672, NOP, 0xf3ef, 0x8010 | (data() << 8), 0xf3bf, 0x8f5f, 0xb662),
      () => emit(0xf380 | data(), 0x8810, 0x3001, 0xb662),
      () => emit(random.pick([0xbf20, 0xbf30, 0xbf40, 0xbf40])),
      // The handler of either core counts here.
      () => pollWhile(SHARED + 0x80 + 4 * random.below(2), 1, random.chance(2)),
      () => (constant(5, random.pick(romFunctions)), emit(0x47a8)),
      () => (constant(5, 0x40054024), emit(0x6828 | data(), 0x6868 | data())),
      () => random.chance(4) && (constant(5, 0x40054000), emit(0x6068 | data(), 0x6028 | data())),
      () => (constant(5, SIO + 0x80), emit(0x6028 | data(), 0x6968 | data())),
      () => (patchable.push(here()), emit(0x3001)),
      () =>
        base >= 0x20000000 &&
        patchable.length &&
        (constant(5, random.pick(patchable)), emit(0x7028 | data())),
    ])();
  const statements = (count, depth) => {
    for (let index = 0; index < count; index++) {
      const kind = random.below(20);
      if (kind < 9) arithmetic();
      else if (kind < 13) access();
      else if (kind === 13) sio();
      else if (kind === 14) emit(0xd000 | (random.below(14) << 8), 0x3000 | random.below(0x500));
      else if (kind === 15 && functions.length) call(random.pick(functions));
      else if (kind === 16 && depth > 0 && random.chance(2)) repeat(depth - 1);
      else if (kind === 17 && random.chance(3)) rare();
    }
  };
  const repeat = (depth) => {
    emit(0xb480, 0x2700 | (1 + random.below(30)));
    const top = code.length;
    statements(1 + random.below(10), depth);
    emit(0x3f01, 0xd000);
    branchBack(0xe000, top);
    emit(0xbc80);
  };
  const vector = (number) => code.splice(2 * number, 2, (here() + 1) & 0xffff, here() >>> 16);

  vector(3); // HardFault steps over the instruction.
  emit(0x9806, 0x3002, 0x9006, BX_LR);
  vector(15); // SysTick
  emit(0xb470);
  constant(5, SHARED + 0x80 + 4 * core);
  emit(0x682e, 0x3601, 0x602e);
  for (let count = random.below(6); count > 0; count--) access();
  emit(0xbc70, BX_LR);
  for (let count = 0; count < 3; count++) {
    const start = here();
    emit(0xb500);
    statements(random.below(12), 0);
    emit(0xbd00);
    functions.push(start);
  }

  const entry = here();
  poke(0xe000ed08, base);
  poke(0xe000e014, random.pick([150, 1000, 9000]) + random.below(100));
  poke(0xe000e010, 7);
  poke(SIO + 0x24, 0x3fffffff);
  poke(DMA + 0x420, (1 << 16) | (1 + random.below(200)));
  const top = here();
  statements(5 + random.below(40), 2);
  repeat(1);
  call(top);
  return { bytes: new Uint8Array(Uint16Array.from(code).buffer), entry };
}
