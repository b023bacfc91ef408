/**
 * The MPU-6050 motion sensor on its usual GY-521 board, by its register map (revision 4.2): ranges, sleep, sample
 * rate, gyroscope offsets, the FIFO and the data-ready interrupt. Samples are worked out when they are asked for.
 * Left out: noise, filtering, self-test, motion detection, the auxiliary bus and the motion processor.
 */
import type { Drive, Task } from '@pico-playground/emulator';
import type { PartState } from '../../frame';
import { type Attrs, type Bench, FLOATING, type PartDefinition, type Reading } from '../../part';
import { type I2cDevice, I2cTarget } from '../protocols/i2c-target';
import { clamp, quantity, Sensor } from './sensor';

const QUANTITIES = {
  accelX: quantity('Acceleration X', 'g', 0, [-16, 16], 0.01),
  accelY: quantity('Acceleration Y', 'g', 0, [-16, 16], 0.01),
  accelZ: quantity('Acceleration Z', 'g', 1, [-16, 16], 0.01),
  rotationX: quantity('Rotation X', '°/s', 0, [-2000, 2000], 0.5),
  rotationY: quantity('Rotation Y', '°/s', 0, [-2000, 2000], 0.5),
  rotationZ: quantity('Rotation Z', '°/s', 0, [-2000, 2000], 0.5),
  temperature: quantity('Temperature', '°C', 24, [-40, 85]),
};

const enum Register {
  XG_OFFS_USR = 0x13,
  SMPLRT_DIV = 0x19,
  CONFIG = 0x1a,
  GYRO_CONFIG = 0x1b,
  ACCEL_CONFIG = 0x1c,
  FIFO_EN = 0x23,
  INT_PIN_CFG = 0x37,
  INT_ENABLE = 0x38,
  INT_STATUS = 0x3a,
  ACCEL_XOUT = 0x3b,
  EXT_SENS_DATA = 0x49,
  USER_CTRL = 0x6a,
  PWR_MGMT_1 = 0x6b,
  FIFO_COUNT_H = 0x72,
  FIFO_COUNT_L = 0x73,
  FIFO_R_W = 0x74,
  WHO_AM_I = 0x75,
}

const PWR_MGMT_1 = { DEVICE_RESET: 0x80, SLEEP: 0x40 };
const USER_CTRL = { DMP_EN: 0x80, FIFO_EN: 0x40, FIFO_RESET: 0x04, RESETS: 0x0f };
const INT_PIN_CFG = { INT_LEVEL: 0x80, INT_OPEN: 0x40, LATCH_INT_EN: 0x20, INT_RD_CLEAR: 0x10 };
const INT = { DATA_RDY: 0x01, FIFO_OFLOW: 0x10 };
/** For each word of a sample, its bit in FIFO_EN. */
const FIFO_SOURCES = [0x08, 0x08, 0x08, 0x80, 0x40, 0x20, 0x10];

const ADDRESS = 0x68;
const REGISTER_COUNT = 128;
const FIFO_BYTES = 1024;
const INT_PULSE_NS = 50e3;
const COUNTS_PER_G = 16384;
const COUNTS_PER_DEGREE = [131, 65.5, 32.8, 16.4];
const BOARD_OHMS = 4700;

class Mpu6050 extends Sensor<keyof typeof QUANTITIES> implements I2cDevice {
  private readonly registers = new Uint8Array(REGISTER_COUNT);
  private readonly bus: I2cTarget;
  private readonly power: Reading;
  private readonly driveInt: (drive: Drive) => void;
  private readonly nextSample: Task;
  private readonly pulseEnd: Task;
  private fifo: number[] = [];
  private sampledNs = 0;
  private everAwake = false;
  private ad0 = false;
  private pointer = 0;
  private expectsPointer = false;

