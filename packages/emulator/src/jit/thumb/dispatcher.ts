import { PC } from '../../cortex-m/state';
import {
  and,
  callTable,
  cell,
  isZero,
  jumpIf,
  load,
  Locals,
  loop,
  offsetOf,
  returns,
  shl,
  shr,
  when,
} from '../wasm/code';
import type { FunctionSource } from '../wasm/module';
import { BLOCK_BITS, type Target } from './context';
import { doubleSlotOf } from './slots';

/** Goes from region to region until one hands back to the interpreter, or the PC is in none. Returns 1 in the second case. */
export function dispatcher({ core, entries, layout }: Target): FunctionSource {
  const locals = new Locals();
  const [pc, entry] = [locals.next(), locals.next()];
  const again = Symbol();
  const body = [
    loop(
      again,
      pc.set(cell(core.r, PC).get),
      entry.set(load(offsetOf(entries), shl(doubleSlotOf(layout, pc.get), 1))),
      when(isZero(entry.get), returns(1)),
      jumpIf(callTable(shr(entry.get, BLOCK_BITS), and(entry.get, (1 << BLOCK_BITS) - 1)), again),
    ),
    returns(0),
  ];
  return { parameters: 0, locals: locals.count, body };
}
