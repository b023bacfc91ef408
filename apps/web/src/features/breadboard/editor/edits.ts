/** Changes to a diagram that need no geometry. */
import { splitEnd } from '@pico-playground/circuit';
import type { Connection, Diagram, DiagramPart } from '@pico-playground/project';

export function touches([from, to]: Connection, partId: string): boolean {
  return splitEnd(from)[0] === partId || splitEnd(to)[0] === partId;
}

function withPart(diagram: Diagram, id: string, change: (part: DiagramPart) => DiagramPart): Diagram {
  return { ...diagram, parts: diagram.parts.map((part) => (part.id === id ? change(part) : part)) };
}

export function withAttribute(diagram: Diagram, id: string, name: string, value: string): Diagram {
  return withPart(diagram, id, (part) => ({ ...part, attrs: { ...part.attrs, [name]: value } }));
}

/** Its wires go with it. */
export function withoutPart(diagram: Diagram, id: string): Diagram {
  return {
    ...diagram,
    parts: diagram.parts.filter((part) => part.id !== id),
    connections: diagram.connections.filter((wire) => !touches(wire, id)),
  };
}

export function renamed(diagram: Diagram, id: string, newId: string): Diagram {
  const end = (old: string): string => (splitEnd(old)[0] === id ? newId + old.slice(id.length) : old);
  return {
    ...withPart(diagram, id, (part) => ({ ...part, id: newId })),
    connections: diagram.connections.map(([from, to, ...rest]) => [end(from), end(to), ...rest]),
  };
}

/** Why a part cannot be given this id, or undefined if it can. */
export function idFault({ parts }: Diagram, id: string): string | undefined {
  if (!/^[\p{L}\d_-]+$/u.test(id)) return 'Use letters, digits, - and _.';
  return parts.some((part) => part.id === id) ? `There is already a part called ${id}.` : undefined;
}

/** `led1`, or else `led2`, and so on. An id that a loose wire still names is passed over. */
export function freshId({ parts, connections }: Diagram, stem: string): string {
  for (let number = 1; ; number++) {
    const id = `${stem}${number}`;
    if (!parts.some((part) => part.id === id) && !connections.some((wire) => touches(wire, id))) return id;
  }
}

export function withWire(
  diagram: Diagram,
  index: number,
  change: { colour?: string; route?: string[] },
): Diagram {
  const [from, to, colour, route] = diagram.connections[index];
  const wire: Connection = [from, to, change.colour ?? colour, change.route ?? route];
  return { ...diagram, connections: diagram.connections.with(index, wire) };
}

export function withoutWire(diagram: Diagram, index: number): Diagram {
  return { ...diagram, connections: diagram.connections.toSpliced(index, 1) };
}
