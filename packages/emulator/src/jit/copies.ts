/** A loop copies this many words or fewer more quickly than `set`. */
const MAX_LOOPED_WORDS = 8;

/** Keeps what some arrays hold, to put it back. */
export class Copies {
  readonly saved: readonly Int32Array[];

  constructor(private readonly parts: readonly Int32Array[]) {
    this.saved = parts.map((part) => new Int32Array(part.length));
  }

  take(): void {
    for (let index = 0; index < this.parts.length; index++) copy(this.parts[index], this.saved[index]);
  }

  restore(): void {
    for (let index = 0; index < this.parts.length; index++) copy(this.saved[index], this.parts[index]);
  }
}

function copy(from: Int32Array, to: Int32Array): void {
  if (from.length > MAX_LOOPED_WORDS) to.set(from);
  else for (let index = 0; index < from.length; index++) to[index] = from[index];
}
