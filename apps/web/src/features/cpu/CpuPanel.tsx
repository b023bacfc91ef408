import type { LineStep } from '@pico-playground/simulator';
import { ArrowDownToDot, ArrowUpFromDot, type LucideIcon, RedoDot, UndoDot } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { setFocus, useQuery } from '../../state/run/debug';
import { Button, Panel } from '../../ui';
import { CoreState } from './CoreState';
import { type CpuTab, useCpu } from './cpu-store';
import { Disassembly } from './Disassembly';
import { chooseCore, stepLine } from './follow';
import { MemoryMap } from './MemoryMap';
import { MemoryView } from './MemoryView';
import { Variables } from './Variables';
import './cpu.css';

const Peripherals = lazy(() => import('./Peripherals'));

const STEPS: { step: LineStep; icon: LucideIcon; text: string; title: string }[] = [
  { step: 'back', icon: UndoDot, text: 'Back', title: 'Back to the line before (Shift+F10)' },
  { step: 'over', icon: RedoDot, text: 'Over', title: 'Run to the next line (F10)' },
  {
    step: 'into',
    icon: ArrowDownToDot,
    text: 'Into',
    title: 'Run to the next line, entering your functions (F11)',
  },
  { step: 'out', icon: ArrowUpFromDot, text: 'Out', title: 'Run until this function returns (Shift+F11)' },
];
const TABS: Record<CpuTab, () => ReactElement> = {
  Variables: () => <Variables />,
  Disassembly: () => <Disassembly />,
  Memory: () => <MemoryView />,
  Peripherals: () => <Peripherals />,
  Map: () => <MemoryMap />,
};

export default function CpuPanel(): ReactElement {
  const { core, tab, revision } = useCpu();
  const report = useQuery('cpu', 'cores', revision)?.[core];
  useEffect(() => setFocus({ core }), [core]);

  const toolbar = (
    <>
      <div className="cpu-cores" role="group" aria-label="Core">
        {[0, 1].map((number) => (
          <Button
            key={number}
            variant="quiet"
            aria-pressed={number === core}
            onClick={() => chooseCore(number)}
          >
            Core {number}
          </Button>
        ))}
      </div>
      {STEPS.map(({ step, icon, text, title }) => (
        <Button
          key={step}
          variant="quiet"
          icon={icon}
          aria-label={`Step ${step}`}
          title={
            report?.hasLines === false
              ? 'This firmware has no line table, so a step is one instruction.'
              : title
          }
          disabled={!report && (step === 'back' || step === 'out')}
          onClick={() => void stepLine(step)}
        >
          {text}
        </Button>
      ))}
    </>
  );
  return (
    <Panel title="CPU" className="cpu" toolbar={toolbar}>
      {report ? (
        <div className="cpu-columns">
          <CoreState report={report} />
          <Tabs.Root
            className="cpu-views"
            value={tab}
            onValueChange={(name) => useCpu.setState({ tab: name as CpuTab })}
          >
            <div className="cpu-tabs">
              <Tabs.List className="tabs" aria-label="Views of the CPU">
                {Object.keys(TABS).map((name) => (
                  <Tabs.Trigger key={name} className="tab" value={name}>
                    {name}
                  </Tabs.Trigger>
                ))}
              </Tabs.List>
            </div>
            <Tabs.Content className="cpu-view" value={tab} tabIndex={-1}>
              <Suspense>{TABS[tab]()}</Suspense>
            </Tabs.Content>
          </Tabs.Root>
        </div>
      ) : (
        <div className="placeholder">
          <p>
            Click in the margin beside a line to stop there, and press Run. Or press Over to start at the top
            of main().
          </p>
        </div>
      )}
    </Panel>
  );
}
