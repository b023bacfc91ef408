/** A part of one or more snapshots. It is reference-counted, so that the size of a shared part counts once. */
export interface Saved {
  users: number;
  /** Not counting its parts. */
  readonly bytes: number;
  readonly parts?: readonly Saved[];
}

/** Called with each value that an object holds. */
export type Visit = (value: unknown) => void;

/** Saves and restores one object. */
export interface Saver<T extends Saved = Saved> {
  save(visit: Visit): T;
  restore(saved: T): void;
}

/** Returns the bytes that had no user before. */
export function retain(saved: Saved): number {
  if (saved.users++ > 0) return 0;
  return saved.parts?.reduce((bytes, part) => bytes + retain(part), saved.bytes) ?? saved.bytes;
}

/** Returns the bytes that have no user now. */
export function release(saved: Saved): number {
  if (--saved.users > 0) return 0;
  return saved.parts?.reduce((bytes, part) => bytes + release(part), saved.bytes) ?? saved.bytes;
}
