/**
 * The DS18B20 thermometer: its scratchpad, EEPROM, alarms and conversions of 9 to 12 bits. With VCC on ground it
 * draws power from the data line. Left out: the strong pull-up that this needs, and the EEPROM's write time.
 */
import { crc8Maxim } from '@pico-playground/base';
import type { Task } from '@pico-playground/emulator';
import type { Attributes } from '../../attributes';
import type { Attrs, Bench, PartDefinition, Reading } from '../../part';
import { type OneWireDevice, OneWireTarget } from '../protocols/one-wire-target';
import { quantity, Sensor } from './sensor';

const QUANTITIES = { temperature: quantity('Temperature', '°C', 22, [-55, 125]) };
const ATTRIBUTES = {
  ...QUANTITIES,
  deviceID: { kind: 'text', label: 'Serial number', default: '', help: '12 hex digits' },
  familyCode: { kind: 'text', label: 'Family code', default: '28', help: '2 hex digits' },
} satisfies Attributes;
const HEX_DIGITS = { deviceID: 12, familyCode: 2 };

const Command = {
  CONVERT_T: 0x44,
  COPY_SCRATCHPAD: 0x48,
  WRITE_SCRATCHPAD: 0x4e,
  READ_POWER_SUPPLY: 0xb4,
  RECALL_E2: 0xb8,
  READ_SCRATCHPAD: 0xbe,
} as const;

const POWER_UP_READING = 85 * 16;
const RESOLUTION_SHIFT = 5;
/** At 12 bits. It is just inside the datasheet's 750 ms, as drivers round 93.75 ms down to 93. */
const CONVERSION_NS = 742e6;

function hexBytes(attrs: Attrs, name: keyof typeof HEX_DIGITS): number[] | undefined {
  const text = attrs[name] ?? '';
  if (text.length !== HEX_DIGITS[name] || /[^\da-f]/i.test(text)) return undefined;
  return text.match(/../g)?.map((pair) => parseInt(pair, 16));
}

/** Without a serial number it has Wokwi's, counted on by the number in its id, so that temp1 and temp2 differ. */
function romOf(attrs: Attrs, partId: string): Uint8Array {
  const last = 5 + Number(/\d{1,4}$/.exec(partId) ?? 1);
  const serial = hexBytes(attrs, 'deviceID') ?? [1, 2, 3, 4, 5 + (last >> 8), last & 0xff];
  const bytes = [...(hexBytes(attrs, 'familyCode') ?? [0x28]), ...serial];
  return Uint8Array.of(...bytes, crc8Maxim(bytes));
}

class Ds18b20 extends Sensor<'temperature'> implements OneWireDevice {
  readonly rom: Uint8Array;
  alarmed = false;

  private readonly bus: OneWireTarget;
  private readonly power: Reading;
  private readonly conversion: Task;
  /** Each is TH, TL and the configuration register. */
  private readonly eeprom = Int8Array.of(75, 70, 0x7f);
  private readonly settings = this.eeprom.slice();
  /** In sixteenths of a degree. Undefined until the first conversion. */
  private reading: number | undefined = undefined;
  private command = 0;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
    private readonly parasitic: boolean,
  ) {
    super(QUANTITIES, attrs);
    this.rom = romOf(attrs, bench.partId);
    this.bus = new OneWireTarget(bench, this, 'DQ');
    this.conversion = bench.scheduler.task(() => this.finishConversion());
    this.power = bench.powered(() => {
      this.bus.ignore();
      this.conversion.cancel();
      this.settings.set(this.eeprom);
      this.reading = undefined;
      this.alarmed = false;
    });
  }

  get powered(): boolean {
    return this.parasitic || this.power.value === 1;
  }

  get status(): boolean {
    if (this.command === Command.READ_POWER_SUPPLY) return !this.parasitic;
    return this.command !== Command.CONVERT_T || this.parasitic || !this.conversion.pending;
  }

  write(byte: number, index: number): void {
    if (index === 0) return this.run(byte);
    this.settings[index - 1] = index === 3 ? (byte & (3 << RESOLUTION_SHIFT)) | 0x1f : byte;
    if (index === 3) this.bus.ignore();
  }

  /** How many of the 12 bits the configuration leaves out. */
  private get droppedBits(): number {
    return 3 - (this.settings[2] >> RESOLUTION_SHIFT);
  }

  private run(command: number): void {
    this.command = command;
    if (command === Command.WRITE_SCRATCHPAD) return;
    if (command === Command.READ_SCRATCHPAD) return this.sendScratchpad();
    if (command === Command.COPY_SCRATCHPAD) this.eeprom.set(this.settings);
    if (command === Command.RECALL_E2) this.settings.set(this.eeprom);
    if (command === Command.CONVERT_T && !this.conversion.pending) {
      this.conversion.atNs(this.bench.scheduler.nowNs + CONVERSION_NS / 2 ** this.droppedBits);
    }
    this.bus.sendStatus();
  }

  private sendScratchpad(): void {
    if (this.reading === undefined && this.conversion.pending) {
      this.bench.warn(
        'conversion',
        'was read before its first conversion had finished, so it gave its power-up value of 85 °C. ' +
          `Wait ${Math.ceil(750 / 2 ** this.droppedBits)} ms after starting a conversion.`,
      );
    }
    const reading = this.reading ?? POWER_UP_READING;
    const countRemain = this.reading === undefined ? 0x0c : 0x10 - (reading & 0xf);
    const bytes = Uint8Array.of(reading, reading >> 8, ...this.settings, 0xff, countRemain, 0x10);
    this.bus.send(Uint8Array.of(...bytes, crc8Maxim(bytes)));
  }

  private finishConversion(): void {
    const step = 2 ** this.droppedBits;
    this.reading = Math.round((this.values.temperature * 16) / step) * step;
    const [high, low] = this.settings;
    this.alarmed = this.reading >> 4 >= high || this.reading >> 4 <= low;
  }
}

export const ds18b20: PartDefinition = {
  types: ['wokwi-ds18b20', 'board-ds18b20'],
  pins: [['GND'], ['DQ'], ['VCC']],
  nicknames: { DATA: 'DQ', VDD: 'VCC' },
  palette: [
    { title: 'DS18B20 thermometer', group: 'Sensors', id: 'temp', keywords: 'temperature 1-wire onewire' },
  ],
  attributes: ATTRIBUTES,
  supply: { plus: 'VCC', ground: 'GND', minVolts: 3, parasitic: true },
  buses: () => [{ protocol: 'onewire', pins: { data: 'DQ' } }],

  check(attrs, { warn }) {
    for (const name of ['deviceID', 'familyCode'] as const) {
      if (!attrs[name] || hexBytes(attrs, name)) continue;
      warn(
        `has the ${name} "${attrs[name]}", so its default is used.`,
        `Give ${HEX_DIGITS[name]} hex digits.`,
      );
    }
  },

  build(attrs, bench) {
    const grounded = (pin: string): boolean =>
      bench.reach(pin).has('ground') && !bench.reach(pin).has('supply');
    return new Ds18b20(attrs, bench, grounded('VCC') && grounded('GND'));
  },
};
