import { RP2040 } from '@pico-playground/devices';
import { ClockTree } from '../../../emulator/src/core/clock-tree';
import type { Fabric } from '../../../emulator/src/core/fabric';
import { Memory } from '../../../emulator/src/core/memory';
import { Alias, type Peripheral } from '../../../emulator/src/core/peripheral';
import { Scheduler } from '../../../emulator/src/core/scheduler';
import { Gpio } from '../../../emulator/src/blocks/gpio/gpio';
import { createPeripherals } from '../../src/peripherals';
import { wire } from './wire';

export const CYCLE_NS = 8;

/** A block's registers by name. */
export class Registers {
  constructor(readonly block: Peripheral) {}

  read(name: string) {
    return this.block.read(this.offset(name)) >>> 0;
  }

  write(name: string, value: number, alias: number = Alias.WRITE) {
    this.block.write(this.offset(name), value | 0, alias);
  }

  writeAll(values: Record<string, number>) {
    for (const [name, value] of Object.entries(values)) this.write(name, value);
  }

  private offset(name: string) {
    const register = this.block.registers.find((each) => each?.name === name);
    if (!register) throw new Error(`${this.block.name} has no ${name}`);
    return register.offset;
  }
}

/** The I/O blocks and the pins with no CPU or DMA, on the SDK's usual clocks. */
export class Rig {
  readonly scheduler = new Scheduler(125e6);
  readonly clocks = new ClockTree(this.scheduler, RP2040.clockHz.rosc);
  readonly memory = new Memory();
  readonly gpio = new Gpio(this.scheduler, this.memory);
  readonly irqs = new Set<number>();
  readonly dreqs = new Set<number>();
  readonly pulses: [dreq: number, cycle: number][] = [];
  readonly warnings: string[] = [];
  readonly peripherals;
  tasksRun = 0;
  private readonly wanted = new Set<number>();
  private readonly wantedListeners: (() => void)[] = [];

  constructor() {
    const { scheduler, memory, clocks } = this;
    const makeTask = scheduler.task.bind(scheduler);
    scheduler.task = (run, priority) =>
      makeTask(() => {
        this.tasksRun++;
        run();
      }, priority);
    const fabric: Fabric = {
      scheduler,
      memory,
      setIrq: (irq, level) => void (level ? this.irqs.add(irq) : this.irqs.delete(irq)),
      setDreq: (dreq, level) => void (level ? this.dreqs.add(dreq) : this.dreqs.delete(dreq)),
      pulseDreq: (dreq) => void this.pulses.push([dreq, scheduler.cycle]),
      dreqWanted: (dreq) => this.wanted.has(dreq),
      onDreqWantedChange: (listener) => void this.wantedListeners.push(listener),
      warn: (message) => void this.warnings.push(message),
    };
    this.peripherals = createPeripherals(fabric, RP2040, clocks, this.gpio);
    clocks.set('sys', 125e6);
    clocks.set('peri', 125e6);
    clocks.set('adc', 48e6);
    clocks.set('rtc', 46875);
  }

  block(name: string) {
    return new Registers(this.peripherals.blocks.find((block) => block.name === name)!);
  }

  select(funcsel: number, ...pins: number[]) {
    for (const pin of pins) this.gpio.configurePin(pin, { funcsel, outover: 0, oeover: 0, inover: 0 });
  }

  wire(pins: number[], options?: { pullUp: boolean }) {
    wire(this.gpio, pins, options);
  }

  wantDreq(dreq: number) {
    this.wanted.add(dreq);
    for (const listener of this.wantedListeners) listener();
  }

  level(pin: number) {
    this.gpio.refresh();
    return (this.gpio.levels >> pin) & 1;
  }

  /** Collects a pin's edges, timed from now. */
  record(pin: number) {
    const edges: [ns: number, level: number][] = [];
    const start = this.scheduler.nowNs;
    this.gpio.watchLevels(1 << pin, (levels) =>
      edges.push([this.scheduler.nowNs - start, (levels >> pin) & 1]),
    );
    return edges;
  }

  run(ns: number) {
    this.scheduler.runUntilNs(this.scheduler.nowNs + ns);
  }
}
