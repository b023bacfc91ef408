/** Keeps what some arrays hold, to put it back. */
export class Copies {
  readonly saved: readonly Int32Array[];

  constructor(private readonly parts: readonly Int32Array[]) {
    this.saved = parts.map((part) => new Int32Array(part.length));
  }

  take(): void {
    for (let index = 0; index < this.parts.length; index++) this.saved[index].set(this.parts[index]);
  }

  restore(): void {
    for (let index = 0; index < this.parts.length; index++) this.parts[index].set(this.saved[index]);
  }
}
