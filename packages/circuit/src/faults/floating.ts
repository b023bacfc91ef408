/**
 * Inputs that nothing holds. The chip cannot tell which bits of GPIO_IN a program looks at, so only the clear cases
 * are reported: a switch to a rail with no pull, an I2C line with none, and, where there are switches, an input with
 * no wire at all. A pin that has ever been driven is being left floating on purpose.
 */
import { type ChipDescription, headerGpios } from '@pico-playground/devices';
import type { Scheduler, Task } from '@pico-playground/emulator';
import type { Netlist } from '../netlist';
import type { Network } from '../network/network';
import type { Pins } from '../pins';
import type { Warnings } from './warnings';

/** A pin must float at two polls in a row, which leaves a program time to set its pulls. */
const POLL_NS = 50e6;

export class FloatingWatch {
  private readonly gpio: Pins;
  private readonly scheduler: Scheduler;
  private readonly timer: Task | undefined;
  private readonly chip: ChipDescription;
  private readonly picoId: string;
  /** Masks of the header's pins. */
  private readonly wired: number = 0;
  private readonly unwired: number = 0;
  private readonly switchedToGround: number = 0;
  private readonly switchedToSupply: number = 0;
  private floatedBefore = 0;
  private driven = 0;

  constructor(
    { gpio, scheduler }: { gpio: Pins; scheduler: Scheduler },
    netlist: Netlist,
    private readonly network: Network,
    private readonly warnings: Warnings,
  ) {
    this.gpio = gpio;
    this.scheduler = scheduler;
    this.chip = netlist.board.chip;
    this.picoId = netlist.picoId ?? '';
    for (const pin of headerGpios(netlist.board)) {
      const mask = 1 << pin;
      const reach = netlist.reach(this.picoId, `GP${pin}`);
      // An unsupported part might have held it.
      if (reach.has('unknown')) continue;
      if (netlist.isWired(this.picoId, `GP${pin}`)) this.wired |= mask;
      else if (network.hasContacts) this.unwired |= mask;
      const rails = network.railsBehindContacts(pin);
      if (rails.some((volts) => volts === 0)) this.switchedToGround |= mask;
      else if (rails.length > 0) this.switchedToSupply |= mask;
    }
    this.timer = this.wired === 0 ? undefined : scheduler.task(() => this.poll());
    this.timer?.atNs(scheduler.nowNs + POLL_NS);
  }

  private poll(): void {
    const { gpio, chip, network, switchedToGround, switchedToSupply, unwired } = this;
    this.driven |= gpio.driven | network.everDriven;
    const loose = network.floatingPads & gpio.inputEnabled & ~(gpio.driven | gpio.pullUp | gpio.pullDown);
    const sio = this.connectedTo([chip.sio]);
    const read = sio | this.connectedTo(chip.pio);
    const i2c = this.connectedTo(chip.i2c) & this.wired;
    const inputs = ((read & (switchedToGround | switchedToSupply)) | (sio & unwired)) & ~this.driven;
    const floating = loose & (inputs | i2c);
    for (let pins = floating & this.floatedBefore; pins !== 0; pins &= pins - 1) {
      const mask = pins & -pins;
      const name = `GP${31 - Math.clz32(mask)}`;
      const message = `${name} is floating, so it reads at random on a real board: ${this.explain(mask, i2c)}`;
      this.warnings.add([this.picoId], `floating ${name}`, message, [`${this.picoId}:${name}`]);
    }
    this.floatedBefore = floating;
    this.timer?.atNs(this.scheduler.nowNs + POLL_NS);
  }

  private connectedTo(blocks: readonly { funcsel: number }[]): number {
    return blocks.reduce((pins, { funcsel }) => pins | this.gpio.selected(funcsel), 0);
  }

  private explain(mask: number, i2c: number): string {
    const up = 'Turn on its pull-up with gpio_pull_up() or Pin.PULL_UP, or add a resistor to 3V3.';
    const down = 'Turn on its pull-down with gpio_pull_down() or Pin.PULL_DOWN, or add a resistor to GND.';
    if (mask & i2c) return `an I2C line needs a pull-up. ${up}`;
    if (mask & this.switchedToGround) return `nothing holds it while its switch is open. ${up}`;
    if (mask & this.switchedToSupply) return `nothing holds it while its switch is open. ${down}`;
    return 'it is an input with no pull and no wire. Check the number of the pin.';
  }
}
