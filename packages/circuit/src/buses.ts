/** What is wired to which GPIO, so that the analyser can offer decoders. */
import type { Diagram } from '@pico-playground/project';
import { Netlist } from './netlist';
import type { Bus } from './part';

/** A part's bus, with the GPIO of each signal that reaches one. */
export interface WiredBus extends Omit<Bus, 'pins'> {
  partId: string;
  gpios: Record<string, number>;
}

/** The buses that the parts declare, if any of their signals reaches a GPIO. Await `withParts` or `loadParts` first. */
export function wiredBuses(diagram: Diagram): WiredBus[] {
  const netlist = new Netlist(diagram);
  return [...netlist.parts].flatMap(([partId, { part, definition }]) =>
    (definition?.buses?.(part.attrs, (pin) => netlist.gpioAt(partId, pin) !== undefined) ?? []).flatMap(
      ({ pins, ...bus }) => {
        const gpios = Object.entries(pins).flatMap(([signal, pin]) => {
          const gpio = netlist.gpioAt(partId, pin);
          return gpio === undefined ? [] : [[signal, gpio] as const];
        });
        return gpios.length > 0 ? [{ ...bus, partId, gpios: Object.fromEntries(gpios) }] : [];
      },
    ),
  );
}
