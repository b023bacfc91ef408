/** One to four digits. Each segment is an LED between its pin and its digit's, so multiplexing and its ghosts just happen. */
import { readAttributes } from '../../attributes';
import type { Attrs, PartDefinition } from '../../part';
import { SEVEN_SEGMENT_ATTRIBUTES } from './attributes';
import { checkCommon, fromCommon, LedGroup, levelBytes } from './led-group';

export type SevenSegmentState = {
  /** The light that each gives off, from 0 to 255: A to G and DP of each digit from the left, then any colon. */
  segments: Uint8Array;
  /** What someone would read, with a ? for a digit that is no character. */
  text: string;
};

const SEGMENTS = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'DP'];
/** A segment with less than this share of the brightest one's light is a ghost, and is not read. */
const GHOST = 0.25;

// prettier-ignore
const CHARACTERS: Readonly<Record<string, string | undefined>> = {
  '': ' ', ABCDEF: '0', BC: '1', ABDEG: '2', ABCDG: '3', BCFG: '4', ACDFG: '5', ACDEFG: '6', ABC: '7', ABCF: '7',
  ABCDEFG: '8', ABCDFG: '9', ABCFG: '9', ABCEFG: 'A', CDEFG: 'b', ADEF: 'C', DEG: 'c', BCDEG: 'd', ADEFG: 'E', AEFG: 'F',
  BCEFG: 'H', CEFG: 'h', BCDE: 'J', DEF: 'L', CEG: 'n', CDEG: 'o', ABEFG: 'P', EG: 'r', DEFG: 't', BCDEF: 'U', CDE: 'u',
  BCDFG: 'y', G: '-', D: '_', ABFG: '°',
};

function digitPins(attrs: Attrs): string[] {
  const { digits } = readAttributes(SEVEN_SEGMENT_ATTRIBUTES, attrs);
  return digits === 1 ? ['COM.1'] : Array.from({ length: digits }, (_, digit) => `DIG${digit + 1}`);
}

function read(levels: number[], digits: number): string {
  const minLevel = Math.max(...levels) * GHOST;
  const lit = levels.map((level) => level > minLevel);
  return Array.from({ length: digits }, (_, digit) => {
    const segments = SEGMENTS.filter((_name, index) => lit[digit * SEGMENTS.length + index]).join('');
    const colon = lit[digits * SEGMENTS.length] && digit === digits / 2 - 1 ? ':' : '';
    return (CHARACTERS[segments.replace('DP', '')] ?? '?') + (segments.endsWith('DP') ? '.' : '') + colon;
  }).join('');
}

const palette = { group: 'Displays', id: 'digits', keywords: 'seven segment led number' } as const;

export const sevenSegment: PartDefinition = {
  types: ['wokwi-7segment'],
  pins: [...SEGMENTS.map((pin) => [pin]), ['COM.1', 'COM.2', 'COM']],
  attributes: SEVEN_SEGMENT_ATTRIBUTES,
  palette: [
    { ...palette, title: '7-segment digit', attrs: { common: 'cathode' } },
    { ...palette, title: '7-segment, 4 digits', attrs: { digits: '4', common: 'cathode' } },
  ],

  variant(attrs) {
    const digits = digitPins(attrs);
    if (digits.length === 1) return undefined;
    return {
      pins: [...SEGMENTS, ...digits, ...(digits.length === 4 ? ['COM', 'CLN'] : [])].map((pin) => [pin]),
    };
  },

  check: (attrs, checker) =>
    checkCommon(readAttributes(SEVEN_SEGMENT_ATTRIBUTES, attrs).common, digitPins(attrs)[0], checker),

  build(attrs, bench) {
    const { common, colon, digits } = readAttributes(SEVEN_SEGMENT_ATTRIBUTES, attrs);
    const leds = digitPins(attrs).flatMap((digit) => SEGMENTS.map((pin) => fromCommon(common, digit, pin)));
    // The colon has a common pin of its own. Diagrams that leave that out expect it to light with the second digit.
    if (colon && digits === 4)
      leds.push(fromCommon(common, bench.reach('COM').size > 0 ? 'COM' : 'DIG2', 'CLN'));
    return new LedGroup(bench, leds, (levels): SevenSegmentState => ({
      segments: levelBytes(levels),
      text: read(levels, digits),
    }));
  },
};
