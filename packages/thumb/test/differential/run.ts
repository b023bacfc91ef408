/** Links objects with a few lines of start-up code, and runs them from the emulated chip's RAM. No SDK is booted. */
import { readFileSync } from 'node:fs';
import { readFirmware } from '@pico-playground/firmware';
import { type Fault, hex, Rp2040 } from '@pico-playground/rp2040';
import { gcc, runGcc } from './gcc';

const STACK_TOP = 0x20042000;
const SLICE_NS = 2e6;
const DEFAULT_CYCLES = 200e6;

export function fixture(path: string): string {
  return readFileSync(new URL(`../fixtures/${path}`, import.meta.url), 'utf8');
}

/** What test programs include. */
export const headers = { 'test.h': fixture('runtime/test.h') };

let runtime: Promise<Uint8Array> | undefined;

export async function link(objects: Uint8Array[]): Promise<Uint8Array> {
  runtime ??= gcc(
    'runtime.c',
    { ...headers, 'runtime.c': fixture('runtime/runtime.c') },
    '2',
    '-ffunction-sections',
  );
  const files = Object.fromEntries(
    [await runtime, ...objects].map((object, index) => [`${index}.o`, object]),
  );
  const flags = ['-nostartfiles', '-specs=nosys.specs', '-Tram.ld', '-Wl,--gc-sections,--strip-debug'];
  return runGcc([...flags, ...Object.keys(files), '-lm'], { ...files, 'ram.ld': fixture('runtime/ram.ld') });
}

/** The lines that the program prints, and then one for how it ended: `exit 0`, a fault, or `timed out`. */
export function run(elf: Uint8Array, maxCycles = DEFAULT_CYCLES): string[] {
  const { segments, symbols, entry } = readFirmware(elf);
  const chip = new Rp2040();
  for (const { address, bytes } of segments) chip.load(address, bytes);
  chip.bootInto(entry!, STACK_TOP);
  const faults: Fault[] = [];
  chip.onEvent((event) => void (event.type === 'fault' && faults.push(event.fault)));
  const { scheduler, bus } = chip;
  while (faults.length === 0 && scheduler.cycle < maxCycles) scheduler.runUntilNs(scheduler.nowNs + SLICE_NS);

  const addressOf = (name: string): number => symbols.find((symbol) => symbol.name === name)!.address;
  const text = addressOf('output');
  const length = Math.min(bus.read(addressOf('output_length'), 4) >>> 0, STACK_TOP - text);
  const lines = Buffer.from(Array.from({ length }, (_, index) => bus.read(text + index, 1)))
    .toString()
    .split('\n');
  const [fault] = faults;
  lines[lines.length - 1] += !fault
    ? 'timed out'
    : fault.breakpoint
      ? `exit ${fault.registers[0]}`
      : `fault on ${fault.cause} at ${hex(fault.registers[15])}`;
  return lines;
}

export async function linkAndRun(...objects: Uint8Array[]): Promise<string[]> {
  return run(await link(objects));
}
