/** Hands the PIO blocks over to a kernel, when that is possible and pays. */
import { bit } from '@pico-playground/base';
import type { Chip } from '../../chip';
import type { Peripheral } from '../../core/peripheral';
import { Batchable } from '../../blocks/gpio/gpio';
import type { Slice } from '../../blocks/pwm/slice';
import { Outcome } from '../../blocks/pio/datapath';
import { INTR } from '../../blocks/pio/fields';
import type { Pio } from '../../blocks/pio/pio';
import { MACHINE_COUNT } from '../../blocks/pio/shared';
import type { StateMachine } from '../../blocks/pio/state-machine';
import type { Synchroniser } from '../../blocks/pio/synchroniser';
import { compile, type WasmFunction } from '../wasm/module';
import { Batch } from './batch';
import { translateKernel } from './kernel';
import { KernelCache } from './kernel-cache';
import {
  type KernelShape,
  writesPindirs,
  fifoEvent,
  flagEvent,
  KernelWords,
  type MachineShape,
  MAX_WAVEFORM_EDGES,
  shapeOf,
  WaveformWord,
} from './shape';
import { Stream } from './streams';

/** A batch of fewer busy cycles costs more than it saves, and the next is put off for longer. */
const MIN_WORTHWHILE_STEPS = 16;
const MAX_WAIT = 4096;
const MAX_MACHINE_SETS = 64;

/** The enabled machines, which hold for as long as the blocks' programs and settings do. */
interface MachineSet {
  revision: number;
  shapes: MachineShape[];
  machines: StateMachine[];
  /** Whether any of them writes pin directions. */
  writesPindirs: boolean;
  /** Undefined if there are no machines. */
  kernels: KernelCache | undefined;
}

function canTakeOver(pio: Pio): boolean {
  return !pio.tracer && !pio.hasStickyOutput && pio.machines.every((machine) => machine.isPlain);
}

/** A block's events that something other than the DMA must hear of at once. */
function watchedEvents(pio: Pio, isPolled: boolean): number {
  const { number, enabledInterrupts, hasFifoListeners } = pio;
  let events = isPolled || enabledInterrupts >> INTR.IRQ_FLAG ? flagEvent(number) : 0;
  for (let sm = 0; sm < MACHINE_COUNT; sm++) {
    const interrupts = (bit(INTR.RXNEMPTY) | bit(INTR.TXNFULL)) << sm;
    if (isPolled || hasFifoListeners || enabledInterrupts & interrupts) events |= fifoEvent(number, sm);
  }
  return events;
}

export class PioRunner {
  readonly batch: Batch;
  /** The busy cycles for the interpreter to run before the next try. */
  private countdown = 0;
  private wait = 0;
  private enabled: MachineSet | undefined;
  private readonly kernels = new Map<string, KernelCache>();
  private readonly given: KernelWords;
  private readonly pwmFunction: number;

  constructor(
    private readonly chip: Chip,
    private readonly tags: Uint8Array,
    /** Whether an idle loop is waiting on a block's registers. */
    private readonly isPolled: (block: Peripheral) => boolean,
    private readonly threshold: number,
  ) {
    this.pwmFunction = chip.description.pinFunctions.PWM;
    this.given = new KernelWords(chip);
    this.batch = new Batch(chip, this.given, (steps) => this.planNextTry(steps));
  }

  /** See `Accelerator.runPio`. */
  run(): boolean {
    if (--this.countdown > 0) return false;
    if (this.attempt()) return true;
    this.planNextTry(0);
    return false;
  }

  inputsChanged(block: number, changed: number): void {
    const { pio, gpio, scheduler } = this.chip;
    if (pio[block].isSuspended) this.batch.inputsChanged();
    // A kernel makes a PWM's edges far more quickly than its tasks do, so try for one even if every machine is asleep.
    else if (changed & gpio.selected(this.pwmFunction)) pio[block].requestTurn(scheduler.cycle + 1);
  }

  private planNextTry(steps: number): void {
    this.wait = steps >= MIN_WORTHWHILE_STEPS ? 0 : Math.min(2 * this.wait + 1, MAX_WAIT, this.threshold);
    this.countdown = this.wait;
  }

  /** The blocks have been put back, and their revisions with them. */
  restored(): void {
    this.enabled = undefined;
  }

