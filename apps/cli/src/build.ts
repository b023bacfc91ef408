import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import {
  FirmwareError,
  PLAYGROUND_ONLY,
  readFirmware,
  toUf2,
  usesSimulatedRadio,
} from '@pico-playground/firmware';
import { buildC, openProject, withFile } from '@pico-playground/library';
import { InputError, projectKind, readSettings } from '@pico-playground/project';
import { Exit } from './failure';
import { tell, tellProblems } from './output';

export interface BuildOptions {
  o: string;
}

export async function build(path: string, { o: output }: BuildOptions): Promise<number> {
  const format = extname(output).toLowerCase();
  if (format !== '.uf2' && format !== '.elf') {
    throw new InputError(`${output} must end in .uf2 (to copy to a board) or .elf (with symbols).`);
  }
  const { project, pathOf } = await openProject(path);
  if (projectKind(project) !== 'c') {
    throw new InputError(
      `${path} has no .c or .cpp file, and only a C or C++ program is built into firmware.`,
    );
  }

  const { firmware, usage, problems: buildProblems } = await buildC(project);
  const problems = [...buildProblems, ...readSettings(project).problems];
  tellProblems(problems, path, pathOf);
  if (!firmware || !usage || problems.some(({ severity }) => severity === 'error')) return Exit.PROGRAM_ERROR;

  try {
    const bytes = format === '.uf2' ? toUf2(readFirmware(firmware)) : firmware;
    withFile('write', output, () => writeFileSync(output, bytes));
  } catch (error) {
    if (!(error instanceof FirmwareError)) throw error;
    tell(`${path}: ${error.message}`);
    return Exit.PROGRAM_ERROR;
  }
  const [flash, ram] = [usage.flashBytes, usage.ramBytes].map((bytes) => bytes.toLocaleString('en-US'));
  tell(`${output}: ${flash} bytes of flash, ${ram} bytes of RAM`);
  if (usesSimulatedRadio(readFirmware(firmware))) tell(`${output}: ${PLAYGROUND_ONLY}`);
  return Exit.OK;
}
