import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { FirmwareError, readFirmware } from '@pico-playground/firmware';
import {
  firmwareFile,
  foreignProgram,
  fromZip,
  InputError,
  isClutter,
  marksToolFolder,
  projectFromFiles,
  projectKind,
  SizeBudget,
  type Project,
} from '@pico-playground/project';
import { readWhole, withFile } from '../host/files';
import { withIncludedFiles } from './included-files';

export interface OpenedProject {
  project: Project;
  /** The files on disk that it was read from. */
  inputs: string[];
  /** How to name one of the project's files in a message, so that an editor can open it. */
  pathOf(file: string): string;
}

export interface OpenOptions {
  /** False for a project that only lends its checks, which may be a playground.json alone. */
  needsProgram: boolean;
}

const RUNNABLE = 'a .pio, .c or .py file, or firmware (.uf2, .elf or .hex)';

/** A project that has something to run, from a folder, a zip or a single file. Throws `InputError`. */
export async function openProject(
  path: string,
  { needsProgram }: OpenOptions = { needsProgram: true },
): Promise<OpenedProject> {
  const isFolder = withFile('read', path, () => statSync(path)).isDirectory();
  if (!needsProgram && !isFolder && extname(path).toLowerCase() === '.json') {
    return {
      project: new Map([['playground.json', await readWhole(path)]]),
      inputs: [path],
      pathOf: () => path,
    };
  }
  const opened = isFolder ? openFolder(path) : openFile(path, await readWhole(path));
  const foreign = needsProgram && foreignProgram(opened.project);
  if (foreign) throw new InputError(`${opened.pathOf(foreign.file!)}: ${foreign.message} ${foreign.hint}`);
  if (needsProgram && projectKind(opened.project) === 'empty') {
    throw new InputError(`${path} has nothing to run. A project needs ${RUNNABLE}.`);
  }
  const firmware = firmwareFile(opened.project);
  if (firmware) naming(opened.pathOf(firmware.name), () => readFirmware(firmware.bytes));
  return opened;
}

function openFile(path: string, bytes: Uint8Array): OpenedProject {
  const extension = extname(path).toLowerCase();
  const startsWith = (magic: string): boolean => Buffer.from(magic).equals(bytes.subarray(0, magic.length));
  if (extension === '.zip' || startsWith('PK\x03\x04')) {
    return { project: naming(path, () => fromZip(bytes)), inputs: [path], pathOf: (file) => file };
  }

  const open = (name: string): Project => naming(path, () => projectFromFiles([[name, bytes]]));
  let project = open(basename(path));
  if (projectKind(project) === 'c') return openSource(path, bytes);
  if (projectKind(project) === 'empty') {
    if (typeof [...project.values()][0] === 'string') {
      throw new InputError(
        `${path} is not a program. Give a project's folder (such as ${dirname(path)}), a zip, ${RUNNABLE}.`,
      );
    }
    // Cargo and others give an ELF no extension. Firmware is told apart by its content, not by this name.
    project = open(`${basename(path)}.elf`);
  }
  return { project, inputs: [path], pathOf: (file) => (project.has(file) ? path : file) };
}

function openSource(path: string, bytes: Uint8Array): OpenedProject {
  const folder = dirname(path);
  const files = naming(path, () => withIncludedFiles(folder, basename(path), bytes));
  return {
    project: naming(path, () => projectFromFiles(files)),
    inputs: [...files.keys()].map((file) => join(folder, file)),
    pathOf: (file) => (file.toLowerCase() === basename(path).toLowerCase() ? path : join(folder, file)),
  };
}

function openFolder(folder: string): OpenedProject {
  const paths = naming(folder, () => listFiles(folder, '', new SizeBudget()));
  const inputs = paths.map((path) => join(folder, path));
  const files = inputs.map(
    (input, i) => [paths[i], withFile('read', input, () => readFileSync(input))] as const,
  );
  const project = naming(folder, () => projectFromFiles(files));

  // The project's name for a file may lack a wrapping folder, and may differ in case.
  const shortestFirst = paths.toSorted((a, b) => a.length - b.length);
  const onDisk = (file: string): string | undefined =>
    shortestFirst.find((path) => `/${path}`.toLowerCase().endsWith(`/${file}`.toLowerCase()));
  return { project, inputs, pathOf: (file) => join(folder, onDisk(file) ?? file) };
}

/** Follows links to files but not to folders, which may loop. Earlier runs' dumps are not part of the project. */
function listFiles(root: string, prefix: string, budget: SizeBudget): string[] {
  const folder = join(root, prefix);
  const entries = withFile('read', folder, () => readdirSync(folder, { withFileTypes: true }));
  if (prefix !== '' && entries.some(({ name }) => marksToolFolder(name))) return [];
  return entries
    .filter(({ name }) => !name.startsWith('.') && !isClutter(name) && extname(name).toLowerCase() !== '.vcd')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = prefix + entry.name;
      const fullPath = join(root, path);
      if (entry.isDirectory()) return listFiles(root, `${path}/`, budget);
      const stats = withFile('read', fullPath, () => statSync(fullPath, { throwIfNoEntry: false }));
      if (!stats?.isFile()) return [];
      budget.add(path, stats.size);
      return [path];
    });
}

/** Says which file a reader's refusal is about. */
function naming<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isRefusal = error instanceof InputError || error instanceof FirmwareError;
    throw isRefusal ? new InputError(`${path}: ${error.message}`) : error;
  }
}
