/**
 * The user's pins (datasheet 2.19): function select, overrides, pads, and what the outside does to them.
 * Every quantity is a mask with one bit a pin. The registers that configure it are in io-bank.ts and pads-bank.ts.
 *
 * Left out: drive strength, slew rate, hysteresis and pad delay. A pin that the chip drives reads what it drives.
 */
import { lowBits, withBits } from '@pico-playground/base';
import { type ChipDescription, PICO_BOARD, RP2040 } from '@pico-playground/devices';
import type { Accelerator } from '../../core/accelerator';
import type { Memory } from '../../core/memory';
import type { Scheduler } from '../../core/scheduler';
import type { DrivenEdges, EdgeRun, EdgeSink } from './edge-run';
import { type Batching, type BatchListener, type PinListener, Watchers } from './watchers';

export const PIN_COUNT = RP2040.pinCount;
export const ALL_PINS = lowBits(PIN_COUNT);
export const SUPPLY_VOLTS = PICO_BOARD.supplyVolts;
export const GpioFunction = RP2040.pinFunctions;

const FUNCTION_COUNT = 32;

/** What the outside does to a pin, through a driver or a resistor. It beats the pad's own pulls. */
export type Drive = 'float' | 'low' | 'high';

export const Override = { NORMAL: 0, INVERT: 1, LOW: 2, HIGH: 3 } as const;

export interface PinControl {
  funcsel: number;
  outover: number;
  oeover: number;
  inover: number;
}

export interface PadControl {
  outputDisable: boolean;
  inputEnable: boolean;
  pullUp: boolean;
  pullDown: boolean;
}

export interface Watch {
  readonly mask: number;
  /** Watch other pins; 0 for none. */
  setMask(mask: number): void;
}

/** The words of `Gpio.batchable`. */
export const enum Batchable {
  /** The pins that follow their function's output, and that nothing reacts to. */
  Pins,
  /** The same, with those that only PIO reacts to. */
  PinsButForPio,
  Count,
}

const enum Cell {
  MuxOut,
  MuxOe,
  // An override is (signal & keep) ^ flip.
  OutKeep,
  OutFlip,
  OeKeep,
  OeFlip,
  InKeep,
  InFlip,
  OutputDisable,
  InputEnable,
  PullUp,
  PullDown,
  // Two of each: the circuit's, and a second source's.
  ExternalAny,
  ExternalLow = ExternalAny + 2,
  Forced = ExternalLow + 2,
  ForcedHigh,
  Driven,
  DrivenHigh,
  Levels,
  Inputs,
  Rose,
  Fell,
  Count,
}

export class Gpio {
  /** The pins that anything watches. Their drivers must report every edge; others may wait for `refresh`. */
  observed = 0;
  accelerator: Accelerator | undefined;

  readonly allPins: number;
  /** The pins whose edges may be given to `applyEdges`. */
  readonly batchable: Int32Array;
  /** By function: the pins that have it selected. */
  readonly functionPins: Int32Array;

  private readonly cells: Int32Array;
  private readonly functionOut: Int32Array;
  private readonly functionOe: Int32Array;
  private readonly externalVolts: Float64Array;
  private readonly driveWatchers = new Watchers();
  private readonly levelWatchers = new Watchers();
  private readonly inputWatchers = new Watchers();
  private readonly routingListeners: (() => void)[] = [];
  private readonly lazyDrivers: (() => void)[] = [];
  private deferred: EdgeSink | undefined;
  private pullsChanged = 0;
  private settling = false;
  private unsettled = false;

  constructor(
    /** Listeners take the time from it. */
    readonly scheduler: Scheduler,
    memory: Memory,
    { pinCount, pinFunctions }: ChipDescription = RP2040,
  ) {
    this.allPins = lowBits(pinCount);
    this.cells = memory.allocateWords(Cell.Count);
    this.batchable = memory.allocateWords(Batchable.Count);
    this.functionPins = memory.allocateWords(FUNCTION_COUNT);
    this.functionOut = memory.allocateWords(FUNCTION_COUNT);
    this.functionOe = memory.allocateWords(FUNCTION_COUNT);
    this.externalVolts = memory.allocateDoubles(pinCount).fill(NaN);
    this.functionPins[pinFunctions.NULL] = this.allPins;
    for (const cell of [Cell.OutKeep, Cell.OeKeep, Cell.InKeep, Cell.InputEnable, Cell.PullDown]) {
      this.cells[cell] = this.allPins;
    }
  }

  // The outside's view. Unwatched pins are up to date only after `refresh`.

  /** The level on each pad. */
  get levels(): number {
    return this.cells[Cell.Levels];
  }

