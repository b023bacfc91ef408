import { Tabs } from 'radix-ui';
import { lazy, Suspense, useState, type ReactElement } from 'react';

const MachineList = lazy(() => import('../features/machines/MachineList'));
const NotesPanel = lazy(() => import('../features/notes/NotesPanel'));

interface Props {
  /** A README, or checks. */
  hasText: boolean;
  hasMachines: boolean;
}

/** Beside the editor: the project's notes, and the state machines of a PIO-only project. */
export function SidePanel({ hasText, hasMachines }: Props): ReactElement {
  const [chosen, choose] = useState('notes');
  const tab = !hasText ? 'machines' : hasMachines ? chosen : 'notes';
  return (
    <Tabs.Root asChild value={tab} onValueChange={choose}>
      <section className="panel" aria-label="Notes and set-up">
        <div className="panel-header">
          <Tabs.List className="tabs" aria-label="Notes and set-up">
            {hasText && (
              <Tabs.Trigger className="tab" value="notes">
                Notes
              </Tabs.Trigger>
            )}
            {hasMachines && (
              <Tabs.Trigger className="tab" value="machines">
                State machines
              </Tabs.Trigger>
            )}
          </Tabs.List>
        </div>
        <Tabs.Content className="panel-body side-body" value="notes">
          <Suspense>
            <NotesPanel />
          </Suspense>
        </Tabs.Content>
        <Tabs.Content className="panel-body side-body" value="machines">
          <Suspense>
            <MachineList />
          </Suspense>
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
