/** How each kind of object is saved, and put back in place. What is as it was last time is not saved again. */
import { Memory } from '@pico-playground/rp2040';
import { Pages, type SavedPages } from './pages';
import type { Saver, Visit, Saved } from './saved';

/** What a record takes in a JavaScript engine, roughly. */
const RECORD_BYTES = 96;
export const VALUE_BYTES = 16;
const NO_FIELDS: readonly string[] = [];

interface SavedValues extends Saved {
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
}

type Fields = Record<string, unknown>;

class FieldSaver implements Saver<SavedValues> {
  private last = savedValues([], []);

  constructor(
    private readonly object: Fields,
    private readonly leftOut: readonly string[],
  ) {}

  save(visit: Visit): SavedValues {
    const { object, last } = this;
    if (!this.holds(last)) {
      const keys = Object.keys(object).filter((key) => !this.leftOut.includes(key));
      this.last = savedValues(
        keys,
        keys.map((key) => object[key]),
      );
    }
    for (const value of this.last.values) visit(value);
    return this.last;
  }

  restore(saved: SavedValues): void {
    const { object } = this;
    this.last = saved;
    if (this.holds(saved)) return;
    for (const key of Object.keys(object))
      if (!saved.keys.includes(key) && !this.leftOut.includes(key)) delete object[key];
    // Unlike an assignment, this passes over a getter.
    saved.keys.forEach((key, index) => Reflect.set(object, key, saved.values[index]));
  }

  private holds({ keys, values }: SavedValues): boolean {
    const { object } = this;
    let index = 0;
    for (const key in object) {
      if (key === keys[index]) {
        if (!Object.is(object[key], values[index++])) return false;
      } else if (!this.leftOut.includes(key)) return false;
    }
    return index === keys.length;
  }
}

class CollectionSaver implements Saver<SavedValues> {
  private last = savedValues([], []);

  constructor(private readonly collection: unknown[] | Set<unknown> | Map<unknown, unknown>) {}

  save(visit: Visit): SavedValues {
    const values = this.values();
    if (!areSame(values, this.last.values)) this.last = savedValues(NO_FIELDS, [...values]);
    for (const value of values) visit(value);
    return this.last;
  }

  restore(saved: SavedValues): void {
    const { collection } = this;
    const { values } = (this.last = saved);
    if (areSame(values, this.values())) return;
    if (Array.isArray(collection)) {
      values.forEach((value, index) => (collection[index] = value));
      collection.length = values.length;
      return;
    }
    collection.clear();
    if (collection instanceof Set) for (const value of values) collection.add(value);
    else for (let at = 0; at < values.length; at += 2) collection.set(values[at], values[at + 1]);
  }

  private values(): unknown[] {
    const { collection } = this;
    if (Array.isArray(collection)) return collection;
    if (collection instanceof Set) return [...collection];
    const values: unknown[] = [];
    collection.forEach((value, key) => values.push(key, value));
    return values;
  }
}

interface SavedMemory extends Saved {
  /** The flash comes last. */
  readonly parts: readonly SavedPages[];
}

/** The flash is large and seldom changes, and code has been translated from it. So it is touched only where it must be. */
class MemorySaver implements Saver<SavedMemory> {
  private readonly state: Pages[];
  private readonly flash: Pages;
  private known: { revision: number; flash: SavedPages } | undefined;

  constructor(private readonly memory: Memory) {
    this.state = memory.stateViews().map((view) => new Pages(view));
    this.flash = new Pages(memory.flash);
  }

  save(): SavedMemory {
    return { users: 0, bytes: 0, parts: [...this.state.map((pages) => pages.save()), this.saveFlash()] };
  }

  restore({ parts }: SavedMemory): void {
    const { memory, state } = this;
    state.forEach((pages, index) => pages.restore(parts[index]));
    const flash = parts[state.length];
    if (flash === this.saveFlash()) return;
    this.flash.restoreChanged(flash, (offset, length) =>
      memory.beforeFlashChange(memory.flash.byteOffset + offset, length),
    );
    this.known = { revision: memory.flashRevision, flash };
  }

  private saveFlash(): SavedPages {
    const revision = this.memory.flashRevision;
    if (this.known?.revision !== revision) this.known = { revision, flash: this.flash.save() };
    return this.known.flash;
  }
}

/** Undefined for what is frozen or left out, or is saved with the linear memory that it lies in. */
export function saverOf(object: object): Saver | undefined {
  if (Object.isFrozen(object)) return undefined;
  if (object instanceof Memory) return new MemorySaver(object);
  if (ArrayBuffer.isView(object)) return Memory.holds(object) ? undefined : new Pages(object);
  if (Array.isArray(object) || object instanceof Set || object instanceof Map)
    return new CollectionSaver(object);
  const { notRewound = NO_FIELDS } = (object.constructor ?? {}) as { notRewound?: true | readonly string[] };
  return notRewound === true ? undefined : new FieldSaver(object as Fields, notRewound);
}

function savedValues(keys: readonly string[], values: unknown[]): SavedValues {
  return { users: 0, bytes: RECORD_BYTES + VALUE_BYTES * values.length, keys, values };
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}
