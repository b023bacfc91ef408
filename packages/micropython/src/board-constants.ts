/**
 * What the library's Python knows of the board. A name such as `__PIN_COUNT__` is replaced in its source, as the C
 * preprocessor would for the firmware, so that it takes no simulated time to look up.
 */
import { countBits, hex, lowestBit } from '@pico-playground/base';
import {
  type BoardDescription,
  BOARDS,
  type ChipDescription,
  DMA_CH0_CTRL_TRIG,
  gpiosOf,
  headerGpios,
} from '@pico-playground/devices';

const NAME = /\b__([A-Z][A-Z\d_]*?)__\b/g;

/** Gives the function that fills in a source's constants. */
export function boardConstants(chip: ChipDescription): (source: string) => string {
  const constants = constantsOf(chip);
  return (source) => source.replace(NAME, (text, name: string) => String(constants[name] ?? text));
}

/** As a tuple. */
function unnamedPins(board: BoardDescription): string {
  const named = [...headerGpios(board), board.innerPins.led];
  const pins = gpiosOf(board.chip).filter((pin) => !named.includes(pin));
  return `(${pins.join(', ')})`;
}

/** One library serves a chip's two boards, and asks at run time whether there is a radio. */
function constantsOf(chip: ChipDescription): Record<string, number | string | undefined> {
  const boards = BOARDS.filter((board) => board.chip.name === chip.name);
  const plain = boards.find(({ radio }) => !radio)!;
  const wireless = boards.find(({ radio }) => radio)!;
  return {
    PIN_COUNT: chip.pinCount,
    RADIO_PIN_COUNT: wireless.radio?.pinCount,
    LED_PIN: plain.innerPins.led,
    UNNAMED_PINS: unnamedPins(plain),
    UNNAMED_PINS_WITH_RADIO: unnamedPins(wireless),
    ...Object.fromEntries(
      Object.entries(chip.pinFunctions).map(([name, value]) => [`FUNCSEL_${name}`, value]),
    ),
    PWM_OUTPUT_COUNT: 2 * chip.pwm.slices.length,
    FIRST_ADC_PIN: chip.adc.pins[0],
    ADC_CHANNEL_COUNT: chip.adc.pins.length + 1,
    ADC_TEMPERATURE_CHANNEL: chip.adc.pins.length,
    PIO_COUNT: chip.pio.length,
    PIO_MACHINE_COUNT: chip.pio[0].machineCount,
    DMA_BASE: hex(chip.dma.base),
    // A field is two numbers: its lowest bit and its width.
    ...Object.fromEntries(
      Object.entries(DMA_CH0_CTRL_TRIG).map(([name, mask]) => [
        `DMA_${name}`,
        `${lowestBit(mask)}, ${countBits(mask)}`,
      ]),
    ),
  };
}
