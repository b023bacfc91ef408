/** The little of the inspector that must listen before its panel has ever been opened. */
import { showView } from '../../state/view/layout';
import { loadLater } from '../../ui/load-later';
import { focusOf, setBreakpoints, useDebug } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';
import { analyserLink } from '../../state/view/analyser-link';
import { breakpointsAsRun, useLineMarks } from '../../state/run/line-marks';

function sendBreakpoints(): void {
  const lines = breakpointsAsRun();
  if (lines.length === 0 && !useDebug.getState().breakpoints.lines?.length) return;
  setBreakpoints({ lines });
  void loadLater(() => import('./check-breakpoints')).then((checker) => checker?.checkBreakpoints());
}

useLineMarks.subscribe((now, before) => {
  if (now.breakpoints !== before.breakpoints) sendBreakpoints();
});

function showIfSteppingPio(): void {
  const focus = focusOf(useDebug.getState());
  if (focus === undefined || 'sm' in focus) showView('pio');
}

useRun.subscribe((now, before) => {
  if (now.build?.project !== before.build?.project) sendBreakpoints();
  // The first step only powers the project up.
  if (now.state === 'paused' && before.state === 'starting') showIfSteppingPio();
});

useDebug.subscribe(({ status }, before) => {
  const reason = status?.stop?.reason;
  if (status?.cycle === before.status?.cycle && reason === before.status?.stop?.reason) return;
  if (reason === 'pio-breakpoint' || reason === 'stall') showView('pio');
  else if (reason === 'step') showIfSteppingPio();
});

analyserLink.onPick((pick) => {
  void loadLater(() => import('./go-to-pick')).then((picker) => picker?.goToPick(pick));
});
