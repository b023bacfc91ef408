/** Knows where each core's stack is and how deep it has been, and says when one leaves its place. */
import { hex } from '@pico-playground/base';
import { RP2040 } from '@pico-playground/devices';
import { CONTROL, type Core, PC, SP, SRAM_BASE, type StackObserver } from '@pico-playground/rp2040';
import { readMemory } from '../../source/firmware/call-stack';
import type { ProgramMap } from '../../source/firmware/program-map';
import { type Context, report } from '../context';
import { callAddresses, placeOfCalls } from './places';

export interface Stack {
  /** 0 until the core is given one. */
  top: number;
  /** Of what was set aside for it, if that is known. */
  bottom?: number;
  lowest: number;
  /** Below this it overwrites what is not its own. */
  limit: number;
  overflowed: boolean;
  overlaps?: boolean;
}

/** SRAM4 and SRAM5, where the SDK keeps the stacks. */
const SCRATCH_BASE = RP2040.memory.scratch.base;
const SCRATCH_BANK_SIZE = 0x1000;
/** multicore_launch_core1_with_stack() leaves the entry point, the stack's bottom and a wrapper on top of it. */
const LAUNCH_BYTES = 12;
const ON_PROCESS_STACK = 2;
const RESERVATIONS = /^\.(stack|heap)/;

const NO_STACK: Stack = { top: 0, lowest: 0, limit: 0, overflowed: false };

export class StackWatch implements StackObserver {
  stack = { ...NO_STACK };
  other: StackWatch | undefined;

  constructor(
    private readonly context: Context,
    private readonly map: ProgramMap,
    private readonly core: Core,
  ) {
    core.stackObserver = this;
  }

  started(sp: number): void {
    const { marks } = this.map.executable;
    const { number } = this.core;
    const words = [0, 4, 8].map((offset) => readMemory(this.context.chip, sp + offset, 4) ?? 0);
    const isLaunch = number === 1 && words[0] & words[2] & 1 && words[1] >= SRAM_BASE && words[1] <= sp;
    const top = isLaunch ? sp + LAUNCH_BYTES : sp;
    const usual =
      top === marks.get('__StackTop') ? marks.get('__StackBottom') : this.objectAt(top - 1)?.address;
    const bottom = isLaunch ? words[1] : usual;
    this.stack = {
      top,
      bottom,
      lowest: sp,
      limit: bottom === undefined ? SRAM_BASE : this.roomBelow(bottom),
      overflowed: false,
    };
    if (number === 0) this.other!.stack = { ...NO_STACK };
    else this.checkLaunch();
  }

  deepened(sp: number): void {
    const { stack, core } = this;
    if (stack.top === 0 || core.r[CONTROL] & ON_PROCESS_STACK) return;
    const neighbour = this.other!.stack.top;
    const limit = neighbour < stack.top ? Math.max(stack.limit, neighbour) : stack.limit;
    const isOver = sp < limit && !stack.overflowed;
    // A coroutine or a task has a stack of its own, which it moves to.
    if (isOver && this.isSwitch()) return void (this.stack = { ...NO_STACK });
    stack.lowest = sp;
    if (isOver) this.overflowed(sp, limit);
  }

  /** `mov sp` also makes room for an array of variable length, and then it is no switch. */
  private isSwitch(): boolean {
    const { r } = this.core;
    const pc = r[PC] >>> 0;
    const isMove = (readMemory(this.context.chip, pc, 2)! & 0xff87) === 0x4685;
    return isMove && this.map.flowAt(pc)?.get(pc)?.frame.fp === undefined;
  }

  /** The SDK sets aside 2 kB of a 4 kB bank, and the rest is as good if nothing else is there. */
  private roomBelow(bottom: number): number {
    if (bottom <= SCRATCH_BASE) return bottom;
    const ends = this.map.executable.sections
      .filter(({ name, address }) => !RESERVATIONS.test(name) && address < bottom)
      .map(({ address, size }) => Math.min(address + size, bottom));
    return Math.max((bottom - 1) & -SCRATCH_BANK_SIZE, ...ends);
  }

  private objectAt(address: number): { name: string; address: number; size: number } | undefined {
    const symbol = this.map.symbolAt(address);
    // The SDK's own array only keeps the room: the stack is at the other end of the bank.
    return symbol?.name === 'core1_stack' && address >= SCRATCH_BASE ? undefined : symbol;
  }

  private overflowed(sp: number, limit: number): void {
    const { stack, core, context } = this;
    const { map } = this;
    stack.overflowed = true;
    const below = this.objectAt(limit - 1) ?? this.objectAt(sp);
    const into =
      limit === this.other!.stack.top
        ? `core ${1 - core.number}'s stack`
        : below
          ? `'${below.name}'`
          : 'the memory below it';
    const calls = callAddresses(context.chip, map, core.r);
    const functions = calls.map((address) => map.functionName(address));
    const recursive = functions.find((name, index) => name && functions.indexOf(name) < index);
    const cause = recursive
      ? `${recursive}() calls itself: check that the recursion ends, or use a loop.`
      : 'Make large local arrays static.';
    report(context, {
      message: `Stack overflow on core ${core.number}${functions[0] ? `, in ${functions[0]}` : ''}: the stack has outgrown its ${stack.top - limit} bytes, and runs into ${into}.`,
      remedy: {
        c:
          core.number === 0
            ? cause
            : `${cause} multicore_launch_core1_with_stack() can give core 1 a larger stack.`,
      },
      place: placeOfCalls(map, calls),
    });
  }

  private checkLaunch(): void {
    const { context } = this;
    const { chip } = context;
    const { map } = this;
    const { top, bottom = top - 4 } = this.stack;
    chip.scheduler.sync();
    const warn = (message: string, c: string): void =>
      report(context, {
        message,
        remedy: { c },
        place: placeOfCalls(map, callAddresses(chip, map, chip.cores[0].r)),
      });
    const range = `Core 1's stack, from ${hex(bottom)} to ${hex(top)},`;
    // Without the SDK's launcher, the code that starts may yet align the stack itself.
    if (top % 8 !== 0 && top !== this.stack.lowest && context.language === 'c') {
      warn(
        `${range} is misaligned: its top must be a multiple of 8. A double or a 64-bit integer that is passed to printf() comes out wrong.`,
        'Declare the array with __attribute__((aligned(8))), and make its size a multiple of 8 bytes.',
      );
    }
    const home = this.objectAt(bottom);
    const inside = map.symbols.filter(
      ({ address, size }) => address < top && address + size > bottom && this.objectAt(address),
    );
    const victim = inside.find(
      ({ address, size }) => address > bottom || (address + size < top && address !== home?.address),
    );
    // An array among the locals of core 0 is above its stack pointer.
    const own = this.other!.stack;
    const meetsCore0 = top > (own.bottom ?? own.lowest) && bottom < chip.cores[0].r[SP] >>> 0;
    const spills = home && top > home.address + home.size;
    if (!victim && !meetsCore0 && !spills) return;
    this.stack.overlaps = true;
    const what = meetsCore0 ? "core 0's stack" : victim ? `'${victim.name}'` : 'the memory after it';
    warn(
      `${range} overlaps ${what}${spills ? `: '${home.name}' has only ${home.address + home.size - bottom} bytes from there` : ''}.`,
      'Give multicore_launch_core1_with_stack() the start of an array of its own, and the size of that in bytes: stack, sizeof stack.',
    );
  }
}