  private attempt(): boolean {
    const { chip } = this;
    if (!chip.pio.every(canTakeOver)) return false;
    const enabled = this.enabledMachines();
    if (!enabled.kernels || !this.canStart(enabled)) return false;

    let exitOn = 0;
    for (const pio of chip.pio) exitOn |= watchedEvents(pio, this.isPolled(pio));
    const streams: Stream[] = [];
    for (const { block, sm } of enabled.shapes) {
      const { txDreq, rxDreq } = chip.pio[block].description;
      const sending = chip.dma.dreqWanted(txDreq + sm) ? Stream.find(chip, block, sm, true) : null;
      const receiving = chip.dma.dreqWanted(rxDreq + sm) ? Stream.find(chip, block, sm, false) : null;
      if (sending === undefined || receiving === undefined) exitOn |= fifoEvent(block, sm);
      if (exitOn & fifoEvent(block, sm)) continue;
      if (sending) streams.push(sending);
      if (receiving) streams.push(receiving);
    }
    if (!chip.dma.isFreeFor(streams.reduce((channels, { channel }) => channels | bit(channel.number), 0)))
      return false;

    const followsInputs = chip.pio.some((pio) => pio.followsPins);
    const slices = followsInputs ? this.packWaveforms() : [];
    const edges = this.edgesOf(enabled);
    const { machines, shapes } = enabled;
    const kernel = this.kernelFor(enabled.kernels, {
      machines: shapes,
      streams: streams.map(({ shape }) => shape),
      waveforms: slices.length,
      followsInputs,
      edges,
    });
    if (!kernel) return false;
    const isSelfContained =
      edges !== 'immediate' && !followsInputs && streams.every(({ shape }) => shape.transmit);
    this.batch.begin({ kernel, machines, shapes, streams, slices, exitOn, isSelfContained });
    return true;
  }

  /** Undefined until the shape has been wanted for long enough. */
  private kernelFor(kernels: KernelCache, shape: KernelShape): WasmFunction | undefined {
    const entry = kernels.entryFor(shape);
    if (!entry.kernel && (entry.heat += this.wait + 1) >= this.threshold) entry.kernel = this.compile(shape);
    return entry.kernel;
  }

  /** Whether a kernel could run the present cycle. */
  private canStart({ machines, shapes }: MachineSet): boolean {
    const { cycle } = this.chip.scheduler;
    // A kernel has one history of the inputs, and a block that has only just begun to follow them has forgotten its own.
    let history: Synchroniser | undefined;
    for (const { followsPins, shared } of this.chip.pio) {
      if (!followsPins) continue;
      if (history && !history.agreesWith(shared.synchroniser, cycle)) return false;
      history = shared.synchroniser;
    }
    return machines.every((machine, index) => {
      const { runsEveryCycle, exits } = shapes[index];
      if (machine.due !== cycle) return !runsEveryCycle;
      // Such a machine may yet be sitting out a delay, a stall or a divider from before its settings changed.
      if (runsEveryCycle) return machine.stall === Outcome.Done && machine.positionFrom(cycle) <= 255;
      return (exits & bit(machine.pc)) === 0;
    });
  }

  private edgesOf({ writesPindirs }: MachineSet): KernelShape['edges'] {
    const { gpio } = this.chip;
    let pins = 0;
    for (const pio of this.chip.pio) pins |= pio.connectedPins;
    if (writesPindirs || pins & ~gpio.batchable[Batchable.PinsButForPio]) return 'immediate';
    return (pins | gpio.selected(this.pwmFunction)) & gpio.recorded ? 'logged' : 'unobserved';
  }

  private enabledMachines(): MachineSet {
    const { pio: blocks } = this.chip;
    let revision = 0;
    for (const pio of blocks) revision += pio.revision;
    if (this.enabled?.revision === revision) return this.enabled;
    const members = blocks.flatMap((pio) =>
      pio.machines.filter((machine) => machine.enabled).map((machine) => ({ pio, machine })),
    );
    const shapes = members.map(({ pio, machine }) => shapeOf(pio, machine.number));
    let kernels: KernelCache | undefined;
    if (shapes.length > 0) {
      if (this.kernels.size >= MAX_MACHINE_SETS) this.kernels.clear();
      const key = JSON.stringify(shapes);
      kernels = this.kernels.get(key) ?? new KernelCache();
      this.kernels.set(key, kernels);
    }
    return (this.enabled = {
      revision,
      shapes,
      machines: members.map(({ machine }) => machine),
      writesPindirs: shapes.some(writesPindirs),
      kernels,
    });
  }

  private compile(shape: KernelShape): WasmFunction {
    const { chip } = this;
    const imports = [
      { parameters: 2, run: (cycle: number, block: number) => this.batch.publish(cycle, block) },
    ];
    return compile([translateKernel(shape, chip, this.given, this.tags)], {
      memory: chip.memory.wasm,
      imports,
    })[0];
  }

  private packWaveforms(): Slice[] {
    const { pwm, gpio } = this.chip;
    const slices: Slice[] = [];
    for (const slice of pwm.slices) {
      const waveform = slice.waveform(gpio.batchable[Batchable.PinsButForPio]);
      if (!waveform || waveform.edges.length > MAX_WAVEFORM_EDGES) continue;
      const { edges, period } = waveform;
      const words = this.given.waveforms[slices.push(slice) - 1];
      words[WaveformWord.First] = edges[0].after;
      words[WaveformWord.At] = 0;
      words[WaveformWord.Length] = 8 * edges.length;
      edges.forEach(({ after, pins }, index) => {
        words[WaveformWord.Edges + 2 * index] = pins;
        words[WaveformWord.Edges + 2 * index + 1] =
          (edges[index + 1]?.after ?? edges[0].after + period) - after;
      });
    }
    return slices;
  }
}
