import { updateSettings } from '@pico-playground/project';
import { describeError, showError } from '../../ui/messages';
import { library } from '../../state/workspace/library';
import { editSettings } from '../../state/workspace/workspace';

/** Without an id, renames the open project. */
export async function renameProject(title: string, id?: string): Promise<void> {
  try {
    if (id === undefined) editSettings({ title });
    else await library.update(id, (project) => updateSettings(project, { title }));
  } catch (error) {
    showError(describeError(error));
  }
}
