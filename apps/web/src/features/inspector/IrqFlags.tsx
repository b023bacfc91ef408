import { bitOf, type InspectedBlock } from '@pico-playground/simulator';
import type { ReactElement } from 'react';
import { give } from '../../state/run/debug';

const FLAGS = [0, 1, 2, 3, 4, 5, 6, 7];

export function IrqFlags({
  block: { pio, irqFlags },
  before,
}: {
  block: InspectedBlock;
  before: number;
}): ReactElement {
  return (
    <span className="irq-flags">
      {FLAGS.map((flag) => {
        const isRaised = bitOf(irqFlags, flag) === 1;
        return (
          <button
            key={flag}
            type="button"
            className={`chip ${bitOf(irqFlags ^ before, flag) ? 'changed' : ''}`}
            aria-label={`IRQ flag ${flag}`}
            aria-pressed={isRaised}
            title={`${isRaised ? 'Clear' : 'Raise'} IRQ flag ${flag}`}
            onClick={() => void give({ type: 'irq', pio, flag, set: !isRaised })}
          >
            {flag}
          </button>
        );
      })}
    </span>
  );
}
