import { call, classOf, type Entry, moduleOf, values } from './entry';
import { machine } from './machine';
import { network } from './network';
import { rp2 } from './rp2';

export type { Entry } from './entry';
export { pioNames } from './rp2';

const time = moduleOf('time', 'Delays and clocks, in simulated time.', [
  call('sleep(seconds)', 'Waits. Fractions of a second are allowed.'),
  call('sleep_ms(milliseconds)', 'Waits for a whole number of milliseconds.'),
  call('sleep_us(microseconds)', 'Waits for a whole number of microseconds.'),
  call('ticks_ms()', 'A count of milliseconds that wraps at 2³⁰. Subtract with `ticks_diff`.'),
  call(
    'ticks_us()',
    'A count of microseconds that wraps at 2³⁰, about every 18 minutes. Subtract with `ticks_diff`.',
  ),
  call('ticks_cpu()', 'The finest count there is: on this chip, microseconds.'),
  call('ticks_diff(later, earlier)', 'The time between two tick counts, allowing for the wrap.'),
  call('ticks_add(ticks, delta)', 'The tick count `delta` later, allowing for the wrap.'),
  call('time()', 'Whole seconds since 1970, by the RTC.'),
  call('time_ns()', 'Nanoseconds since 1970, in steps of a microsecond.'),
  call('localtime([seconds])', 'Gives `(year, month, day, hour, minute, second, weekday, yearday)`.'),
  call('gmtime([seconds])', 'The same as `localtime`: there are no time zones.'),
  call('mktime(when)', 'The seconds since 1970 of a tuple like that of `localtime`.'),
]);

const neopixel = moduleOf('neopixel', 'WS2812 strips.', [
  classOf(
    'NeoPixel(pin, n, bpp=3, timing=1)',
    'A strip of `n` pixels. Set `strip[i] = (red, green, blue)`, each from 0 to 255, and call `write()`.',
    [
      call('fill(colour)', 'Gives every pixel one colour.'),
      call('write()', 'Sends the colours to the strip.'),
      ...values('n', 'The number of pixels.'),
      ...values('buf', 'The bytes that `write` sends.'),
    ],
  ),
]);

const onewire = moduleOf('onewire', 'The 1-Wire bus.', [
  classOf('OneWire(pin)', 'A 1-Wire bus on a pin.', [
    call('scan()', 'The 8-byte ROM code of each device.'),
    call('reset(required=False)', 'Resets the bus, and gives whether a device answered.'),
    call('select_rom(rom)', 'Resets the bus and addresses one device.'),
    call('readbit()', 'Reads a bit.'),
    call('readbyte()', 'Reads a byte.'),
    call('readinto(buffer)', 'Fills a buffer.'),
    call('writebit(value)', 'Writes a bit.'),
    call('writebyte(value)', 'Writes a byte.'),
    call('write(data)', 'Writes bytes.'),
    call('crc8(data)', 'The check byte of some data. It is 0 for data that ends with its own.'),
    ...values('SEARCH_ROM MATCH_ROM SKIP_ROM', 'A command that chooses which devices listen.'),
  ]),
  classOf('OneWireError', 'No device answered.', []),
]);

const ds18x20 = moduleOf('ds18x20', 'DS18B20 and DS18S20 thermometers.', [
  classOf('DS18X20(onewire)', 'The thermometers on a `OneWire` bus.', [
    call('scan()', 'The ROM code of each thermometer.'),
    call('convert_temp()', 'Starts a measurement in all of them. Wait 750 ms for it.'),
    call('read_temp(rom)', 'The latest measurement, in °C.'),
    call('read_scratch(rom)', 'The 9 bytes of its scratchpad.'),
    call('write_scratch(rom, data)', 'Writes its two alarm limits and its resolution.'),
  ]),
]);

const dhtMethods = [
  call('measure()', 'Takes a reading. `OSError: ETIMEDOUT` if the sensor does not answer.'),
  call('temperature()', 'From the latest reading, in °C.'),
  call('humidity()', 'From the latest reading, in per cent.'),
];

const dht = moduleOf('dht', 'Humidity and temperature sensors.', [
  classOf('DHT11(pin)', 'A DHT11, which gives whole numbers.', dhtMethods),
  classOf('DHT22(pin)', 'A DHT22 or AM2302, which gives tenths.', dhtMethods),
]);

export const modules: Entry[] = [machine, rp2, network, time, neopixel, onewire, ds18x20, dht];
