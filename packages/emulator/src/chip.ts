import type { ChipDescription } from '@pico-playground/devices';
import type { Dma } from './blocks/dma/dma';
import type { Gpio } from './blocks/gpio/gpio';
import type { Pio } from './blocks/pio/pio';
import type { Pwm } from './blocks/pwm/pwm';
import type { Bus } from './core/bus';
import type { Fabric } from './core/fabric';
import type { Peripheral } from './core/peripheral';
import type { Core } from './cortex-m/core';

/** The parts that every chip has, for the JIT and the debugger's views. */
export interface Chip extends Fabric {
  readonly description: ChipDescription;
  readonly bus: Bus;
  readonly gpio: Gpio;
  readonly dma: Dma;
  readonly cores: readonly Core[];
  readonly pio: readonly Pio[];
  readonly pwm: Pwm;
  /** Every block of registers, except the cores' own. */
  readonly blocks: readonly Peripheral[];
}
