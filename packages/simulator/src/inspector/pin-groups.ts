import {
  decodePio,
  JmpCondition,
  type PioInstruction,
  PioOp,
  Source,
  WaitSource,
} from '@pico-playground/isa';
import { type MachineConfig } from '@pico-playground/rp2040';
import { sideSetOf } from './moment';
import { existingPins, pinsFrom } from './wording';

export interface PinGroup {
  name: 'OUT' | 'SET' | 'SIDE' | 'IN' | 'JMP' | 'WAIT';
  /** Lowest bit first. */
  pins: number[];
}

/** IN pins have no count, so it is as many as the program reads. */
function inputsRead({ op, source, bitCount, waitSource, index }: PioInstruction): number {
  if (source === Source.Pins) return op === PioOp.In ? bitCount : 1;
  return waitSource === WaitSource.Pin ? index + 1 : 0;
}

/** A machine's pin mapping. The groups that only read are given if its program uses them. */
export function pinGroups(config: MachineConfig, words: number[]): PinGroup[] {
  const program = words.map(decodePio);
  const jumpsOnPin = program.some(({ condition }) => condition === JmpCondition.Pin);
  const waited = program.filter(({ waitSource }) => waitSource === WaitSource.Gpio).map(({ index }) => index);
  const groups: PinGroup[] = [
    { name: 'OUT', pins: pinsFrom(config.outBase, config.outCount) },
    { name: 'SET', pins: pinsFrom(config.setBase, config.setCount) },
    { name: 'SIDE', pins: pinsFrom(config.sideSetBase, sideSetOf(config)?.pinCount ?? 0) },
    { name: 'IN', pins: pinsFrom(config.inBase, Math.max(0, ...program.map(inputsRead))) },
    { name: 'JMP', pins: jumpsOnPin ? [config.jmpPin] : [] },
    { name: 'WAIT', pins: [...new Set(waited)] },
  ];
  return groups
    .map(({ name, pins }) => ({ name, pins: existingPins(pins) }))
    .filter(({ pins }) => pins.length > 0);
}
