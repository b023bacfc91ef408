import * as monaco from 'monaco-editor/editor';
import workerUrl from 'monaco-editor/editor/editor.worker?worker&url';
import { styleValue, useTheme } from '../../../state/view/theme';
import { startWorker } from '../../../platform/workers/start-worker';
import { registerCHelp } from '../c';
import { registerPioLanguage } from '../pio';
import { registerPythonHelp } from '../python';
import './features';

self.MonacoEnvironment = { getWorker: () => startWorker(workerUrl, 'editor') };

/** Colours only. Errors come from the project's own readers, which know what the files mean. */
function registerJson(): void {
  monaco.languages.register({ id: 'json', extensions: ['.json'] });
  monaco.languages.setLanguageConfiguration('json', {
    brackets: [
      ['{', '}'],
      ['[', ']'],
    ],
    autoClosingPairs: [
      { open: '{', close: '}' },
      { open: '[', close: ']' },
      { open: '"', close: '"', notIn: ['string'] },
    ],
  });
  monaco.languages.setMonarchTokensProvider('json', {
    tokenizer: {
      root: [
        [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'string.key'],
        [/"(?:[^"\\]|\\.)*"?/, 'string.value'],
        [/-?\d[\d.eE+-]*/, 'number'],
        [/true|false|null/, 'keyword'],
        [/\/\/.*|\/\*.*?\*\//, 'comment'],
      ],
    },
  });
}

const SYNTAX_COLOURS = {
  light: { keyword: '1f55b5', string: '9a4a12', number: '8039a8', type: '08685c' },
  dark: { keyword: '7fb4ff', string: 'e6b583', number: 'd0a5f5', type: '5fd6c3' },
};

function followTheme(): void {
  const { theme } = useTheme.getState();
  const { keyword, string, number, type } = SYNTAX_COLOURS[theme];
  const text = styleValue('--text');
  const muted = styleValue('--text-muted');
  const accent = styleValue('--accent');
  const colours = {
    '': text,
    comment: muted,
    keyword,
    'keyword.json': keyword,
    string,
    'string.value.json': string,
    'string.key.json': text,
    number,
    'number.hex': number,
    type,
    tag: type,
  };
  monaco.editor.defineTheme('playground', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(colours).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': styleValue('--surface'),
      'editor.foreground': text,
      'editor.lineHighlightBackground': styleValue('--surface-raised'),
      'editor.lineHighlightBorder': '#00000000',
      'editor.selectionBackground': `${accent}40`,
      'editorCursor.foreground': accent,
      'editorLineNumber.foreground': muted,
      'editorLineNumber.activeForeground': text,
      'editorWidget.background': styleValue('--surface-raised'),
      'editorWidget.border': styleValue('--border'),
      'editorWidget.foreground': text,
      'editorHoverWidget.highlightForeground': accent,
      'editorSuggestWidget.highlightForeground': accent,
      'editorSuggestWidget.focusHighlightForeground': accent,
      'editorSuggestWidget.selectedBackground': `${accent}28`,
      'editorSuggestWidget.selectedForeground': text,
      'editorSuggestWidget.selectedIconForeground': text,
      'scrollbarSlider.background': `${muted}30`,
      focusBorder: accent,
    },
  });
  monaco.editor.setTheme('playground');
}

registerJson();
registerPioLanguage(monaco);
registerCHelp(monaco);
registerPythonHelp(monaco);
followTheme();
useTheme.subscribe(followTheme);

export { monaco };