  constructor(
    attrs: Attrs,
    private readonly bench: Bench,
  ) {
    super(QUANTITIES, attrs);
    // The board's regulator keeps the pull-ups at 3.3 V on any supply.
    const pullUps = ['SDA', 'SCL'].map((pin) => bench.source(pin, BOARD_OHMS));
    bench.resistor('AD0', 'GND', BOARD_OHMS);
    bench.input('AD0', (high) => (this.ad0 = high));
    this.bus = new I2cTarget(bench, this, { sda: 'SDA', scl: 'SCL', ratedHz: 400e3, limitHz: 1.5e6 });
    this.driveInt = bench.output('INT');
    this.nextSample = bench.scheduler.task(() => this.catchUp());
    this.pulseEnd = bench.scheduler.task(() => this.updateInterrupt());
    this.power = bench.powered(() => {
      this.bus.reset();
      this.reset();
      for (const set of pullUps) set(this.power.value ? 3.3 : FLOATING);
    });
  }

  override input(control: string, value: number): void {
    this.catchUp();
    super.input(control, value);
  }

  override takeState(): PartState {
    return { ...this.values, powered: this.power.value === 1 };
  }

  select(address: number, reading: boolean): boolean {
    if (!this.power.value || address !== ADDRESS + Number(this.ad0)) return false;
    this.expectsPointer = !reading;
    this.catchUp();
    return true;
  }

  write(byte: number): void {
    if (this.expectsPointer) this.pointer = byte % REGISTER_COUNT;
    else this.store(this.advancePointer(), byte);
    this.expectsPointer = false;
  }

  read(): number {
    const { registers } = this;
    const register = this.advancePointer();
    const byte = this.load(register);
    if (register === Register.INT_STATUS || registers[Register.INT_PIN_CFG] & INT_PIN_CFG.INT_RD_CLEAR) {
      registers[Register.INT_STATUS] = 0;
      this.updateInterrupt();
    }
    return byte;
  }

  private advancePointer(): Register {
    const register = this.pointer;
    if (register !== Register.FIFO_R_W) this.pointer = (register + 1) % REGISTER_COUNT;
    return register;
  }

  private load(register: Register): number {
    if (register === Register.FIFO_COUNT_H) return this.fifo.length >> 8;
    if (register === Register.FIFO_COUNT_L) return this.fifo.length & 0xff;
    if (register === Register.FIFO_R_W) return this.fifo.shift() ?? 0;
    if (register >= Register.ACCEL_XOUT && register < Register.EXT_SENS_DATA && !this.everAwake) {
      this.bench.warn(
        'asleep',
        'starts asleep, so its readings are all 0. Wake it by writing 0 to PWR_MGMT_1, register 0x6B.',
      );
    }
    return this.registers[register];
  }

  private store(register: Register, byte: number): void {
    const readOnly = register >= Register.INT_STATUS && register < Register.EXT_SENS_DATA;
    if (readOnly || register >= Register.FIFO_COUNT_H) return;
    if (register === Register.PWR_MGMT_1 && byte & PWR_MGMT_1.DEVICE_RESET) return this.reset();
    const wasAwake = this.awake;
    this.registers[register] = byte;
    if (register === Register.USER_CTRL) {
      this.registers[register] &= ~USER_CTRL.RESETS;
      if (byte & USER_CTRL.FIFO_RESET) this.fifo = [];
      if (byte & USER_CTRL.DMP_EN) {
        this.bench.warn('dmp', 'has no motion processor (DMP) here. Read its raw values instead.');
      }
    }
    if (!wasAwake) this.sampledNs = this.bench.scheduler.nowNs;
    this.everAwake ||= this.awake;
    this.updateInterrupt();
  }

  private reset(): void {
    this.registers.fill(0);
    this.registers[Register.PWR_MGMT_1] = PWR_MGMT_1.SLEEP;
    this.registers[Register.WHO_AM_I] = ADDRESS;
    this.fifo = [];
    this.everAwake = false;
    this.pulseEnd.cancel();
    this.updateInterrupt();
  }

  private get awake(): boolean {
    return this.power.value === 1 && (this.registers[Register.PWR_MGMT_1] & PWR_MGMT_1.SLEEP) === 0;
  }

  /** The gyroscope runs at 8 kHz without the low-pass filter, and at 1 kHz with it. */
  private get periodNs(): number {
    const filter = this.registers[Register.CONFIG] & 7;
    return (filter === 0 || filter === 7 ? 125e3 : 1e6) * (1 + this.registers[Register.SMPLRT_DIV]);
  }

