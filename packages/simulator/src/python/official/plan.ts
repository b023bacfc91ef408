/** A Python project on MicroPython's own firmware: which file that is, and the drive that holds the project. */
import { type Firmware, FirmwareError, isMicroPython, readFirmware } from '@pico-playground/firmware';
import { contentBytes, placeInJson, type Problem, type Project, pythonDrive } from '@pico-playground/project';
import { FLASH_BASE, FLASH_SIZE } from '@pico-playground/rp2040';
import type { Program } from '../../core/program';
import { BLOCK_SIZE, littlefsImage } from './littlefs';

export interface InterpreterFile {
  name: string;
  bytes: Uint8Array;
}

export interface InterpreterHost {
  /** Runs any Python project, whatever that names. */
  interpreter?: InterpreterFile;
  /** The files that the user has kept, newest first. */
  keptInterpreters?(): Promise<InterpreterFile[]>;
}

type Planned = { code?: Program['code']; problems: Problem[] };

const MAIN = 'main.py';
const SETTINGS = 'playground.json';
const DOWNLOAD = 'micropython.org/download/RPI_PICO';
const MAX_NAME_BYTES = 255;

/** With neither code nor an error, the built-in Python is to run the project. */
export async function planOfficialPython(
  project: Project,
  wanted: string | undefined,
  host: InterpreterHost,
): Promise<Planned> {
  if (host.interpreter) return plan(project, host.interpreter, {});
  const place = { file: SETTINGS, ...placeInJson(project, SETTINGS, ['interpreter']) };
  const own = project.get(wanted!);
  if (own !== undefined) return plan(project, { name: wanted!, bytes: contentBytes(own) }, place);

  const kept = (await host.keptInterpreters?.()) ?? [];
  const exact = kept.find(({ name }) => name === wanted);
  if (exact) return plan(project, exact, place);
  const [other] = kept;
  const missing: Problem = {
    severity: 'warning',
    message: `This project is for the firmware ${wanted}, which is not here, so it runs on ${other?.name ?? 'the built-in MicroPython'}.`,
    hint: `Get the UF2 from ${DOWNLOAD}, and ${host.keptInterpreters ? 'drop it on this page' : 'give it with --interpreter'}.`,
    ...place,
  };
  const { code, problems } = other ? plan(project, other, place) : { code: undefined, problems: [] };
  return { code, problems: [missing, ...problems] };
}

function plan(project: Project, { name, bytes }: InterpreterFile, place: Partial<Problem>): Planned {
  const refuse = (message: string, hint: string): Planned => ({
    problems: [{ severity: 'error', message, hint, ...place }],
  });
  const getAnother = `Use the UF2 from ${DOWNLOAD}.`;
  let firmware: Firmware;
  try {
    firmware = readFirmware(bytes);
  } catch (error) {
    if (!(error instanceof FirmwareError)) throw error;
    return refuse(`${name} cannot be the interpreter. ${error.message}`, getAnother);
  }
  if (!isMicroPython(firmware)) return refuse(`${name} is not MicroPython's firmware.`, getAnother);
  const { address, size } = firmware.info.drive!;
  if (address < FLASH_BASE || address + size > FLASH_BASE + FLASH_SIZE) {
    return refuse(`${name} is for a board with more flash than the Pico's 2 MB.`, getAnother);
  }

  const files = driveFiles(project);
  const isLong = (part: string): boolean => contentBytes(part).length > MAX_NAME_BYTES;
  const long = [...files.keys()].find((path) => path.split('/').some(isLong));
  if (long) return refuse(`The name of ${long} is too long for the Pico's drive.`, 'Rename the file.');
  const blockCount = Math.floor(size / BLOCK_SIZE);
  const image = littlefsImage(files, blockCount);
  if (image.length > size) {
    return refuse(
      `The project's files take ${image.length / 1024} kB, and the drive of ${name} has ${size / 1024} kB.`,
      'Leave out the files that the program does not need.',
    );
  }
  // It boots with an empty drive: see FirmwareSession.
  const segments = [...firmware.segments, { address, bytes: littlefsImage([], blockCount) }];
  return {
    code: { kind: 'firmware', firmware: { ...firmware, segments }, drive: { address, bytes: image } },
    problems: [],
  };
}

function driveFiles(project: Project): Map<string, Uint8Array> {
  const { files, main } = pythonDrive(project);
  // The firmware starts nothing but main.py.
  if (main !== MAIN) files.set(MAIN, `execfile(${JSON.stringify(main)})\n`);
  return new Map([...files].map(([path, content]) => [path, contentBytes(content)]));
}
