/** The table of translated code has a slot for each halfword of the linear memory, up to the end of the flash. */
import type { Layout, Region } from '../../core/layout';
import { add, below, type Code, select, sub, type Value } from '../wasm/code';

/** The last slot stands for every address that is not translated. */
export function lastSlot({ flash }: Layout): number {
  return flash.end >> 1;
}

export function slotOf(layout: Layout, pc: number): number {
  const { flash, sram, rom } = layout;
  if (flash.contains(pc)) return flash.offsetOf(pc) >> 1;
  if (sram.contains(pc)) return sram.offsetOf(pc) >> 1;
  return rom.contains(pc) ? rom.offsetOf(pc) >> 1 : lastSlot(layout);
}

/** Twice `slotOf`, in translated code. */
export function doubleSlotOf(layout: Layout, pc: Value): Code[] {
  const within = ({ base, size, offset }: Region, otherwise: Value): Code[] =>
    select(below(base === 0 ? pc : sub(pc, base), size), add(pc, offset - base), otherwise);
  return within(layout.flash, within(layout.sram, within(layout.rom, 2 * lastSlot(layout))));
}
