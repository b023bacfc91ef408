/** WS2812 pixels in a ring and in a grid. To the data they are strips: only their views know where each pixel is. */
import { readAttributes } from '../../attributes';
import type { PartDefinition } from '../../part';
import { MAX_PIXELS, pixelPart } from '../neopixel';
import { MATRIX_ATTRIBUTES, matrixSize, RING_ATTRIBUTES } from './attributes';

const keywords = 'neopixel led rgbw sk6812';

export const ring: PartDefinition = {
  ...pixelPart(['VCC', 'GND'], (attrs) => readAttributes(RING_ATTRIBUTES, attrs).pixels),
  types: ['wokwi-led-ring'],
  attributes: RING_ATTRIBUTES,
  palette: [{ title: 'WS2812 ring', group: 'Lights', id: 'ring', keywords }],
};

function grid(types: string[], supply: [string, string]): PartDefinition {
  const part = pixelPart(supply, (attrs) => matrixSize(attrs).rows * matrixSize(attrs).columns);
  return {
    ...part,
    types,
    attributes: MATRIX_ATTRIBUTES,
    check(attrs, checker) {
      part.check?.(attrs, checker);
      const { rows } = matrixSize(attrs);
      if (rows === readAttributes(MATRIX_ATTRIBUTES, attrs).rows) return;
      checker.warn(
        `has too many pixels, so only ${rows} rows are used.`,
        `The limit is ${MAX_PIXELS} pixels.`,
      );
    },
  };
}

export const matrix: PartDefinition = {
  ...grid(['wokwi-led-matrix', 'wokwi-neopixel-canvas'], ['VDD', 'VSS']),
  palette: [{ title: 'WS2812 matrix', group: 'Lights', id: 'matrix', keywords }],
};

/** Wokwi's earlier matrix, which names its supply differently. */
export const oldMatrix = grid(['wokwi-neopixel-matrix'], ['VCC', 'GND']);
