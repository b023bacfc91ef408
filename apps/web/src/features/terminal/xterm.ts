import { FitAddon } from '@xterm/addon-fit';
import { Terminal, type ITheme } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import { styleValue, useTheme } from '../../state/view/theme';
import { useTypeScale } from '../../state/view/type-scale';
import { tracebackLinks } from './traceback-links';

const SCROLLBACK_LINES = 5000;
const FONT_PIXELS = 13;

function pageTheme(): ITheme {
  return {
    background: styleValue('--surface'),
    foreground: styleValue('--text'),
    cursor: styleValue('--accent'),
    cursorAccent: styleValue('--surface'),
    selectionBackground: `${styleValue('--accent')}55`,
  };
}

/** Tab moves the focus on, paste pastes, and copy copies if there is a selection. The rest goes to the program. */
function isForProgram(event: KeyboardEvent, terminal: Terminal): boolean {
  if (event.key === 'Tab') return false;
  if (!event.ctrlKey) return true;
  return !(event.key === 'v' || (event.key === 'c' && terminal.hasSelection()));
}

/** An xterm that fills `host` and follows the page's theme, until `signal` ends it. */
export function openXterm(
  host: HTMLElement,
  onInput: (bytes: Uint8Array) => void,
  signal: AbortSignal,
): Terminal {
  const terminal = new Terminal({
    convertEol: true,
    reflowCursorLine: true,
    scrollback: SCROLLBACK_LINES,
    fontFamily: styleValue('--font-mono'),
    fontSize: FONT_PIXELS * useTypeScale.getState().scale,
    lineHeight: 1.15,
    cursorInactiveStyle: 'none',
    minimumContrastRatio: 4.5,
    theme: pageTheme(),
  });
  const fit = new FitAddon();
  terminal.loadAddon(fit);
  terminal.open(host);
  fit.fit();
  terminal.attachCustomKeyEventHandler((event) => isForProgram(event, terminal));
  terminal.registerLinkProvider(tracebackLinks(terminal));
  terminal.onData((text) => onInput(new TextEncoder().encode(text)));
  terminal.onBinary((text) => onInput(Uint8Array.from(text, (character) => character.charCodeAt(0))));

  const resizing = new ResizeObserver(() => fit.fit());
  resizing.observe(host);
  const leaveTheme = useTheme.subscribe(() => (terminal.options.theme = pageTheme()));
  const leaveScale = useTypeScale.subscribe(({ scale }) => {
    terminal.options.fontSize = FONT_PIXELS * scale;
    fit.fit();
  });
  signal.addEventListener('abort', () => {
    leaveScale();
    leaveTheme();
    resizing.disconnect();
    terminal.dispose();
  });
  return terminal;
}
