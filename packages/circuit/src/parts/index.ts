/** Every part that is simulated. Those listed here are in the first download; outputs/ and inputs/ list the rest. */
import type { Diagram, DiagramPart } from '@pico-playground/project';
import type { PartDefinition } from '../part';
import { breadboards } from './breadboard';
import { led } from './led';
import { neopixel, strip } from './neopixel';
import { junction, text } from './notation';
import { pico } from './pico';
import { ground, vcc } from './power';
import { pushbutton } from './pushbutton';
import { resistor } from './resistor';

export type Definitions = readonly PartDefinition[];

const COMMON_PARTS: Definitions = [
  pico,
  led,
  resistor,
  pushbutton,
  strip,
  neopixel,
  ground,
  vcc,
  junction,
  text,
  ...breadboards,
];

export { pico };

/** A symbol, so that a spread keeps the definitions while JSON and `postMessage` leave them out. */
const DEFINITIONS = Symbol('definitions');

type LoadedDiagram = Diagram & { [DEFINITIONS]?: Definitions };

/** Only `loadParts` changes it. */
let defaultDefinitions = COMMON_PARTS;

async function importAll(): Promise<Definitions> {
  const [{ OUTPUT_PARTS }, { INPUT_PARTS }] = await Promise.all([import('./outputs'), import('./inputs')]);
  return [...COMMON_PARTS, ...OUTPUT_PARTS, ...INPUT_PARTS];
}

function hasOnlyCommonParts({ parts }: Diagram): boolean {
  return parts.every(({ type }) => findDefinition(COMMON_PARTS, type));
}

/** The diagram, ready to be checked or run: it carries the definitions that are not in the first download, if it needs one. */
export async function withParts(diagram: Diagram): Promise<Diagram> {
  if (hasOnlyCommonParts(diagram)) return diagram;
  const loaded: LoadedDiagram = { ...diagram, [DEFINITIONS]: await importAll() };
  return loaded;
}

/**
 * For an editor, whose diagram changes all the time: makes every part known to `allDefinitions`, `definitionFor` and
 * any diagram that does not come from `withParts`. Given a diagram with only common parts, it fetches nothing.
 */
export async function loadParts(diagram?: Diagram): Promise<void> {
  if (defaultDefinitions !== COMMON_PARTS || (diagram && hasOnlyCommonParts(diagram))) return;
  defaultDefinitions = await importAll();
}

/** The common parts, and after `loadParts` all of them. */
export function allDefinitions(): Definitions {
  return defaultDefinitions;
}

/** Where a diagram's parts are looked up. */
export function definitionsOf(diagram: LoadedDiagram): Definitions {
  return diagram[DEFINITIONS] ?? defaultDefinitions;
}

function findDefinition(definitions: Definitions, type: string): PartDefinition | undefined {
  return definitions.find(({ types }) => types.includes(type));
}

/** The definition as the part's attributes make it. */
export function findVariant(
  definitions: Definitions,
  { type, attrs }: DiagramPart,
): PartDefinition | undefined {
  const definition = findDefinition(definitions, type);
  const variant = definition?.variant?.(attrs);
  return definition && variant ? { ...definition, ...variant } : definition;
}

/** `findVariant` among `allDefinitions`. */
export function definitionFor(part: DiagramPart): PartDefinition | undefined {
  return findVariant(defaultDefinitions, part);
}
