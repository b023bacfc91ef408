// diagram.json, in Wokwi's format. This checks its shape; what the parts and pins mean is the circuit's business.

import * as z from 'zod/mini';
import { needsRadio, PICO, PICO_W } from './board';
import { DIAGRAM_FILE } from './file-names';
import { isObject, JsonDocument, valueAt } from './json/document';
import { validate } from './json/validate';
import type { Problem, Project } from './project';

export interface DiagramPart {
  /** Such as `wokwi-led`. */
  type: string;
  id: string;
  /** In CSS pixels: 9.6 to a tenth of an inch. */
  top: number;
  left: number;
  /** Degrees clockwise. */
  rotate?: number;
  hide?: boolean;
  attrs: Record<string, string>;
  /** Never read from the file. For `updateDiagram`: the id of the part whose text a new one starts from. */
  copyOf?: string;
}

/** Each end is `partId:pinName`. An empty colour hides the wire. The route has steps such as `v10`, `h-5` and `*`. */
export type Connection = [from: string, to: string, colour: string, route: string[]];

export interface Diagram {
  version: number;
  parts: DiagramPart[];
  connections: Connection[];
  /** Saved by Wokwi itself, which names the `editor` and the `author`. */
  fromWokwi?: boolean;
}

const MAX_PARTS = 1000;
const MAX_CONNECTIONS = 10_000;
const A_WIRE = 'a wire, such as ["pico:GP2", "led1:A", "green", []]';
const A_PIN = 'a part and its pin, such as "pico:GP2"';

const coordinate = z._default(z.number('a number of pixels'), 0);
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const attribute = z.pipe(
  z.union([scalar, z.array(scalar)], 'text or a number'),
  // A list, such as a keypad's keys, is read as lines.
  z.transform((value) => [value].flat().join('\n')),
);

const part = z.object(
  {
    type: z.string('a part type, such as "wokwi-led"'),
    id: z.string('a name for the part, such as "led1"'),
    top: coordinate,
    left: coordinate,
    rotate: z.optional(z.number('a number of degrees')),
    hide: z.optional(z.boolean('true or false')),
    attrs: z._default(z.record(z.string(), attribute, 'an object, such as { "color": "red" }'), () => ({})),
  },
  'a part, such as { "type": "wokwi-led", "id": "led1" }',
);

const wireEnd = z.string(A_PIN).check(z.regex(/^[^:]+:./, A_PIN));
const route = z.array(z.string('a step, such as "v10"'), 'a list of steps, such as ["v10", "h-5"]');
const connection = z.pipe(
  z.tuple([wireEnd, wireEnd, z.optional(z.string('a colour, such as "green"')), z.optional(route)], A_WIRE),
  z.transform(([from, to, colour = 'green', steps = []]): Connection => [from, to, colour, steps]),
);

const diagramSchema: z.ZodMiniType<Diagram> = z.object(
  {
    version: z._default(z.literal(1, '1'), 1),
    parts: z._default(
      z.array(part, 'a list of parts in [ ]').check(z.maxLength(MAX_PARTS, 'no longer than 1,000 parts')),
      () => [{ type: PICO, id: 'pico', top: 0, left: 0, attrs: {} }],
    ),
    connections: z._default(
      z
        .array(connection, 'a list of wires in [ ]')
        .check(z.maxLength(MAX_CONNECTIONS, 'no longer than 10,000 wires')),
      () => [],
    ),
  },
  'an object with "parts" and "connections"',
);

/** diagram.json, or without one a bare board: a Pico W if the program needs it. A part or wire with an error is left out. */
export function readDiagram(
  project: Project,
  wantsRadio?: boolean,
): { diagram: Diagram; problems: Problem[] } {
  const document = new JsonDocument(DIAGRAM_FILE, project.get(DIAGRAM_FILE));
  const diagram = validate(document, diagramSchema);
  checkIdsDiffer(document);
  const written = document.value();
  if (valueAt(written, ['parts']) === undefined && (wantsRadio ?? needsRadio(project)))
    diagram.parts = diagram.parts.map((board) => ({ ...board, type: PICO_W }));
  if (isObject(written) && written.editor === 'wokwi' && 'author' in written) diagram.fromWokwi = true;
  return { diagram, problems: document.problems };
}

function checkIdsDiffer(document: JsonDocument): void {
  const parts = valueAt(document.value(), ['parts']);
  if (!Array.isArray(parts)) return;
  const seen = new Set<string>();
  parts.forEach((written, i) => {
    if (!isObject(written) || typeof written.id !== 'string') return;
    if (seen.has(written.id)) {
      document.report('error', ['parts', i, 'id'], {
        message: `Two parts have the id "${written.id}".`,
        hint: 'Give each part its own, so that wires can tell them apart.',
      });
    }
    seen.add(written.id);
  });
}
