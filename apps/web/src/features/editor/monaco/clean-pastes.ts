import { cleanCode } from '@pico-playground/project';
import type { monaco } from './setup';

/** What is pasted is cleaned as an opened file is, in the same step of undo. */
export function cleanPastes(editor: monaco.editor.ICodeEditor): void {
  editor.onDidPaste(({ range }) => {
    const model = editor.getModel()!;
    const [start, end] = [range.getStartPosition(), range.getEndPosition()].map((at) =>
      model.getOffsetAt(at),
    );
    const text = cleanCode(model.uri.path.slice(1), model.getValue(), start, end);
    if (text === model.getValueInRange(range)) return;
    editor.popUndoStop();
    editor.executeEdits('paste', [{ range, text }]);
    editor.pushUndoStop();
  });
}
