import type { ReactElement } from 'react';
import { StepBar } from '../features/transport/StepBar';
import { Button } from '../ui';
import { maximise, showView, type View } from '../state/view/layout';

const NAMES: Record<View, string> = {
  notes: 'Notes',
  bench: 'Bench',
  analyser: 'Analyser',
  pio: 'PIO inspector',
  cpu: 'CPU',
};

export function ViewBar({ views, view }: { views: View[]; view: View }): ReactElement {
  const choose = (chosen: View): void => {
    maximise(undefined);
    showView(chosen);
  };
  return (
    <div className="view-bar">
      <div className="view-choice" role="group" aria-label="View">
        {views.map((each) => (
          <Button key={each} variant="quiet" aria-pressed={each === view} onClick={() => choose(each)}>
            {NAMES[each]}
          </Button>
        ))}
      </div>
      <StepBar />
    </div>
  );
}
