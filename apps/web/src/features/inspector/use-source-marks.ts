import type { InspectedMachine, Inspection } from '@pico-playground/simulator';
import { useEffect } from 'react';
import { useDebug } from '../../state/run/debug';
import { useRun } from '../../state/run/run-store';
import { useWorkspace } from '../../state/workspace/workspace';
import { highlightLines, isSameLine, type LineHighlight, revealLine } from '../../state/run/line-marks';
import { machineName } from './machines';

const OWNER = 'pio';

function highlightsOf(machines: InspectedMachine[], shown: InspectedMachine): LineHighlight[] {
  const lit = machines.filter((machine) => machine.place && (machine.enabled || machine === shown));
  const hasTwoBlocks = machines.some(({ pio, isInUse }) => isInUse && pio !== 0);
  return lit.flatMap((machine) => {
    const here = lit.filter(({ place }) => isSameLine(place!, machine.place!));
    if (here[0] !== machine) return [];
    const tone = !here.includes(shown) ? 'other' : shown.explanation.kind === 'stall' ? 'stalled' : 'current';
    const label = here.map((each) => (hasTwoBlocks ? machineName(each) : `SM${each.sm}`)).join(' ');
    return [{ ...machine.place!, tone, label }];
  });
}

/** Lights the state machines' lines in the editor, and keeps that of the one on show in view. */
export function useSourceMarks({ blocks }: Inspection, shown: InspectedMachine, isLegible: boolean): void {
  const isRunning = useRun(({ state }) => state === 'running');
  const stoppedAt = useDebug(({ status }) => status?.stop && status.cycle);
  const { file, line } = (isLegible && shown.place) || {};

  useEffect(() => {
    // In a run, the others may be going far faster than this one.
    const machines = isRunning ? [shown] : blocks.flatMap((block) => block.machines);
    highlightLines(OWNER, isLegible ? highlightsOf(machines, shown) : []);
  }, [blocks, shown, isLegible, isRunning]);
  useEffect(() => () => highlightLines(OWNER, []), []);

  useEffect(() => {
    // A run must not take the editor from someone who is using it.
    const isBusy =
      useWorkspace.getState().activeFile !== file || document.activeElement?.closest('.monaco-editor');
    if (file && line && !(isRunning && isBusy)) revealLine({ file, line });
  }, [file, line, isRunning, stoppedAt]);
}
