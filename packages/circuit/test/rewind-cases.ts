/**
 * What each part goes through in rewind.test.ts. A wire is `'GP2 A'`: the Pico's pin, then the part's. The part's `supply`
 * is wired for it. `play` is called for rounds 1 to 3, and should leave the part in a different state after each.
 */
import { i2cMaster, oneWireMaster, spiMaster } from './inputs/masters';
import { MS, US } from './rig';

const bitsOf = (value, count) => Array.from({ length: count }, (_, bit) => (value >> (count - 1 - bit)) & 1);

/** Pulses whose width goes by the round. */
const pulses =
  (periodNs, widthNs, pin = 2) =>
  ({ drive, wait }, round) => {
    for (let count = 0; count < 8; count++) {
      drive(pin, 1);
      wait(round * widthNs);
      drive(pin, 0);
      wait(periodNs - round * widthNs);
    }
  };

/** Takes a control through some values. */
const turns =
  (control, values, gapNs = 400 * US) =>
  ({ set, wait }) =>
    values.forEach((value) => (set(control, value), wait(gapNs), wait(gapNs), wait(gapNs)));

function pixels({ drive, wait }, round) {
  for (const bit of [0x123456 * round, 0xf0e0d0 / round].flatMap((colour) => bitsOf(colour, 24))) {
    drive(2, 1);
    wait(bit ? 800 : 400);
    drive(2, 0);
    wait(bit ? 450 : 850);
  }
  wait(300 * US);
}

/** Text over four data lines. `put` sets RS, E and D7 to D4. */
function lcdText(put, wait, round) {
  const nibble = (rs, value) => (put(rs, 1, value), wait(US), put(rs, 0, value), wait(50 * US));
  const byte = (rs, value) => (nibble(rs, value >> 4), nibble(rs, value & 15));
  if (round === 1) for (const value of [3, 3, 3, 2]) nibble(0, value);
  for (const command of [0x28, 0x0f]) byte(0, command);
  for (const code of [0x40 + round, 0x60 + round]) byte(1, code);
}

/** Charge pump and display on, a contrast, and in the last round a scroll. */
const oledCommands = (round) =>
  [0x8d, 0x14, 0xaf, 0x81, 50 * round].concat(round === 3 ? [0x26, 0, 0, 7, 7, 0, 0xff, 0x2f] : []);

function oledOnI2c(pins, round) {
  const i2c = i2cMaster(pins);
  i2c.write(0x3c, 0x40, round, 0xa5);
  i2c.write(0x3c, 0x00, ...oledCommands(round));
  for (let count = 0; count < 4; count++) pins.wait(15 * MS);
}

const I2C = ['GP4 SDA', 'GP5 SCL'];
const lights = (...wires) => ({ wires, play: pulses(4 * MS, MS) });
const link = (from, to = from) => ({ wires: [`GP2 ${from}`, `GP3 ${to}`], play: pulses(4 * US, US) });
/** The pulses short the rail, which builds up to a warning. */
const rail = (pin) => ({ wires: [`GP2 ${pin}`], play: pulses(20 * US, 5 * US), warns: true });

