/**
 * The Raspberry Pi Pico board around the chip, powered from USB: its header, its LED, and its two supply monitors.
 * On a Pico W the LED and the VBUS monitor are the radio's, which is in packages/radio.
 * Left out: RUN and 3V3_EN, which do nothing, and the regulator's limits.
 */
import { gpiosOf, PICO_BOARD, PICO_W_BOARD } from '@pico-playground/devices';
import { PICO_W } from '@pico-playground/project';
import { Light } from '../light';
import type { PartDefinition, Role } from '../part';
import { Lamp } from './led';

const { innerPins } = PICO_BOARD;
/** The GPIOs that are not on the header. Wokwi offers two of them as test points. */
const INNER_NAMES: Record<number, string> = {
  [innerPins.smpsMode]: 'TP4',
  [innerPins.vbusSense]: 'VBUS sense',
  [innerPins.led]: 'TP5',
  [innerPins.vsysSense]: 'VSYS sense',
};
const PAD_NAMES = gpiosOf(PICO_BOARD.chip).map((gpio) => INNER_NAMES[gpio] ?? `GP${gpio}`);
const HEADER_GPIOS = PAD_NAMES.filter((name) => name.startsWith('GP'));
const GPIO_PINS = [...HEADER_GPIOS, 'TP4', 'TP5'];
const GROUND_PINS = Array.from({ length: 8 }, (_, index) => `GND.${index + 1}`);

/** VSYS is VBUS less a Schottky diode. */
const SUPPLY_VOLTS = { '3V3': 3.3, ADC_VREF: 3.3, VSYS: 4.7, VBUS: 5 };
const SUPPLY_PINS = Object.keys(SUPPLY_VOLTS);

/** The GPIO behind one of the board's pins. */
export function gpioOfPin(pin: string): number | undefined {
  return GPIO_PINS.includes(pin) ? PAD_NAMES.indexOf(pin) : undefined;
}

const withRole = (pins: string[], role: Role): Record<string, Role> =>
  Object.fromEntries(pins.map((pin) => [pin, role]));

class RadioLamp extends Lamp {
  constructor(
    light: Light,
    private readonly drive: (drive: 'low' | 'high') => void,
  ) {
    super(light);
  }

  input(control: string, value: number): void {
    if (control === 'WL_GPIO0') this.drive(value ? 'high' : 'low');
  }
}

export const pico: PartDefinition = {
  types: [...PICO_BOARD.partTypes, ...PICO_W_BOARD.partTypes],
  pins: [...[...GPIO_PINS, ...SUPPLY_PINS, 'RUN', '3V3_EN'].map((pin) => [pin]), GROUND_PINS],
  roles: { ...withRole(GPIO_PINS, 'gpio'), ...withRole(SUPPLY_PINS, 'supply'), 'GND.1': 'ground' },
  nicknames: { GP23: 'TP4', GP25: 'TP5', LED: 'TP5', '5V': 'VBUS', '3.3V': '3V3', VCC: '3V3' },
  palette: [
    { title: 'Raspberry Pi Pico', group: 'Basics', id: 'pico' },
    { title: 'Raspberry Pi Pico W', group: 'Basics', id: 'pico', type: PICO_W },
  ],

  check(_attrs, { alone, joined, reach, warn }) {
    if (!alone('3V3_EN') && !joined('3V3_EN', '3V3') && !reach('3V3_EN').has('ground')) {
      warn(
        'has a wire on 3V3_EN, which gives no power.',
        'That pin switches the regulator off. The supply is 3V3, next to it.',
      );
    }
    for (const pin of SUPPLY_PINS.filter((each) => joined(each, 'GND.1'))) {
      warn(
        `has ${pin} wired straight to ground.`,
        'That is a short circuit. Remove the wire that joins them.',
      );
    }
    for (const pin of ['VBUS', 'VSYS'].filter((each) => joined(each, '3V3') && !joined(each, 'GND.1'))) {
      warn(
        `has ${pin} wired straight to 3V3.`,
        'That puts 5 V on the chip. Remove the wire that joins them.',
      );
    }
  },

  build(_attrs, bench) {
    PAD_NAMES.forEach((name, gpio) => bench.pad(name, gpio));
    bench.supply('GND.1', 0);
    for (const [pin, volts] of Object.entries(SUPPLY_VOLTS)) bench.supply(pin, volts);

    bench.resistor('VSYS', 'VSYS sense', 200_000);
    bench.resistor('VSYS sense', 'GND.1', 100_000);

    bench.resistor(bench.partType === PICO_W ? 'WL_GPIO0' : 'TP5', 'LED anode', 470);
    const light = new Light(bench, 'LED anode', 'GND.1', 1.9);
    if (bench.partType === PICO_W) return new RadioLamp(light, bench.output('WL_GPIO0'));
    bench.resistor('VBUS', 'VBUS sense', 5_600);
    bench.resistor('VBUS sense', 'GND.1', 10_000);
    return new Lamp(light);
  },
};
