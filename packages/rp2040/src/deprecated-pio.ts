/** Names for taking a PIO word apart by hand. They stay for those who import them; `decodePio` does it all. */
import {
  decodePio,
  encodePio,
  fieldMask,
  IrqAction,
  irqFlagOf,
  PIO_FIELDS,
  placeField,
} from '@pico-playground/isa';

/** @deprecated Use `decodePio(word).destination`. */
export enum MovDestination {
  Exec = 4,
  Osr = 7,
}

/** @deprecated Use `decodePio(word).polarity`. */
export const WAIT_FOR_ONE = fieldMask(PIO_FIELDS.polarity);
/** @deprecated Use `decodePio(word).op`. */
export const PULL = fieldMask(PIO_FIELDS.pull);
/** @deprecated Use `decodePio(word).ifFullOrEmpty`. */
export const IF_FULL_OR_EMPTY = fieldMask(PIO_FIELDS.ifFullOrEmpty);
/** @deprecated Use `decodePio(word).block`. */
export const BLOCK = fieldMask(PIO_FIELDS.block);
/** @deprecated Use `decodePio(word).irqAction`. */
export const IRQ_CLEAR = placeField(IrqAction.Clear, PIO_FIELDS.irqAction);
/** @deprecated Use `decodePio(word).irqAction`. */
export const IRQ_WAIT = placeField(IrqAction.Wait, PIO_FIELDS.irqAction);

/** @deprecated Use `irqFlagOf`, which gives the flag's number where this gives its bit. */
export function irqFlag(word: number, machine: number): number {
  return 1 << irqFlagOf(decodePio(encodePio('irq', { index: word })), machine);
}
