// Expected behaviour is that of the ARMv6-M Architecture Reference Manual, chapters A6, B1 and B3. Code is GNU as's.
import { describe, expect, test } from 'vitest';
import { readFlags } from '../../../emulator/src/cortex-m/state';
import { bareChip, CODE, gnuAssemble, STACK } from './bare';

const LOG = 0x20020000;
const VECTORS = {
  nmi: 2,
  hardfault: 3,
  svcall: 11,
  pendsv: 14,
  systick: 15,
  irq26: 42,
  irq27: 43,
  irq28: 44,
};
const PRELUDE = `
  .equ SYST_CSR, 0xe000e010; .equ SYST_RVR, 0xe000e014; .equ SYST_CVR, 0xe000e018
  .equ ISER, 0xe000e100; .equ ISPR, 0xe000e200; .equ ICPR, 0xe000e280; .equ IPR6, 0xe000e418
  .equ ICSR, 0xe000ed04; .equ VTOR, 0xe000ed08; .equ SCR, 0xe000ed10
  .equ MPU_CTRL, 0xe000ed94; .equ MPU_RBAR, 0xe000ed9c; .equ MPU_RASR, 0xe000eda0
  .macro poke address, value; ldr r5, =\\address; ldr r6, =\\value; str r6, [r5]; .endm
  .macro log register; mov r6, \\register; stm r7!, {r6}; .endm
  .macro mark value; movs r6, #\\value; stm r7!, {r6}; .endm`;

/** Runs `main` with these handlers. `log` and `mark` add to the list that comes back. */
function run(main, handlers = {}, cycles = 2000) {
  const table = Array.from({ length: 48 }, (_, number) => {
    const name = Object.keys(handlers).find((each) => VECTORS[each] === number);
    return `.word ${name ?? 'stuck'} + 1`;
  });
  const bodies = Object.entries(handlers).map(([name, body]) => `${name}: ${body}; bx lr; .pool`);
  const source = [
    PRELUDE,
    ...table,
    `poke VTOR, ${CODE}; ldr r7, =${LOG}`,
    `${main}; stuck: b .; .pool`,
    ...bodies,
  ];
  const board = bareChip();
  board.chip.load(CODE, gnuAssemble(source.join('\n')));
  const { r } = board.start(CODE + 4 * table.length);
  board.runCycles(cycles);
  const log = () =>
    Array.from({ length: (r[7] - LOG) / 4 }, (_, i) => board.chip.bus.read(LOG + 4 * i, 4) >>> 0);
  return { ...board, r, log };
}

describe('instructions that public emulators have got wrong', () => {
  test.each([
    [0, 0, 0, 0xffffffff, 0b1000],
    [0, 0xffffffff, 0, 0, 0b0100],
    [0x80000000, 0, 0, 0x7fffffff, 0b0011],
    [0x7fffffff, 0xffffffff, 1, 0x80000000, 0b1001],
    [5, 5, 1, 0, 0b0110],
  ])('sbcs %i, %i with carry %i', (a, b, carry, result, nzcv) => {
    const { r } = run(`ldr r0, =${a}; ldr r1, =${b}; movs r2, #${carry}; lsrs r2, #1; sbcs r0, r1`);
    expect([r[0] >>> 0, readFlags(r) >>> 28]).toEqual([result, nzcv]);
  });

  test('add rd, pc reads the address plus 4, with no rounding', () => {
    const { log } = run('.align 2; movs r0, #0; here: add r0, pc; ldr r1, =here; subs r0, r1; log r0');
    expect(log()).toEqual([4]);
  });
});

describe('HardFault', () => {
  const stackedPc = 'ldr r0, [sp, #24]; ldr r1, =culprit; subs r0, r1; log r0; b .';
  test.each([
    ['ldr r0, =0x20000002; culprit: ldr r1, [r0]', 'not aligned'],
    ['ldr r0, =0x20000001; culprit: strh r1, [r0]', 'not aligned'],
    ['ldr r0, =0x20042000; culprit: ldr r1, [r0]', 'nothing'],
    ['ldr r0, =0x60000000; culprit: stm r0!, {r1, r2}', 'nothing'],
    ['culprit: udf #7', 'undefined'],
    ['culprit: .hword 0xb100', 'undefined'], // CBZ
    ['culprit: .hword 0xbf08', 'undefined'], // IT
    ['culprit: .hword 0xfb90, 0xf0f1', 'undefined'], // SDIV
    ['culprit: .hword 0xf000, 0x9000', 'undefined'], // B.W
    ['culprit: bkpt', 'breakpoint'],
    ['ldr r0, =culprit; bx r0; culprit: nop', 'Thumb bit'],
    ['.equ culprit, 0x40000000; ldr r0, =culprit + 1; bx r0', 'no code'],
    ['cpsid i; svc 0; culprit:', 'SVC'],
    ['movs r0, #1; msr control, r0; ldr r0, =ICSR; culprit: ldr r0, [r0]', 'unprivileged'],
  ])('%s', (main, cause) => {
    const { faults, log } = run(main, { hardfault: stackedPc });
    expect(faults).toMatchObject([{ cause: expect.stringContaining(cause), lockup: false }]);
    expect(log()).toEqual([0]);
  });

  test('a fault in its handler locks the core up', () => {
    const { faults, log } = run('udf #0', { hardfault: 'mark 1; udf #0; mark 2' });
    expect(faults.map(({ lockup }) => lockup)).toEqual([false, true]);
    expect(log()).toEqual([1]);
  });

  test('a stack in no memory locks the core up', () => {
    expect(run('ldr r0, =0x30000000; mov sp, r0; push {r0}').faults.at(-1).lockup).toBe(true);
  });
});