  /** The pins that the chip drives. */
  get driven(): number {
    return this.cells[Cell.Driven];
  }

  get drivenHigh(): number {
    return this.cells[Cell.DrivenHigh];
  }

  /** The pins whose edges something takes in batches. */
  get recorded(): number {
    return this.levelWatchers.batched | this.driveWatchers.batched;
  }

  /** The pins that something outside pulls or drives. */
  get heldOutside(): number {
    return this.cells[Cell.ExternalAny] | this.cells[Cell.ExternalAny + 1] | this.forced;
  }

  get forced(): number {
    return this.cells[Cell.Forced];
  }

  get forcedHigh(): number {
    return this.cells[Cell.ForcedHigh];
  }

  get pullUp(): number {
    return this.cells[Cell.PullUp];
  }

  get pullDown(): number {
    return this.cells[Cell.PullDown];
  }

  /** Source 0 is the circuit. Source 1 is for a lead clipped on besides, such as the terminal's. Low wins. */
  setExternal(pin: number, drive: Drive, source: 0 | 1 = 0): void {
    this.setBits(Cell.ExternalAny + source, 1 << pin, drive !== 'float');
    this.setBits(Cell.ExternalLow + source, 1 << pin, drive === 'low');
    this.settle();
  }

  /** A debugger's hold on a pin. It beats all else outside, but not the chip's own output. */
  force(pin: number, drive: Drive): void {
    this.refresh();
    this.setBits(Cell.Forced, 1 << pin, drive !== 'float');
    this.setBits(Cell.ForcedHigh, 1 << pin, drive === 'high');
    this.settle();
  }

  /** Drives all the pins from outside at once. */
  setExternalLevels(levels: number): void {
    this.cells[Cell.ExternalAny] = this.allPins;
    this.cells[Cell.ExternalLow] = ~levels;
    this.settle();
  }

  /** What the ADC reads on a pin that the chip does not drive. NaN: its digital level. */
  setExternalVolts(pin: number, volts: number): void {
    this.externalVolts[pin] = volts;
  }

  volts(pin: number): number {
    this.refresh();
    const external = this.externalVolts[pin];
    return Number.isNaN(external) || ((this.driven | this.forced) >>> pin) & 1
      ? ((this.levels >>> pin) & 1) * SUPPLY_VOLTS
      : external;
  }

  /** Follows the pads' levels. One that only records them should give `onBatch`, to be told of many edges at a time. */
  watchLevels(mask: number, listener: PinListener, onBatch?: BatchListener): Watch {
    return this.watch(this.levelWatchers, mask, listener, onBatch);
  }

  /**
   * Follows what the chip itself does: `driven`, `drivenHigh` (the listener's first argument) and the pulls.
   * The listener may answer with `setExternal` before the levels are worked out. One that never answers may give
   * `onBatch`, for the edges of driven pins: each pin's come in order, but not in step with other pins'.
   */
  watchDrive(mask: number, listener: PinListener, onBatch?: BatchListener): Watch {
    return this.watch(this.driveWatchers, mask, listener, onBatch);
  }

  /** Brings the pins that nothing watches up to the present. */
  refresh(): void {
    for (const catchUp of this.lazyDrivers) catchUp();
  }

  // The peripherals' view.

  /** The levels as peripherals see them, after input enable and override. */
  get inputs(): number {
    return this.cells[Cell.Inputs];
  }

  /** The outputs and output enables of the selected functions, before the overrides. */
  get fromPeripherals(): { out: number; oe: number } {
    return { out: this.cells[Cell.MuxOut], oe: this.cells[Cell.MuxOe] };
  }

  /** The outputs after their override, whether enabled or not. */
  get outputs(): number {
    return (this.cells[Cell.MuxOut] & this.cells[Cell.OutKeep]) ^ this.cells[Cell.OutFlip];
  }

  get inputsFollowingPads(): number {
    return this.cells[Cell.InputEnable] & this.cells[Cell.InKeep];
  }

  get inputEnabled(): number {
    return this.cells[Cell.InputEnable];
  }

  /** The pins that have this function selected. */
  selected(funcsel: number): number {
    return this.functionPins[funcsel];
  }

  /** Sets a function's outputs and output enables on the pins in `mask`. They reach those that select it. */
  drive(funcsel: number, mask: number, out: number, oe: number): void {
    const { cells, functionOut, functionOe } = this;
    functionOut[funcsel] = (functionOut[funcsel] & ~mask) | (out & mask);
    functionOe[funcsel] = (functionOe[funcsel] & ~mask) | (oe & mask);
    const pins = mask & this.functionPins[funcsel];
    const outChange = (cells[Cell.MuxOut] ^ out) & pins;
    const oeChange = (cells[Cell.MuxOe] ^ oe) & pins;
    if ((outChange | oeChange) === 0) return;
    cells[Cell.MuxOut] ^= outChange;
    cells[Cell.MuxOe] ^= oeChange;
    this.settle();
  }

