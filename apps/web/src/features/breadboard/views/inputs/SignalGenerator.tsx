import type { PartState } from '@pico-playground/circuit';
import { formatFrequency } from '@pico-playground/project';
import type { ReactElement } from 'react';
import { pinRow } from '../outputs/drawing';
import { LEFT, type PartProps, type PartView, RIGHT } from '../view';
import { Adjustable } from './Adjustable';
import { InstrumentCase } from './Instrument';
import { useSettings } from './use-settings';

const TRACE = { x: 36, y: 11, width: 96, height: 22, points: 192 };
const PERIODS_SHOWN = 2;
const MAX_BITS_SHOWN = 32;

/** The level, from 0 to 1, at a fraction of the way across the screen. */
function levelAt(across: number, { shape, duty, pattern }: PartState): number {
  const phase = (across * PERIODS_SHOWN) % 1;
  const bits = String(pattern).replace(/[^01]/g, '').slice(0, MAX_BITS_SHOWN);
  switch (shape) {
    case 'square':
      return Number(phase * 100 < Number(duty));
    case 'pattern':
      return Number(bits[Math.floor(across * bits.length)] ?? 0);
    case 'sine':
      return (1 + Math.sin(2 * Math.PI * phase)) / 2;
    case 'triangle':
      return 1 - Math.abs(1 - 2 * phase);
    case 'sawtooth':
      return phase;
    case 'noise':
      return (Math.floor(across * 32) ** 2 * 0.618) % 1;
    default:
      return 0.5;
  }
}

function SignalGenerator(props: PartProps): ReactElement {
  const settings = useSettings(props);
  const { values } = settings;
  const { shape, frequency, low, high } = values;
  const points = Array.from({ length: TRACE.points }, (_, index) => {
    const across = index / TRACE.points;
    return `${TRACE.x + across * TRACE.width},${TRACE.y + (1 - levelAt(across, values)) * TRACE.height}`;
  });
  const specs = settings.specs.filter(
    ([name]) => (name !== 'pattern' || shape === 'pattern') && (name !== 'duty' || shape === 'square'),
  );
  return (
    <Adjustable {...props} name="Signal generator" settings={{ ...settings, specs }}>
      <InstrumentCase shape={props.shape} />
      <svg className="generator-screen" width={props.shape.width} height={props.shape.height} aria-hidden>
        <rect x={30} y={6} width={108} height={45.6} rx={2} />
        <polyline points={points.join(' ')} />
        <text x={84} y={46}>
          {shape === 'dc' ? `${high} V` : `${formatFrequency(Number(frequency))}  ${low}–${high} V`}
        </text>
      </svg>
    </Adjustable>
  );
}

function ClockGenerator({ part }: PartProps): ReactElement {
  const frequency = part.attrs.frequency || '10k';
  return (
    <svg
      role="img"
      className="generator-screen clock-generator"
      data-part-id={part.id}
      aria-label={`Clock generator ${part.id}: ${frequency}`}
    >
      <rect width={58} height={38.4} rx={3} />
      <polyline points="9,20 19,20 19,7 29,7 29,20 39,20 39,7 49,7" />
      <polyline points="58,19.2 67.2,19.2" />
      <text x={29} y={32}>
        {frequency}
      </text>
    </svg>
  );
}

export const signalGeneratorView: PartView = {
  types: ['playground-signal-generator'],
  shape: () => ({ width: 144, height: 57.6, pins: pinRow(['OUT', 'GND'], { x: 0, y: 19.2 }, LEFT, 19.2) }),
  Drawing: SignalGenerator,
};

export const clockGeneratorView: PartView = {
  types: ['wokwi-clock-generator'],
  shape: (_part, wiredPins) => ({
    width: 67.2,
    height: 38.4,
    pins: {
      CLK: { x: 67.2, y: 19.2, exit: RIGHT },
      // It needs no ground, but a diagram may give it one.
      ...(wiredPins.has('GND') && { GND: { x: 0, y: 19.2, exit: LEFT } }),
    },
  }),
  Drawing: ClockGenerator,
};
