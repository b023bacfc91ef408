/** The boards around the chips, from their datasheets and the SDK's board headers. */
import type { ChipDescription } from './chip';
import { deepFreeze } from './freeze';
import { RP2040, type Rp2040Description } from './rp2040';

export interface BoardDescription<Chip extends ChipDescription = ChipDescription> {
  /** The SDK's `PICO_BOARD`. */
  readonly id: string;
  readonly name: string;
  /** What a diagram may call it. We write the first. */
  readonly partTypes: readonly string[];
  readonly chip: Chip;
  readonly flashBytes: number;
  readonly crystalHz: number;
  readonly supplyVolts: number;
  /** The header's pins from pin 1, named as in a diagram. */
  readonly header: readonly string[];
  /** The GPIOs that are used inside the board. Where there is a radio, it has all but the last. */
  readonly innerPins: {
    readonly smpsMode?: number;
    readonly vbusSense?: number;
    readonly led?: number;
    readonly vsysSense: number;
  };
  readonly radio?: {
    /** The chip's GPIOs that lead to it. */
    readonly wires: Readonly<Record<'power' | 'hostWake' | 'select' | 'clock', number>>;
    /** A spare address, for the block of registers that stands in for its SPI bus. */
    readonly portBase: number;
    /** Its own GPIOs, and their uses. */
    readonly pinCount: number;
    readonly smpsMode: number;
    readonly vbusSense: number;
    readonly led: number;
  };
  /** Where the SDK's standard output goes. */
  readonly defaultUart: { readonly index: number; readonly tx: number; readonly rx: number };
}

const HEADER = `
  GP0 GP1 GND.1 GP2 GP3 GP4 GP5 GND.2 GP6 GP7 GP8 GP9 GND.3 GP10 GP11 GP12 GP13 GND.4 GP14 GP15
  GP16 GP17 GND.5 GP18 GP19 GP20 GP21 GND.6 GP22 RUN GP26 GP27 GND.7 GP28 ADC_VREF 3V3 3V3_EN GND.8 VSYS VBUS`;

export const PICO_BOARD = deepFreeze({
  id: 'pico',
  name: 'Raspberry Pi Pico',
  partTypes: ['wokwi-pi-pico', 'board-pi-pico'],
  chip: RP2040,
  flashBytes: 2 * 1024 * 1024,
  crystalHz: 12_000_000,
  supplyVolts: 3.3,
  header: HEADER.trim().split(/\s+/),
  innerPins: { smpsMode: 23, vbusSense: 24, led: 25, vsysSense: 29 },
  defaultUart: { index: 0, tx: 0, rx: 1 },
} satisfies BoardDescription);

export const PICO_W_BOARD = deepFreeze({
  ...PICO_BOARD,
  id: 'pico_w',
  name: 'Raspberry Pi Pico W',
  partTypes: ['board-pi-pico-w'],
  innerPins: { vsysSense: 29 },
  radio: {
    wires: { power: 23, hostWake: 24, select: 25, clock: 29 },
    portBase: 0x4007c000,
    pinCount: 3,
    led: 0,
    smpsMode: 1,
    vbusSense: 2,
  },
} satisfies BoardDescription);

export const BOARDS: readonly BoardDescription<Rp2040Description>[] = [PICO_BOARD, PICO_W_BOARD];

/** The GPIOs that a wire can reach, in order. */
export function headerGpios({ header }: BoardDescription): number[] {
  return header.filter((name) => name.startsWith('GP')).map((name) => Number(name.slice(2)));
}
