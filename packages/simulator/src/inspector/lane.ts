/** A state machine's past, as the waveform's lane of instructions shows it. */
import { disassemble } from '@pico-playground/pioasm';
import type { MachineConfig, StallReason } from '@pico-playground/rp2040';
import type { InstructionRun } from '../debug/types';
import { sideSetOf } from './moment';
import type { SourceMap } from '../source/pio/source-map';

export interface InstructionSpan {
  startNs: number;
  endNs: number;
  /** Longest first. */
  labels: string[];
  detail: string;
  isStall: boolean;
}

const STALL_CAUSES: Record<StallReason, string> = {
  refilling: 'autopull is refilling the OSR',
  'irq-wait': 'its IRQ flag has not been cleared',
  'wait-irq': 'it waits for an IRQ flag',
  'wait-pin': 'it waits for a pin',
  'tx-empty': 'the TX FIFO is empty',
  'rx-full': 'the RX FIFO is full',
};

/** An instruction that stalled has a span for that, and another from the cycle in which it got through. */
export function spansOf(run: InstructionRun, map: SourceMap, config: MachineConfig): InstructionSpan[] {
  const { address, instruction, origin, startNs, doneNs, endNs, stall } = run;
  const source = origin === 'memory' ? map[address] : undefined;
  const text = source?.text ?? disassemble(instruction, sideSetOf(config));
  const bare = text.replace(/\s*(\.?\bside\b|\.delay|\[).*/, '');
  const mnemonic = /^\w*/.exec(text)![0];
  const where = source
    ? `${source.file}:${source.line}`
    : origin === 'memory'
      ? `address ${address}`
      : origin;
  const spans: InstructionSpan[] = [];
  if (stall) {
    spans.push({
      startNs,
      endNs: doneNs ?? endNs,
      labels: [`${bare}: stalled, ${STALL_CAUSES[stall]}`, `${bare}: stalled`, 'stalled'],
      detail: `${text} (${where}) is stalled: ${STALL_CAUSES[stall]}`,
      isStall: true,
    });
  }
  if (!stall || doneNs !== undefined) {
    const labels = [...new Set([text, bare, mnemonic])];
    spans.push({
      startNs: stall ? doneNs! : startNs,
      endNs,
      labels,
      detail: `${text} (${where})`,
      isStall: false,
    });
  }
  return spans.filter((span) => span.endNs > span.startNs);
}
