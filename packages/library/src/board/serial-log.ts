import { StringDecoder } from 'node:string_decoder';

/** All that a program has printed, and how much of it `runUntil` has returned. */
export class SerialLog {
  text = '';
  private unread = '';
  private readonly chunks: Uint8Array[] = [];
  /** It holds back a character whose last bytes are still to come. */
  private readonly decoder = new StringDecoder('utf8');

  get bytes(): Uint8Array {
    return new Uint8Array(Buffer.concat(this.chunks));
  }

  add(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    const text = this.decoder.write(Buffer.from(bytes));
    this.chunks.push(bytes);
    this.text += text;
    this.unread += text;
  }

  /** The unread text up to the end of the first match, which then counts as read. */
  readThrough(wanted: string | RegExp): string | undefined {
    const { unread } = this;
    // A copy, as `exec` moves the `lastIndex` of a global or sticky expression.
    const match =
      typeof wanted === 'string'
        ? { index: unread.indexOf(wanted), 0: wanted }
        : new RegExp(wanted).exec(unread);
    if (!match || match.index < 0) return undefined;
    const end = match.index + match[0].length;
    this.unread = unread.slice(end);
    return unread.slice(0, end);
  }
}
