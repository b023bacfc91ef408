/** The registers that tight loops use, inlined in translated code: the divider, the time, and outputs on batchable pins. */
import type { Bus } from '../../core/bus';
import { Batchable } from '../../blocks/gpio/gpio';
import {
  CSR_DIRTY,
  DIRTY,
  DIVIDE_CYCLES,
  DIVIDEND,
  DIVISOR,
  QUOTIENT,
  REMAINDER,
} from '../../blocks/sio/divider';
import { GPIO_OUT_CELL } from '../../blocks/sio/sio';
import { LOG_CAPACITY } from '../edge-log';
import {
  add,
  addF64,
  and,
  cell,
  type Code,
  divide,
  divideUnsigned,
  eq,
  ge,
  geF64,
  isZero,
  jumpIf,
  type Label,
  loadF64,
  lt,
  mul,
  not,
  offsetOf,
  or,
  select,
  shl,
  store,
  storeF64,
  sub,
  toF64,
  type Value,
  type Variable,
  when,
  xor,
} from '../wasm/code';
import { type Context, Link, type Translation } from './context';

export const timeReadCycles = (bus: Bus, address: number): number => 2 + bus.waitStatesOfRead(address);
const SIO_CYCLES = 1;

/** A word access to `address`, from or to `data`. It jumps to `slow`, having changed nothing, if it cannot be done here. */
export function inlineRegister(
  address: number,
  writing: boolean,
  data: Variable,
  context: Context,
  slow: Label,
): Translation | undefined {
  const { link, core, timer } = context.target;
  const now = add(context.spent.get, context.elapsed);
  if (!writing && (address === timer.rawHighAddress || address === timer.rawLowAddress)) {
    const time = cell(link, address === timer.rawHighAddress ? Link.TIME_HIGH : Link.TIME_LOW);
    return {
      code: [jumpIf(ge(now, cell(link, Link.TIME_HOLDS).get), slow), data.set(time.get)],
      cycles: timeReadCycles(core.wiring.bus, address),
    };
  }
  const { sio } = core.wiring;
  const name = sio.registers[((address - sio.base) >>> 0) / 4]?.name ?? '';
  const code =
    (writing ? output(name, data.get, now, context, slow) : undefined) ??
    division(name, writing, data, now, context);
  return code === undefined ? undefined : { code, cycles: SIO_CYCLES };
}

function output(
  name: string,
  data: Value,
  now: Value,
  { target, b: changed, at }: Context,
  slow: Label,
): Code | undefined {
  const { gpio, cells } = target.core.wiring.sio.shared;
  const { edges: log } = target;
  const out = cell(cells, GPIO_OUT_CELL);
  const count = cell(log.length, 0);
  const changes: Record<string, Value | undefined> = {
    GPIO_OUT: xor(out.get, data),
    GPIO_OUT_SET: and(not(out.get), data),
    GPIO_OUT_CLR: and(out.get, data),
    GPIO_OUT_XOR: data,
  };
  if (changes[name] === undefined) return undefined;
  const batchable = and(
    cell(gpio.batchable, Batchable.Pins).get,
    cell(gpio.functionPins, target.core.wiring.sio.description.funcsel).get,
  );
  return [
    at.set(count.get),
    // The log has no room at all while the core speculates.
    jumpIf(ge(at.get, mul(cell(target.link, Link.IN_STEP).get, LOG_CAPACITY)), slow),
    changed.set(and(changes[name], gpio.allPins)),
    jumpIf(and(changed.get, not(batchable)), slow),
    when(changed.get, [
      out.set(xor(out.get, changed.get)),
      store(offsetOf(log.cycles), now, shl(at.get, 2)),
      store(offsetOf(log.changes), changed.get, shl(at.get, 2)),
      count.set(add(at.get, 1)),
    ]),
  ];
}

/** sio/divider.ts is the reference. */
function division(
  name: string,
  writing: boolean,
  data: Variable,
  now: Value,
  { target }: Context,
): Code | undefined {
  const { divider } = target.core.wiring.sio;
  const [dividend, divisor, quotient, remainder, dirty] = [DIVIDEND, DIVISOR, QUOTIENT, REMAINDER, DIRTY].map(
    (index) => cell(divider.cells, index),
  );
  const cycle = (later: number): Code[] =>
    addF64(loadF64(offsetOf(target.startCycle)), toF64(add(now, later)));
  const start = (operand: Variable, signed: boolean): Code => [
    operand.set(data.get),
    when(
      isZero(divisor.get),
      quotient.set(signed ? select(lt(dividend.get, 0), 1, -1) : -1),
      signed
        ? when(
            eq(divisor.get, -1),
            quotient.set(sub(0, dividend.get)),
            quotient.set(divide(dividend.get, divisor.get)),
          )
        : quotient.set(divideUnsigned(dividend.get, divisor.get)),
    ),
    remainder.set(sub(dividend.get, mul(quotient.get, divisor.get))),
    dirty.set(1),
    storeF64(offsetOf(divider.readyCycle), cycle(DIVIDE_CYCLES)),
  ];
  const handlers: Record<string, (() => Code) | undefined> = writing
    ? {
        DIV_UDIVIDEND: () => start(dividend, false),
        DIV_UDIVISOR: () => start(divisor, false),
        DIV_SDIVIDEND: () => start(dividend, true),
        DIV_SDIVISOR: () => start(divisor, true),
      }
    : {
        DIV_QUOTIENT: () => [data.set(quotient.get), dirty.set(0)],
        DIV_REMAINDER: () => data.set(remainder.get),
        DIV_CSR: () =>
          data.set(or(geF64(cycle(0), loadF64(offsetOf(divider.readyCycle))), mul(dirty.get, CSR_DIRTY))),
      };
  return handlers[name]?.();
}
