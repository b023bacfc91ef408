/** Puts the teacher's files into a submission, and takes out what would run in their place. */
import { mainFile, type Problem, type Project, projectKind } from '@pico-playground/project';

/** MicroPython looks among the files first for these: its extensible built-in modules, and those frozen into it. */
const REPLACEABLE_MODULES =
  `array asyncio binascii bluetooth collections dht ds18x20 errno hashlib heapq io json machine
neopixel onewire os platform random re rp2 select socket ssl struct time uasyncio`.split(/\s+/);

/** The module that a file is or belongs to, and the file or folder that has its name. */
function moduleOf(path: string, main: string): { name?: string; entry?: string } {
  const folder = main.slice(0, main.lastIndexOf('/') + 1);
  const root = path.startsWith(folder) ? folder : '';
  const [entry, name] = /^(?:lib\/)?(\w+)(?:\.m?py$|\/)/.exec(path.slice(root.length)) ?? [];
  return { name, entry: entry && root + entry };
}

/** Whether Python would run an added file before the teacher's, or import it in place of what the teacher's asks for. */
function comesFirst(path: string, teacher: Project, names: string[], main: string): boolean {
  const { name, entry } = moduleOf(path, main);
  if (name === undefined) return false;
  if (name === 'boot') return /(^|\/)boot\.py$/.test(path);
  const isTeachers = (file: string): boolean => {
    const other = moduleOf(file, main);
    return other.name === name && other.entry !== entry;
  };
  const isImported = new RegExp(`^\\s*(?:from|import)\\b.*\\b${name}\\b`, 'm');
  return (
    names.some(isTeachers) ||
    (REPLACEABLE_MODULES.includes(name) && names.some((file) => isImported.test(String(teacher.get(file)))))
  );
}

export function withTeacherFiles(
  submitted: Project,
  teacher: Project,
  names: string[],
): { project: Project; problems: Problem[] } {
  const project = new Map(submitted);
  for (const name of names) project.set(name, teacher.get(name)!);
  const problems: Problem[] = [];
  const leaveOut = (file: string): void => {
    project.delete(file);
    const message = "This file was left out, as it would run before the teacher's program or in its place.";
    problems.push({ severity: 'warning', file, message });
  };

  // Where the program is the student's to write, so is whatever starts it.
  const main = mainFile(teacher);
  if (!main || !names.includes(main.name)) return { project, problems };
  if (main.kind === 'python') {
    for (const path of submitted.keys())
      if (!teacher.has(path) && comesFirst(path, teacher, names, main.name)) leaveOut(path);
  }
  const isDisplaced = (): boolean =>
    main.kind === 'python' ? mainFile(project)!.name !== main.name : projectKind(project) !== main.kind;
  while (isDisplaced() && !teacher.has(mainFile(project)!.name)) leaveOut(mainFile(project)!.name);
  return { project, problems };
}
