/** Which pins of a diagram are joined: by wires, by a breadboard's rows, and inside parts. */
import { type BoardDescription, BOARDS, PICO_BOARD } from '@pico-playground/devices';
import type { Diagram, DiagramPart } from '@pico-playground/project';
import { DisjointSets } from './disjoint-sets';
import type { Divider, PartDefinition, Reach, Role } from './part';
import { definitionsOf, findVariant, pico } from './parts';
import { gpioOfPin } from './parts/pico';

export interface PlacedPart {
  part: DiagramPart;
  /** Absent if it is not simulated. Its pins then join the wires that meet there, and nothing else. */
  definition?: PartDefinition;
}

/** An end of a wire that leads nowhere. */
export interface LooseEnd {
  end: string;
  otherEnd: string;
}

/** Splits `led1:A` into its part id and pin name. */
export function splitEnd(end: string): [partId: string, pin: string] {
  const colon = end.indexOf(':');
  return colon < 0 ? [end, ''] : [end.slice(0, colon), end.slice(colon + 1)];
}

export class Netlist {
  /** By id. Of two parts with one id, the first counts. */
  readonly parts = new Map<string, PlacedPart>();
  readonly looseEnds: LooseEnd[] = [];
  /** By part id: supply pins that lack power, and have been joined to the Pico's rails all the same. */
  readonly implicitPower = new Map<string, string[]>();
  readonly picoId: string | undefined;
  /** That of the diagram's Pico. A diagram with none gets a plain Pico's. */
  readonly board: BoardDescription;

  private readonly nets = new DisjointSets<string>();
  /** For each kind of part, the first pin of each pin's group. */
  private readonly leaders = new Map<PartDefinition, Map<string, string>>();
  private readonly roles = new Map<string, { partId: string; pin: string; role: Role }[]>();
  /** Supply pins that are taken off their own net, and the rail that each is put on. */
  private readonly diverted = new Map<string, string>();
  private readonly wired = new Set<string>();
  /** By net: the parts on it that do something. */
  private readonly members = new Map<string, string[]>();
  private readonly passages = new Map<string, string[]>();

  constructor(diagram: Diagram) {
    for (const part of diagram.parts) {
      if (this.parts.has(part.id)) continue;
      const definition = findVariant(definitionsOf(diagram), part);
      if (definition === pico) this.picoId ??= part.id;
      const isSecondPico = definition === pico && part.id !== this.picoId;
      this.parts.set(part.id, { part, definition: isSecondPico ? undefined : definition });
    }
    const boardType = this.picoId === undefined ? '' : this.parts.get(this.picoId)!.part.type;
    this.board = BOARDS.find(({ partTypes }) => partTypes.includes(boardType)) ?? PICO_BOARD;
    for (const [from, to] of diagram.connections) {
      // Wokwi's serial monitor is a pseudo-part. The terminal stands in for it.
      if (from.startsWith('$') || to.startsWith('$')) continue;
      const [a, b] = [this.terminal(...splitEnd(from)), this.terminal(...splitEnd(to))];
      if (a === undefined) this.looseEnds.push({ end: from, otherEnd: to });
      if (b === undefined) this.looseEnds.push({ end: to, otherEnd: from });
      if (a === undefined || b === undefined) continue;
      this.nets.join(a, b);
      this.wired.add(a).add(b);
    }
    this.noteRoles();
    if (diagram.fromWokwi) this.addImplicitPower();
  }

  /** A name for the net that a pin, or a node inside a part, is on. */
  net(partId: string, pin: string): string {
    const terminal = this.terminal(partId, pin) ?? `${partId}:${pin}`;
    return this.nets.find(this.diverted.get(terminal) ?? terminal);
  }

  reach(partId: string, pin: string): Reach {
    const reach = new Set<Role>();
    const nets = new Set([this.net(partId, pin)]);
    for (const net of nets) {
      const roles = this.roles.get(net) ?? [];
      for (const each of roles) if (each.partId !== partId) reach.add(each.role);
      // A rail ends the search: what else hangs on it makes no difference here.
      if (roles.some(({ role }) => role === 'ground' || role === 'supply')) continue;
      for (const next of this.passages.get(net) ?? []) nets.add(next);
    }
    return reach;
  }

  /** The roles of the other parts' pins on a pin's own net. */
  touches(partId: string, pin: string): Reach {
    const roles = this.roles.get(this.net(partId, pin)) ?? [];
    return new Set(roles.filter((each) => each.partId !== partId).map(({ role }) => role));
  }

