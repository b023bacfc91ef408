import { hex } from '@pico-playground/base';
import { RP2040 } from '@pico-playground/devices';
import type { VariableQuery } from '@pico-playground/simulator';
import { create } from 'zustand';
import { onOpened } from '../../state/workspace/workspace';

export type CpuTab = 'Variables' | 'Disassembly' | 'Memory' | 'Peripherals' | 'Map';

/** What the panel shows. It outlives the panel, which is mounted only while it is in view. */
interface CpuStore {
  core: number;
  tab: CpuTab;
  /** Goes up with a step that runs no instruction. */
  revision: number;
  variables: VariableQuery;
  /** As typed. Empty, the disassembly follows the PC. */
  codeAt: string;
  memoryAt: string;
  unitBytes: number;
  block: string;
}

const INITIAL: CpuStore = {
  core: 0,
  tab: 'Variables',
  revision: 0,
  variables: { filter: '', libraries: false, format: 'natural', open: [] },
  codeAt: '',
  memoryAt: hex(RP2040.memory.sram.base),
  unitBytes: 1,
  block: 'SIO',
};

export const useCpu = create<CpuStore>(() => INITIAL);

export function showMemory(address: number): void {
  useCpu.setState({ tab: 'Memory', memoryAt: hex(address) });
}

onOpened(() => useCpu.setState(INITIAL));
