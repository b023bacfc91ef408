import { assemble, formatOutput } from '@pico-playground/pioasm';
import { forWokwi, toZip } from '@pico-playground/project';
import { describeError, showError, showInfo } from '../../ui/messages';
import { fileStem, saveFile } from '../../platform/save-file';
import { useWorkspace } from '../../state/workspace/workspace';

export function downloadForWokwi(): void {
  const { project } = useWorkspace.getState();
  const pioHeader = (path: string): string => {
    const result = assemble(String(project.get(path)));
    const error = result.diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(`${path}:${error.line}: ${error.message}`);
    return formatOutput(result, 'c-sdk');
  };
  try {
    const copy = forWokwi(project, pioHeader);
    saveFile(`${fileStem(project)}-wokwi.zip`, [toZip(copy.project)]);
    showInfo(['Upload its files to a Pico project at Wokwi.', ...copy.notes].join(' '));
  } catch (error) {
    showError(`Could not make a copy for Wokwi. ${describeError(error)}`);
  }
}