  watchInputs(mask: number, listener: PinListener, by?: 'pio'): Watch {
    return this.watch(this.inputWatchers, mask, listener, by);
  }

  /** Called after a pin's function or the `observed` pins change. */
  onRoutingChange(listener: () => void): void {
    this.routingListeners.push(listener);
  }

  /** For a driver that skips the edges of unobserved pins: `catchUp` must `drive` their present levels. */
  addLazyDriver(catchUp: () => void): void {
    this.lazyDrivers.push(catchUp);
  }

  /** A lazy driver's word that it has skipped both a rising and a falling edge on these pins. */
  latchSkippedEdges(pins: number): void {
    const { cells } = this;
    const seen =
      pins & cells[Cell.Driven] & cells[Cell.OutKeep] & cells[Cell.InputEnable] & cells[Cell.InKeep];
    cells[Cell.Rose] |= seen;
    cells[Cell.Fell] |= seen;
  }

  /** Makes past edges of `batchable` pins happen. Their drivers must then `drive` the levels that they end on. */
  applyEdges(edges: DrivenEdges, startCycle: number): void {
    const { cells, deferred } = this;
    const { count, changes, levels: history } = edges;
    const before = cells[Cell.Levels];
    let levels = before;
    let rose = 0;
    let fell = 0;
    for (let index = 0; index < count; index++) {
      const changed = changes[index];
      history[index] = levels ^= changed;
      rose |= changed & levels;
      fell |= changed & ~levels;
    }
    const seen = this.inputsFollowingPads;
    const inverted = cells[Cell.InFlip];
    cells[Cell.Rose] |= seen & ((rose & ~inverted) | (fell & inverted));
    cells[Cell.Fell] |= seen & ((fell & ~inverted) | (rose & inverted));
    cells[Cell.Inputs] ^= seen & (levels ^ before);
    cells[Cell.MuxOut] ^= levels ^ before;
    cells[Cell.DrivenHigh] ^= levels ^ before;
    cells[Cell.Levels] = levels;
    edges.pins = rose | fell;
    if ((edges.pins & this.recorded) === 0) return;
    this.scheduler.nsAtCycles(startCycle, edges.cycles, count, edges.timesNs);
    this.driveWatchers.notifyBatch(edges);
    if (!deferred) this.levelWatchers.notifyBatch(edges);
    else if (edges.pins & this.levelWatchers.batched) deferred.merge(edges);
  }

  /**
   * For a driver that will apply its edges late. Until `deliverEdges`, those who take levels in batches are told of no
   * edge, and `sink` gets them all to put in order.
   */
  deferEdges(sink: EdgeSink): void {
    this.deferred = sink;
  }

  deliverEdges(batch: EdgeRun): void {
    this.deferred = undefined;
    this.levelWatchers.notifyBatch(batch);
  }

  // The register banks' view.

  /** The inputs that have risen since `clearEdges`. */
  get rose(): number {
    return this.cells[Cell.Rose];
  }

  get fell(): number {
    return this.cells[Cell.Fell];
  }

  clearEdges(rose: number, fell: number): void {
    this.refresh();
    this.cells[Cell.Rose] &= ~rose;
    this.cells[Cell.Fell] &= ~fell;
  }

  configurePin(pin: number, { funcsel, outover, oeover, inover }: PinControl): void {
    this.accelerator?.syncPins();
    this.refresh();
    const mask = 1 << pin;
    for (let other = 0; other < FUNCTION_COUNT; other++) this.functionPins[other] &= ~mask;
    this.functionPins[funcsel] |= mask;
    this.setBits(Cell.MuxOut, mask, (this.functionOut[funcsel] & mask) !== 0);
    this.setBits(Cell.MuxOe, mask, (this.functionOe[funcsel] & mask) !== 0);
    this.setOverride(Cell.OutKeep, Cell.OutFlip, mask, outover);
    this.setOverride(Cell.OeKeep, Cell.OeFlip, mask, oeover);
    this.setOverride(Cell.InKeep, Cell.InFlip, mask, inover);
    this.updateBatchable();
    this.settle();
    this.routingChanged();
  }

  configurePad(pin: number, { outputDisable, inputEnable, pullUp, pullDown }: PadControl): void {
    this.accelerator?.syncPins();
    this.refresh();
    const mask = 1 << pin;
    this.setBits(Cell.OutputDisable, mask, outputDisable);
    this.setBits(Cell.InputEnable, mask, inputEnable);
    this.setBits(Cell.PullUp, mask, pullUp);
    this.setBits(Cell.PullDown, mask, pullDown);
    this.pullsChanged |= mask;
    this.settle();
  }

