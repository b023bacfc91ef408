/** `Fifo`, in translated code. */
import { type Fifo, FifoCell } from '../../core/fifo';
import {
  add,
  and,
  cell,
  type Code,
  ge,
  isZero,
  load,
  offsetOf,
  shl,
  store,
  sub,
  type Value,
  type Variable,
} from '../wasm/code';

export interface FifoCode {
  level: Code[];
  empty: Code[];
  full: Code[];
  push(word: Value): Code[];
  popInto(variable: Variable): Code[];
}

export function fifoCode({ cells, indexMask }: Fifo): FifoCode {
  const head = cell(cells, FifoCell.Head);
  const level = cell(cells, FifoCell.Level);
  const data = offsetOf(cells, FifoCell.Data);
  return {
    level: level.get,
    empty: isZero(level.get),
    full: ge(level.get, cell(cells, FifoCell.Depth).get),
    push: (word) => [
      store(data, word, shl(and(add(head.get, level.get), indexMask), 2)),
      level.set(add(level.get, 1)),
    ],
    popInto: (variable) => [
      variable.set(load(data, shl(head.get, 2))),
      head.set(and(add(head.get, 1), indexMask)),
      level.set(sub(level.get, 1)),
    ],
  };
}
