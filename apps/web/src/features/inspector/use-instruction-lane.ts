/** The waveform's lane of instructions, and keeping the moment shown in the waveform's view. */
import type { InspectedMachine, InstructionSpan } from '@pico-playground/simulator';
import { useEffect, useRef } from 'react';
import { query, useDebug } from '../../state/run/debug';
import { analyserLink, type Span, type TimeWindow } from '../../state/view/analyser-link';
import { machineName } from './machines';

const LANE_ID = 'pio-instructions';

/** The history comes from a replay, so it is fetched only for a window in which it could be read. */
const MAX_CYCLES = 3000;
const MAX_WINDOW_NS = 2e9;
const REFRESH_MS = 120;
/** A stop brings about two turns of the program into view, within these limits. */
const CYCLES_IN_VIEW = { least: 24, most: 128 };
/** With more cycles than this in view, a step would hardly move the marker. */
const MAX_CYCLES_TO_STEP_IN = 200;

const toSpan = ({ isStall, ...span }: InstructionSpan): Span => ({
  ...span,
  tone: isStall ? 'quiet' : 'plain',
});

export function useInstructionLane(machine: InspectedMachine, cycleNs: number, isSlow: boolean): void {
  const { pio, sm, program, programCycles } = machine;
  const window = useRef<TimeWindow>(undefined);

  useEffect(() => {
    const show = (spans: Span[], note?: string): void =>
      analyserLink.setLanes(LANE_ID, [
        {
          id: LANE_ID,
          name: pio === 0 ? `SM${sm}` : machineName({ pio, sm }),
          caption: program,
          spans: ({ fromNs, toNs }) =>
            spans.filter(({ startNs, endNs }) => endNs >= fromNs && startNs <= toNs),
          note,
        },
      ]);
    let [isWanted, isFetching, isOver] = [false, false, false];
    const refresh = async (): Promise<void> => {
      isWanted = true;
      if (isFetching) return;
      isFetching = true;
      while (isWanted && !isOver) {
        isWanted = false;
        const { fromNs = 0, toNs = 0 } = window.current ?? {};
        if (!isSlow) show([], 'Pause to see the instructions');
        else if (toNs - fromNs > Math.min(MAX_CYCLES * cycleNs, MAX_WINDOW_NS))
          show([], 'Zoom in to see the instructions');
        else if (toNs > fromNs) {
          const spans = await query('inspector', 'instructionLane', { pio, sm }, Math.max(0, fromNs), toNs);
          if (!isOver) show(spans?.map(toSpan) ?? []);
        }
        await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
      }
      isFetching = false;
    };
    const leaveWindow = analyserLink.onWindow((now) => {
      window.current = now;
      void refresh();
    });
    const leaveDebug = useDebug.subscribe(({ status }, before) => {
      if (isSlow && status !== before.status) void refresh();
    });
    return () => {
      isOver = true;
      leaveWindow();
      leaveDebug();
    };
  }, [pio, sm, program, cycleNs, isSlow]);
  useEffect(() => () => analyserLink.setLanes(LANE_ID, []), []);

  const stop = useDebug(({ status }) => status?.stop?.reason);
  const stoppedNs = useDebug(({ status }) => status?.stop && status.timeNs);
  useEffect(() => {
    if (stoppedNs === undefined || stop === 'pause') return;
    const { fromNs = 0, toNs = 0 } = window.current ?? {};
    const cycles = (toNs - fromNs) / cycleNs;
    const isApt = cycles >= 2 && cycles <= MAX_CYCLES_TO_STEP_IN;
    const isInView = stoppedNs >= fromNs && stoppedNs <= toNs;
    const wanted = Math.min(Math.max(2 * programCycles, CYCLES_IN_VIEW.least), CYCLES_IN_VIEW.most);
    // A click on the picture leaves its zoom as it was.
    if (!isInView || !(isApt || stop === 'seek'))
      analyserLink.showPresent((isApt ? cycles : wanted) * cycleNs);
    // The built-in Python stays in the present while its record is browsed.
    if (!useDebug.getState().status?.rewinds) analyserLink.reveal({ fromNs: stoppedNs, toNs: stoppedNs });
  }, [stop, stoppedNs, cycleNs, programCycles]);
}
