/** Whether firmware can still reach a fix, going by the names and lines of the user's code that can still run. */
import { encodeThumb, Op } from '@pico-playground/isa';
import { Mode, MODE, PC, type Rp2040, ROM_SIZE } from '@pico-playground/rp2040';
import { callStack, readMemory } from '../../source/firmware/call-stack';
import type { ProgramMap } from '../../source/firmware/program-map';
import type { Reachability, Fix } from '../context';

/** Stands for a store that the user wrote, where there is no source to say which register it is to. */
const ANY_STORE = '(any store)';
const RESTART = /pio_sm_(init|restart|set_config|exec)|->instr\b/.source;
const FIXES: Record<Fix, RegExp> = {
  enable: /pio_\w*enable(d|_sm)|pio_set_sm|pio_sm_set_\w+_pins|\bctrl\b|PIO_CTRL/,
  connect: new RegExp(`gpio_(init|set_(function|dir|pulls|\\w+over)|pull_up)|pindirs|\\bctrl\\b|${RESTART}`),
  direction: new RegExp(`pindirs|gpio_set_oeover|${RESTART}`),
  flag: new RegExp(`pio_interrupt_clear|pio_\\w*enable|irq_force|->irq\\b|PIO_IRQ|${RESTART}`),
  read: new RegExp(`pio_sm_(get|clear_fifos)|\\brxf\\b|dma_|${RESTART}`),
};
const STORES = [Op.StrImmediate, Op.StrRegister];
/** `b .`, which is what an empty endless loop comes to. */
const [BRANCH_TO_SELF] = encodeThumb(Op.B, { immediate: -4 });
const MAX_REMEMBERED = 200;

const remembered = new WeakMap<ProgramMap, Map<string, string>>();

export function firmwareReachability(chip: Rp2040, map: ProgramMap, fix: Fix): Reachability {
  chip.scheduler.sync();
  const starts: number[] = [];
  for (const { r } of chip.cores) {
    const pc = r[PC] >>> 0;
    const isOver =
      r[MODE] === Mode.HELD || r[MODE] === Mode.LOCKUP || readMemory(chip, pc, 2) === BRANCH_TO_SELF;
    // Core 1 sleeps in the ROM until it is launched.
    if (isOver || (pc < ROM_SIZE && r[MODE] === Mode.WFE)) continue;
    const calls = callStack(chip, map, r);
    const outermost = calls.findLast(({ pc }) => map.ownFrames(pc).length > 0);
    if (!outermost) return 'unknown';
    // A stack that could not be followed to its end may hold more of the user's code.
    if (r === chip.cores[0].r && map.symbolAt(outermost.pc)?.name !== 'main') return 'unknown';
    const endless = calls.findIndex(({ pc }) => !canReturn(map, pc));
    starts.push(...calls.slice(0, endless + 1 || undefined).map(({ pc }) => pc));
  }
  if (!remembered.has(map) || remembered.get(map)!.size > MAX_REMEMBERED) remembered.set(map, new Map());
  const texts = remembered.get(map)!;
  let reachability: Reachability = 'never';
  for (const start of [...starts, 'handlers'] as const) {
    const key = String(start);
    if (!texts.has(key)) texts.set(key, textFrom(map, start === 'handlers' ? handlersOf(map) : [start]));
    if (FIXES[fix].test(texts.get(key)!)) return 'may';
    if (texts.get(key)!.includes(ANY_STORE)) reachability = 'unknown';
  }
  return reachability;
}

/** What follows the call of a function that never returns is not reached. */
function canReturn(map: ProgramMap, from: number): boolean {
  const flow = map.flowAt(from);
  const reached = new Set([from]);
  for (const address of reached) {
    const next = flow?.get(address)?.next ?? [];
    if (next.length === 0) return true;
    for (const each of next) reached.add(each);
  }
  return false;
}

/** The user's functions whose address is taken: anything may call them, at any time. */
function handlersOf(map: ProgramMap): number[] {
  const own = map.symbols.filter(({ address, name }) => name !== 'main' && map.ownFrames(address).length > 0);
  const pointers = new Set(own.map(({ address }) => address + 1));
  const found = new Set<number>();
  for (const { address, bytes } of map.executable.sections) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = -address & 3; at + 4 <= bytes.length; at += 4) {
      const word = view.getUint32(at, true);
      if (pointers.has(word)) found.add(word - 1);
    }
  }
  return [...found];
}

function textFrom(map: ProgramMap, starts: number[]): string {
  const pieces = new Set<string | undefined>();
  const reached = new Set(starts);
  for (const address of reached) {
    const frames = map.executable.debugInfo.framesAt(address);
    pieces.add(map.symbolAt(address)?.name);
    const step = map.flowAt(address)?.get(address);
    if (!step || map.ownFrames(map.symbolAt(address)!.address).length === 0) continue;
    for (const frame of frames) {
      const file = map.ownName(frame.file);
      const source = file && map.sourceLine(file, frame.line);
      pieces.add(frame.function).add(source?.replace(/"(\\.|[^"\\])*"|\/\*.*?(\*\/|$)|\/\/.*/g, ''));
      if (file && source === undefined && frame === frames.at(-1) && STORES.includes(step.op))
        pieces.add(ANY_STORE);
    }
    for (const next of step.next) reached.add(next);
    if (typeof step.calls === 'number') reached.add(step.calls);
  }
  return [...pieces].join('\n');
}
