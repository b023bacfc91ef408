/** The sentence for a machine's next cycle, taking in what the rest of the chip does until then. */
import { listed } from '@pico-playground/base';
import type { MachineView, PioView } from '@pico-playground/rp2040';
import type { CyclePreview } from '../debug/past';
import type { MachineId } from '../debug/types';
import { explain, type Explanation } from './explain';
import type { SourceMap } from '../source/pio/source-map';

/** What can be changed from outside a machine. */
const PARTS: Record<string, (block: PioView, machine: MachineView) => unknown> = {
  'its TX FIFO': (_, { tx }) => tx,
  'its RX FIFO': (_, { rx }) => rx,
  'the IRQ flags': ({ irqFlags }) => irqFlags,
  'its registers': (_, { pc, x, y, isr, instruction }) => [pc, x, y, isr, instruction],
  'its set-up': (_, { enabled, config }) => [enabled, config],
};

/** `plain` is the sentence as it would be if nothing else acted. */
export function explainPreview(
  plain: Explanation,
  now: PioView,
  { pio, sm }: MachineId,
  { before, padLevels, after }: CyclePreview,
  map: SourceMap,
): Explanation {
  const block = before[pio];
  const explanation = explain(block, block.machines[sm], map, padLevels, after[pio]);
  const alone = explain(block, block.machines[sm], map, padLevels);
  if (alone.text === plain.text && alone.subject === plain.subject) return explanation;
  const changed = Object.entries(PARTS)
    .filter(
      ([, of]) => new Set([now, block].map((each) => JSON.stringify(of(each, each.machines[sm])))).size > 1,
    )
    .map(([name]) => name);
  const what = changed.length > 0 ? listed(changed) : 'the pins';
  return {
    ...explanation,
    text: `${explanation.text} Just before this cycle, something else changes ${what}.`,
  };
}
