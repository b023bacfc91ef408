/**
 * Snapshots of a graph of objects, restored in place, so that every closure and every piece of translated code still
 * points at the right things.
 *
 * It follows fields, elements and entries. A class leaves out its instances with `static notRewound = true`, or some
 * of their fields with `fieldNames`. What has not changed since the last snapshot is shared with it.
 */
import { saverOf, VALUE_BYTES } from './savers';
import { type Saver, release, retain, type Saved } from './saved';

export interface Snapshot extends Saved {
  readonly savers: readonly Saver[];
  readonly parts: readonly Saved[];
}

export class Snapshots {
  /** What the snapshots that have not been dropped take between them. */
  bytes = 0;
  /** By object: its saver, if it has state, and the last walk that came by. */
  private readonly visited = new WeakMap<object, { saver: Saver | undefined; walk: number }>();
  private walks = 0;

  /** Nothing that `constant` leads to is saved. */
  constructor(
    private readonly root: object,
    constant: object,
  ) {
    const all = new Set<object>([constant]);
    for (const object of all) {
      this.visited.set(object, { saver: undefined, walk: 0 });
      if (ArrayBuffer.isView(object)) continue;
      for (const value of object instanceof Map ? object.values() : Object.values(object))
        if (isObject(value)) all.add(value);
    }
  }

  take(): Snapshot {
    const walk = ++this.walks;
    const savers: Saver[] = [];
    const visit = (value: unknown): void => {
      if (!isObject(value)) return;
      let visited = this.visited.get(value);
      if (!visited) this.visited.set(value, (visited = { saver: saverOf(value), walk: 0 }));
      if (visited.saver && visited.walk !== walk) savers.push(visited.saver);
      visited.walk = walk;
    };
    visit(this.root);
    const parts: Saved[] = [];
    for (const saver of savers) parts.push(saver.save(visit));
    const snapshot = { users: 0, bytes: VALUE_BYTES * savers.length, savers, parts };
    this.bytes += retain(snapshot);
    return snapshot;
  }

  restore({ savers, parts }: Snapshot): void {
    savers.forEach((saver, index) => saver.restore(parts[index]));
  }

  drop(snapshot: Snapshot): void {
    this.bytes -= release(snapshot);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
