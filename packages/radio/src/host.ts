import type { Scheduler } from '@pico-playground/rp2040';

/** What the radio's halves need of it. */
export interface Host {
  readonly scheduler: Scheduler;
  /** There is an event for a driver: a scan's result, a change of the link, or an address from DHCP. */
  changed(what: 'scan' | 'link' | 'lease'): void;
  warn(message: string, hint: string): void;
}

/** Estimates of what a real board takes. */
export const DURATION_NS = {
  channel: 60e6,
  authenticate: 150e6,
  associate: 250e6,
  dhcp: 800e6,
  /** 100 time units of 1024 µs, as nearly all access points have it. */
  beacon: 102.4e6,
};
