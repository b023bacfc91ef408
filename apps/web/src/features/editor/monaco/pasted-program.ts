import { showInfo } from '../../../ui/messages';
import { run } from '../../../state/run/runner';
import { definesMain } from '../../../state/workspace/c-program';
import { openNew } from '../../../state/workspace/navigation';
import { newCProject } from '../../../state/workspace/templates';
import type { monaco } from './setup';

/** A first visit shows a .pio file, so that is where a C program is likely to be pasted. */
export function offerProjectForPastedC(editor: monaco.editor.ICodeEditor): void {
  editor.onDidPaste(({ range }) => {
    const model = editor.getModel()!;
    const pasted = model.getValueInRange(range);
    if (!['pio', 'python'].includes(model.getLanguageId()) || !definesMain(pasted)) return;
    const version = model.getVersionId();
    showInfo('That is a C program, and this is not a C file.', {
      label: 'Run it as a C project',
      perform() {
        if (editor.getModel() === model && model.getVersionId() === version)
          editor.trigger('page', 'undo', null);
        openNew(newCProject(pasted));
        run();
      },
    });
  });
}
