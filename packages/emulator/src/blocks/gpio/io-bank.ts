/**
 * IO_BANK0 (datasheet 2.19.6.1): function select, overrides and GPIO interrupts.
 *
 * Left out: the synchroniser's delay before an interrupt, and IRQOVER.
 */
import { bit, getField } from '@pico-playground/base';
import {
  type ChipDescription,
  IO_BANK0_GPIO0_CTRL as CTRL,
  IO_BANK0_GPIO0_STATUS as STATUS,
} from '@pico-playground/devices';
import type { Fabric } from '../../core/fabric';
import { Peripheral, type Register } from '../../core/peripheral';
import type { Gpio, Watch } from './gpio';

/** Each interrupt register has these four bits for each of eight pins. */
const Condition = { LEVEL_LOW: 0, LEVEL_HIGH: 1, EDGE_LOW: 2, EDGE_HIGH: 3 };
const GROUPS = [0, 1, 2, 3];
const TARGETS = ['PROC0', 'PROC1', 'DORMANT_WAKE'];

/** One group's pins, moved to every fourth bit. */
function spread(pins: number, group: number): number {
  let spaced = (pins >>> (8 * group)) & 0xff;
  spaced = (spaced | (spaced << 12)) & 0x000f000f;
  spaced = (spaced | (spaced << 6)) & 0x03030303;
  return (spaced | (spaced << 3)) & 0x11111111;
}

/** The pins that have any of the bits of `conditions` in a group's register. */
function gather(value: number, group: number, conditions: number): number {
  let pins = 0;
  for (let pin = 0; pin < 8; pin++) if ((value >>> (4 * pin)) & conditions) pins |= bit(8 * group + pin);
  return pins;
}

export class IoBank extends Peripheral {
  private readonly controls: Register[] = [];
  /** By target, and then by group. */
  private readonly enables: Register[][] = [];
  private readonly forces: Register[][] = [];
  private readonly watch: Watch;

  constructor(
    fabric: Fabric,
    private readonly chip: ChipDescription,
    private readonly gpio: Gpio,
  ) {
    const { ioBank, pinCount, pinFunctions } = chip;
    super(fabric, ioBank.name, ioBank.base, 0x190);
    this.watch = gpio.watchInputs(0, () => this.updateIrqs());
    for (let pin = 0; pin < pinCount; pin++) {
      this.register(`GPIO${pin}_STATUS`, 8 * pin, { read: () => this.status(pin) });
      this.controls[pin] = this.register(`GPIO${pin}_CTRL`, 8 * pin + 4, {
        reset: pinFunctions.NULL,
        writable: CTRL.FUNCSEL | CTRL.OUTOVER | CTRL.OEOVER | CTRL.INOVER | CTRL.IRQOVER,
        notModelled: CTRL.IRQOVER,
        write: () => this.apply(pin),
      });
    }
    for (const group of GROUPS) {
      this.register(`INTR${group}`, 0x0f0 + 4 * group, {
        read: () => this.refreshed(group),
        write: (data) => {
          gpio.clearEdges(
            gather(data, group, bit(Condition.EDGE_HIGH)),
            gather(data, group, bit(Condition.EDGE_LOW)),
          );
          this.updateIrqs();
        },
      });
    }
    TARGETS.forEach((name, target) => this.defineTarget(name, target));
  }

  override reset(): void {
    super.reset();
    for (let pin = 0; pin < this.controls.length; pin++) this.apply(pin);
    this.gpio.clearEdges(-1, -1);
    this.enablesChanged();
  }

  selectFunction(pin: number, funcsel: number): void {
    this.write(this.controls[pin].offset, funcsel);
  }

  /** The bits of a group's registers whose pins exist. */
  private groupBits(group: number): number {
    return Math.imul(spread(this.gpio.allPins, group), 0xf);
  }

  private defineTarget(name: string, target: number): void {
    const offset = 0x100 + 0x30 * target;
    const define = (kind: string, at: number): Register[] =>
      GROUPS.map((group) =>
        this.register(`${name}_${kind}${group}`, at + 4 * group, {
          writable: this.groupBits(group),
          write: () => this.enablesChanged(),
        }),
      );
    this.enables[target] = define('INTE', offset);
    this.forces[target] = define('INTF', offset + 0x10);
    for (const group of GROUPS) {
      this.register(`${name}_INTS${group}`, offset + 0x20 + 4 * group, {
        read: () => this.masked(target, group),
      });
    }
  }

  private apply(pin: number): void {
    const control = this.controls[pin].value;
    this.gpio.configurePin(pin, {
      funcsel: getField(control, CTRL.FUNCSEL),
      outover: getField(control, CTRL.OUTOVER),
      oeover: getField(control, CTRL.OEOVER),
      inover: getField(control, CTRL.INOVER),
    });
  }

  private status(pin: number): number {
    const { gpio } = this;
    gpio.refresh();
    const flag = (pins: number, mask: number): number => ((pins >>> pin) & 1 ? mask : 0);
    const { out, oe } = gpio.fromPeripherals;
    const fromPad = flag(
      gpio.levels & gpio.inputEnabled,
      STATUS.INFROMPAD | STATUS.IRQFROMPAD | STATUS.IRQTOPROC,
    );
    return (
      flag(out, STATUS.OUTFROMPERI) |
      flag(gpio.outputs, STATUS.OUTTOPAD) |
      flag(oe, STATUS.OEFROMPERI) |
      flag(gpio.driven, STATUS.OETOPAD) |
      flag(gpio.inputs, STATUS.INTOPERI) |
      fromPad
    );
  }

  private refreshed(group: number): number {
    this.gpio.refresh();
    return this.raw(group);
  }

  private raw(group: number): number {
    const { inputs, rose, fell } = this.gpio;
    const conditions =
      (spread(~inputs, group) << Condition.LEVEL_LOW) |
      (spread(inputs, group) << Condition.LEVEL_HIGH) |
      (spread(fell, group) << Condition.EDGE_LOW) |
      (spread(rose, group) << Condition.EDGE_HIGH);
    return conditions & this.groupBits(group);
  }

  private masked(target: number, group: number): number {
    const enabled = this.enables[target][group].value;
    return (enabled && this.raw(group) & enabled) | this.forces[target][group].value;
  }

  private enablesChanged(): void {
    let pins = 0;
    for (const registers of this.enables) {
      for (const group of GROUPS) pins |= gather(registers[group].value, group, 0xf);
    }
    this.watch.setMask(pins);
    this.updateIrqs();
  }

  private updateIrqs(): void {
    const { coreCount, ioBank } = this.chip;
    for (let core = 0; core < coreCount; core++) {
      let any = 0;
      for (const group of GROUPS) any |= this.masked(core, group);
      this.fabric.setIrq(ioBank.irq, any !== 0, core);
    }
  }
}
