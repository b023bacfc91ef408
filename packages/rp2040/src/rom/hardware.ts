/** The addresses of the registers that the ROM uses. */
import { PPB_VTOR, RESETS_RESET, RP2040 } from '@pico-playground/devices';

export const SET_ALIAS = 0x2000;
export const CLEAR_ALIAS = 0x3000;

export const VTOR = 0xe0000000 + PPB_VTOR.offset;
export const RESETS = RP2040.resets.base + RESETS_RESET.offset;
