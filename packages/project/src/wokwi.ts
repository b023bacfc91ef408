/** What a project from Wokwi says in its own way. */
import { type Diagram, readDiagram } from './diagram';
import { C_EXTENSIONS, extensionOf } from './file-names';
import { projectKind } from './kind';
import type { Problem, Project } from './project';
import type { SerialSettings } from './settings-types';

/** Wokwi listens at this rate on pins that are no UART's. */
const MONITOR_BAUD = 115_200;

/** Why the project's program cannot be built here, if it is for Arduino or CircuitPython. */
export function foreignProgram(project: Project): Problem | undefined {
  const kind = projectKind(project);
  const sketch = [...project.keys()].find((path) => extensionOf(path) === 'ino');
  const hasMain = [...project].some(
    ([path, text]) => C_EXTENSIONS.includes(extensionOf(path)) && /\bmain\s*\(/.test(String(text)),
  );
  if (sketch !== undefined && (kind === 'empty' || kind === 'pio' || (kind === 'c' && !hasMain))) {
    return {
      severity: 'error',
      file: sketch,
      message: 'This is an Arduino sketch, which cannot be built here.',
      hint: 'Build it elsewhere (in the Arduino IDE: Sketch, Export Compiled Binary), and drop its UF2 file on the page, or put it beside diagram.json. It runs on this circuit.',
    };
  }
  const isCircuitPython = (): boolean =>
    readDiagram(project).diagram.parts.some(({ attrs }) => attrs.env?.startsWith('circuitpython'));
  if (kind === 'python' && !project.has('main.py') && project.has('code.py') && isCircuitPython()) {
    return {
      severity: 'error',
      file: 'code.py',
      message: 'This is a CircuitPython program, and the Python here is MicroPython.',
      hint: 'Rename it main.py, and use the machine module in place of board and digitalio.',
    };
  }
  return undefined;
}

/** Where `$serialMonitor` is wired: to one of the UARTs, or to pins that PIO or software must drive. */
export function serialMonitor({ connections }: Diagram): { uart: 0 | 1; serial?: SerialSettings } {
  const pinAt = (lead: string): number | undefined => {
    const ends = connections.find(([from, to]) => from === lead || to === lead)?.slice(0, 2);
    const number = /:GP(\d|1\d|2[0-8])(?: |$)/.exec(ends?.join(' ') ?? '')?.[1];
    return number === undefined ? undefined : Number(number);
  };
  const [txPin, rxPin] = [pinAt('$serialMonitor:RX'), pinAt('$serialMonitor:TX')];
  // Datasheet 2.19.2: each fourth pin is a TX, with its RX next to it. Leads that are swapped mean the same UART.
  const pin = txPin ?? rxPin;
  if (pin === undefined) return { uart: 0 };
  if (pin % 4 < 2) return { uart: (((pin + 4) >> 3) & 1) as 0 | 1 };
  return { uart: 0, serial: { txPin, rxPin, baud: MONITOR_BAUD } };
}

/** Whether two diagrams differ only in how they are drawn. */
export function sameCircuit(a: Diagram, b: Diagram): boolean {
  const normalised = ({ parts, connections }: Diagram): string =>
    JSON.stringify([
      parts.map(({ type, id, attrs }) => [type, id, attrs]),
      connections.map(([from, to]) => `${from} ${to}`).sort(),
    ]);
  return normalised(a) === normalised(b);
}

/** A keypad's `keys`, which Wokwi has as a list. Here they may also be words. */
export function keypadLabels(keys: string): string[] {
  return keys.includes('\n') ? keys.split('\n') : keys.trim().split(/\s+/);
}
