import { MAX_PATH_LENGTH } from './limits';
import { InputError } from './problems';

export const SETTINGS_FILE = 'playground.json';
export const DIAGRAM_FILE = 'diagram.json';
export const README_FILE = 'README.md';
export const PYTHON_MAIN = 'main.py';

export const C_EXTENSIONS = ['c', 'cpp', 'cc', 'cxx'];
export const SOURCE_EXTENSIONS = [...C_EXTENSIONS, 'h', 'hpp', 'pio', 'py'];
/** Best first: only an ELF has symbols. */
export const FIRMWARE_EXTENSIONS = ['elf', 'uf2', 'hex'];

const CLUTTER =
  /^(__MACOSX|\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|Icon[\r\n]|\.git|\.?venv|node_modules|__pycache__)$/i;

/** CMake's build folders and Python's virtual environments can have any name, but each has one of these at its top. */
const TOOL_FOLDER_MARKS = ['CMakeCache.txt', 'pyvenv.cfg'];

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]!.toLowerCase() ?? '';
}

/** Whether a file or folder is something that an operating system or a tool left beside the project. */
export function isClutter(path: string): boolean {
  return path.split('/').some((name) => CLUTTER.test(name));
}

/** Whether a file of this name shows that a tool made the folder that it is in. */
export function marksToolFolder(name: string): boolean {
  return TOOL_FOLDER_MARKS.includes(name);
}

/**
 * `BLINK.PIO` becomes `BLINK.pio`, and `Diagram.json` becomes `diagram.json`. `DATA.TXT` stays, as a program opens it
 * by that name.
 */
export function canonicalName(path: string): string {
  const fixed = [SETTINGS_FILE, DIAGRAM_FILE, README_FILE, PYTHON_MAIN].find((name) => sameName(name, path));
  if (fixed) return fixed;
  const extension = extensionOf(path);
  const known = [...SOURCE_EXTENSIONS, 'hh', 'inc', 'inl', 'ino', ...FIRMWARE_EXTENSIONS].includes(extension);
  return known ? path.slice(0, -extension.length) + extension : path;
}

/**
 * Why a file cannot be given this name, or undefined if it can. The name must also work on Windows and macOS,
 * where the project may be unzipped. Nor may it clash with one of `others`.
 */
export function checkFileName(name: string, others: Iterable<string>): string | undefined {
  const fault = pathFault(name);
  if (fault) return `A file name ${fault}.`;
  const forbidden = /[<>:"|?*]/.exec(name);
  if (forbidden) return `A file name cannot contain ${forbidden[0]}.`;
  for (const part of name.split('/')) {
    if (/^ |[ .]$/.test(part)) return 'A file name cannot start with a space, or end with a space or a dot.';
    if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(part) || isClutter(part)) {
      return `"${part}" is a name that operating systems or tools keep for themselves. Choose another.`;
    }
  }
  if (canonicalName(name) !== name) return `Write the name as ${canonicalName(name)}.`;
  for (const other of others) {
    if (sameName(other, name)) return `There is already a file called ${other}.`;
    if (isInside(other, name) || isInside(name, other)) {
      return `A file and a folder cannot share a name, and there is already ${other}.`;
    }
  }
  return undefined;
}

/** Every path that enters a project passes through here, so none can point outside it. */
export function requireSafePath(path: string): void {
  const fault = pathFault(path);
  if (fault) {
    throw new InputError(
      `The file ${JSON.stringify(path.slice(0, 80))} cannot be opened: a file name ${fault}.`,
    );
  }
}

function pathFault(path: string): string | undefined {
  if (path === '') return 'cannot be empty';
  // fflate keys a zip's entries by name, in a plain object.
  if (path === '__proto__') return 'cannot be __proto__';
  if (path.length > MAX_PATH_LENGTH) return `can have at most ${MAX_PATH_LENGTH} characters`;
  if (/\p{Cc}/u.test(path)) return 'cannot contain control characters';
  if (path.includes('\\')) return 'has / between folders, not \\';
  const parts = path.split('/');
  if (/^(\/|[a-z]:)/i.test(path) || parts.includes('..')) return 'cannot point outside the project';
  if (parts.includes('') || parts.includes('.')) return 'needs a name on each side of every /';
  return undefined;
}

function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function isInside(path: string, folder: string): boolean {
  return path.toLowerCase().startsWith(`${folder.toLowerCase()}/`);
}
