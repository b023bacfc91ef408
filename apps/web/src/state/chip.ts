/** What the page's controls offer, from the chip's description. */
import { gpiosOf, RP2040 } from '@pico-playground/devices';

export const GPIOS: readonly number[] = gpiosOf(RP2040);
export const SYSTEM_CLOCK_HZ = RP2040.clockHz.sys;
