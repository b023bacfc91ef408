import {
  ChevronLeft,
  ChevronRight,
  ChevronsLeft,
  ChevronsRight,
  type LucideIcon,
  Rewind,
} from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { stepShortcutLabel } from '../../state/run/shortcuts';
import { focusOf, hasCores, move, setFocus, step, useDebug } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';
import { IconButton, Select } from '../../ui';
import { analyserLink } from '../../state/view/analyser-link';
import { Scrubber } from './Scrubber';
import { describeStatus, focusName } from './stop-text';

type Unit = 'cycle' | 'instruction';

const UNITS: Record<Unit, { name: string; one: string; back: LucideIcon; on: LucideIcon }> = {
  cycle: { name: 'Cycle', one: 'a cycle', back: ChevronLeft, on: ChevronRight },
  instruction: { name: 'Instruction', one: 'an instruction', back: ChevronsLeft, on: ChevronsRight },
};

function useCanGoBack(): boolean {
  const powered = useRun(({ state }) => state === 'running' || state === 'paused');
  return useDebug(
    ({ status }) => powered && status !== undefined && (!status.stop || status.timeNs > status.startNs),
  );
}

function Stepper({ unit }: { unit: Unit }): ReactElement {
  const { name, one, back, on: On } = UNITS[unit];
  const canGoBack = useCanGoBack();
  return (
    <div className="stepper">
      <IconButton
        icon={back}
        label={`Step back ${one}`}
        title={`Step back ${one} (${stepShortcutLabel(unit, true)})`}
        aria-disabled={!canGoBack}
        onClick={() => canGoBack && step(unit, true)}
      />
      <button
        type="button"
        className="button button-quiet"
        aria-label={`Step ${one}`}
        title={`Step ${one} (${stepShortcutLabel(unit, false)})`}
        onClick={() => step(unit, false)}
      >
        {name}
        <On aria-hidden />
      </button>
    </div>
  );
}

function FocusChoice(): ReactElement {
  const store = useDebug();
  const project = useRun(({ build }) => build?.project);
  const focus = focusOf(store);
  const cores = project && hasCores(project) ? [{ core: 0 }, { core: 1 }] : [];
  const choices = new Map(
    [focus, ...(store.status?.machines ?? []), ...cores].map((each) => [focusName(each), each]),
  );
  return (
    <Select
      className="step-focus"
      label="What to step"
      value={focusName(focus)}
      options={[...choices.keys()].sort().map((name) => ({ value: name, label: name }))}
      onChange={(name) => setFocus(choices.get(name))}
    />
  );
}

function StopReason(): ReactElement {
  const { status, busy } = useDebug();
  const state = useRun((store) => store.state);
  const shown = state === 'running' || state === 'paused' ? status : undefined;
  const text = shown ? describeStatus(shown) : '';
  // The built-in Python's run stays in the present while its record is browsed, so the waveform must be told.
  const browsedNs = shown && !shown.rewinds && shown.timeNs < shown.endNs ? shown.timeNs : undefined;
  useEffect(() => analyserLink.setMoment(browsedNs), [browsedNs]);
  return (
    <span className="step-reason" role="status" data-testid="stop-reason" title={text} aria-busy={busy}>
      {text}
    </span>
  );
}

export function StepBar(): ReactElement {
  const canGoBack = useCanGoBack();
  const hasBreakpoints = useDebug(({ breakpoints }) =>
    Object.values(breakpoints).some((list) => list?.length),
  );
  const runBack = hasBreakpoints ? 'Run back to the last breakpoint' : 'Go back to the start';
  return (
    <div className="step-bar" role="group" aria-label="Stepping">
      <FocusChoice />
      <Stepper unit="cycle" />
      <Stepper unit="instruction" />
      <IconButton
        icon={Rewind}
        label={runBack}
        aria-disabled={!canGoBack}
        onClick={() => canGoBack && void move({ type: 'run-back' })}
      />
      <Scrubber />
      <StopReason />
    </div>
  );
}
