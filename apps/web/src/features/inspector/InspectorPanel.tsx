import type { InspectedMachine, Inspection } from '@pico-playground/simulator';
import { StepForward } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, type ReactElement } from 'react';
import { move, query, setFocus, useDebug, useQuery } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';
import { Button, Panel } from '../../ui';
import './inspector.css';
import { MachineState } from './MachineState';
import { isSameMachine, machineName } from './machines';

const STATES = { run: 'running', delay: 'running', stall: 'stalled', off: 'not enabled' };

/** It becomes part of an element's id, so it has no space. */
const tabOf = ({ pio, sm }: InspectedMachine): string => `${pio}-${sm}`;

/** A step from a standstill only powers up, and firmware has yet to start its state machines then. */
async function goToFirstCycle(): Promise<void> {
  const step = (): Promise<void> => move({ type: 'step', unit: 'cycle', focus: undefined });
  if (useRun.getState().state === 'stopped') await step();
  const inspection = await query('inspector', 'inspect');
  const isWaiting = inspection?.blocks.every(({ machines }) => machines.every(({ enabled }) => !enabled));
  if (isWaiting && useRun.getState().state !== 'stopped') await step();
}

function Idle({ isPoweredUp }: { isPoweredUp: boolean }): ReactElement {
  const isStarting = useRun(({ state }) => state === 'starting');
  return (
    <Panel title="PIO inspector">
      <div className="placeholder">
        <p>
          {isPoweredUp
            ? 'No state machine has been set up so far.'
            : 'Run the project to watch its state machines, or go through it a cycle at a time.'}
        </p>
        <Button icon={StepForward} disabled={isStarting} onClick={() => void goToFirstCycle()}>
          Go to the first PIO cycle
        </Button>
      </div>
    </Panel>
  );
}

function Machines({
  inspection,
  machines,
}: {
  inspection: Inspection;
  machines: InspectedMachine[];
}): ReactElement {
  const focus = useDebug((debug) => debug.focus);
  const chosen = machines.find((machine) => isSameMachine(machine, focus));
  const shown = chosen ?? machines.find(({ enabled }) => enabled) ?? machines[0];
  const { pio, sm } = shown;
  const hasTwoBlocks = machines.some((machine) => machine.pio !== 0);

  // The step buttons step what is on show, until a core is chosen instead.
  useEffect(() => {
    const { focus: now } = useDebug.getState();
    if (!isSameMachine({ pio, sm }, now)) setFocus({ pio, sm });
  }, [pio, sm]);

  const choose = (tab: string): void => {
    const machine = machines.find((each) => tabOf(each) === tab)!;
    setFocus({ pio: machine.pio, sm: machine.sm });
  };
  return (
    <Tabs.Root asChild value={tabOf(shown)} onValueChange={choose}>
      <section className="panel inspector" aria-label="PIO inspector">
        <div className="panel-header">
          <Tabs.List
            className="tabs"
            aria-label="State machines"
            onWheel={(event) => event.currentTarget.scrollBy(event.deltaY, 0)}
          >
            {machines.map((machine) => (
              <Tabs.Trigger
                key={machineName(machine)}
                className="tab machine-tab"
                value={tabOf(machine)}
                data-kind={machine.explanation.kind}
                title={`${machineName(machine)} is ${STATES[machine.explanation.kind]}`}
              >
                <b>{hasTwoBlocks ? machineName(machine) : `SM${machine.sm}`}</b> {machine.program}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
        </div>
        <Tabs.Content className="panel-body inspector-body" value={tabOf(shown)} tabIndex={-1}>
          <MachineState key={machineName(shown)} inspection={inspection} machine={shown} />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}

export default function InspectorPanel(): ReactElement {
  const focus = useDebug((debug) => debug.focus);
  const inspection = useQuery('inspector', 'inspect', focus && 'sm' in focus ? focus : undefined);
  const isPoweredUp = useRun(({ state }) => state === 'running' || state === 'paused');
  const machines = inspection?.blocks.flatMap((block) => block.machines).filter(({ isInUse }) => isInUse);
  if (!inspection || !machines?.length || !isPoweredUp)
    return <Idle isPoweredUp={isPoweredUp && !!inspection} />;
  return <Machines inspection={inspection} machines={machines} />;
}
