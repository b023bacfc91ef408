/** What the watchers of mistakes share. They only read: none may change what the chip does. */
import type { Rp2040 } from '@pico-playground/rp2040';
import type { Notice } from '../core/frame';
import type { Language } from '../core/program';
import type { Reporter } from '../core/reporter';

/** Something that the CPU could do to end what looks like a mistake. */
export type Fix = 'enable' | 'connect' | 'direction' | 'flag' | 'read';

/** Whether the rest of the program can still reach code for a fix. */
export type Reachability = 'never' | 'may' | 'unknown';

export interface Context {
  chip: Rp2040;
  reporter: Reporter;
  language: Language;
}

export interface Mistake {
  message: string;
  /** By language. One that is left out gets C's. */
  remedy: { c: string; python?: string; pio?: string };
  place?: Notice['place'];
}

export function report({ reporter, language }: Context, { message, remedy, place }: Mistake): void {
  reporter.add('warning', message, { hint: remedy[language] ?? remedy.c, ...(place && { place }) });
}
