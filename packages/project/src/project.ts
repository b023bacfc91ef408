/** A string stands for its UTF-8. Sources are strings; other files may be bytes even if they are text: see `editableText`. */
export type FileContent = string | Uint8Array;

/** A project is its files, by path with `/` between folders. Everything else is read from them. */
export type Project = ReadonlyMap<string, FileContent>;

export type ProjectKind = 'c' | 'python' | 'pio' | 'firmware' | 'empty';

/** Something to tell the user about a file. Lines and columns count from 1; the end is exclusive. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  hint?: string;
  file?: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}
