import { countUpTo } from '../trace/trace';
import { DECODE_ERRORS, type DecodeError } from './errors';

// prettier-ignore
const KINDS = [
  'partial', 'data', 'break', 'mosi', 'miso', 'start', 'restart', 'stop', 'address-write', 'address-read', 'write',
  'read', 'ack', 'nack', 'pixel', 'reset', 'presence', 'command', 'rom', 'cycles',
] as const;
const FIRST_CAPACITY = 64;

export type AnnotationKind = (typeof KINDS)[number];

/** One thing that a decoder found. docs/reference/decoders.md says what `value` and `extra` hold for each kind. */
export interface Annotation {
  kind: AnnotationKind;
  startNs: number;
  endNs: number;
  value: number;
  extra: number;
  error?: DecodeError;
}

/** Annotations in time order that do not overlap. They are kept in columns, as there may be a million. */
export class Row {
  length = 0;
  private readonly errorNames = Object.keys(DECODE_ERRORS) as DecodeError[];
  private columns = makeColumns(FIRST_CAPACITY);
  private errorsEver = 0;

  constructor(readonly name: string) {}

  /** It cuts the one before short if need be, as an end is often an estimate. */
  add(kind: AnnotationKind, startNs: number, endNs: number, value = 0, error?: DecodeError, extra = 0): void {
    if (this.length === this.columns.kinds.length) this.keepFrom(0);
    const { starts, ends, values, extras, kinds, errors, errorsBefore } = this.columns;
    const index = this.length++;
    starts[index] = index > 0 ? Math.max(startNs, starts[index - 1]) : startNs;
    ends[index] = Math.max(endNs, starts[index]);
    if (index > 0) ends[index - 1] = Math.min(ends[index - 1], starts[index]);
    values[index] = value;
    extras[index] = extra;
    kinds[index] = KINDS.indexOf(kind);
    errors[index] = error ? this.errorNames.indexOf(error) + 1 : 0;
    errorsBefore[index] = error ? this.errorsEver++ : this.errorsEver;
  }

  /** Makes the last annotation longer, and may revise its figures. */
  extend(endNs: number, value?: number, extra?: number): void {
    if (this.length === 0) return;
    const { ends, values, extras } = this.columns;
    ends[this.length - 1] = endNs;
    if (value !== undefined) values[this.length - 1] = value;
    if (extra !== undefined) extras[this.length - 1] = extra;
  }

  at(index: number): Annotation {
    const { starts, ends, values, extras, kinds, errors } = this.columns;
    return {
      kind: KINDS[kinds[index]],
      startNs: starts[index],
      endNs: ends[index],
      value: values[index],
      extra: extras[index],
      error: errors[index] === 0 ? undefined : this.errorNames[errors[index] - 1],
    };
  }

  /** How many start at or before a time. */
  startedBy(timeNs: number): number {
    return countUpTo(this.columns.starts, this.length, timeNs);
  }

  endedBy(timeNs: number): number {
    return countUpTo(this.columns.ends, this.length, timeNs);
  }

  /** How many have an error, from one index up to but not including another. */
  errorsIn(from = 0, to = this.length): number {
    const before = (index: number): number =>
      index < this.length ? this.columns.errorsBefore[index] : this.errorsEver;
    return before(to) - before(from);
  }

  /** Forgets those before an index, and leaves room for as many as are kept. */
  keepFrom(first: number): void {
    const old = this.columns;
    this.length -= first;
    this.columns = makeColumns(Math.max(FIRST_CAPACITY, 2 * this.length));
    for (const name of Object.keys(old) as (keyof Columns)[]) {
      this.columns[name].set(old[name].subarray(first, first + this.length));
    }
  }
}

interface Columns {
  starts: Float64Array;
  ends: Float64Array;
  values: Float64Array;
  extras: Float64Array;
  kinds: Uint8Array;
  /** 0 for none. */
  errors: Uint8Array;
  errorsBefore: Uint32Array;
}

function makeColumns(capacity: number): Columns {
  return {
    starts: new Float64Array(capacity),
    ends: new Float64Array(capacity),
    values: new Float64Array(capacity),
    extras: new Float64Array(capacity),
    kinds: new Uint8Array(capacity),
    errors: new Uint8Array(capacity),
    errorsBefore: new Uint32Array(capacity),
  };
}