  /** Whether a pin is joined to no pin of any other part. A breadboard's empty row does not count. */
  isAlone(partId: string, pin: string): boolean {
    return !this.members.get(this.net(partId, pin))?.some((other) => other !== partId);
  }

  /** The nearest GPIO that a pin leads to, directly or through resistors and contacts. */
  gpioAt(partId: string, pin: string): number | undefined {
    const nets = new Set([this.net(partId, pin)]);
    for (const net of nets) {
      const roles = this.roles.get(net) ?? [];
      if (roles.some(({ role }) => role === 'ground' || role === 'supply')) continue;
      const pad = roles.find(({ role }) => role === 'gpio');
      if (pad) return gpioOfPin(pad.pin);
      for (const next of this.passages.get(net) ?? []) nets.add(next);
    }
    return undefined;
  }

  /** Whether a wire ends on the pin, or on one that is joined to it inside the part. */
  isWired(partId: string, pin: string): boolean {
    return this.wired.has(this.terminal(partId, pin) ?? '');
  }

  private terminal(partId: string, pin: string): string | undefined {
    const placed = this.parts.get(partId);
    if (!placed) return undefined;
    const leader = placed.definition ? this.leadersOf(placed.definition).get(pin) : pin;
    return leader === undefined ? undefined : `${partId}:${leader}`;
  }

  private leadersOf(definition: PartDefinition): Map<string, string> {
    let leaders = this.leaders.get(definition);
    if (!leaders) {
      leaders = new Map(definition.pins.flatMap((group) => group.map((pin) => [pin, group[0]] as const)));
      this.leaders.set(definition, leaders);
    }
    return leaders;
  }

  /** Wokwi's parts work without power, so many of its diagrams leave it out, or have it backwards. */
  private addImplicitPower(): void {
    const { picoId } = this;
    if (picoId === undefined) return;
    for (const [id, { definition }] of this.parts) {
      if (!definition?.supply || !definition.pins.some(([pin]) => this.isWired(id, pin))) continue;
      const { plus, ground, minVolts } = definition.supply;
      for (const [pin, rail] of [
        [plus, minVolts > 3.3 ? 'VBUS' : '3V3'],
        [ground, 'GND.1'],
      ]) {
        const reach = this.reach(id, pin);
        const onWrongRail = reach.size === 1 && reach.has(pin === plus ? 'ground' : 'supply');
        if (reach.size > 0 && (!onWrongRail || definition.supply.parasitic)) continue;
        const ends = [this.terminal(picoId, rail), this.terminal(id, pin)] as [string, string];
        if (onWrongRail) this.diverted.set(ends[1], ends[0]);
        else this.nets.join(...ends);
        for (const end of ends) this.wired.add(end);
        append(this.implicitPower, id, pin);
      }
    }
    this.noteRoles();
    for (const [id, { definition }] of this.parts) {
      if (definition?.divider) this.powerDivider(id, definition.divider, picoId);
    }
    this.noteRoles();
  }

  /** Only where it is read by a GPIO and could give no voltage: a rheostat, or one wired backwards, works as it is. */
  private powerDivider(id: string, { plus, ground, wiper }: Divider, picoId: string): void {
    const atWiper = this.reach(id, wiper);
    if (!atWiper.has('gpio') || atWiper.has('supply') || atWiper.has('ground')) return;
    const [atPlus, atGround] = [this.reach(id, plus), this.reach(id, ground)];
    if (atPlus.size > 0 && atGround.size > 0) return;
    const connect = (pin: string, rail: string): void => {
      const source = this.terminal(picoId, rail) as string;
      this.diverted.set(`${id}:${pin}`, source);
      this.wired.add(source);
      append(this.implicitPower, id, pin);
    };
    if (!atPlus.has('supply')) connect(plus, '3V3');
    if (!atGround.has('ground')) connect(ground, 'GND.1');
  }

  private noteRoles(): void {
    for (const notes of [this.roles, this.members, this.passages]) notes.clear();
    for (const terminal of this.wired) {
      const [partId, pin] = splitEnd(terminal);
      const definition = this.parts.get(partId)?.definition;
      if (!definition || definition.build) append(this.members, this.nets.find(terminal), partId);
      const role = definition ? definition.roles?.[pin] : 'unknown';
      if (role) append(this.roles, this.nets.find(terminal), { partId, pin, role });
    }
    for (const [partId, { definition }] of this.parts) {
      if (!definition?.passes) continue;
      const [a, b] = definition.passes.map((pin) => this.net(partId, pin));
      append(this.passages, a, b);
      append(this.passages, b, a);
    }
  }
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
