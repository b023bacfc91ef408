import { formatTime } from '@pico-playground/project';
import { type DebugStatus, type Focus, hexWord, type Stop } from '@pico-playground/simulator';
import { slotName } from '../../state/run/pushed-words';

const STALLS: Record<Extract<Stop, { reason: 'stall' }>['stall'], string> = {
  refilling: 'autopull is filling the OSR',
  'irq-wait': 'it waits for its IRQ flag to be cleared',
  'wait-irq': 'it waits for an IRQ flag',
  'wait-pin': 'it waits for a pin',
  'tx-empty': 'the TX FIFO is empty',
  'rx-full': 'the RX FIFO is full',
};

export function focusName(focus: Focus | undefined): string {
  if (!focus) return 'PIO';
  return 'core' in focus ? `Core ${focus.core}` : slotName(focus);
}

function describeStop(stop: Stop, rewinds: boolean): string {
  switch (stop.reason) {
    case 'pio-breakpoint':
      return `Breakpoint: ${slotName(stop)} at instruction ${stop.address}.`;
    case 'code-breakpoint':
      return `Breakpoint: core ${stop.core} at ${hexWord(stop.address)}.`;
    case 'edge':
      return `GP${stop.pin} ${stop.rising ? 'rose' : 'fell'}.`;
    case 'stall':
      return `${slotName(stop)} has stalled: ${STALLS[stop.stall]}.`;
    case 'start':
      return rewinds ? 'Nothing earlier to stop at.' : 'Nothing earlier has been recorded.';
    default:
      return '';
  }
}

/** Why the run stands still, and where. */
export function describeStatus(status: DebugStatus): string {
  const { stop, stepping, cycle, timeNs, endNs, rewinds, ending } = status;
  if (stepping)
    return `Running until ${stepping.focus ? focusName(stepping.focus) : 'a state machine'} finishes this step…`;
  const behind = timeNs < endNs ? formatTime(endNs - timeNs, 3) : undefined;
  if (!stop) return behind ? `Replaying: ${behind} to go.` : '';
  const place = `System cycle ${cycle.toLocaleString('en')}${behind ? `, ${behind} back` : ''}.`;
  const limit = behind && !rewinds ? 'In Python, only PIO goes back.' : '';
  return [describeStop(stop, rewinds), limit, place, ending?.message].filter(Boolean).join(' ');
}
