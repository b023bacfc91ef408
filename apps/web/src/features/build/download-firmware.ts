import { PLAYGROUND_ONLY, readFirmware, toUf2, usesSimulatedRadio } from '@pico-playground/firmware';
import { describeError, showError, showInfo } from '../../ui/messages';
import { build } from '../../state/build/builder';
import { fileStem, saveFile } from '../../platform/save-file';
import { useWorkspace } from '../../state/workspace/workspace';

/** Always of the sources as they now stand, so it builds first if it has to. */
export async function downloadFirmware(format: 'uf2' | 'elf'): Promise<void> {
  const { project } = useWorkspace.getState();
  const built = await build(project);
  if (!built) return;
  if (built.unavailable) return showError(`Not downloaded. ${built.problems[0].message}`);
  if (!built.firmware) return void showInfo('Not downloaded: the errors are listed under the editor.');
  try {
    const firmware = readFirmware(built.firmware);
    const bytes = format === 'uf2' ? toUf2(firmware) : built.firmware;
    saveFile(`${fileStem(project)}.${format}`, [new Uint8Array(bytes)]);
    if (usesSimulatedRadio(firmware)) showInfo(PLAYGROUND_ONLY, { label: 'OK', perform: () => {} });
  } catch (error) {
    showError(`Not downloaded. ${describeError(error)}`);
  }
}
