/** `machine.PWM` (datasheet 4.5). An output's number is its pin's, modulo 16: twice the slice, plus the channel. */
import { getField, toField } from '@pico-playground/base';
import {
  PWM_CH0_CC,
  PWM_CH0_CSR as CSR,
  PWM_CH0_DIV,
  PWM_CH0_TOP,
  PWM_CH1_CSR,
} from '@pico-playground/devices';
import type { Native, Runtime } from '../../native';
import { Block } from './block';
import type { Pins } from './pins';
import { roundedQuotient, valueError } from './values';

const SLICE_STRIDE = PWM_CH1_CSR.offset;
const CC = [PWM_CH0_CC.A, PWM_CH0_CC.B];

const FULL_DUTY = 65535;
/** Short of the counter's range, so that a compare value above TOP, for 100 %, fits. */
const MAX_PERIOD = 65534;
/** The divider has four bits of fraction. */
const DIV_ONE = 16;
const DIV_LIMIT = 256 * DIV_ONE;

type Duty = { unit: 'u16' | 'ns'; value: number };

class Slice {
  readonly inverted = [false, false];
  /** As it was asked for, to be kept when the frequency changes. */
  readonly duties: (Duty | undefined)[] = [undefined, undefined];
  private hasFrequency = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly block: Block,
  ) {}

  get frequency(): number {
    if (!this.hasFrequency) return 0;
    return roundedQuotient(DIV_ONE * this.systemHz, this.block.read(PWM_CH0_DIV.offset) * this.period);
  }

  /** With the smallest divider that will do, for the finest duty. */
  setFrequency(hz: number): void {
    const undivided = roundedQuotient(this.systemHz, hz) < MAX_PERIOD;
    const div = undivided ? DIV_ONE : Math.ceil((DIV_ONE * this.systemHz) / (MAX_PERIOD * hz));
    if (div >= DIV_LIMIT) throw valueError('freq too small');
    this.block.write(PWM_CH0_DIV.offset, div);
    this.block.write(PWM_CH0_TOP.offset, Math.max(0, roundedQuotient(DIV_ONE * this.systemHz, div * hz)) - 1);
    this.hasFrequency = true;
    this.duties.forEach((duty, channel) => duty && this.setDuty(channel, duty));
  }

  duty(channel: number, unit: Duty['unit']): number {
    if (!this.hasFrequency || !this.duties[channel]) return 0;
    const level = getField(this.block.read(PWM_CH0_CC.offset), CC[channel]);
    return unit === 'u16'
      ? roundedQuotient(level * FULL_DUTY, this.period)
      : roundedQuotient(level * 1e9, this.counterHz);
  }

  setDuty(channel: number, duty: Duty): void {
    this.duties[channel] = duty;
    // A negative duty wraps, as it does in the firmware's unsigned sums.
    const level =
      duty.unit === 'u16'
        ? Math.floor(((Math.min(duty.value, FULL_DUTY) * this.period + (FULL_DUTY >> 1)) >>> 0) / FULL_DUTY)
        : Math.min(this.period, roundedQuotient((duty.value >>> 0) * this.counterHz, 1e9));
    this.block.update(PWM_CH0_CC.offset, CC[channel], toField(level, CC[channel]));
  }

  startIfReady(channel: number): void {
    if (!this.hasFrequency || !this.duties[channel]) return;
    const [a, b] = this.inverted;
    const settings = CSR.EN | (a ? CSR.A_INV : 0) | (b ? CSR.B_INV : 0);
    this.block.update(CSR.offset, CSR.EN | CSR.A_INV | CSR.B_INV, settings);
  }

  stop(): void {
    this.block.clear(CSR.offset, CSR.EN);
  }

  private get systemHz(): number {
    return this.runtime.chip.clocks.hz.sys;
  }

  private get counterHz(): number {
    return roundedQuotient(DIV_ONE * this.systemHz, this.block.read(PWM_CH0_DIV.offset));
  }

  private get period(): number {
    return this.block.read(PWM_CH0_TOP.offset) + 1;
  }
}

type Setting = number | null;

export function pwmNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const { pwm, pinFunctions } = runtime.chip.description;
  const slices = pwm.slices.map(
    (_, index) => new Slice(runtime, new Block(runtime, pwm.base + SLICE_STRIDE * index)),
  );
  runtime.onSoftReset(() => slices.forEach((slice) => slice.stop()));
  return {
    pwm_forget(output: number): void {
      slices[output >> 1].inverted[output & 1] = false;
      slices[output >> 1].duties[output & 1] = undefined;
    },
    pwm_configure(output: number, hz: Setting, u16: Setting, ns: Setting, invert: Setting): void {
      const slice = slices[output >> 1];
      const channel = output & 1;
      if (hz !== null) slice.setFrequency(hz);
      if (u16 !== null) slice.setDuty(channel, { unit: 'u16', value: u16 });
      if (ns !== null) slice.setDuty(channel, { unit: 'ns', value: ns });
      if (invert !== null) slice.inverted[channel] = invert !== 0;
      slice.startIfReady(channel);
      if (hz !== null) slice.startIfReady(1 - channel);
    },
    pwm_connect: (pin: number) => pins.select(pin, pinFunctions.PWM),
    pwm_freq: (output: number) => slices[output >> 1].frequency,
    pwm_duty: (output: number, unit: Duty['unit']) => slices[output >> 1].duty(output & 1, unit),
    pwm_inverted: (output: number) => slices[output >> 1].inverted[output & 1],
    pwm_stop: (output: number) => slices[output >> 1].stop(),
  };
}
