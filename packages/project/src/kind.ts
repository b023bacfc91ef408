import { contentBytes } from './bytes';
import { codeOf } from './clean-source';
import { C_EXTENSIONS, extensionOf, FIRMWARE_EXTENSIONS } from './file-names';
import type { Project, ProjectKind } from './project';
import { driveOf, likelyMain, plainMain, type PythonDrive } from './python-layout';
import { decodeText, encodeText, looksBinary } from './text';

const C_FAMILY = [...C_EXTENSIONS, 'h', 'hh', 'hpp', 'inc', 'inl', 's', 'pio'];
const SDK_INCLUDE = /#\s*include\s*["<](pico|hardware)\//;

export function projectKind(project: Project): ProjectKind {
  return mainFile(project)?.kind ?? 'empty';
}

/** The file to run, if the project's kind is `firmware`. */
export function firmwareFile(project: Project): { name: string; bytes: Uint8Array } | undefined {
  const main = mainFile(project);
  if (main?.kind !== 'firmware') return undefined;
  const bytes = contentBytes(project.get(main.name)!);
  // Intel HEX is text, and may have been saved in any encoding.
  const text = extensionOf(main.name) === 'hex' ? decodeText(bytes) : undefined;
  return { name: main.name, bytes: text === undefined || looksBinary(text) ? bytes : encodeText(text) };
}

/** What a project of the kind `python` puts on the board. */
export function pythonDrive(project: Project): PythonDrive {
  return driveOf(project, mainFile(project)!.name);
}

/** The source of a custom part of Wokwi's, which is not for the Pico. */
export function isWokwiChip(project: Project, path: string): boolean {
  const text = /\.chip\.c(pp)?$/.test(path) ? project.get(path) : undefined;
  return typeof text === 'string' && /wokwi-api\.h|\bchip_init\b/.test(text);
}

/** The file that decides the project's kind. */
export function mainFile(project: Project): { kind: ProjectKind; name: string } | undefined {
  const depth = (path: string): number => path.split('/').length;
  const names = [...project.keys()]
    .filter((name) => !isWokwiChip(project, name))
    .sort((a, b) => depth(a) - depth(b) || (a < b ? -1 : 1));
  const first = (extensions: string[]): string | undefined => {
    const matches = names.filter((name) => extensions.includes(extensionOf(name)));
    const rank = (name: string): number => extensions.indexOf(extensionOf(name));
    return matches.sort((a, b) => depth(a) - depth(b) || rank(a) - rank(b))[0];
  };
  const main = plainMain(project, names);
  // Beside a .pio file, Python that is not plainly the program is the assembler's output or a tool.
  const python = main ?? (first(['pio']) ? undefined : likelyMain(project, names));
  const c = first(C_EXTENSIONS);
  const isC =
    c &&
    (!python || names.some((name) => hasCMain(project, name) || (!main && isUnfinishedC(project, name))));
  const candidates: [ProjectKind, string | undefined][] = [
    ['c', isC ? c : undefined],
    ['python', python],
    ['pio', first(['pio'])],
    ['firmware', first(FIRMWARE_EXTENSIONS)],
  ];
  for (const [kind, name] of candidates) if (name !== undefined) return { kind, name };
  return undefined;
}

/** Without one, C beside Python is only what came with it, such as a font or a native module's source. */
function hasCMain(project: Project, path: string): boolean {
  const text = project.get(path);
  if (typeof text !== 'string' || !C_FAMILY.includes(extensionOf(path))) return false;
  return /^main\.c/.test(path) || (text.includes('main') && /\bmain\b/.test(codeOf(path, text)));
}

/** A program that lacks its `main` should be told so, and not have a script that lies beside it run. */
function isUnfinishedC(project: Project, path: string): boolean {
  const extension = extensionOf(path);
  return (
    extension === 'ino' || (C_EXTENSIONS.includes(extension) && SDK_INCLUDE.test(String(project.get(path))))
  );
}
