const LINE_END = /\r\n?|\n/g;
const BYTE_ORDER_MARK = '\ufeff';

/** The text as the editor holds it. */
export function plainText(text: string): string {
  return text.replace(/^\ufeff/, '').replace(LINE_END, '\n');
}

/** What `plainText` takes from a file, to be put back. Monaco has one kind of line end a file, and a log may have three. */
export class LineEnds {
  private readonly mark: string;
  private ends: string[];
  /** For new lines. */
  private readonly usual: string;

  constructor(text: string) {
    this.mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    this.ends = text.match(LINE_END) ?? [];
    const count = (kind: string): number => this.ends.filter((end) => end === kind).length;
    this.usual = ['\n', '\r\n', '\r'].reduce((best, kind) => (count(kind) > count(best) ? kind : best));
  }

  /** Follows an edit that put `text` in place of a range from one line to another. Lines count from 1. */
  edit(firstLine: number, lastLine: number, text: string): void {
    const added = (text.match(LINE_END) ?? []).map(() => this.usual);
    this.ends = [...this.ends.slice(0, firstLine - 1), ...added, ...this.ends.slice(lastLine - 1)];
  }

  restore(plain: string): string {
    let line = 0;
    return this.mark + plain.replace(/\n/g, () => this.ends[line++]);
  }
}
