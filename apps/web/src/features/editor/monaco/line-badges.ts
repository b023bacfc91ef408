/** Labels such as "SM0" after a line's text. Where the line is too long, they stop at the editor's edge. */
import type { LineHighlight } from '../../../state/run/line-marks';
import type { monaco } from './setup';

export class LineBadges {
  private readonly layer = Object.assign(document.createElement('div'), { className: 'run-labels' });
  private model: monaco.editor.ITextModel | undefined;
  private labelled: LineHighlight[] = [];

  constructor(private readonly editor: monaco.editor.IStandaloneCodeEditor) {
    editor.addOverlayWidget({
      getId: () => 'line-badges',
      getDomNode: () => this.layer,
      getPosition: () => null,
    });
    const draw = (): void => this.draw();
    editor.onDidScrollChange(draw);
    editor.onDidLayoutChange(draw);
    editor.onDidChangeModel(draw);
  }

  show(model: monaco.editor.ITextModel, highlights: LineHighlight[]): void {
    this.model = model;
    this.labelled = highlights.filter(({ label }) => label);
    this.draw();
  }

  private draw(): void {
    const { editor, model } = this;
    const shown = model === editor.getModel() ? this.labelled : [];
    this.layer.replaceChildren(...shown.flatMap((highlight) => this.rowFor(highlight) ?? []));
  }

  private rowFor({ line, tone, label }: LineHighlight): HTMLElement | undefined {
    const { editor, model } = this;
    if (!model || line > model.getLineCount()) return undefined;
    const { contentLeft, contentWidth, verticalScrollbarWidth, height } = editor.getLayoutInfo();
    const top = editor.getTopForLineNumber(line) - editor.getScrollTop();
    const end =
      top > -height &&
      top < height &&
      editor.getScrolledVisiblePosition({ lineNumber: line, column: model.getLineMaxColumn(line) });
    if (!end) return undefined;
    const row = document.createElement('div');
    row.dataset.line = String(line);
    Object.assign(row.style, {
      top: `${end.top}px`,
      left: `${contentLeft}px`,
      width: `${contentWidth - verticalScrollbarWidth}px`,
      height: `${end.height}px`,
    });
    row.style.setProperty('--text-width', `${Math.max(end.left - contentLeft, 0)}px`);
    row.append(
      Object.assign(document.createElement('span'), {
        className: `run-label run-line-${tone}`,
        textContent: label,
      }),
    );
    return row;
  }
}
