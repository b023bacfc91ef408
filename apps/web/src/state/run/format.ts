import { formatTime } from '@pico-playground/project';

/** Seconds to the nanosecond, in groups of three digits, so that each digit stays in its place. */
export function formatClock(timeNs: number): string {
  const digits = String(Math.floor(timeNs)).padStart(10, '0');
  return `${digits.slice(0, -9)}.${digits.slice(-9, -6)} ${digits.slice(-6, -3)} ${digits.slice(-3)} s`;
}

/** A multiple of real time, or in slow motion the simulated time that passes in a second. */
export function formatSpeed(speed: number): string {
  if (speed >= 100) return `${Math.round(speed)}×`;
  if (speed >= 0.0095) return `${speed.toFixed(speed >= 10 ? 1 : 2)}×`;
  return `${formatTime(speed * 1e9, 2)}/s`;
}
