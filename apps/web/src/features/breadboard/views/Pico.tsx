import type { LedState } from '@pico-playground/circuit';
import { PICO_BOARD } from '@pico-playground/devices';
import { PICO, PICO_W } from '@pico-playground/project';
import { type ReactElement, useRef } from 'react';
import { perceived } from '../colour';
import { PITCH } from '../geometry';
import { usePartState } from '../part-feed';
import { reportBrightness } from './readout';
import { LEFT, type PartProps, type PartView, RIGHT } from './view';

const [WIDTH, HEIGHT] = [79, 199.4];
const FIRST_PIN = { x: 6, y: 12.75 };
const PINS_PER_SIDE = 20;
/** Pins 1 to 40: down the left, then up the right. */
const HEADER = PICO_BOARD.header.map((name, index) => {
  const left = index < PINS_PER_SIDE;
  return {
    name,
    label: name.replace(/\.\d$|^.+_/, ''),
    x: left ? FIRST_PIN.x : FIRST_PIN.x + 7 * PITCH,
    y: FIRST_PIN.y + PITCH * (left ? index : 2 * PINS_PER_SIDE - 1 - index),
    exit: left ? LEFT : RIGHT,
  };
});

/** On the board it is nearer the edge, where the pins' labels are here. */
const LED = { x: 32, y: 32 };

function Pico({ part, wiredPins }: PartProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const isWireless = part.type === PICO_W;
  const name = isWireless ? 'Raspberry Pi Pico W' : 'Raspberry Pi Pico';

  usePartState<LedState>(part, ({ brightness = 0 } = {}) => {
    root.current?.style.setProperty('--light', String(perceived(brightness)));
    reportBrightness(root.current, `${name}, on-board LED`, brightness);
  });

  return (
    <div ref={root} className="pico" role="img" data-part-id={part.id}>
      <svg width={WIDTH} height={HEIGHT}>
        <rect y={4} width={WIDTH} height={HEIGHT - 2} rx={3} fill="#0f6b3c" />
        <rect x={28.5} width={22} height={20} rx={1.5} fill="#c3c8cd" stroke="#8a9096" strokeWidth={0.6} />
        <rect x={32} y={3} width={15} height={2.5} rx={1} fill="#8a9096" />
        <rect x={33} y={52} width={13} height={17} rx={2} fill="#c3c8cd" />
        <rect x={35.5} y={55} width={8} height={11} rx={4} fill="#fafafa" />
        <rect x={28.5} y={92} width={22} height={22} rx={1.5} fill="#1b1e21" />
        <text className="pico-print" x={WIDTH / 2} y={104.5} fontSize={4.4}>
          RP2040
        </text>
        {isWireless ? (
          <>
            <text className="pico-print" x={WIDTH / 2} y={128} fontSize={6.5}>
              Pico W
            </text>
            <rect
              x={28.5}
              y={137}
              width={22}
              height={36}
              rx={1.5}
              fill="#c3c8cd"
              stroke="#8a9096"
              strokeWidth={0.6}
            />
            <path d="M35 183h9l6 17h-21z" fill="#0a4a29" stroke="#3f9668" strokeWidth={0.8} />
          </>
        ) : (
          <text
            className="pico-print"
            transform={`translate(${WIDTH / 2 + 2.6} 157) rotate(-90)`}
            fontSize={7.5}
          >
            {name}
          </text>
        )}
        <text className="pico-print" x={LED.x + 11} y={LED.y + 1.8} fontSize={5}>
          LED
        </text>
        <rect x={LED.x - 2} y={LED.y - 3.5} width={4} height={7} rx={0.8} fill="#6d7a5c" />
        {HEADER.map(({ name, label, x, y, exit }) => (
          <g key={name} className={wiredPins.has(name) ? 'pico-pin wired' : 'pico-pin'}>
            <rect
              x={x - 3.4 + exit.x * 1.3 - 1.3}
              y={y - 3}
              width={9.4}
              height={6}
              rx={label === 'GND' ? 0.5 : 2.6}
            />
            <circle cx={x} cy={y} r={1.7} />
            <text x={x - exit.x * 5} y={y + 2.1} textAnchor={exit === LEFT ? 'start' : 'end'}>
              {label}
            </text>
          </g>
        ))}
      </svg>
      <div className="pico-led" style={{ left: LED.x, top: LED.y }} />
    </div>
  );
}

export const picoView: PartView = {
  types: [PICO, 'board-pi-pico', PICO_W],
  shape: () => ({
    width: WIDTH,
    height: HEIGHT,
    pins: Object.fromEntries(HEADER.map((pin) => [pin.name, pin])),
  }),
  Drawing: Pico,
};