export const CASES = [
  { types: 'wokwi-pi-pico board-pi-pico', wires: [], play: pulses(4 * MS, MS, 25) },
  { types: 'board-pi-pico-w', wires: [], play: turns('WL_GPIO0', [1, 0, 1]) },
  { types: 'wokwi-resistor', ...link('1', '2') },
  { types: 'wokwi-junction', ...link('J') },
  { types: 'wokwi-breadboard wokwi-breadboard-half wokwi-breadboard-mini', ...link('1t.a', '1t.b') },
  { types: 'wokwi-gnd', ...rail('GND') },
  { types: 'wokwi-vcc', ...rail('VCC') },
  { types: 'wokwi-text', isInert: true, wires: [], play: pulses(4 * US, US) },

  { types: 'wokwi-led', ...lights('GP2 A', 'GND.1 C') },
  { types: 'wokwi-rgb-led', ...lights('GP2 G', '3V3 COM') },
  { types: 'wokwi-led-bar-graph', ...lights('GP2 A3', 'GND.1 C3') },
  { types: 'wokwi-7segment', ...lights('GP2 B', 'GP2 C', '3V3 COM') },
  {
    types:
      'wokwi-neopixel wokwi-led-strip wokwi-led-ring wokwi-led-matrix wokwi-neopixel-canvas wokwi-neopixel-matrix',
    wires: ['GP2 DIN'],
    play: pixels,
  },
  {
    types: 'wokwi-lcd1602 wokwi-lcd2004',
    wires: ['GP8 RS', 'GND.1 RW', 'GP10 E', 'GP4 D4', 'GP5 D5', 'GP6 D6', 'GP7 D7'],
    play({ drive, wait }, round) {
      const put = (rs, enable, value) => {
        bitsOf(value, 4).forEach((bit, index) => drive(7 - index, bit));
        drive(8, rs);
        drive(10, enable);
      };
      lcdText(put, wait, round);
    },
  },
  {
    types: 'wokwi-lcd1602',
    attrs: { pins: 'i2c' },
    wires: I2C,
    play(pins, round) {
      const put = (rs, enable, value) => i2cMaster(pins).write(0x27, (value << 4) | 8 | (enable << 2) | rs);
      lcdText(put, pins.wait, round);
    },
  },
  { types: 'board-ssd1306', wires: I2C, play: oledOnI2c },
  { types: 'wokwi-ssd1306', wires: ['GP4 DATA', 'GP5 CLK'], play: oledOnI2c },
  {
    types: 'wokwi-ssd1306',
    attrs: { protocol: 'spi' },
    wires: ['GP4 DATA', 'GP5 CLK', 'GP6 CS', 'GP8 DC'],
    play(pins, round) {
      pins.drive(8, 1);
      spiMaster(pins)([round, 0xa5]);
      pins.drive(8, 0);
      spiMaster(pins)(oledCommands(round));
    },
  },
  { types: 'wokwi-buzzer', wires: ['GP2 2', 'GND.1 1'], play: pulses(MS, 200 * US) },
  {
    types: 'wokwi-buzzer',
    attrs: { mode: 'accurate' },
    wires: ['GP2 2', 'GND.1 1'],
    play: pulses(MS, 200 * US),
  },
  { types: 'wokwi-servo', wires: ['GP2 PWM'], play: pulses(20 * MS, 700 * US) },
  { types: 'wokwi-relay-module', wires: ['GP2 IN', '3V3 COM', 'GP3 NO'], play: pulses(20 * MS, 5 * MS) },
  {
    types: 'wokwi-ks2e-m-dc5',
    wires: ['GP2 COIL1', 'GND.1 COIL2', '3V3 P1', 'GP3 NO1'],
    play: pulses(20 * MS, 5 * MS),
  },
  {
    types: 'playground-mcp4921',
    wires: ['GP4 SDI', 'GP5 SCK', 'GP6 CS', 'GND.1 LDAC', '3V3 VREF', 'GP26 VOUT'],
    play: (pins, round) => spiMaster(pins)([0x30 | (4 * round), 0x55]),
  },

  {
    types: 'wokwi-pushbutton wokwi-pushbutton-6mm',
    wires: ['3V3 1.l', 'GP2 2.l'],
    play: turns('pressed', [1, 0]),
  },
  { types: 'wokwi-slide-switch', wires: ['3V3 1', 'GP2 2', 'GND.1 3'], play: turns('value', [1, 0]) },
  { types: 'wokwi-dip-switch-8', wires: ['3V3 1a', 'GP2 1b'], play: turns('value', [1, 6, 3]) },
  { types: 'wokwi-membrane-keypad', wires: ['3V3 R1', 'GP2 C2'], play: turns('R1C2', [1, 0]) },
  {
    types: 'wokwi-potentiometer wokwi-slide-potentiometer',
    wires: ['3V3 VCC', 'GND.1 GND', 'GP26 SIG'],
    play: turns('position', [0.2, 0.9, 0.5]),
  },
  {
    types: 'wokwi-ky-040',
    attrs: { bounce: '1' },
    wires: ['GP2 CLK', 'GP3 DT'],
    play: turns('turn', [2, -1], 4 * MS),
  },
  {
    types: 'wokwi-hc-sr04',
    wires: ['GP2 TRIG', 'GP3 ECHO'],
    play({ drive, wait, set }, round) {
      set('distance', 10 * round);
      drive(2, 1);
      wait(10 * US);
      drive(2, 0);
      for (let count = 0; count < 12; count++) wait(250 * US);
    },
  },
  {
    types: 'wokwi-dht22',
    wires: ['GP2 SDA'],
    play({ drive, wait, set }, round) {
      set('humidity', 21 * round);
      drive(2, 0);
      wait(MS);
      drive(2, 'z');
      for (let count = 0; count < 120; count++) wait(35 * US);
      wait(round * 400 * MS);
    },
  },
  {
    types: 'wokwi-ds18b20 board-ds18b20',
    wires: ['GP2 DQ'],
    play(pins, round) {
      const oneWire = oneWireMaster(pins);
      pins.pull(2, 'up');
      pins.set('temperature', 11 * round);
      oneWire.transact([0xcc, 0x4e, round, 2, 0x1f]);
      oneWire.transact([0xcc, 0x44]);
      pins.wait(95 * MS);
      oneWire.transact([0xcc, 0xbe], 3);
    },
  },
  {
    types: 'wokwi-mpu6050',
    wires: I2C,
    play(pins, round) {
      pins.set('accelX', round / 3);
      i2cMaster(pins).write(0x68, 0x6b, 0);
      pins.wait(5 * MS);
      i2cMaster(pins).read(0x68, 0x3b, 2);
    },
  },
  {
    types: 'board-bmp280',
    wires: I2C,
    play(pins, round) {
      pins.set('pressure', 30_000 * round);
      i2cMaster(pins).write(0x76, 0xf4, 0x27);
      pins.wait(20 * MS);
      i2cMaster(pins).read(0x76, 0xf7, 3);
    },
  },
  {
    types: 'playground-signal-generator',
    attrs: { shape: 'noise' },
    wires: ['GP26 OUT'],
    play: turns('frequency', [2000, 7000]),
  },
  { types: 'wokwi-clock-generator', wires: ['GP2 CLK'], play: turns('frequency', [2000, 7000], 130 * US) },
  {
    types: 'playground-serial-device',
    attrs: { script: 'every 9ms -> {count}\non *1 -> {count}' },
    wires: ['GP2 TX', 'GP2 RX'],
    play: turns('line', ['a1', 'b'], 2 * MS),
  },
  { types: 'wokwi-wifi-ap', wires: [], play: turns('signal', [-60, -95, -30]) },
].flatMap(({ types, ...rest }) => types.split(' ').map((type) => ({ type, attrs: {}, ...rest })));