describe('entry and return', () => {
  test('the frame is aligned to 8 bytes, and registers and flags come back', () => {
    const { log } = run(
      'sub sp, #4; movs r0, #7; mov r12, r0; cmp r0, r0; svc 0; mrs r1, apsr; log r1; log r12; log sp',
      {
        svcall: 'log sp; log lr; mrs r0, ipsr; log r0; ldr r0, [sp, #28]; log r0; mov r12, r0; cmp r0, #0',
      },
    );
    expect(log()).toEqual([STACK - 40, 0xfffffff9, 11, 0x61000200, 0x60000000, 7, STACK - 4]);
  });

  test('a thread on the process stack has its handlers on the main one', () => {
    const main =
      'ldr r0, =0x20030000; msr psp, r0; movs r0, #2; msr control, r0; svc 0; log sp; mrs r0, control; log r0';
    const { log } = run(main, { svcall: 'log sp; log lr; mrs r0, psp; log r0' });
    expect(log()).toEqual([STACK, 0xfffffffd, 0x20030000 - 32, 0x20030000, 2]);
  });

  test('urgent handlers preempt; equal ones wait, lowest number first', () => {
    const { log } = run('poke IPR6, 0x80800000; poke ISER, 7 << 26; poke ISPR, 3 << 26; mark 9', {
      irq26: 'mark 1; poke ISPR, 1 << 28; mark 3',
      irq27: 'mark 4',
      irq28: 'mark 2; log lr',
    });
    expect(log()).toEqual([1, 2, 0xfffffff1, 3, 4, 9]);
  });

  test('PRIMASK holds back all but NMI', () => {
    const { log } = run('cpsid i; poke ICSR, 0x90000000; mark 2; cpsie i; mark 4', {
      nmi: 'mark 1',
      pendsv: 'mark 3',
    });
    expect(log()).toEqual([1, 2, 3, 4]);
  });

  test('an interrupt line that stays high is taken again, 15 cycles after it rises', () => {
    const { chip, runCycles, log, r } = run('poke ISER, 1 << 26; 1: wfi; b 1b', { irq26: 'mark 1' });
    chip.setIrq(26, true);
    runCycles(1 + 15);
    expect([r[6], log().length]).toEqual([1 << 26, 0]);
    runCycles(1);
    expect(r[6]).toBe(1);
    runCycles(100);
    expect(log().length).toBeGreaterThan(2);
  });
});

describe('sleep', () => {
  test('WFI ends on an interrupt that PRIMASK holds back, without taking it', () => {
    const { chip, runCycles, log } = run('cpsid i; poke ISER, 1 << 26; wfi; mark 1', { irq26: 'mark 2' });
    expect(log()).toEqual([]);
    chip.setIrq(26, true);
    runCycles(100);
    expect(log()).toEqual([1]);
  });

  test('WFE uses up one event', () => {
    expect(run('sev; sev; wfe; mark 1; wfe; mark 2').log()).toEqual([1]);
  });

  test.each([
    [0, []],
    [0x10, [1]],
  ])('a disabled interrupt ends WFE only with SEVONPEND (SCR %i)', (scr, expected) => {
    const { chip, runCycles, log } = run(`poke SCR, ${scr}; wfe; mark 1`);
    chip.setIrq(26, true);
    runCycles(100);
    expect(log()).toEqual(expected);
  });

  test('SLEEPONEXIT does not go back to the thread', () => {
    expect(run('poke SCR, 2; svc 0; mark 2', { svcall: 'mark 1' }).log()).toEqual([1]);
  });
});

describe('SysTick', () => {
  test.each([
    ['the processor clock', 7, 999],
    ['the 1 MHz reference', 3, 7],
  ])('interrupts every RELOAD + 1 ticks of %s', (_, control, reload) => {
    const main = `poke SYST_RVR, ${reload}; poke SYST_CVR, 0; poke SYST_CSR, ${control}; 1: wfi; b 1b`;
    expect(run(main, { systick: 'mark 1' }, 100_500).log()).toHaveLength(100);
  });

  test('counts down, and reading CSR clears COUNTFLAG', () => {
    const { log } =
      run(`poke SYST_RVR, 20; poke SYST_CSR, 5; ldr r0, [r5, #8]; ldr r1, [r5, #8]; subs r0, r1; log r0
      .rept 20; nop; .endr; ldr r0, [r5]; ldr r1, [r5]; log r0; log r1`);
    expect(log()).toEqual([2, 0x10005, 5]);
  });
});

describe('MPU', () => {
  const region = (rasr) =>
    `poke MPU_RBAR, 0x20030010; poke MPU_RASR, ${rasr}; poke MPU_CTRL, 5; ldr r0, =0x20030000`;
  test.each([
    ['no access', 0x0000000f, 'ldr r1, [r0]', true],
    ['a disabled subregion', 0x0000010f, 'ldr r1, [r0, #28]', false],
    ['the subregion after it', 0x0000010f, 'ldr r1, [r0, #32]', true],
    ['past the end', 0x0000000f, 'adds r0, #255; ldrb r1, [r0, #1]', false],
    ['reading read-only', 0x0600000f, 'ldr r1, [r0]', false],
    ['writing read-only', 0x0600000f, 'stm r0!, {r1}', true],
    ['execute never', 0x1300000f, 'adds r0, #1; bx r0', true],
    ['the background region, unprivileged', 0x0300000f, 'movs r1, #1; msr control, r1; isb', true],
  ])('%s', (_, rasr, access, refused) => {
    const { faults, log } = run(`${region(rasr)}; ${access}; mark 1`);
    expect(faults[0]?.cause.includes('MPU') ?? false).toBe(refused);
    expect(log()).toEqual(refused ? [] : [1]);
  });
});
