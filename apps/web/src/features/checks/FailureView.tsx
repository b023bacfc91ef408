import { projectKind, type Check } from '@pico-playground/project';
import { formatCheckTime, type CheckResult } from '@pico-playground/simulator';
import { Activity, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { isEmbedded } from '../../platform/modes';
import { maximise, showView } from '../../state/view/layout';
import { showInfo } from '../../ui/messages';
import { runTo } from '../../state/run/debug';
import { Button } from '../../ui';
import { showFile, useWorkspace } from '../../state/workspace/workspace';
import { analyserLink } from '../../state/view/analyser-link';

type Failure = CheckResult['failures'][number];

export function showInWaveform(check: Check, { at, traces, seen }: Failure, isOfRun = false): void {
  if (!at || !traces?.length) return;
  analyserLink.showRecording({
    title: check.name,
    traces,
    isOfRun,
    mark: { fromNs: at.fromNs, toNs: at.toNs, label: seen },
    decoders: check.expect.flatMap((wanted) => (wanted.type === 'decoded' ? wanted.decoder : [])),
  });
}

async function stepFrom(check: Check, failure: Failure, timeNs: number): Promise<void> {
  const isC = projectKind(useWorkspace.getState().project) === 'c';
  if (!(await runTo(timeNs, check.stimuli))) return;
  // An embedded page has room for one view.
  if (isEmbedded) showView('analyser');
  else if (!isC) showView('pio');
  // A new run closes the waveform.
  showInWaveform(check, failure, true);
  if (check.stimuli.length > 0)
    showInfo("This run has the check's inputs. For the project's own, Stop and Run.");
}

export function FailureView({ check, failure }: { check: Check; failure: Failure }): ReactElement {
  const { expected, seen, cause, hint, at, wrongAtNs, place, traces } = failure;
  const show = (): void => {
    if (isEmbedded) showView('analyser');
    else maximise(undefined);
    showInWaveform(check, failure);
  };
  return (
    <div className="check-failure">
      <dl>
        <dt>Expected</dt>
        <dd>{expected}</dd>
        <dt>Seen</dt>
        <dd>{seen}</dd>
        {cause && (
          <>
            <dt>Why</dt>
            <dd>{cause}</dd>
          </>
        )}
      </dl>
      {hint && <p>{hint}</p>}
      <div className="check-actions">
        {place && (
          <Button onClick={() => showFile(place.file, place)}>
            {place.file}:{place.line}
          </Button>
        )}
        {at && Boolean(traces?.length) && (
          <Button icon={Activity} title="Show this place in the check's waveform" onClick={show}>
            Show at {formatCheckTime(at.fromNs)}
          </Button>
        )}
        {at && (
          <Button
            icon={StepForward}
            title="Run with this check's inputs, and pause where it went wrong"
            onClick={() => void stepFrom(check, failure, wrongAtNs ?? at.fromNs)}
          >
            Step from here
          </Button>
        )}
      </div>
    </div>
  );
}
