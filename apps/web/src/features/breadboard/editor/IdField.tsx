/** Renames the selected part. */
import { isChecked, readSettings } from '@pico-playground/project';
import type { ReactElement } from 'react';
import { showInfo } from '../../../ui/messages';
import { useDraft } from '../../../ui';
import { useWorkspace } from '../../../state/workspace/workspace';
import type { Commands } from './commands';
import { idFault, renamed } from './edits';
import { useEditor } from './state';

export function IdField({ commands, id }: { commands: Commands; id: string }): ReactElement {
  const faultOf = (text: string): string | undefined => {
    if (text.trim() === id) return undefined;
    const { project } = useWorkspace.getState();
    // A lesson counts as passed only with its own checks.
    if (readSettings(project).settings.lesson !== undefined && isChecked(project, id))
      return `The lesson's checks look for ${id}, so it keeps its name.`;
    return idFault(commands.props.diagram, text.trim());
  };
  const rename = (text: string): void => {
    const newId = text.trim();
    const wasChecked = isChecked(useWorkspace.getState().project, id);
    if (!commands.change((diagram) => renamed(diagram, id, newId))) return;
    if (wasChecked)
      showInfo(`The checks now look for ${newId}. Other copies of this task still look for ${id}.`);
    useEditor.setState(({ selection }) => ({
      selection: selection?.partId === id ? { partId: newId } : selection,
    }));
  };
  const { field, fault } = useDraft(id, faultOf, rename);
  return (
    <>
      <input className="input part-id" aria-label="Part id" title="Its id" {...field} />
      {fault && (
        <p className="field-error" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
