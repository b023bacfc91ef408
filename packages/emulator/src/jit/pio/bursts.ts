/** Hands the PIO blocks over to a kernel, when that is possible and pays. */
import type { Chip } from '../../chip';
import { bit } from '../../core/bits';
import type { Peripheral } from '../../core/peripheral';
import { GpioFunction } from '../../blocks/gpio/gpio';
import { PinLogCell } from '../../blocks/gpio/pin-log';
import type { Slice } from '../../blocks/pwm/slice';
import { Outcome } from '../../blocks/pio/datapath';
import type { BurstRunner } from '../../blocks/pio/pio';
import { MACHINE_COUNT } from '../../blocks/pio/shared';
import type { StateMachine } from '../../blocks/pio/state-machine';
import { compile, type WasmFunction } from '../wasm/module';
import { Burst } from './burst';
import { translateKernel } from './kernel';
import {
  type KernelShape,
  turnsPins,
  fifoEvent,
  flagEvent,
  KernelWords,
  type MachineShape,
  MOST_WAVEFORM_EDGES,
  shapeOf,
  WaveformWord,
} from './shape';
import { Stream } from './streams';

/** A burst of fewer busy cycles costs more than it saves, and the next is put off for longer. */
const WORTHWHILE_STEPS = 16;
const LONGEST_WAIT = 4096;
const MOST_KERNELS = 64;

/** The enabled machines, which hold for as long as the blocks' programs and settings do. */
interface Lineup {
  revision: number;
  shapes: MachineShape[];
  machines: StateMachine[];
  /** Whether any of them writes pin directions. */
  turnsPins: boolean;
  /** By the rest of the shape: the kernel, or the busy cycles spent without one. */
  kernels: Map<number, WasmFunction | number> | undefined;
}

const EDGES = ['loud', 'logged', 'unobserved'];

/** The part of a kernel's shape that is not its machines, as a number. Each FIFO's stream takes two bits. */
function keyOf(
  streams: Stream[],
  waveforms: number,
  followsInputs: boolean,
  edges: KernelShape['edges'],
): number {
  let fifos = 0;
  for (const {
    shape: { block, sm, transmit, size },
  } of streams)
    fifos |= Math.min(size, 3) << (16 * block + 4 * sm + (transmit ? 2 : 0));
  return fifos * 128 + (waveforms * 2 + Number(followsInputs)) * 4 + EDGES.indexOf(edges);
}

export class Bursts implements BurstRunner {
  readonly burst: Burst;
  /** The busy cycles for the plain engine to run before the next try. */
  private countdown = 0;
  private wait = 0;
  private lineup: Lineup | undefined;
  private readonly kernels = new Map<string, Map<number, WasmFunction | number>>();
  private readonly given: KernelWords;

  constructor(
    private readonly chip: Chip,
    private readonly tags: Uint8Array,
    /** The blocks whose registers parked cores are waiting on. */
    private readonly polledBlocks: () => Peripheral[],
    private readonly threshold: number,
  ) {
    this.given = new KernelWords(chip.memory);
    this.burst = new Burst(chip, this.given, (steps) => this.planNextTry(steps));
  }

  offer(): boolean {
    if (--this.countdown > 0) return false;
    if (this.attempt()) return true;
    this.planNextTry(0);
    return false;
  }

  inputsChanged(): void {
    this.burst.inputsChanged();
  }

  private planNextTry(steps: number): void {
    this.wait = steps >= WORTHWHILE_STEPS ? 0 : Math.min(2 * this.wait + 1, LONGEST_WAIT, this.threshold);
    this.countdown = this.wait;
  }

  /** The blocks have been put back, and their revisions with them. */
  restored(): void {
    this.lineup = undefined;
  }

