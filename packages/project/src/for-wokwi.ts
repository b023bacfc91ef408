/** A copy of a project as Wokwi wants it. */
import { type Connection, readDiagram } from './diagram';
import { DIAGRAM_FILE, extensionOf } from './file-names';
import { isObject, JsonDocument } from './json/document';
import { projectKind } from './kind';
import { formatProblem, InputError } from './problems';
import type { Project } from './project';
import { foreignProgram, keypadLabels } from './wokwi';

const PICO = /^(wokwi|board)-pi-pico/;
const OURS = 'playground-';
const KEYPAD = 'wokwi-membrane-keypad';
/** What tells Wokwi how to run each kind of program. */
const RUNNERS: Record<string, { attribute: string; value: string; family: string } | undefined> = {
  c: { attribute: 'builder', value: 'pico-sdk', family: 'pico-sdk' },
  python: { attribute: 'env', value: 'micropython-20231227-v1.22.0', family: 'micropython' },
};

type WrittenAttrs = Record<string, unknown>;

/**
 * The diagram becomes plain JSON that names the language and wires the serial monitor, less the parts that only we
 * have. What it says already stays as written, the board's `env` and `builder` too. Wokwi does not assemble, so each
 * .pio file gets its header. `notes` says what will not work there.
 * Throws `InputError` if diagram.json has an error.
 */
export function forWokwi(
  project: Project,
  pioHeader: (path: string) => string,
): { project: Project; notes: string[] } {
  const { diagram, problems } = readDiagram(project);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) throw new InputError(formatProblem(error));
  const value = new JsonDocument(DIAGRAM_FILE, project.get(DIAGRAM_FILE)).value();
  const written = isObject(value) ? value : {};
  const writtenParts = (written.parts ?? []) as { attrs?: WrittenAttrs }[];
  const kind = projectKind(project);
  const pico = diagram.parts.find(({ type }) => PICO.test(type));
  const notes = [];

  const runner = foreignProgram(project) ? undefined : RUNNERS[kind];
  const chosen = pico?.attrs.builder || pico?.attrs.env;
  if (runner && chosen && !pico.attrs[runner.attribute]?.startsWith(runner.family)) {
    const wanted = `"${runner.attribute}": "${runner.value}"`;
    notes.push(
      `The board keeps its "${chosen}". If Wokwi does not run the program, give it ${wanted} instead.`,
    );
  }

  const dropped = diagram.parts.filter(({ type }) => type.startsWith(OURS)).map(({ id }) => id);
  const parts = diagram.parts.flatMap((part, index) => {
    if (dropped.includes(part.id)) return [];
    const attrs = { ...writtenParts[index]?.attrs };
    if (part === pico && runner && !chosen) attrs[runner.attribute] = runner.value;
    if (part.type === KEYPAD && part.attrs.keys) attrs.keys = keypadLabels(part.attrs.keys);
    return [{ ...writtenParts[index], ...part, attrs }];
  });
  const connections = diagram.connections.filter((wire) => !endsOf(wire).some((id) => dropped.includes(id)));
  if (
    pico &&
    runner &&
    kind === 'c' &&
    !connections.some((wire) => endsOf(wire).includes('$serialMonitor'))
  ) {
    connections.push(
      [`${pico.id}:GP0`, '$serialMonitor:RX', '', []],
      [`${pico.id}:GP1`, '$serialMonitor:TX', '', []],
    );
  }

  const copy = new Map(project);
  const json = { version: 1, editor: 'wokwi', ...written, parts, connections };
  copy.set(DIAGRAM_FILE, `${JSON.stringify(json, null, 2)}\n`);
  for (const path of project.keys()) {
    if (kind === 'c' && extensionOf(path) === 'pio') copy.set(`${path}.h`, pioHeader(path));
  }
  if (dropped.length > 0) notes.push(`Wokwi has no part like ${dropped.join(', ')}, so the copy is without.`);
  if (kind === 'pio') notes.push('Wokwi cannot run PIO alone: it needs a C or Python program to start it.');
  return { project: copy, notes };
}

function endsOf([from, to]: Connection): string[] {
  return [from, to].map((end) => end.slice(0, end.indexOf(':')));
}
