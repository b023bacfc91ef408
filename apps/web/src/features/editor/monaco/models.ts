import { editableText, type FileContent, type Project } from '@pico-playground/project';
import { LineEnds, plainText } from './line-ends';
import { commonEnds } from '../../../platform/storage/changes';
import { monaco } from './setup';

type Model = monaco.editor.ITextModel;

interface OpenFile {
  model: Model;
  content: FileContent;
  lineEnds: LineEnds;
}

/** Replaces only what differs, as one step that can be undone, so that the cursor and the scroll stay put. */
function editTo(model: Model, text: string): void {
  const old = model.getValue();
  let [start, tail] = commonEnds(old, text);
  // Monaco widens a range that splits a surrogate pair.
  if (/[\ud800-\udbff]/.test(old[start - 1] ?? '')) start--;
  if (tail > 0 && /[\udc00-\udfff]/.test(old.at(-tail)!)) tail--;
  const range = monaco.Range.fromPositions(
    model.getPositionAt(start),
    model.getPositionAt(old.length - tail),
  );
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: text.slice(start, text.length - tail) }], () => null);
  model.pushStackElement();
}

/** A Monaco model for each text file, kept in step with the project both ways. */
export class Models {
  private readonly files = new Map<string, OpenFile>();
  private syncing = false;

  constructor(private readonly onEdit: (path: string, text: string) => void) {}

  get(path: string | undefined): Model | undefined {
    return path === undefined ? undefined : this.files.get(path)?.model;
  }

  paths(): Iterable<string> {
    return this.files.keys();
  }

  sync(project: Project): void {
    this.syncing = true;
    for (const path of this.files.keys()) if (!project.has(path)) this.close(path);
    for (const [path, content] of project) {
      const file = this.files.get(path);
      if (file?.content === content) continue;
      const text = editableText(path, content);
      if (text === undefined) this.close(path);
      else if (!file) this.create(path, content, text);
      else {
        Object.assign(file, { content, lineEnds: new LineEnds(text) });
        editTo(file.model, plainText(text));
      }
    }
    this.syncing = false;
  }

  clear(): void {
    this.sync(new Map());
  }

  private close(path: string): void {
    this.files.get(path)?.model.dispose();
    this.files.delete(path);
  }

  private create(path: string, content: FileContent, text: string): void {
    const language = path.endsWith('.pio') ? 'pio' : undefined;
    const model = monaco.editor.createModel(plainText(text), language, monaco.Uri.file(path));
    const file: OpenFile = { model, content, lineEnds: new LineEnds(text) };
    file.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    file.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    file.model.onDidChangeContent(({ changes }) => {
      if (this.syncing) return;
      for (const { range, text } of changes)
        file.lineEnds.edit(range.startLineNumber, range.endLineNumber, text);
      file.content = file.lineEnds.restore(model.getValue());
      this.onEdit(path, file.content);
    });
    this.files.set(path, file);
  }
}