  private attempt(): boolean {
    const { chip } = this;
    if (!chip.pio.every((pio) => pio.isPlain)) return false;
    const lineup = this.currentLineup();
    if (!lineup.kernels || !this.canStart(lineup)) return false;

    const polledBlocks = this.polledBlocks();
    let exitOn = 0;
    for (const pio of chip.pio) {
      const polled = polledBlocks.includes(pio);
      if (polled || pio.interruptsOnFlags) exitOn |= flagEvent(pio.number);
      for (let sm = 0; sm < MACHINE_COUNT; sm++)
        if (polled || pio.reportsFifos(sm)) exitOn |= fifoEvent(pio.number, sm);
    }
    const streams: Stream[] = [];
    for (const { block, sm } of lineup.shapes) {
      const dreq = chip.pio[block].firstDreq + sm;
      const sending = chip.dma.dreqWanted(dreq) ? Stream.find(chip, block, sm, true) : null;
      const receiving = chip.dma.dreqWanted(dreq + MACHINE_COUNT)
        ? Stream.find(chip, block, sm, false)
        : null;
      if (sending === undefined || receiving === undefined) exitOn |= fifoEvent(block, sm);
      if (exitOn & fifoEvent(block, sm)) continue;
      if (sending) streams.push(sending);
      if (receiving) streams.push(receiving);
    }
    if (!chip.dma.isFreeFor(streams.reduce((channels, { channel }) => channels | bit(channel.number), 0)))
      return false;

    const followsInputs = chip.pio.some((pio) => pio.followsPins);
    const slices = followsInputs ? this.packWaveforms() : [];
    const edges = this.edgesOf(lineup);
    const key = keyOf(streams, slices.length, followsInputs, edges);
    let kernel = lineup.kernels.get(key) ?? 0;
    if (typeof kernel === 'number') {
      const spent = kernel + this.wait + 1;
      kernel =
        spent < this.threshold
          ? spent
          : this.compile({
              machines: lineup.shapes,
              streams: streams.map(({ shape }) => shape),
              waveforms: slices.length,
              followsInputs,
              edges,
            });
      lineup.kernels.set(key, kernel);
    }
    if (typeof kernel === 'number') return false;
    const { machines, shapes } = lineup;
    const isSelfContained =
      edges !== 'loud' && !followsInputs && streams.every(({ shape }) => shape.transmit);
    this.burst.begin({ kernel, machines, shapes, streams, slices, exitOn, isSelfContained });
    return true;
  }

  /** Whether a kernel could run the present cycle. */
  private canStart({ machines, shapes }: Lineup): boolean {
    const { cycle } = this.chip.scheduler;
    const [first, second] = this.chip.pio;
    // A kernel has one history of the inputs, and a block that has only just begun to follow them has forgotten its own.
    const bothFollow = first.followsPins && second.followsPins;
    if (bothFollow && !first.shared.synchroniser.agreesWith(second.shared.synchroniser, cycle)) return false;
    return machines.every((machine, index) => {
      const { restless, exits } = shapes[index];
      if (machine.due !== cycle) return !restless;
      // A restless machine may yet be sitting out a delay, a stall or a divider from before its settings changed.
      if (restless) return machine.stall === Outcome.Done && machine.positionFrom(cycle) <= 255;
      return (exits & bit(machine.pc)) === 0;
    });
  }

  private edgesOf({ turnsPins }: Lineup): KernelShape['edges'] {
    const { gpio } = this.chip;
    const pins = gpio.selected(GpioFunction.PIO0) | gpio.selected(GpioFunction.PIO1);
    if (turnsPins || pins & ~gpio.log.cells[PinLogCell.QUIET_BUT_FOR_PIO]) return 'loud';
    return (pins | gpio.selected(GpioFunction.PWM)) & gpio.recorded ? 'logged' : 'unobserved';
  }

  private currentLineup(): Lineup {
    const { pio: blocks } = this.chip;
    const revision = blocks[0].revision + blocks[1].revision;
    if (this.lineup?.revision === revision) return this.lineup;
    const enabled = blocks.flatMap((pio) =>
      pio.machines.filter((machine) => machine.enabled).map((machine) => ({ pio, machine })),
    );
    const shapes = enabled.map(({ pio, machine }) => shapeOf(pio, machine.number));
    let kernels: Lineup['kernels'];
    if (shapes.length > 0) {
      if (this.kernels.size >= MOST_KERNELS) this.kernels.clear();
      const key = JSON.stringify(shapes);
      kernels = this.kernels.get(key) ?? new Map();
      this.kernels.set(key, kernels);
    }
    return (this.lineup = {
      revision,
      shapes,
      machines: enabled.map(({ machine }) => machine),
      turnsPins: shapes.some(turnsPins),
      kernels,
    });
  }

  private compile(shape: KernelShape): WasmFunction {
    const { chip } = this;
    const imports = [
      { parameters: 2, run: (cycle: number, block: number) => this.burst.publish(cycle, block) },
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
      const waveform = slice.waveform(gpio.log.cells[PinLogCell.QUIET_BUT_FOR_PIO]);
      if (!waveform || waveform.edges.length > MOST_WAVEFORM_EDGES) continue;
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
