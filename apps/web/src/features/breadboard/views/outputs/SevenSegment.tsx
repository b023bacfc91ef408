import '@wokwi/elements/dist/esm/7segment-element.js';
import { readAttributes, SEVEN_SEGMENT_ATTRIBUTES, type SevenSegmentState } from '@pico-playground/circuit';
import type { SevenSegmentElement } from '@wokwi/elements';
import { type ReactElement, useRef } from 'react';
import { cssColour } from '../../colour';
import { usePartState } from '../../part-feed';
import { DOWN, type PartProps, type PartView, UP } from '../view';
import { wokwiElement } from '../wokwi';
import { MM, pinRow, report, shade } from './drawing';

const WokwiSevenSegment = wokwiElement<SevenSegmentElement>('wokwi-7segment');

const DIGIT_MM = 12.55;
/** The top and the bottom row, from the left, by the number of digits. */
const PIN_ROWS = [
  ['G F COM.2 A B', 'E D COM.1 C DP'],
  ['A B DIG1 DIG2 F', 'C DP E D G'],
  ['DIG1 A F DIG2 DIG3 B', 'E D DP C G'],
  ['DIG1 A F DIG2 DIG3 B CLN', 'E D DP C G DIG4 COM'],
].map((rows) => rows.map((row) => row.split(' ')));

function SevenSegment({ part }: PartProps): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const element = useRef<SevenSegmentElement>(null);
  const { digits, colon, color } = readAttributes(SEVEN_SEGMENT_ATTRIBUTES, part.attrs);
  const colour = cssColour(color, 'red');

  usePartState<SevenSegmentState>(part, ({ segments = new Uint8Array(0), text = '' } = {}) => {
    // In the order of the state, with two dots for the colon. A digit that gets its share of the time looks fully lit.
    void element.current?.updateComplete.then(() =>
      element.current?.shadowRoot
        ?.querySelectorAll<SVGElement>('polygon, svg > circle, g > circle')
        .forEach((segment, index) =>
          shade(segment, colour, ((segments[Math.min(index, digits * 8)] ?? 0) * digits) / 255),
        ),
    );
    report(root.current, `Seven-segment display ${part.id}: ${text.trim() || 'off'}`, {
      text,
      segments: segments.join(' '),
    });
  });

  return (
    <div ref={root} className="output dark-body" role="img" data-part-id={part.id}>
      <WokwiSevenSegment ref={element} digits={digits} colon={colon} />
    </div>
  );
}

export const sevenSegmentView: PartView = {
  types: ['wokwi-7segment'],
  shape: ({ attrs }, wiredPins) => {
    const { digits } = readAttributes(SEVEN_SEGMENT_ATTRIBUTES, attrs);
    const [top, bottom] = PIN_ROWS[digits - 1];
    const x = ((DIGIT_MM * digits - (top.length - 1) * 2.54) / 2) * MM;
    const pins = { ...pinRow(top, { x, y: MM }, UP), ...pinRow(bottom, { x, y: 19 * MM }, DOWN) };
    // A single digit's COM is another name for COM.1.
    if (digits === 1 && wiredPins.has('COM')) pins.COM = pins['COM.1'];
    return { width: DIGIT_MM * digits * MM, height: 22 * MM, pins };
  },
  Drawing: SevenSegment,
};
