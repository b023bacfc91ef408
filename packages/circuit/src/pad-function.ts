/** What a GPIO is doing, in the words of the datasheet's function table (2.19.2). */
import { type ChipDescription, PICO_BOARD, type PinRouting } from '@pico-playground/devices';
import type { PadsState } from './frame';

const USB_SIGNALS = ['OVCUR DET', 'VBUS DET', 'VBUS EN'];

/** The block's signal that a pin carries, such as `TX`. */
function signalOn({ pins }: PinRouting<string>, pin: number): string | undefined {
  const signal = Object.keys(pins).find((name) => pins[name].includes(pin));
  return signal === 'csn' ? 'CSn' : signal?.toUpperCase();
}

function functionName(
  chip: ChipDescription,
  funcsel: number,
  pin: number,
  driven: boolean,
): string | undefined {
  const carries = (block: PinRouting<string>): boolean =>
    block.funcsel === funcsel && signalOn(block, pin) !== undefined;
  const serial = [...chip.spi, ...chip.uart, ...chip.i2c].find(carries);
  if (serial) return `${serial.name} ${signalOn(serial, pin)}`;
  const slice = chip.pwm.slices.findIndex(carries);
  if (slice >= 0) return `PWM ${slice}${signalOn(chip.pwm.slices[slice], pin)}`;
  const direction = driven ? 'output' : 'input';
  if (funcsel === chip.sio.funcsel) return `GPIO ${direction}`;
  const pio = chip.pio.find((block) => block.funcsel === funcsel);
  if (pio) return `${pio.name} ${direction}`;
  if (funcsel === chip.clocks.funcsel) {
    const { gpin, gpout } = chip.clocks.pins;
    if (gpin.includes(pin)) return `Clock GPIN${gpin.indexOf(pin)}`;
    return gpout.includes(pin) ? `Clock GPOUT${gpout.indexOf(pin)}` : 'Clock (none here)';
  }
  return funcsel === chip.pinFunctions.USB ? `USB ${USB_SIGNALS[pin % USB_SIGNALS.length]}` : undefined;
}

/** Such as `PWM 3A`, or `GPIO input, pull-up`. */
export function padFunction(pads: PadsState, pin: number, chip: ChipDescription = PICO_BOARD.chip): string {
  const has = (mask: number): boolean => ((mask >> pin) & 1) === 1;
  const adcInput = chip.adc.pins.indexOf(pin);
  const isAnalogue = adcInput >= 0 && !has(pads.inputEnabled);
  const name =
    functionName(chip, pads.functions[pin], pin, has(pads.driven)) ??
    (isAnalogue ? `ADC${adcInput}` : 'No function');
  const pull = ['', ', pull-down', ', pull-up', ', bus keeper'][2 * +has(pads.pullUp) + +has(pads.pullDown)];
  return has(pads.driven) ? name : name + pull;
}
