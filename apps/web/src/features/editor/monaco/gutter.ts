/** Draws the debuggers' marks in the editor, and takes the clicks that set breakpoints. */
import { useWorkspace } from '../../../state/workspace/workspace';
import {
  type FileLine,
  isSameLine,
  type LineHighlight,
  linesAsEdited,
  toggleBreakpoint,
  useLineMarks,
} from '../../../state/run/line-marks';
import './gutter.css';
import { LineBadges } from './line-badges';
import type { Models } from './models';
import { monaco } from './setup';

type Decoration = monaco.editor.IModelDeltaDecoration;
type Model = monaco.editor.ITextModel;

const HOLDS_CODE = /\.(pio|py|c|cc|cpp|cxx|h|hh|hpp|s)$/i;

function glyph(line: number, className: string, hover?: string): Decoration {
  return {
    range: new monaco.Range(line, 1, line, 1),
    options: { glyphMarginClassName: className, glyphMarginHoverMessage: hover ? { value: hover } : null },
  };
}

function highlight({ line, tone }: LineHighlight, model: Model): Decoration {
  return {
    range: new monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
    options: {
      isWholeLine: true,
      showIfCollapsed: true,
      className: `run-line run-line-${tone}`,
      marginClassName: `run-margin run-line-${tone}`,
    },
  };
}

export class Gutter {
  private readonly drawn = new WeakMap<Model, string[]>();
  private readonly hint: monaco.editor.IEditorDecorationsCollection;
  private readonly badges: LineBadges;
  private readonly leaveMarks: () => void;

  constructor(
    private readonly editor: monaco.editor.IStandaloneCodeEditor,
    private readonly models: Models,
  ) {
    this.hint = editor.createDecorationsCollection();
    this.badges = new LineBadges(editor);
    const pointedAt = ({ target }: monaco.editor.IEditorMouseEvent): FileLine | undefined =>
      target.type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN && !target.detail.isAfterLines
        ? this.placeOf(target.position.lineNumber)
        : undefined;
    editor.onMouseDown((event) => {
      const place = pointedAt(event);
      if (place && event.event.leftButton) toggleBreakpoint(place);
    });
    editor.onMouseMove((event) => {
      const place = pointedAt(event);
      this.hint.set(place ? [glyph(place.line, 'breakpoint-hint')] : []);
    });
    editor.onMouseLeave(() => this.hint.clear());
    editor.addAction({
      id: 'toggle-breakpoint',
      label: 'Toggle Breakpoint',
      keybindings: [monaco.KeyCode.F9],
      contextMenuGroupId: 'debug',
      run: () => {
        const place = this.placeOf(editor.getPosition()?.lineNumber ?? 1);
        if (place) toggleBreakpoint(place);
      },
    });
    this.leaveMarks = useLineMarks.subscribe(({ revealed }, before) => {
      this.draw();
      if (revealed && revealed !== before.revealed)
        editor.revealLineInCenterIfOutsideViewport(revealed.line, monaco.editor.ScrollType.Immediate);
    });
  }

  draw(): void {
    const { activeFile } = useWorkspace.getState();
    const model = this.models.get(activeFile);
    if (!model) return;
    const { breakpoints, highlights, unbound } = useLineMarks.getState();
    const isHere = ({ file, line }: FileLine): boolean => file === activeFile && line <= model.getLineCount();
    const hollow = linesAsEdited(Object.values(unbound).flat());
    const lit = linesAsEdited(Object.values(highlights).flat()).filter(isHere);
    this.badges.show(model, lit);
    const decorations = [
      ...breakpoints
        .filter(isHere)
        .map((place) =>
          hollow.some((each) => isSameLine(each, place))
            ? glyph(place.line, 'breakpoint breakpoint-unbound', 'There is no code to stop at on this line.')
            : glyph(place.line, 'breakpoint'),
        ),
      ...lit.map((place) => highlight(place, model)),
    ];
    const before = this.drawn.get(model) ?? [];
    if (before.length + decorations.length > 0)
      this.drawn.set(model, model.deltaDecorations(before, decorations));
  }

  dispose(): void {
    this.leaveMarks();
  }

  private placeOf(line: number): FileLine | undefined {
    const file = useWorkspace.getState().activeFile;
    return file !== undefined && HOLDS_CODE.test(file) ? { file, line } : undefined;
  }
}
