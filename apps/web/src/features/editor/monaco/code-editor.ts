import type { Problem } from '@pico-playground/project';
import { styleValue } from '../../../state/view/theme';
import { useTypeScale } from '../../../state/view/type-scale';
import {
  useWorkspace,
  watchOpenProject,
  writeFile,
  type Workspace,
} from '../../../state/workspace/workspace';
import { cleanPastes } from './clean-pastes';
import { Gutter } from './gutter';
import { markModel } from './markers';
import { Models } from './models';
import { offerProjectForPastedC } from './pasted-program';
import { monaco } from './setup';
import { letTabPass } from './tab-key';

function typeSize(): { fontSize: number; lineHeight: number } {
  const { scale } = useTypeScale.getState();
  return { fontSize: Math.round(13 * scale), lineHeight: Math.round(19 * scale) };
}

/** A Monaco editor that shows the workspace's active file. */
export class CodeEditor {
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly models = new Models(writeFile);
  private readonly viewStates = new WeakMap<object, monaco.editor.ICodeEditorViewState | null>();
  private readonly gutter: Gutter;
  private readonly listening = new AbortController();
  private isStillOpen = watchOpenProject();
  private readonly leaveWorkspace: () => void;
  private readonly leaveTypeScale = useTypeScale.subscribe(() => this.editor.updateOptions(typeSize()));

  constructor(host: HTMLElement) {
    this.editor = monaco.editor.create(host, {
      model: null,
      automaticLayout: true,
      fixedOverflowWidgets: true,
      fontFamily: styleValue('--font-mono'),
      ...typeSize(),
      glyphMargin: true,
      lineNumbersMinChars: 3,
      lineDecorationsWidth: 0,
      minimap: { enabled: false },
      overviewRulerBorder: false,
      padding: { top: 6, bottom: 36 },
      renderFinalNewline: 'on',
      scrollBeyondLastLine: false,
      scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
      // Monaco would offer to remove them, from a string literal too.
      unusualLineTerminators: 'off',
      guides: { indentation: false },
      wordBasedSuggestions: 'currentDocument',
      // After `nop` or `block`, Enter should start a line and not pick a longer word.
      acceptSuggestionOnEnter: 'smart',
      gotoLocation: { multipleDefinitions: 'goto' },
    });
    this.gutter = new Gutter(this.editor, this.models);
    this.keepCursorInView();
    letTabPass(host, this.listening.signal);
    cleanPastes(this.editor);
    offerProjectForPastedC(this.editor);
    this.follow(useWorkspace.getState());
    this.leaveWorkspace = useWorkspace.subscribe((now, before) => this.follow(now, before));
  }

  markProblems(problems: Problem[]): void {
    for (const path of this.models.paths()) {
      markModel(
        this.models.get(path)!,
        problems.filter(({ file, line }) => file === path && line !== undefined),
      );
    }
  }

  dispose(): void {
    this.leaveWorkspace();
    this.leaveTypeScale();
    this.listening.abort();
    this.gutter.dispose();
    this.editor.dispose();
    this.models.clear();
  }

  /** The list of problems takes its room from the editor, and must not cover the line being typed. */
  private keepCursorInView(): void {
    const { editor } = this;
    let { height } = editor.getLayoutInfo();
    editor.onDidLayoutChange((layout) => {
      const position = editor.getPosition();
      const top = position && editor.getScrolledVisiblePosition(position)?.top;
      if (position && editor.hasTextFocus() && top && top < height && layout.height < height) {
        editor.revealPosition(position);
      }
      height = layout.height;
    });
  }

  private follow({ project, activeFile, reveal }: Workspace, before?: Workspace): void {
    if (!this.isStillOpen()) {
      this.isStillOpen = watchOpenProject();
      this.models.clear();
    }
    this.models.sync(project);
    this.show(activeFile);
    this.gutter.draw();
    if (reveal && reveal !== before?.reveal) {
      const position = { lineNumber: reveal.line, column: reveal.column };
      this.editor.setPosition(position);
      this.editor.revealPositionInCenterIfOutsideViewport(position);
      this.editor.focus();
    }
  }

  private show(path: string | undefined): void {
    const { editor } = this;
    const model = this.models.get(path) ?? null;
    const shown = editor.getModel();
    if (model === shown) return;
    if (shown) this.viewStates.set(shown, editor.saveViewState());
    editor.setModel(model);
    if (!model) return;
    editor.updateOptions({
      ariaLabel: `${path}. Escape, then Tab, leaves the editor`,
      wordWrap: model.getLanguageId() === 'markdown' ? 'on' : 'off',
    });
    editor.restoreViewState(this.viewStates.get(model) ?? null);
    // Colours the lines on show now. Monaco would wait for idle time, of which a run can leave none.
    editor.handleInitialized?.();
  }
}
