/** Decides from a state machine's instructions alone whether it samples pins at a steady rate (datasheet 3.4). */
import {
  decodePio,
  delayOf,
  Destination,
  JmpCondition,
  type PioInstruction,
  PioOp,
  Source,
} from '@pico-playground/isa';
import { type MachineConfig } from '@pico-playground/rp2040';

interface SamplingLoop {
  bitsPerSample: number;
  samplesPerWord: number;
  cyclesPerSample: number;
}

export function findSamplingLoop(
  instructions: ArrayLike<number>,
  pc: number,
  config: MachineConfig,
): SamplingLoop | undefined {
  const { autopush, pushThreshold } = config;
  const loop = loopAhead(instructions, pc, config).map((address) => instructions[address]);
  const reads: { cycle: number; bitCount: number }[] = [];
  const pushes: PioInstruction[] = [];
  let cycles = 0;
  for (const word of loop) {
    const instruction = decodePio(word);
    if (instruction.op === PioOp.In && instruction.source === Source.Pins) {
      reads.push({ cycle: cycles, bitCount: instruction.bitCount });
    } else if (instruction.op === PioOp.Push) {
      pushes.push(instruction);
    } else if (!keepsPace(instruction, instructions, config)) {
      return undefined;
    }
    cycles += 1 + delayOf(word, config);
  }
  if (reads.length === 0 || pushes.length !== (autopush ? 0 : 1)) return undefined;

  const [{ cycle: first, bitCount: bitsPerSample }] = reads;
  const cyclesPerSample = cycles / reads.length;
  const even = reads.every(
    ({ cycle, bitCount }, index) => bitCount === bitsPerSample && cycle === first + index * cyclesPerSample,
  );
  if (!even) return undefined;

  const toFill = Math.ceil(pushThreshold / bitsPerSample);
  const turnsPerPush = !autopush && pushes[0].ifFullOrEmpty ? Math.ceil(toFill / reads.length) : 1;
  return { bitsPerSample, samplesPerWord: autopush ? toFill : turnsPerPush * reads.length, cyclesPerSample };
}

/** The addresses of the loop that the machine is in or is coming to, with counted loops taken as going round. */
function loopAhead(
  instructions: ArrayLike<number>,
  pc: number,
  { wrapBottom, wrapTop }: MachineConfig,
): number[] {
  const path: number[] = [];
  let address = pc;
  while (!path.includes(address)) {
    path.push(address);
    const { condition, address: target } = decodePio(instructions[address]);
    if (condition === JmpCondition.Always || counterOf(condition) !== undefined) address = target;
    else address = address === wrapTop ? wrapBottom : (address + 1) % 32;
  }
  return path.slice(path.indexOf(address));
}

function counterOf(condition: JmpCondition | undefined): Destination | undefined {
  if (condition === JmpCondition.XDecrement) return Destination.X;
  return condition === JmpCondition.YDecrement ? Destination.Y : undefined;
}

/** Whether an instruction can neither stall, nor leave the loop soon, nor touch the ISR. */
function keepsPace(
  { op, condition, destination }: PioInstruction,
  instructions: ArrayLike<number>,
  { wrapBottom, wrapTop }: MachineConfig,
): boolean {
  if (op === PioOp.Mov || op === PioOp.Set)
    return [Destination.Pins, Destination.X, Destination.Y].some((each) => each === destination);
  const counter = counterOf(condition);
  if (counter === undefined) return condition === JmpCondition.Always;
  // A count that SET loads is at most 32: that is a receiver taking in one frame, with gaps between frames.
  return !Array.from(instructions)
    .slice(wrapBottom, wrapTop + 1)
    .map(decodePio)
    .some((other) => other.op === PioOp.Set && other.destination === counter);
}
