/** Sets up a state machine through its registers, as the SDK does, for those who run PIO without firmware. */
import { bit, toField } from '@pico-playground/base';
import { Destination, encodePio, relocatePio } from '@pico-playground/isa';
import { Alias } from '../../core/peripheral';
import { encodeConfig, type MachineConfig } from './config';
import { CTRL } from './fields';
import { type Pio, PioRegister } from './pio';

export function loadProgram(pio: Pio, instructions: readonly number[], offset: number): void {
  instructions.forEach((word, index) =>
    pio.write(PioRegister.INSTR_MEM0 + 4 * (offset + index), relocatePio(word, offset)),
  );
}

export function configureMachine(pio: Pio, sm: number, config: Partial<MachineConfig>): void {
  const { clkdiv, execctrl, shiftctrl, pinctrl } = encodeConfig(config);
  const stride = PioRegister.SM_STRIDE * sm;
  pio.write(PioRegister.SM0_CLKDIV + stride, clkdiv);
  pio.write(PioRegister.SM0_EXECCTRL + stride, execctrl);
  pio.write(PioRegister.SM0_SHIFTCTRL + stride, shiftctrl);
  pio.write(PioRegister.SM0_PINCTRL + stride, pinctrl);
}

export function execute(pio: Pio, sm: number, instruction: number): void {
  pio.write(PioRegister.SM0_INSTR + PioRegister.SM_STRIDE * sm, instruction);
}

/** Sets a pin's level and direction with SET instructions. It overwrites the machine's configuration. */
export function presetPin(pio: Pio, sm: number, pin: number, high: boolean, output: boolean): void {
  configureMachine(pio, sm, { setBase: pin, setCount: 1 });
  execute(pio, sm, encodePio('set', { destination: Destination.Pins, data: Number(high) }));
  execute(pio, sm, encodePio('set', { destination: Destination.Pindirs, data: Number(output) }));
}

/** Starts a machine afresh from an address. Machines started in one cycle run in step. */
export function startMachine(pio: Pio, sm: number, address: number): void {
  // With no side-set for the moment, or the jump would drive those pins low.
  const pinctrl = PioRegister.SM0_PINCTRL + PioRegister.SM_STRIDE * sm;
  const pins = pio.read(pinctrl);
  pio.write(pinctrl, 0);
  execute(pio, sm, encodePio('jmp', { address }));
  pio.write(pinctrl, pins);
  const start = bit(sm) | toField(bit(sm), CTRL.SM_RESTART) | toField(bit(sm), CTRL.CLKDIV_RESTART);
  pio.write(PioRegister.CTRL, start, Alias.SET);
}
