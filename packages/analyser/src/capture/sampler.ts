import { toField } from '@pico-playground/base';
import { assemble } from '@pico-playground/pioasm';
import {
  ALL_PINS,
  configureMachine,
  Dma,
  DMA_CTRL,
  DmaRegister,
  execute,
  type Fabric,
  Gpio,
  loadProgram,
  type MachineConfig,
  Memory,
  Pio,
  PioRegister,
  Scheduler,
  startMachine,
} from '@pico-playground/rp2040';
import type { Packing } from '../frame';
import { SAMPLER_CYCLE_NS, SAMPLER_HZ, type SampleTiming } from './rate';
import { rxDreq } from './rx-fifo';
import type { TriggerProgram } from './trigger';

const IRQ0_INTE = 0x12c;
const INTE_SM_IRQ0 = 1 << 8;
const SIZE_WORD = 2;
/** With the synchronisers bypassed, an instruction sees the pins as they were this many cycles before. */
const INPUT_CYCLES = 2;
/** A loop that has looked at the same inputs for this long will find nothing new in them. */
const SETTLING_CYCLES = 8;

/**
 * The second Pico: a PIO block and a DMA with their own clock and pins, and nothing else.
 * Its cycles count from the first instruction of the program last loaded.
 */
export class Sampler {
  /** The cycle in which the trigger program saw what it was looking for. */
  triggeredAt: number | undefined;
  wordsWritten = 0;

  private readonly scheduler = new Scheduler(SAMPLER_HZ);
  private readonly gpio: Gpio;
  private readonly pio: Pio;
  private readonly dma: Dma;
  private readonly start = this.scheduler.task(() => {
    for (let sm = 0; sm < this.machines; sm++) startMachine(this.pio, sm, sm);
  });
  private readonly programs = new Map<string, readonly number[]>();
  private epoch = 0;
  private trigger: TriggerProgram | undefined;
  /** All that the DMA can write to, from address 0. Deep captures need far more than a Pico's SRAM. */
  private buffer: Uint32Array = new Uint32Array();

  constructor() {
    const { scheduler } = this;
    const fabric: Fabric = {
      scheduler,
      memory: new Memory(),
      // Only the PIO's interrupt is enabled, and only a trigger program raises it.
      setIrq: (_, level) => {
        if (level) this.triggeredAt ??= scheduler.cycle - this.trigger!.latency - this.epoch;
      },
      setDreq: (dreq, level) => this.dma.setDreq(dreq, level),
      pulseDreq: (dreq) => this.dma.pulseDreq(dreq),
      dreqWanted: (dreq) => this.dma.dreqWanted(dreq),
      onDreqWantedChange: (listener) => this.dma.onDreqWantedChange(listener),
      warn(message) {
        throw new Error(`The analyser set itself up wrongly: ${message}`);
      },
    };
    this.gpio = new Gpio(scheduler, fabric.memory);
    this.dma = new Dma(fabric, {
      read: (address) => this.pio.read(address - this.pio.base),
      write: (address, _, word) => {
        this.buffer[address >>> 2] = word;
        this.wordsWritten++;
      },
      error: false,
      waitStates: 0,
    });
    this.pio = new Pio(fabric, this.gpio, 0);
  }

  /** Watches at full speed, whatever the sample rate, so that no pulse slips between two looks. */
  loadTrigger(trigger: TriggerProgram): void {
    const { pio } = this;
    this.load(trigger.source, trigger.config, trigger);
    pio.write(PioRegister.INPUT_SYNC_BYPASS, ALL_PINS & ~trigger.delayedInputs);
    pio.write(IRQ0_INTE, INTE_SM_IRQ0);
    if (trigger.pattern === undefined) return;
    for (let sm = 0; sm < this.machines; sm++) {
      pio.write(PioRegister.TXF0 + 4 * sm, trigger.pattern);
      for (const instruction of this.assemble('pull \n mov y, osr')) execute(pio, sm, instruction);
    }
  }

  loadCapture(
    { bitsPerSample, samplesPerWord, shift }: Packing,
    timing: SampleTiming,
    buffer: Uint32Array,
  ): void {
    const { dma, pio } = this;
    this.load(`in pins, ${bitsPerSample} [${timing.cyclesPerSample - 1}]`, {
      divider256: timing.divider * 256,
      autopush: true,
      pushThreshold: bitsPerSample * samplesPerWord,
      inShiftRight: shift === 'right',
      joinRx: true,
    });
    this.buffer = buffer;
    dma.write(DmaRegister.READ_ADDR, pio.base + PioRegister.RXF0);
    dma.write(DmaRegister.WRITE_ADDR, 0);
    dma.write(DmaRegister.TRANS_COUNT, buffer.length);
    dma.write(
      DmaRegister.CTRL_TRIG,
      DMA_CTRL.EN |
        DMA_CTRL.INCR_WRITE |
        toField(SIZE_WORD, DMA_CTRL.DATA_SIZE) |
        toField(rxDreq(pio, 0), DMA_CTRL.TREQ_SEL),
    );
  }

  /** The instruction of that cycle is the first to see them. */
  setInputs(cycle: number, levels: number): void {
    if (levels === this.gpio.levels) return;
    this.runTo(cycle);
    this.gpio.setExternalLevels(levels);
  }

  /** Runs as far as it can without knowing the inputs of that cycle, which must be set ahead of it. */
  runTo(cycle: number): void {
    const { scheduler } = this;
    const wanted = this.epoch + Math.max(0, cycle) - INPUT_CYCLES;
    // A loop never stalls, so its idle turns are left out: an hour's wait then costs as little as a `wait`.
    const reached = this.trigger?.spins ? Math.min(wanted, scheduler.cycle + SETTLING_CYCLES) : wanted;
    scheduler.runUntilNs(reached * SAMPLER_CYCLE_NS);
    this.epoch -= wanted - reached;
  }

  private get machines(): number {
    return this.trigger?.spins ? 2 : 1;
  }

  private assemble(source: string): readonly number[] {
    const words = this.programs.get(source) ?? assemble(`.program sampler \n ${source} \n`).programs[0].words;
    this.programs.set(source, words);
    return words;
  }

  private load(source: string, config: Partial<MachineConfig>, trigger?: TriggerProgram): void {
    const { pio, dma } = this;
    const instructions = this.assemble(source);
    this.trigger = trigger;
    dma.reset();
    pio.reset();
    loadProgram(pio, instructions, 0);
    for (let sm = 0; sm < this.machines; sm++) {
      configureMachine(pio, sm, { ...config, wrapBottom: 0, wrapTop: instructions.length - 1 });
    }
    pio.write(PioRegister.INPUT_SYNC_BYPASS, ALL_PINS);
    this.triggeredAt = undefined;
    this.wordsWritten = 0;
    this.epoch = this.scheduler.cycle + INPUT_CYCLES;
    this.start.at(this.epoch);
  }
}
