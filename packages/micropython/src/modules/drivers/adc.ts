/** `machine.ADC` (datasheet 4.9). */
import { toField } from '@pico-playground/base';
import { ADC_CS as CS, ADC_RESULT } from '@pico-playground/devices';
import type { Blocking, Native, Runtime } from '../../native';
import { Block, resetBlock } from './block';
import type { Pins } from './pins';
import { cyclesIn, spinUntil } from './waiting';

const CONVERSION_NS = 2000;

export function adcNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const description = runtime.chip.description.adc;
  const adc = new Block(runtime, description.base);
  const temperatureChannel = description.pins.length;
  const ready = (): Blocking<boolean> =>
    spinUntil(runtime, () => adc.has(CS.offset, CS.READY), CONVERSION_NS / 16);
  return {
    *adc_open(channel: number, pin: number | null): Blocking {
      if (!adc.has(CS.offset, CS.EN)) {
        resetBlock(runtime, description);
        adc.write(CS.offset, CS.EN);
        yield* ready();
      }
      if (pin !== null) pins.makeAnalogue(pin);
      else if (channel === temperatureChannel) adc.set(CS.offset, CS.TS_EN);
    },
    *adc_read(channel: number): Blocking {
      adc.update(CS.offset, CS.AINSEL, toField(channel, CS.AINSEL));
      adc.set(CS.offset, CS.START_ONCE);
      yield cyclesIn(runtime, CONVERSION_NS);
      yield* ready();
      // The top bits come again at the bottom, so that full scale is 65535.
      const result = adc.read(ADC_RESULT.offset);
      return (result << 4) | (result >> 8);
    },
  };
}
