/** `rp2.PIO` and `rp2.StateMachine`. */
import { bit } from '@pico-playground/base';
import type { Blocking, Native, PyBuffer, Runtime, Value } from '../../native';
import type { Pins } from './pins';
import { INTR, PioBlock } from './pio-block';
import { type PinGroup, StateMachine } from './state-machine';
import { readable, valueError, writable } from './values';

const DIVIDER_ONE = 256;
const MAX_DIVIDER = 65536 * DIVIDER_ONE;
/** The firmware's loop over a buffer. */
const CYCLES_PER_ITEM = 24;

type Program = [offset: number, execctrl: number, shiftctrl: number];
type Wiring = [inBase: number, jmpPin: number, out: PinGroup, set: PinGroup, sideSet: PinGroup];

/** A buffer may start at any byte, so its items are put together by hand. */
function itemAt({ bytes, itemSize }: PyBuffer, index: number): number {
  let item = 0;
  for (let byte = 0; byte < itemSize; byte++) item |= bytes[index * itemSize + byte] << (8 * byte);
  return item;
}

function setItem({ bytes, itemSize }: PyBuffer, index: number, item: number): void {
  for (let byte = 0; byte < itemSize; byte++) bytes[index * itemSize + byte] = item >>> (8 * byte);
}

function lengthOf(buffer: PyBuffer, typecodes: string): number {
  if (buffer.bytes.length > 0 && !typecodes.includes(buffer.typecode))
    throw valueError('unsupported buffer type');
  return buffer.bytes.length / buffer.itemSize;
}

/** Unlike JavaScript's, the processor's shifts give 0 from 32 places up. */
const shiftLeft = (word: number, places: number): number => (places & ~31 ? 0 : word << places);
const shiftRight = (word: number, places: number): number => (places & ~31 ? 0 : word >>> places);

export function pioNatives(runtime: Runtime, pins: Pins): Record<string, Native> {
  const blocks = runtime.chip.description.pio.map(
    (description, number) => new PioBlock(runtime, description, number),
  );
  const machines = blocks.flatMap((block) =>
    Array.from({ length: block.description.machineCount }, (_, sm) => new StateMachine(block, sm, pins)),
  );

  /** A negative frequency is full speed, and 0 is the slowest. */
  function dividerFor(hz: number): number {
    if (hz <= 0) return hz < 0 ? DIVIDER_ONE : MAX_DIVIDER;
    const divider = Math.floor((runtime.chip.clocks.hz.sys * DIVIDER_ONE) / hz);
    if (divider < DIVIDER_ONE || divider > MAX_DIVIDER) throw valueError('freq out of range');
    return divider;
  }

  function* put({ block, hasRoom, txFifo }: StateMachine, word: number): Blocking<void> {
    if (!block.isRaised(hasRoom)) yield* block.waitFor(hasRoom);
    block.write(txFifo, word);
  }

  function* get({ block, hasData, rxFifo }: StateMachine): Blocking<number> {
    if (!block.isRaised(hasData)) yield* block.waitFor(hasData);
    return block.read(rxFifo);
  }

  return {
    pio_add(id: number, code: Value): number {
      const buffer = readable(code);
      return blocks[id].addProgram(
        Array.from({ length: lengthOf(buffer, 'H') }, (_, index) => itemAt(buffer, index)),
      );
    },
    pio_remove: (id: number, offset: number, length: number) => blocks[id].removeProgram(offset, length),
    pio_irq(id: number, trigger: number, handled: boolean, hard: boolean): void {
      blocks[id].irq.configure(trigger, handled, hard);
      blocks[id].enableInterrupts(-1, handled ? trigger : 0);
    },
    pio_irq_flags: (id: number) => blocks[id].irq.flags,

    sm_configure(id: number, hz: number, [offset, execctrl, shiftctrl]: Program, wiring: Wiring): void {
      const [inBase, jmpPin, out, set, sideSet] = wiring;
      machines[id].configure({
        offset,
        divider: dividerFor(hz),
        execctrl,
        shiftctrl,
        inBase,
        jmpPin,
        out,
        set,
        sideSet,
      });
    },
    sm_enable(id: number, enabled: boolean): void {
      machines[id].enabled = enabled;
    },
    sm_enabled: (id: number) => machines[id].enabled,
    sm_restart: (id: number) => machines[id].restart(),
    sm_execute: (id: number, instruction: number) => machines[id].execute(instruction),
    sm_side_set: (id: number) => machines[id].sideSet,
    sm_level: (id: number, fifo: 'tx' | 'rx') => machines[id].level(fifo),
    sm_fifo_address(id: number, writing: boolean): number {
      const { block, txFifo, rxFifo } = machines[id];
      return block.base + (writing ? txFifo : rxFifo);
    },
    sm_put: (id: number, word: number, shift: number) => put(machines[id], shiftLeft(word, shift)),
    *sm_put_all(id: number, data: Value, shift: number): Blocking {
      const buffer = readable(data);
      for (let index = 0, length = lengthOf(buffer, 'BHI'); index < length; index++) {
        yield* put(machines[id], shiftLeft(itemAt(buffer, index), shift));
        runtime.charge(CYCLES_PER_ITEM);
      }
    },
    *sm_get(id: number, shift: number): Blocking {
      return shiftRight(yield* get(machines[id]), shift);
    },
    *sm_get_all(id: number, into: Value, shift: number): Blocking {
      const buffer = writable(into);
      for (let index = 0, length = lengthOf(buffer, 'BHIbhi'); index < length; index++) {
        setItem(buffer, index, shiftRight(yield* get(machines[id]), shift));
        runtime.charge(CYCLES_PER_ITEM);
      }
    },
    sm_irq(id: number, trigger: number, handled: boolean, hard: boolean): void {
      const { block, sm } = machines[id];
      block.machineIrqs[sm].configure(trigger, handled, hard);
      block.enableInterrupts(bit(INTR.FLAG + sm), handled ? -1 : 0);
    },
    sm_irq_flags: (id: number) => machines[id].block.machineIrqs[machines[id].sm].flags,
  };
}
