import { toZip } from '@pico-playground/project';
import { fileStem, saveFile } from '../../platform/save-file';
import { useWorkspace } from '../../state/workspace/workspace';

export function downloadZip(): void {
  const { project } = useWorkspace.getState();
  saveFile(`${fileStem(project)}.zip`, [toZip(project)]);
}
