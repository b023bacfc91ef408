import type { Gpio, Watch } from './gpio/gpio';

export function pinMask(pins: readonly number[]): number {
  return pins.reduce((mask, pin) => mask | (1 << pin), 0);
}

/** One of a block's signals, on whichever of its possible pins have that function selected (datasheet 2.19.2). */
export class PinSignal {
  private readonly watch: Watch;
  private readonly possiblePins: number;
  private listening = false;

  /** `changed` is called while it is listening, whenever `level` may have changed. */
  constructor(
    private readonly gpio: Gpio,
    private readonly funcsel: number,
    possiblePins: readonly number[],
    changed?: () => void,
  ) {
    this.possiblePins = pinMask(possiblePins);
    this.watch = gpio.watchInputs(0, () => changed?.());
    gpio.onRoutingChange(() => {
      if (!this.listening || this.watch.mask === this.pins) return;
      this.watch.setMask(this.pins);
      changed?.();
    });
  }

  get pins(): number {
    return this.possiblePins & this.gpio.selected(this.funcsel);
  }

  /** An input that is selected on several pins is their OR. It is up to date while listening. */
  get level(): boolean {
    return (this.gpio.inputs & this.pins) !== 0;
  }

  /** The level, for a signal that rests high when no pin has it. */
  get levelOrHigh(): boolean {
    return this.level || this.pins === 0;
  }

  listen(listening: boolean): void {
    this.listening = listening;
    this.watch.setMask(listening ? this.pins : 0);
  }

  drive(level: boolean, enabled = true): void {
    this.gpio.drive(this.funcsel, this.possiblePins, level ? -1 : 0, enabled ? -1 : 0);
  }
}
