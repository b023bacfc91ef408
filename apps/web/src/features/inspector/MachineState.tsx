import { counted, formatFrequency, formatTime } from '@pico-playground/project';
import { type InspectedMachine, type Inspection } from '@pico-playground/simulator';
import type { ReactElement } from 'react';
import { useRun } from '../../state/run/run-store';
import { describeDivider } from '../machines/values';
import { ByHand } from './ByHand';
import { RxFifo, TxFifo } from './Fifos';
import { IrqFlags } from './IrqFlags';
import { cycleNsOf } from './machines';
import { Memory } from './Memory';
import { Pins } from './Pins';
import { Register, ShiftRegister } from './Registers';
import { useInstructionLane } from './use-instruction-lane';
import { usePrevious } from './use-previous';
import { useSourceMarks } from './use-source-marks';

/** Any faster, and a lit line is only a blur. */
const LEGIBLE_CYCLES_A_SECOND = 20;

interface Props {
  inspection: Inspection;
  machine: InspectedMachine;
}

export function MachineState({ inspection, machine }: Props): ReactElement {
  const block = inspection.blocks[machine.pio];
  const { explanation, config, delay } = machine;
  const cycleNs = cycleNsOf(machine, inspection);
  const isSlow = useRun(
    ({ state, speed }) => state !== 'running' || (speed * 1e9) / cycleNs <= LEGIBLE_CYCLES_A_SECOND,
  );
  const lastLook = usePrevious(explanation, inspection);
  const isStuck =
    (explanation.kind === 'stall' || explanation.kind === 'off') && lastLook?.text === explanation.text;
  const isLegible = isSlow || isStuck;

  // A change stays lit until the machine's next cycle, or until something is done by hand.
  const { nextTick, pc, x, y, osr, isr, tx, rx } = machine;
  const earlier = usePrevious(
    { machine, block, levels: inspection.levels },
    `${[nextTick, pc, x, y, osr, isr, tx.length, rx.length, block.irqFlags, inspection.levels]}`,
  );
  const before = (isSlow && earlier) || { machine, block, levels: inspection.levels };

  useSourceMarks(inspection, machine, isLegible);
  useInstructionLane(machine, cycleNs, isSlow);

  return (
    <>
      <p className="sentence" data-kind={isLegible ? explanation.kind : 'off'} data-testid="pio-sentence">
        {isLegible ? (
          <>
            {explanation.subject && <code>{explanation.subject}</code>} {explanation.text}
          </>
        ) : (
          'Too fast to follow. Pause, step or choose slow motion to see each cycle.'
        )}
      </p>
      <div className="machine-state">
        <Register name="X" value={x} before={before.machine.x} />
        <Register name="Y" value={y} before={before.machine.y} />
        <TxFifo machine={machine} before={before.machine} />
        <ShiftRegister name="OSR" machine={machine} before={before.machine} />
        <ShiftRegister name="ISR" machine={machine} before={before.machine} />
        <RxFifo machine={machine} before={before.machine} />
        <Pins inspection={inspection} machine={machine} levelsBefore={before.levels} />
        <div className="state-row">
          <h3>IRQ</h3>
          <div className="state-line">
            <IrqFlags block={block} before={before.block.irqFlags} />
            <span data-testid="pio-delay" className={delay === before.machine.delay ? '' : 'changed'}>
              <span className="state-name">Delay</span> {delay}
            </span>
            <span
              title={`${describeDivider(config.divider256 / 256, inspection.systemClockHz)}. A cycle is ${formatTime(cycleNs)}, or ${counted(config.divider256 / 256, 'system clock cycle')}.`}
            >
              <span className="state-name">Clock</span> {formatFrequency(1e9 / cycleNs, 5)}{' '}
              <span className="state-note">÷{Number((config.divider256 / 256).toFixed(3))}</span>
            </span>
          </div>
        </div>
      </div>
      <Memory block={block} machine={machine} isLegible={isLegible} />
      <ByHand machine={machine} />
    </>
  );
}
