/** The mistakes in a diagram that show before anything runs. None of them stops a run. */
import type { Diagram, Problem } from '@pico-playground/project';
import { attributeAdvice, attributeText, readAttribute } from './attributes';
import { missingPower } from './faults/power';
import { type LooseEnd, Netlist, type PlacedPart, splitEnd } from './netlist';
import type { Checker, PartDefinition } from './part';
import { type Definitions, definitionsOf, pico } from './parts';
import { likelyName } from './suggest';

export interface DiagramProblem extends Problem {
  /** The part to show it at. */
  partId?: string;
}

/** A part with more pins than this gets examples rather than a list. */
const MAX_PINS_LISTED = 8;
const MAX_ALIKE = 3;
const MAX_LOOSE_ENDS_EXPLAINED = 50;

export function checkDiagram(diagram: Diagram): DiagramProblem[] {
  const netlist = new Netlist(diagram);
  const definitions = definitionsOf(diagram);
  const problems: DiagramProblem[] = [];
  if (!diagram.parts.some(({ type }) => pico.types.includes(type))) {
    problems.push(
      warning(
        undefined,
        'The diagram has no Pico, so the program reaches none of its parts.',
        'Add a part of type "wokwi-pi-pico".',
      ),
    );
  }
  problems.push(
    ...mergeAlike([...netlist.parts.values()].flatMap((placed) => checkPart(placed, netlist, definitions))),
  );
  const explained = netlist.looseEnds.slice(0, MAX_LOOSE_ENDS_EXPLAINED);
  for (const looseEnd of explained) problems.push(explainLooseEnd(looseEnd, netlist));
  const more = netlist.looseEnds.length - explained.length;
  if (more > 0) {
    problems.push(
      warning(undefined, `More wire ends lead nowhere: ${more} of them.`, 'Fix the others first.'),
    );
  }
  return problems;
}

/** A mistake that many parts share is reported once, or a matrix of pixels would be hidden under its badges. */
function mergeAlike(problems: DiagramProblem[]): DiagramProblem[] {
  const kinds = new Map<string, DiagramProblem[]>();
  for (const problem of problems) {
    const kind = problem.message.slice(problem.partId?.length);
    if (!kinds.get(kind)?.push(problem)) kinds.set(kind, [problem]);
  }
  return [...kinds.values()].flatMap((alike) => {
    if (alike.length <= MAX_ALIKE) return alike;
    const [first, second] = alike;
    const others = `${second.partId} and ${alike.length - 2} more parts`;
    return { ...first, message: `${first.message} The same goes for ${others}.` };
  });
}

function checkPart(
  { part, definition }: PlacedPart,
  netlist: Netlist,
  definitions: Definitions,
): DiagramProblem[] {
  const { id, type } = part;
  if (!definition) {
    if (pico.types.includes(type)) {
      return [warning(id, `${id} is a second Pico, and only the first is simulated.`, 'Remove one of them.')];
    }
    const types = definitions.flatMap((known) => known.types);
    const meant = likelyName(type, types) ?? types.find((known) => known === `wokwi-${type}`);
    const hint = meant ? `Did you mean "${meant}"?` : 'It stays in the diagram, and the rest of it runs.';
    return [warning(id, `${id} is a "${type}", which is not supported.`, hint)];
  }
  const problems: DiagramProblem[] = [];
  const warn: Checker['warn'] = (message, hint) => problems.push(warning(id, `${id} ${message}`, hint));
  for (const [name, spec] of Object.entries(definition.attributes ?? {})) {
    const text = attributeText(spec, name, part.attrs);
    const advice = text === undefined ? undefined : attributeAdvice(spec, text);
    if (advice) warn(`has the ${name} "${text}", so ${readAttribute(spec, text)} is used.`, advice);
  }
  // A part with no wires yet is not a mistake.
  if (definition.pins.some(([pin]) => !netlist.isAlone(id, pin))) checkNeeds(id, definition, netlist, warn);
  definition.check?.(part.attrs, {
    type,
    reach: (pin) => netlist.reach(id, pin),
    touches: (pin) => netlist.touches(id, pin),
    alone: (pin) => netlist.isAlone(id, pin),
    joined: (a, b) => netlist.net(id, a) === netlist.net(id, b),
    warn,
  });
  return problems;
}

function checkNeeds(
  id: string,
  { supply, divider, needs = [] }: PartDefinition,
  netlist: Netlist,
  warn: Checker['warn'],
): void {
  const power = supply ?? divider;
  if (power) {
    const rail = supply ? (supply.minVolts > 3.3 ? 'VBUS' : 'VBUS or 3V3') : '3V3';
    const wire = (pins: string[]): string =>
      `Wire its ${pins.map((pin) => `${pin} to ${pin === power.plus ? rail : 'GND'}`).join(' and its ')}.`;
    const [implicit, missing] = [
      netlist.implicitPower.get(id),
      supply ? missingPower(netlist, id, supply) : [],
    ];
    if (missing.length > 0) warn('has no power.', wire(missing));
    else if (implicit)
      warn(
        'has no power as it is wired. It runs as it does in Wokwi, but a real one would not.',
        wire(implicit),
      );
  }
  const loose = needs.filter((pin) => netlist.isAlone(id, pin));
  if (loose.length > 0) {
    const inputs = loose.length > 1 ? 'inputs' : 'input';
    warn(
      `has nothing wired to its ${inputs} ${loose.join(', ')}.`,
      'An input that floats reads at random. Wire it to a GPIO, or to a rail.',
    );
  }
}

function explainLooseEnd({ end, otherEnd }: LooseEnd, netlist: Netlist): DiagramProblem {
  const [partId, pin] = splitEnd(end);
  const wire = `The wire from "${otherEnd}" to "${end}" is left out`;
  const definition = netlist.parts.get(partId)?.definition;
  if (!definition) {
    const [otherId] = splitEnd(otherEnd);
    const meant = likelyName(partId, netlist.parts.keys());
    const hint = meant ? `Did you mean "${meant}:${pin}"?` : 'Add the part, or remove the wire.';
    return warning(
      netlist.parts.has(otherId) ? otherId : undefined,
      `${wire}: no part has the id "${partId}".`,
      hint,
    );
  }
  const pins = definition.pins.flat();
  const meant = definition.nicknames?.[pin.toUpperCase()] ?? likelyName(pin, pins);
  const list =
    pins.length > MAX_PINS_LISTED
      ? `Its pins have names such as ${pins[0]} and ${pins.at(-1)}.`
      : `Its pins: ${pins.join(', ') || 'none'}.`;
  const hint = meant ? `Did you mean "${partId}:${meant}"?` : list;
  return warning(partId, `${wire}: ${partId} has no pin "${pin}".`, hint);
}

function warning(partId: string | undefined, message: string, hint: string): DiagramProblem {
  return { severity: 'warning', file: 'diagram.json', partId, message, hint };
}
