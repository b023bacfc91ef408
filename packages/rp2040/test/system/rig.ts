import { PICO_BOARD, RP2040 } from '@pico-playground/devices';
import { ClockTree } from '../../../emulator/src/core/clock-tree';
import type { Fabric } from '../../../emulator/src/core/fabric';
import { Memory } from '../../../emulator/src/core/memory';
import { Alias } from '../../../emulator/src/core/peripheral';
import { Scheduler } from '../../../emulator/src/core/scheduler';
import { Gpio } from '../../../emulator/src/blocks/gpio/gpio';
import { IoBank } from '../../../emulator/src/blocks/gpio/io-bank';
import { createSystem } from '../../src/system';

export const US = 1e3;
export const MS = 1e6;

/** The system blocks with no cores, driven by register name: `TIMER.ALARM0`. */
export function createRig({ started = true } = {}) {
  const scheduler = new Scheduler(RP2040.clockHz.rosc);
  const memory = new Memory();
  const clocks = new ClockTree(scheduler, RP2040.clockHz.rosc);
  const gpio = new Gpio(scheduler, memory);
  const warnings: string[] = [];
  const irqs: boolean[] = [];
  const dreqs: boolean[] = [];
  const holds: { core: number; held: boolean; ns: number }[] = [];
  const nmiMasks: number[] = [];
  const fabric: Fabric = {
    scheduler,
    memory,
    setIrq: (irq, level) => (irqs[irq] = level),
    setDreq: (dreq, level) => (dreqs[dreq] = level),
    pulseDreq: () => {},
    dreqWanted: () => true,
    onDreqWantedChange: () => {},
    warn: (message) => warnings.includes(message) || warnings.push(message),
  };
  const system = createSystem(fabric, PICO_BOARD, clocks, gpio, {
    blocks: () => blocks,
    holdCore: (core, held) => holds.push({ core, held, ns: scheduler.nowNs }),
    setNmiMask: (core, mask) => (nmiMasks[core] = mask),
  });
  const blocks = [...system.blocks, new IoBank(fabric, PICO_BOARD.chip, gpio)];
  system.powerOn();
  if (started) system.startClocks();
  holds.length = 0;

  function find(path: string) {
    const [blockName, name] = path.split('.');
    const block = blocks.find((each) => each.name === blockName)!;
    return { block, offset: block.registers.find((each) => each?.name === name)!.offset };
  }
  const writer = (alias: number) => (path: string, value: number) => {
    const { block, offset } = find(path);
    block.write(offset, value | 0, alias);
  };

  return {
    ...{ scheduler, memory, clocks, gpio, system, blocks, warnings, irqs, dreqs, holds, nmiMasks },
    read(path: string) {
      const { block, offset } = find(path);
      return block.read(offset) >>> 0;
    },
    write: writer(Alias.WRITE),
    set: writer(Alias.SET),
    clear: writer(Alias.CLEAR),
    run: (ns: number) => scheduler.runUntilNs(scheduler.nowNs + ns),
  };
}

export type Rig = ReturnType<typeof createRig>;
