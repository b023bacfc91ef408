/** `machine.Pin`: modes, levels and interrupts (datasheet 2.19.3). */
import {
  type ChipDescription,
  IO_BANK0_INTR0,
  IO_BANK0_PROC0_INTE0,
  IO_BANK0_PROC0_INTS0,
} from '@pico-playground/devices';
import type { Native, Runtime } from '../../native';
import { Block } from './block';
import { IrqSource } from './irq-source';
import type { Pins } from './pins';
import { valueError } from './values';

const Mode = { IN: 0, OUT: 1, OPEN_DRAIN: 2 };
const Pull = { UP: 1, DOWN: 2 };

const EVENTS = 0xf;
const PINS_PER_REGISTER = 8;

/** Undefined if the pin has no such function for Python to select. */
function functionName(
  { pinFunctions, clocks }: ChipDescription,
  pin: number,
  funcsel: number,
): string | undefined {
  if (funcsel === clocks.funcsel) return Object.values(clocks.pins).flat().includes(pin) ? 'GPCK' : undefined;
  const name = Object.keys(pinFunctions).find((each) => pinFunctions[each] === funcsel);
  return name === 'XIP' || name === 'NULL' ? undefined : name;
}

export function pinNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const chip = runtime.chip.description;
  return {
    pin_mode(pin: number, mode: number, level: boolean | null, alt: number): void {
      if (mode === Mode.IN) {
        pins.makeInput(pin);
      } else if (mode === Mode.OUT) {
        if (level !== null) pins.put(pin, level);
        pins.makeOutput(pin);
      } else if (mode === Mode.OPEN_DRAIN) {
        pins.makeOpenDrain(pin, level ?? true);
      } else {
        if (!functionName(chip, pin, alt)) throw valueError(`invalid pin af: ${alt}`);
        pins.makeAlternate(pin, alt);
      }
    },
    pin_pull: (pin: number, pull: number) =>
      pins.setPulls(pin, (pull & Pull.UP) !== 0, (pull & Pull.DOWN) !== 0),
    pin_get: (pin: number) => Number(pins.get(pin)),
    pin_set: (pin: number, high: boolean) =>
      pins.isOpenDrain(pin) ? pins.setDriving(pin, !high) : pins.put(pin, high),
    pin_put: (pin: number, high: boolean) => pins.put(pin, high),
    pin_toggle: (pin: number) => pins.toggle(pin),
    pin_repr: (pin: number) => describe(chip, pins, pin),
    ...interruptNatives(runtime),
  };
}

function describe(chip: ChipDescription, pins: Pins, pin: number): string {
  const funcsel = pins.functionOf(pin);
  const { up, down } = pins.pullsOf(pin);
  const direction = pins.isDriving(pin) ? 'OUT' : 'IN';
  const softwareMode = pins.isOpenDrain(pin) ? 'OPEN_DRAIN' : direction;
  const fields = [`GPIO${pin}`, `mode=${funcsel === chip.sio.funcsel ? softwareMode : 'ALT'}`];
  if (up || down) fields.push(`pull=${[up && 'PULL_UP', down && 'PULL_DOWN'].filter(Boolean).join('|')}`);
  if (funcsel !== chip.sio.funcsel) fields.push(`alt=${functionName(chip, pin, funcsel) ?? funcsel}`);
  return `Pin(${fields.join(', ')})`;
}

function interruptNatives(runtime: Runtime): Record<string, Native> {
  const { ioBank, pinCount } = runtime.chip.description;
  const io = new Block(runtime, ioBank.base);
  const sources = Array.from({ length: pinCount }, (_, pin) => new IrqSource(runtime, `pin${pin}`));
  const offsetOf = (pin: number): number => 4 * Math.floor(pin / PINS_PER_REGISTER);
  const shiftOf = (pin: number): number => 4 * (pin % PINS_PER_REGISTER);
  const enable = (pin: number, events: number): void => {
    // Edges from before now do not call the handler.
    io.write(IO_BANK0_INTR0.offset + offsetOf(pin), EVENTS << shiftOf(pin));
    io.update(IO_BANK0_PROC0_INTE0.offset + offsetOf(pin), EVENTS << shiftOf(pin), events << shiftOf(pin));
  };

  runtime.onIrq(ioBank.irq, () => {
    for (let first = 0; first < pinCount; first += PINS_PER_REGISTER) {
      const pending = io.read(IO_BANK0_PROC0_INTS0.offset + offsetOf(first));
      if (pending === 0) continue;
      io.write(IO_BANK0_INTR0.offset + offsetOf(first), pending);
      for (let pin = first; pin < Math.min(pinCount, first + PINS_PER_REGISTER); pin++)
        sources[pin].raise((pending >>> shiftOf(pin)) & EVENTS);
    }
  });
  runtime.onSoftReset(() => sources.forEach((_, pin) => enable(pin, 0)));

  return {
    pin_irq(pin: number, trigger: number, handled: boolean, hard: boolean): void {
      sources[pin].configure(trigger, handled, hard);
      enable(pin, handled ? trigger : 0);
    },
    pin_irq_flags: (pin: number) => sources[pin].flags,
  };
}
