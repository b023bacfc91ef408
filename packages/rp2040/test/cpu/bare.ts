// A chip whose core 0 is put straight into a test's code, with no boot and no SDK.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Rp2040 } from '../../src';
import { Mode, MODE, PC, SP, THUMB } from '../../../emulator/src/cortex-m/state';

export const CODE = 0x20000000;
export const STACK = 0x20040000;

export function bareChip(options = undefined) {
  const chip = new Rp2040(options);
  chip.startWithoutCores();
  const faults = [];
  chip.onEvent((event) => event.type === 'fault' && faults.push(event.fault));
  const runCycles = (cycles) =>
    chip.scheduler.runUntilNs(chip.scheduler.nsAtCycle(chip.scheduler.cycle + cycles));
  /** Resets a core, and leaves it about to run the instruction at `pc`. */
  const start = (pc, number = 0) => {
    const core = chip.cores[number];
    core.hold(true);
    runCycles(32);
    core.hold(false);
    runCycles(2);
    Object.assign(core.r, { [PC]: pc, [SP]: STACK - 0x1000 * number, [THUMB]: 1, [MODE]: Mode.RUNNING });
    return core;
  };
  return { chip, faults, runCycles, start };
}

/** GNU as's code for `source`, linked at CODE. */
export function gnuAssemble(source) {
  const directory = mkdtempSync(join(tmpdir(), 'thumb-'));
  const run = (tool, args, input) =>
    execFileSync(`arm-none-eabi-${tool}`, args.split(' '), { cwd: directory, input });
  try {
    run('as', '-mcpu=cortex-m0plus -o a.o', `.syntax unified\n.thumb\n${source}\n`);
    run('ld', `-Ttext=0x${CODE.toString(16)} -e 0 -o a.bin a.o`);
    run('objcopy', '-O binary a.bin');
    return readFileSync(join(directory, 'a.bin'));
  } finally {
    rmSync(directory, { recursive: true });
  }
}
