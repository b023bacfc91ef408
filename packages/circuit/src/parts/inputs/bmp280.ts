/**
 * The BMP280 pressure sensor on its usual six-pin board (datasheet section 5). It speaks I2C until CSB first goes
 * low, and from then on SPI, with four wires or three.
 */
import type { Drive } from '@pico-playground/emulator';
import type { Attrs, Bench, Bus, PartDefinition, Reading } from '../../part';
import { type I2cDevice, I2cTarget } from '../protocols/i2c-target';
import { type SpiDevice, SpiTarget } from '../protocols/spi-target';
import { Bmp280Registers } from './bmp280-registers';
import { quantity, Sensor } from './sensor';

const QUANTITIES = {
  temperature: quantity('Temperature', '°C', 24, [-40, 85]),
  pressure: quantity('Pressure', 'Pa', 101_325, [30_000, 110_000], 1),
};

const ADDRESS = 0x76;
/** In SPI the top bit of an address says whether to read, and every register has it set. */
const READ = 0x80;
const BOARD_OHMS = 10_000;

class Bmp280 extends Sensor<keyof typeof QUANTITIES> implements I2cDevice, SpiDevice {
  private readonly registers: Bmp280Registers;
  private readonly i2c: I2cTarget;
  private readonly spi: SpiTarget;
  private readonly power: Reading;
  private readonly driveSdo: (drive: Drive) => void;
  private readonly driveSda: (drive: Drive) => void;
  private sdo = false;
  private csb = false;
  /** When CSB last fell. A low of no length does not count: the pin follows the supply up through its pull-up. */
  private selectedNs = NaN;
  private inSpi = false;
  private pointer = 0;
  /** Writes come in pairs: an address, then its value. */
  private expectsPointer = true;
  private reading = false;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
  ) {
    super(QUANTITIES, attrs);
    for (const pin of ['SCL', 'SDA', 'CSB']) bench.resistor(pin, 'VCC', BOARD_OHMS);
    bench.resistor('SDO', 'GND', BOARD_OHMS);
    this.registers = new Bmp280Registers(bench, this.values);
    this.driveSdo = bench.output('SDO');
    this.driveSda = bench.output('SDA');
    bench.input('SDO', (high) => (this.sdo = high));
    bench.input('CSB', (high) => {
      const { nowNs } = bench.scheduler;
      if (high && nowNs > this.selectedNs) this.inSpi = true;
      this.csb = high;
      this.selectedNs = high ? NaN : nowNs;
    });
    this.i2c = new I2cTarget(bench, this, { sda: 'SDA', scl: 'SCL', ratedHz: 3.4e6, limitHz: 3.4e6 });
    this.spi = new SpiTarget(bench, this, {
      select: 'CSB',
      clock: 'SCL',
      input: 'SDA',
      ratedHz: 10e6,
      limitHz: 16e6,
    });
    this.power = bench.powered(() => {
      this.inSpi = false;
      this.selectedNs = bench.scheduler.nowNs;
      this.i2c.reset();
      this.spi.reset();
      this.registers.reset();
    });
  }

  override input(control: string, value: number): void {
    this.registers.catchUp();
    super.input(control, value);
  }

  select(address: number): boolean {
    return this.csb && !this.inSpi && address === ADDRESS + Number(this.sdo) && this.beginFrame();
  }

  beginFrame(): boolean {
    this.expectsPointer = true;
    this.registers.catchUp();
    return this.power.value === 1;
  }

  write(byte: number): void {
    if (this.expectsPointer) this.pointer = byte;
    else this.registers.write(this.pointer, byte);
    this.expectsPointer = !this.expectsPointer;
  }

  read(): number {
    return this.registers.read(this.pointer++ & 0xff);
  }

  exchange(byte: number, index: number): number | undefined {
    if (index === 0) this.reading = (byte & READ) !== 0;
    if (index === 0 || !this.reading) this.write(this.expectsPointer ? byte | READ : byte);
    return this.reading ? this.read() : undefined;
  }

  driveOutput(drive: Drive): void {
    const { threeWire } = this.registers;
    this.driveSda(threeWire ? drive : 'float');
    this.driveSdo(threeWire ? 'float' : drive);
  }
}

export const bmp280: PartDefinition = {
  types: ['board-bmp280'],
  pins: ['VCC', 'GND', 'SCL', 'SDA', 'CSB', 'SDO'].map((pin) => [pin]),
  nicknames: { SCK: 'SCL', SDI: 'SDA', MOSI: 'SDA', MISO: 'SDO', CS: 'CSB', VIN: 'VCC' },
  palette: [
    { title: 'BMP280 pressure', group: 'Sensors', id: 'bmp', keywords: 'barometer temperature i2c spi' },
  ],
  attributes: QUANTITIES,
  supply: { plus: 'VCC', ground: 'GND', minVolts: 1.7 },
  needs: ['SDA', 'SCL'],
  buses: (_attrs, isOnGpio): Bus[] => [
    isOnGpio('CSB')
      ? { protocol: 'spi', pins: { sck: 'SCL', mosi: 'SDA', miso: 'SDO', cs: 'CSB' } }
      : { protocol: 'i2c', pins: { sda: 'SDA', scl: 'SCL' } },
  ],
  build: (attrs, bench) => new Bmp280(attrs, bench),
};
