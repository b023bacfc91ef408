/** Connects the three panels that show a run to the project and the runner. */
import {
  DEFAULT_TERMINAL,
  isPicoW,
  projectKind,
  type AnalyserSettings,
  type Settings,
} from '@pico-playground/project';
import { useEffect, useMemo, type ReactElement } from 'react';
import AnalyserPanel from '../features/analyser';
import BreadboardPanel from '../features/breadboard';
import { TerminalPanel } from '../features/terminal/TerminalPanel';
import { useRun } from '../state/run/run-store';
import { commandAnalyser, feed, sendSerial, setPartInput } from '../state/run/runner';
import { useDiagram, useSettings } from '../state/workspace/selectors';
import { adjustSettings, useWorkspace } from '../state/workspace/workspace';
import { useLater } from '../ui/load-later';
import { describeError, showError } from '../ui/messages';

const loadInterpreterButton = (): Promise<{ default(): ReactElement }> =>
  import('../features/interpreter/InterpreterButton');

const loadWifiSteps = (): Promise<typeof import('../features/wifi/WifiSteps')> =>
  import('../features/wifi/WifiSteps');

export function Breadboard(): ReactElement {
  const runState = useRun((store) => store.state);
  const { diagram } = useDiagram();
  const hasRadio = isPicoW(diagram);
  const WifiSteps = useLater(loadWifiSteps, hasRadio)?.WifiSteps;
  return (
    <>
      <BreadboardPanel feed={feed} runState={runState} diagram={diagram} onInput={setPartInput} />
      {hasRadio && WifiSteps && <WifiSteps feed={feed} runState={runState} />}
    </>
  );
}

export function Terminal(): ReactElement {
  const runState = useRun((store) => store.state);
  const { serial, terminal = DEFAULT_TERMINAL } = useSettings().settings;
  const isPython = useWorkspace(({ project }) => projectKind(project) === 'python');
  const InterpreterButton = useLater(loadInterpreterButton, isPython)?.default;
  const source = isPython && InterpreterButton && <InterpreterButton />;
  return (
    <TerminalPanel
      feed={feed}
      runState={runState}
      serial={serial}
      source={source}
      settings={terminal}
      onSettingsChange={(changed) => saveSettings({ terminal: changed })}
      onInput={sendSerial}
    />
  );
}

function saveSettings(patch: Partial<Settings>): void {
  try {
    adjustSettings(patch);
  } catch (error) {
    showError(describeError(error));
  }
}

const saveAnalyserSettings = (analyser: AnalyserSettings): void => saveSettings({ analyser });

export function Analyser(): ReactElement {
  const runState = useRun((store) => store.state);
  const speed = useRun((store) => store.speed);
  // By value, so that an edit elsewhere in playground.json does not restart the capture.
  const json = JSON.stringify(useSettings().settings.analyser);
  const settings = useMemo(() => JSON.parse(json) as AnalyserSettings, [json]);
  useEffect(() => commandAnalyser({ type: 'configure', settings }), [settings]);
  return (
    <AnalyserPanel
      feed={feed}
      runState={runState}
      speed={speed}
      settings={settings}
      onSettingsChange={saveAnalyserSettings}
      onCommand={commandAnalyser}
    />
  );
}
