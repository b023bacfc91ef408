/** From a click in the waveform to the moment, and the instruction, that it shows. */
import { showView, useLayout } from '../../state/view/layout';
import { showInfo } from '../../ui/messages';
import { move, query, setFocus, useDebug } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';
import type { Pick } from '../../state/view/analyser-link';

export async function goToPick({ timeNs, resolutionNs, pin }: Pick): Promise<void> {
  // On the bench a click also sets a cursor, so it disturbs the run only if there is an instruction to show.
  const isDebugging = ['pio', 'cpu'].includes(useLayout.getState().view ?? '');
  const { state } = useRun.getState();
  if (state !== 'running' && state !== 'paused') {
    if (isDebugging)
      showInfo('The run has ended. To go back to an edge, pause the run instead of stopping it.');
    return;
  }
  const cause =
    pin === undefined ? undefined : await query('inspector', 'causeOfEdge', pin, timeNs, resolutionNs);
  if (!cause && !isDebugging) return;
  if (timeNs < (useDebug.getState().status?.startNs ?? 0)) {
    showInfo('That is further back than the history goes. Choose something later.');
    return;
  }
  if (cause) setFocus(cause.machine);
  await move({ type: 'seek', timeNs: cause?.timeNs ?? timeNs });
  if (cause) showView('pio');
  else if (pin !== undefined)
    showInfo(`No state machine made that edge on GP${pin}. The run now stands at its time.`);
}
