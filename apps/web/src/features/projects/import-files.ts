import { isMicroPython, readFirmware } from '@pico-playground/firmware';
import {
  firmwareFile,
  foreignProgram,
  fromZip,
  projectFromFiles,
  projectKind,
  readSettings,
  SizeBudget,
  withoutClutter,
  type Project,
} from '@pico-playground/project';
import { describeError, showError, showInfo } from '../../ui/messages';
import { run } from '../../state/run/runner';
import { mainFiles } from '../../state/workspace/c-program';
import { openNew } from '../../state/workspace/navigation';
import { editSettings, useWorkspace } from '../../state/workspace/workspace';
import { changeFiles } from '../../state/workspace/file-actions';
import { firmwareProject } from './firmware-project';

export interface IncomingFile {
  path: string;
  file: File;
}

const ZIP = /\.zip$/i;

async function readAll(files: IncomingFile[]): Promise<[string, Uint8Array][]> {
  const budget = new SizeBudget();
  for (const { path, file } of files) budget.add(path, file.size);
  return Promise.all(files.map(async ({ path, file }) => [path, new Uint8Array(await file.arrayBuffer())]));
}

async function openFirmware(files: Project): Promise<void> {
  const file = firmwareFile(files)!;
  if (isMicroPython(readFirmware(file.bytes)) && files.size === 1) {
    const { adoptInterpreter } = await import('../interpreter/actions');
    if (await adoptInterpreter(file)) return;
  }
  const project = firmwareProject(files, useWorkspace.getState());
  openNew(project);
  run();
  if (readSettings(project).settings.serial && !files.has('playground.json')) {
    showInfo('The terminal stays on the pins that the last project had it on.', {
      label: 'Use UART0 and USB',
      perform() {
        if (firmwareFile(useWorkspace.getState().project)?.bytes !== file.bytes) return;
        editSettings({ serial: undefined });
        run();
      },
    });
  }
}

/** A whole C program runs at once, as its firmware would. */
function openSources(files: Project): void {
  openNew(files);
  if (mainFiles(files).length > 0) run();
}

function addToProject(files: Project): void {
  const { project } = useWorkspace.getState();
  const paths = [...files.keys()];
  const added = paths.length === 1 ? paths[0] : `${paths.length} files`;
  const replaced = paths.filter((path) => project.has(path)).join(', ');
  changeFiles(files, `Added ${added} to this project${replaced && `, replacing ${replaced}`}.`);
}

/** Loose files join the open project, unless they are a program that could not run beside its own. */
function isProjectOfItsOwn(incoming: IncomingFile[], files: Project): boolean {
  if (incoming.some(({ path }) => path.includes('/'))) return true;
  const { project, origin } = useWorkspace.getState();
  const kind = projectKind(files);
  if (kind === 'empty') return false;
  const hasSecondMain = mainFiles(files).length > 0 && mainFiles(project).some((path) => !files.has(path));
  if (hasSecondMain) return true;
  const openKind = projectKind(project);
  return origin.kind !== 'mine' || !(kind === openKind || (kind === 'pio' && openKind === 'c'));
}

async function openIncoming(incoming: IncomingFile[]): Promise<void> {
  const entries = await readAll(withoutClutter(incoming));
  if (entries.length === 1 && ZIP.test(entries[0][0])) return openNew(fromZip(entries[0][1]));
  if (entries.some(([path]) => !path.includes('/') && ZIP.test(path))) {
    throw new Error('A zip is a whole project, so open one at a time, with no other files.');
  }
  const files = projectFromFiles(entries);
  if (files.size === 0) throw new Error('There is nothing in it that belongs in a project.');
  const sketch = entries.length === 1 ? foreignProgram(files) : undefined;
  if (sketch) throw new Error(`${sketch.message} ${sketch.hint}`);
  if (entries.length === 1 && /\.bin$/i.test(entries[0][0])) {
    throw new Error(
      'The playground runs firmware as a UF2, ELF or HEX file. Export one of those, and open it.',
    );
  }
  if (projectKind(files) === 'firmware') await openFirmware(files);
  else if (isProjectOfItsOwn(incoming, files)) openSources(files);
  else addToProject(files);
}

/** Opens what was dropped or picked. On any error the open project stays as it is. */
export async function importFiles(files: IncomingFile[] | Promise<IncomingFile[]>): Promise<void> {
  let name = 'those files';
  try {
    const incoming = await files;
    if (incoming.length === 1) name = incoming[0].path;
    await openIncoming(incoming);
    const foreign = foreignProgram(useWorkspace.getState().project);
    if (foreign) showError(`${foreign.message} ${foreign.hint}`);
  } catch (error) {
    showError(`Could not open ${name}. ${describeError(error)}`);
  }
}
