/** Which file of a Python project runs, and which of its folders stands for the board's root. */
import { codeOf } from './clean-source';
import { extensionOf, PYTHON_MAIN } from './file-names';
import type { FileContent, Project } from './project';

/** The playground's own files, which a board would not have. */
const NOT_ON_DRIVE = /^(playground\.json|diagram\.json|README\.md)$|\.(uf2|elf)$/i;
/** MicroPython looks for these without being told to. */
const ALWAYS_USED = ['lib', 'boot.py'];
const IN_SOURCE_FOLDER = /(^|\/)(src|source|firmware)\/main\.py$/i;
const BESIDE_THE_PROGRAM = /(^|\/)((libs?|tests?|examples?|docs?|tools?|scripts?|utils?)\/|test_[^/]*$)/i;
const PC_IMPORT =
  /^(?:import|from)\s+(?:setuptools|distutils|subprocess|argparse|shutil|pytest|serial|tkinter|numpy|matplotlib|PIL)\b/m;
/** An unindented line that does more than import, define, or give a name to a constant. */
const ACTION = /^(?!(?:import|from|def|async|class)\b|[@)\]}\s]|\w+ *=(?: *const\(|(?!.*\w\()))./m;
const IMPORTED = /^[ \t]*(?:import|from)[ \t]([\w., \t]*)/gm;
/** A string's start, up to where a folder's name would end or a number be put in. */
const PATH_START = /["'](?=\.?\/?([^/"'{%\n]{3,255}))/g;

export interface PythonDrive {
  /** By their paths on the board. */
  files: Map<string, FileContent>;
  main: string;
  /** The project's name for a path on the board, whether or not that file is there yet. */
  projectPath(path: string): string;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const topName = (path: string): string => path.split('/')[0]!;

function sourceOf(content: FileContent | undefined): string {
  return typeof content === 'string' ? content : new TextDecoder().decode(content);
}

/** A test of whether a source may import or open a file or folder of this name. */
function usesOf(content: FileContent | undefined): (name: string) => boolean {
  const source = sourceOf(content);
  const modules = new Set([...source.matchAll(IMPORTED)].flatMap(([, names]) => names!.split(/\W+/)));
  const starts = [...new Set(Array.from(source.matchAll(PATH_START), ([, start]) => start!))];
  return (name) => modules.has(name.replace(/\.m?py$/, '')) || starts.some((start) => name.startsWith(start));
}

/** A `main.py` that is beyond doubt the program. `names` has the outermost first. */
export function plainMain(project: Project, names: string[]): string | undefined {
  if (project.has(PYTHON_MAIN)) return PYTHON_MAIN;
  const main = names.find((name) => IN_SOURCE_FOLDER.test(name) && !BESIDE_THE_PROGRAM.test(name));
  return main && (launcherOf(main, project, names) ?? main);
}

/** The outermost Python file, unless that is a module or a tool and there is a `main.py` to run instead. */
export function likelyMain(project: Project, names: string[]): string | undefined {
  const first = outermostScript(names);
  if (first === undefined) return undefined;
  if (project.has(folderOf(first) + PYTHON_MAIN)) return folderOf(first) + PYTHON_MAIN;
  const main = names.find((name) => name.endsWith(`/${PYTHON_MAIN}`) && !isAuxiliary(name, project));
  if (main === undefined || launcherOf(main, project, names)) return first;
  const doesNothing = !ACTION.test(codeOf(first, sourceOf(project.get(first))));
  return doesNothing || isAuxiliary(first, project) ? main : first;
}

function outermostScript(names: string[]): string | undefined {
  return names.find((name) => extensionOf(name) === 'py');
}

function isAuxiliary(name: string, project: Project): boolean {
  return BESIDE_THE_PROGRAM.test(name) || PC_IMPORT.test(sourceOf(project.get(name)));
}

/** A script at the top that imports the folder of `main` is what starts it. */
function launcherOf(main: string, project: Project, names: string[]): string | undefined {
  const first = outermostScript(names)!;
  if (first.includes('/') || isAuxiliary(first, project)) return undefined;
  const imports = [...sourceOf(project.get(first)).matchAll(IMPORTED)].map(([, list]) => list!.trim());
  const isLauncher = imports.some((list) => [topName(main), 'main'].includes(list.split(/\W/)[0]!));
  return isLauncher ? first : undefined;
}

/**
 * The folder of `main` is the board's root. A file or folder at the project's top is there too if the program names
 * it, as when an example imports the library that it comes with.
 */
export function driveOf(project: Project, main: string): PythonDrive {
  const root = folderOf(main);
  const paths = [...project.keys()].filter((path) => !NOT_ON_DRIVE.test(path));
  const inRoot = paths.filter((path) => path.startsWith(root));
  const origins = new Map(inRoot.map((path) => [path.slice(root.length), path]));
  if (root !== '') {
    const unused = new Set(paths.map(topName));
    const addFromTop = (isUsed: (name: string) => boolean): void => {
      for (const name of [...unused].filter(isUsed)) {
        unused.delete(name);
        for (const path of paths.filter((each) => topName(each) === name)) {
          if (!clashes(path, origins.keys())) origins.set(path, path);
        }
      }
    };
    addFromTop((name) => ALWAYS_USED.includes(name));
    // A map's iterator also visits what is added on the way.
    for (const path of origins.values())
      if (extensionOf(path) === 'py') addFromTop(usesOf(project.get(path)));
  }
  return {
    files: new Map([...origins].map(([path, origin]) => [path, project.get(origin)!])),
    main: main.slice(root.length),
    projectPath: (path) => origins.get(path) ?? root + path,
  };
}

function clashes(path: string, others: Iterable<string>): boolean {
  return [...others].some((other) => `${path}/`.startsWith(`${other}/`) || other.startsWith(`${path}/`));
}
