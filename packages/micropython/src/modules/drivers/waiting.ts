/** Waits during which, as in the firmware's busy loops, no Python callback runs. */
import type { Blocking, Runtime } from '../../native';

export function nowNs({ chip }: Runtime): number {
  return chip.scheduler.nowNs;
}

/** At least one. */
export function cyclesIn({ chip }: Runtime, ns: number): number {
  return Math.max(1, Math.round((ns * chip.scheduler.frequencyHz) / 1e9));
}

/** A long wait is polled less often, and so ends late by at most this share of its length. */
const BACKOFF = 1 / 8;

/** Polls every `stepNs`, which should be about the time that the hardware needs. False if the deadline came first. */
export function* spinUntil(
  runtime: Runtime,
  done: () => boolean,
  stepNs: number,
  deadlineNs = Infinity,
): Blocking<boolean> {
  const startNs = nowNs(runtime);
  while (!done()) {
    const now = nowNs(runtime);
    if (now >= deadlineNs) return false;
    yield cyclesIn(runtime, Math.min(deadlineNs - now, Math.max(stepNs, (now - startNs) * BACKOFF)));
  }
  return true;
}

/** For timing that an interrupt would spoil. */
export function* undisturbed<T>(runtime: Runtime, work: Blocking<T>): Blocking<T> {
  const { irqsDisabled } = runtime;
  runtime.irqsDisabled = true;
  try {
    return yield* work;
  } finally {
    runtime.irqsDisabled = irqsDisabled;
  }
}