  private setBits(cell: Cell, mask: number, set: boolean): void {
    this.cells[cell] = withBits(this.cells[cell], mask, set);
  }

  private setOverride(keep: Cell, flip: Cell, mask: number, override: number): void {
    this.setBits(keep, mask, override === Override.NORMAL || override === Override.INVERT);
    this.setBits(flip, mask, override === Override.INVERT || override === Override.HIGH);
  }

  private watch(watchers: Watchers, mask: number, listener: PinListener, batching?: Batching): Watch {
    const watcher = watchers.add(listener, batching);
    const setMask = (next: number): void => {
      if (next === watcher.mask) return;
      this.accelerator?.syncPins();
      this.refresh();
      watchers.setMask(watcher, next);
      this.updateBatchable();
      const observed = this.driveWatchers.pins | this.levelWatchers.pins | this.inputWatchers.pins;
      if (observed === this.observed) return;
      this.observed = observed;
      this.routingChanged();
    };
    setMask(mask);
    return {
      get mask() {
        return watcher.mask;
      },
      setMask,
    };
  }

  private updateBatchable(): void {
    const { driveWatchers, levelWatchers, inputWatchers } = this;
    const unbatched = driveWatchers.unbatched | levelWatchers.unbatched | inputWatchers.unbatched;
    const pins = this.cells[Cell.Driven] & this.cells[Cell.OutKeep] & ~unbatched;
    this.batchable[Batchable.PinsButForPio] = pins;
    this.batchable[Batchable.Pins] = pins & ~inputWatchers.readByPio;
  }

  private routingChanged(): void {
    for (const listener of this.routingListeners) listener();
  }

  /** A listener may change a pin in answer. That is taken up afterwards, so that all see the same sequence. */
  private settle(): void {
    this.unsettled = true;
    if (this.settling) return;
    this.settling = true;
    while (this.unsettled) {
      this.unsettled = false;
      this.updateDrive();
      this.updateLevels();
    }
    this.settling = false;
  }

  private updateDrive(): void {
    const { cells } = this;
    const driven =
      ((cells[Cell.MuxOe] & cells[Cell.OeKeep]) ^ cells[Cell.OeFlip]) & ~cells[Cell.OutputDisable];
    const high = this.outputs & driven;
    const changed = (driven ^ cells[Cell.Driven]) | (high ^ cells[Cell.DrivenHigh]) | this.pullsChanged;
    if (changed === 0) return;
    if (driven !== cells[Cell.Driven]) {
      cells[Cell.Driven] = driven;
      this.updateBatchable();
    }
    cells[Cell.DrivenHigh] = high;
    this.pullsChanged = 0;
    this.driveWatchers.notify(high, changed);
  }

  private updateLevels(): void {
    const { cells } = this;
    const previous = cells[Cell.Levels];
    // With both pulls the pad is a bus keeper; with neither, its capacitance holds the level.
    const onePull = cells[Cell.PullUp] ^ cells[Cell.PullDown];
    const alone = (onePull & cells[Cell.PullUp]) | (~onePull & previous);
    const external = cells[Cell.ExternalAny] | cells[Cell.ExternalAny + 1];
    const low = cells[Cell.ExternalLow] | cells[Cell.ExternalLow + 1] | cells[Cell.Forced];
    const undriven = ((external | alone) & ~low) | cells[Cell.ForcedHigh];
    const levels = (cells[Cell.DrivenHigh] | (undriven & ~cells[Cell.Driven])) & this.allPins;
    const inputs = (levels & cells[Cell.InputEnable] & cells[Cell.InKeep]) ^ cells[Cell.InFlip];
    const inputChange = inputs ^ cells[Cell.Inputs];
    cells[Cell.Levels] = levels;
    cells[Cell.Inputs] = inputs;
    if (inputChange !== 0) {
      cells[Cell.Rose] |= inputChange & inputs;
      cells[Cell.Fell] |= inputChange & ~inputs;
    }
    if (levels !== previous) this.levelsChanged(levels, levels ^ previous);
    if (inputChange !== 0) this.inputWatchers.notify(inputs, inputChange);
  }

  private levelsChanged(levels: number, changed: number): void {
    const { levelWatchers, deferred } = this;
    if (!deferred) return levelWatchers.notify(levels, changed);
    if (changed & levelWatchers.batched) deferred.push(this.scheduler.nowNs, changed);
    levelWatchers.notifyUnbatched(levels, changed);
  }
}
