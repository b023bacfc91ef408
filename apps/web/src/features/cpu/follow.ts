/** Keeps the editor in step with the cores: their lines, and where breakpoints have come to rest. Also the step keys. */
import type { LineStep } from '@pico-playground/simulator';
import { showView, useLayout } from '../../state/view/layout';
import { hasCores, move, moveUntil, query, setFocus, useDebug } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';
import { useWorkspace } from '../../state/workspace/workspace';
import {
  breakpointsAsRun,
  highlightLines,
  type LineHighlight,
  markUnbound,
  moveBreakpoint,
  revealLine,
  useLineMarks,
} from '../../state/run/line-marks';
import { useCpu } from './cpu-store';

const OWNER = 'cpu';

function isForCores(): boolean {
  return hasCores(useWorkspace.getState().project);
}

export function chooseCore(core: number): void {
  useCpu.setState({ core });
  setFocus({ core });
}

/** Firmware without lines steps by instruction. */
export async function stepLine(step: LineStep): Promise<void> {
  const { core } = useCpu.getState();
  if (useDebug.getState().busy) return;
  showView('cpu');
  chooseCore(core);
  // The first step powers the project up.
  if (useRun.getState().state === 'stopped') await move({ type: 'step', unit: 'instruction' });
  if ((await query('cpu', 'cores'))?.[core].hasLines === false)
    await move({ type: 'step', unit: 'instruction', backwards: step === 'back' });
  else if (await query('cpu', 'stepInPlace', core, step))
    useCpu.setState(({ revision }) => ({ revision: revision + 1 }));
  else await moveUntil('cpu', 'stepLine', core, step);
}

async function showLines(): Promise<void> {
  const cores =
    useRun.getState().state === 'paused' && isForCores() ? await query('cpu', 'cores') : undefined;
  const chosen = useCpu.getState().core;
  const places = (useRun.getState().state === 'paused' ? (cores ?? []) : []).flatMap(({ core, stack }) => {
    const { file, line } = stack.find((row) => row.file) ?? {};
    return file && line ? [{ core, file, line, inside: stack[0].file ? undefined : stack[0].name }] : [];
  });
  const highlights = places.map(({ core, file, line, inside }): LineHighlight => {
    const label = [places.length > 1 && `core ${core}`, inside && `in ${inside}`].filter(Boolean).join(', ');
    return { file, line, tone: core === chosen ? 'current' : 'other', label: label || undefined };
  });
  highlightLines(OWNER, highlights);
  const current = highlights.find(({ tone }) => tone === 'current');
  if (current && useLayout.getState().view === 'cpu') revealLine(current);
}

async function bindBreakpoints(): Promise<void> {
  const isLoaded = ['running', 'paused'].includes(useRun.getState().state) && isForCores();
  const bindings = (isLoaded && (await query('cpu', 'codeBindings', breakpointsAsRun()))) || [];
  markUnbound(
    OWNER,
    bindings.filter(({ boundLine }) => boundLine === undefined).map(({ file, line }) => ({ file, line })),
  );
  for (const { file, line, boundLine = line } of bindings)
    if (boundLine !== line) moveBreakpoint({ file, line }, boundLine);
}

function followStop(): void {
  const stop = useDebug.getState().status?.stop;
  if (stop?.reason === 'code-breakpoint') {
    useCpu.setState({ core: stop.core, codeAt: '' });
    showView('cpu');
  }
  void showLines();
}

useDebug.subscribe(({ status, focus }, before) => {
  if (focus !== before.focus && focus && 'core' in focus) useCpu.setState({ core: focus.core });
  const hasMoved =
    status?.cycle !== before.status?.cycle || status?.stop?.reason !== before.status?.stop?.reason;
  if (hasMoved && status?.stop) followStop();
});
useRun.subscribe(({ state }, before) => {
  if (state === before.state) return;
  void showLines();
  if (state === 'stopped' || before.state === 'starting' || before.state === 'stopped')
    void bindBreakpoints();
});
useCpu.subscribe(({ core, revision }, before) => {
  if (core !== before.core || revision !== before.revision) void showLines();
});
useLineMarks.subscribe(({ breakpoints }, before) => {
  if (breakpoints !== before.breakpoints) void bindBreakpoints();
});

addEventListener(
  'keydown',
  (event) => {
    const step = ({ F10: ['over', 'back'], F11: ['into', 'out'] } as Record<string, LineStep[]>)[event.key];
    const isDebugging = useRun.getState().state === 'paused' || useLayout.getState().view === 'cpu';
    if (!step || event.ctrlKey || event.metaKey || event.altKey || !isDebugging || !isForCores()) return;
    event.preventDefault();
    event.stopPropagation();
    void stepLine(step[Number(event.shiftKey)]);
  },
  { capture: true },
);

followStop();
void bindBreakpoints();