  /** Takes the samples that have fallen due. They are all alike, as it runs before anything changes. */
  private catchUp(): void {
    const { registers, periodNs } = this;
    const { nowNs } = this.bench.scheduler;
    const count = Math.floor((nowNs - this.sampledNs + 1) / periodNs);
    if (!this.awake || count < 1) return;
    this.sampledNs += count * periodNs;
    const bytes = this.sample().flatMap((word) => [(word >> 8) & 0xff, word & 0xff]);
    registers.set(bytes, Register.ACCEL_XOUT);
    const events = INT.DATA_RDY | this.fillFifo(bytes, count);
    registers[Register.INT_STATUS] |= events;
    if (events & registers[Register.INT_ENABLE]) this.pulseEnd.atNs(this.sampledNs + INT_PULSE_NS);
    this.updateInterrupt();
  }

  private sample(): number[] {
    const { registers, values } = this;
    const rangeOf = (register: Register): number => (registers[register] >> 3) & 3;
    const gyroRange = rangeOf(Register.GYRO_CONFIG);
    const accel = [values.accelX, values.accelY, values.accelZ].map(
      (g) => g * (COUNTS_PER_G >> rangeOf(Register.ACCEL_CONFIG)),
    );
    const gyro = [values.rotationX, values.rotationY, values.rotationZ].map((rate, axis) => {
      // An offset is in the counts of the 1000 °/s range.
      const at = Register.XG_OFFS_USR + 2 * axis;
      const offset = ((registers[at] << 24) >> 16) | registers[at + 1];
      return rate * COUNTS_PER_DEGREE[gyroRange] + (offset * 4) / 2 ** gyroRange;
    });
    const counts = [...accel, (values.temperature - 36.53) * 340, ...gyro];
    return counts.map((each) => clamp(Math.round(each), -0x8000, 0x7fff));
  }

  /** Gives the overflow's interrupt, if the oldest bytes were lost. */
  private fillFifo(bytes: number[], count: number): number {
    const { registers, fifo } = this;
    if (!(registers[Register.USER_CTRL] & USER_CTRL.FIFO_EN)) return 0;
    const chosen = bytes.filter((_, index) => registers[Register.FIFO_EN] & FIFO_SOURCES[index >> 1]);
    for (let left = Math.min(count, FIFO_BYTES); left > 0; left--) fifo.push(...chosen);
    return fifo.splice(0, fifo.length - FIFO_BYTES).length > 0 ? INT.FIFO_OFLOW : 0;
  }

  /** Samples are tasks only while INT has to show them. */
  private updateInterrupt(): void {
    const { registers } = this;
    const [config, enabled] = [registers[Register.INT_PIN_CFG], registers[Register.INT_ENABLE]];
    const shown = enabled !== 0 && this.awake && this.bench.wired('INT');
    this.nextSample.atNs(shown ? this.sampledNs + this.periodNs : Infinity);
    const latched = (registers[Register.INT_STATUS] & enabled) !== 0;
    const active = config & INT_PIN_CFG.LATCH_INT_EN ? latched : this.pulseEnd.pending;
    const high = active !== Boolean(config & INT_PIN_CFG.INT_LEVEL);
    if (!this.power.value || (high && config & INT_PIN_CFG.INT_OPEN)) this.driveInt('float');
    else this.driveInt(high ? 'high' : 'low');
  }
}

export const mpu6050: PartDefinition = {
  types: ['wokwi-mpu6050'],
  pins: ['INT', 'AD0', 'XCL', 'XDA', 'SDA', 'SCL', 'GND', 'VCC'].map((pin) => [pin]),
  roles: { INT: 'output' },
  nicknames: { ADO: 'AD0' },
  palette: [
    { title: 'MPU6050 motion', group: 'Sensors', id: 'imu', keywords: 'accelerometer gyroscope i2c' },
  ],
  attributes: QUANTITIES,
  supply: { plus: 'VCC', ground: 'GND', minVolts: 2.4 },
  needs: ['SDA', 'SCL'],
  buses: () => [{ protocol: 'i2c', pins: { sda: 'SDA', scl: 'SCL' } }],
  build: (attrs, bench) => new Mpu6050(attrs, bench),
};
