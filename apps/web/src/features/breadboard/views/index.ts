/** Every part that is drawn. Those listed here are in the first download; outputs/ and inputs/ list the rest. */
import { breadboardView } from './Breadboard';
import { ledView } from './Led';
import { neopixelView } from './Neopixel';
import { junctionView, textView } from './Notation';
import { picoView } from './Pico';
import { groundView, vccView } from './Power';
import { resistorView } from './Resistor';
import { stripView } from './Strip';
import { unsupportedView } from './Unsupported';
import type { PartView } from './view';

const VIEWS: PartView[] = [
  picoView,
  ledView,
  resistorView,
  stripView,
  neopixelView,
  groundView,
  vccView,
  junctionView,
  textView,
  breadboardView,
];

export async function loadViews(): Promise<void> {
  const [{ OUTPUT_VIEWS }, { INPUT_VIEWS }] = await Promise.all([import('./outputs'), import('./inputs')]);
  VIEWS.push(...[...OUTPUT_VIEWS, ...INPUT_VIEWS].filter((view) => !VIEWS.includes(view)));
}

export function viewOf(type: string): PartView {
  return VIEWS.find((view) => view.types.includes(type)) ?? unsupportedView;
}
