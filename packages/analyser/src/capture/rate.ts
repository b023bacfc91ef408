import { RP2040 } from '@pico-playground/devices';

/** The analyser's own clock, whatever the firmware does to clk_sys. */
export const SAMPLER_HZ = RP2040.clockHz.sys;
export const SAMPLER_CYCLE_NS = 1e9 / SAMPLER_HZ;
export const MAX_DEPTH = 10_000_000;

/** CLKDIV is a 16.8 fixed-point number, and an instruction with its delay takes up to 32 cycles. */
const DIVIDER_STEPS = 256;
const MAX_DIVIDER = 0xffff;
const MAX_CYCLES_PER_SAMPLE = 32;

export interface SampleTiming {
  divider: number;
  /** State machine cycles. More than one only where the divider alone cannot go slowly enough. */
  cyclesPerSample: number;
}

export function timingFor(sampleRateHz: number): SampleTiming {
  const wanted = Math.min(Math.max(SAMPLER_HZ / sampleRateHz || 1, 1), MAX_DIVIDER * MAX_CYCLES_PER_SAMPLE);
  // A power of two, which keeps round rates exact.
  const cyclesPerSample = 2 ** Math.max(0, Math.ceil(Math.log2(wanted / MAX_DIVIDER)));
  return { divider: Math.round((wanted / cyclesPerSample) * DIVIDER_STEPS) / DIVIDER_STEPS, cyclesPerSample };
}

/** The nearest rate that the divider can give. */
export function actualSampleRateHz(sampleRateHz: number): number {
  const { divider, cyclesPerSample } = timingFor(sampleRateHz);
  return SAMPLER_HZ / (divider * cyclesPerSample);
}
