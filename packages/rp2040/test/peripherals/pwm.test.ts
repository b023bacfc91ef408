// Expected values are from the RP2040 datasheet, section 4.5, and from a model of it that steps every cycle.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Alias } from '../../../emulator/src/core/peripheral';
import { Priority } from '../../../emulator/src/core/scheduler';
import { Dreq, Irq } from '../signals';
import { GpioFunction } from '../../../emulator/src/blocks/gpio/gpio';
import { CYCLE_NS, Rig } from './rig';

class PlainSlice {
  CSR = 0;
  DIV = 16;
  CTR = 0;
  CC = 0;
  TOP = 0xffff;
  cc = 0;
  top = 0xffff;
  fraction = 0;
  down = false;
  inputB = false;
  wraps = 0;
  held = 0;

  get mode() {
    return (this.CSR >> 4) & 3;
  }

  get divisor() {
    return this.DIV < 16 ? this.DIV + 4096 : this.DIV;
  }

  /** A slice that is off keeps its outputs, as the SDK says of pwm_set_enabled(). */
  get compared() {
    return this.CSR & 1 ? +(this.CTR < (this.cc & 0xffff)) | (+(this.CTR < this.cc >>> 16) << 1) : this.held;
  }

  get pins() {
    const outputs = this.compared ^ ((this.CSR >> 2) & 3);
    return this.mode === 0 ? outputs : (outputs & 1) | (+this.inputB << 1);
  }

  write(name: 'CSR' | 'DIV' | 'CTR' | 'CC' | 'TOP', value: number) {
    this.held = this.compared;
    // The divider starts a cycle late: the SDK book's logic analyser capture starts with a whole pulse.
    if (name === 'CSR' && !(this.CSR & 1) && (value & 0x31) === 1) this.fraction = -16;
    this[name] = name === 'CSR' ? value | (this.CSR & 0xc0) : value;
    this.fraction = this.CSR & 1 ? Math.min(this.fraction, this.divisor - 1) : 0;
    if (!(this.CSR & 2)) this.down = false;
    if (!(this.CSR & 1)) this.latch();
  }

  setInput(level: boolean) {
    const counts = this.CSR & 1 && level !== this.inputB && this.mode === (level ? 2 : 3);
    this.inputB = level;
    if (counts && this.divide()) this.pulse();
  }

  cycle() {
    if (!(this.CSR & 1)) return;
    const counting = this.mode === 0 || (this.mode === 1 && this.inputB);
    if (counting && this.divide()) {
      this.pulse();
    } else if (this.CSR & 0x80 && !(counting && this.divisor === 16)) {
      this.CSR &= ~0x80;
      this.count();
    }
  }

  private divide() {
    this.fraction += 16;
    if (this.fraction < this.divisor) return false;
    this.fraction -= this.divisor;
    return true;
  }

  private pulse() {
    if (this.CSR & 0x40) this.CSR &= ~0x40;
    else this.count();
  }

  private count() {
    if (this.down ? this.CTR > 0 : this.CTR !== this.top) {
      this.CTR = (this.CTR + (this.down ? -1 : 1)) & 0xffff;
    } else if (this.CSR & 2 && !this.down) {
      this.down = true;
    } else {
      this.CTR = 0;
      this.down = false;
      this.wraps++;
      this.latch();
    }
  }

  private latch() {
    this.cc = this.CC;
    this.top = this.TOP;
  }
}

const small = fc.oneof({ arbitrary: fc.nat(12), weight: 9 }, fc.integer({ min: 0xfff4, max: 0xffff }));
const action = fc.oneof(
  fc.tuple(fc.constant('CSR'), fc.nat(0xff)),
  {
    weight: 3,
    arbitrary: fc.tuple(
      fc.constant('CSR'),
      fc.nat(0xff).map((csr) => (csr & 0xce) | 1),
    ),
  },
  fc.tuple(fc.constant('DIV'), fc.oneof(fc.constant(16), fc.integer({ min: 14, max: 70 }))),
  fc.tuple(fc.constant('CTR'), small),
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('CC'),
      fc.tuple(small, small).map(([a, b]) => a | (b << 16)),
    ),
  },
  fc.tuple(fc.constant('TOP'), small),
  { weight: 2, arbitrary: fc.tuple(fc.constant('input'), fc.nat(1)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('look'), fc.constant(0)) },
);

test('it agrees with the plain model, whichever pins are observed and however the run is sliced', () => {
  const script = fc.array(fc.tuple(fc.integer({ min: 1, max: 150 }), action), {
    minLength: 20,
    maxLength: 50,
  });
  const property = fc.property(
    script,
    fc.nat(12),
    fc.nat(3),
    fc.boolean(),
    fc.integer({ min: 1, max: 500 }),
    (steps, top, observed, paced, slice) => {
      const rig = new Rig();
      const { gpio, scheduler } = rig;
      const pwm = rig.block('PWM');
      const model = new PlainSlice();
      const expected = { edges: [] as number[][], wraps: [] as number[], looks: [] as number[][] };
      const actual = { edges: [] as number[][], wraps: [] as number[], looks: [] as number[][] };

      let [cycle, pins, rose, fell, wraps] = [0, 0, 0, 0, 0];
      const note = () => {
        const changed = pins ^ model.pins;
        pins = model.pins;
        rose |= changed & pins;
        fell |= changed & ~pins;
        if (changed & observed) expected.edges.push([cycle, pins & observed]);
        if (paced && model.wraps > expected.wraps.length) expected.wraps.push(cycle);
      };
      model.write('TOP', top);
      for (const [wait, [name, value]] of steps) {
        for (let left = wait; left > 0; left--) {
          cycle++;
          model.cycle();
          note();
        }
        if (name === 'look') {
          expected.looks.push([model.CTR, model.CSR, +(model.wraps > wraps), pins, rose, fell]);
          [rose, fell, wraps] = [0, 0, model.wraps];
        } else if (name === 'input') {
          model.setInput(!!value);
        } else {
          model.write(name as 'CSR', value);
        }
        note();
      }

      rig.select(GpioFunction.PWM, 0, 1);
      pwm.write('CH0_TOP', top);
      gpio.watchLevels(observed, (levels) => actual.edges.push([scheduler.cycle, levels & observed]));
      if (paced) rig.wantDreq(Dreq.PWM_WRAP0);
      let next = 0;
      const firmware = scheduler.task(() => {
        const [name, value] = steps[next++][1];
        if (name === 'look') {
          gpio.refresh();
          actual.looks.push([
            pwm.read('CH0_CTR'),
            pwm.read('CH0_CSR'),
            pwm.read('INTR'),
            gpio.levels,
            gpio.rose,
            gpio.fell,
          ]);
          pwm.write('INTR', 1);
          gpio.clearEdges(3, 3);
        } else if (name === 'input') {
          gpio.setExternal(1, value ? 'high' : 'low');
        } else {
          pwm.write(`CH0_${name}`, value);
        }
        if (next < steps.length) firmware.at(scheduler.cycle + steps[next][0]);
      }, Priority.CORE0);
      firmware.at(steps[0][0]);
      while (scheduler.cycle <= cycle) rig.run(Math.min(slice, cycle + 1 - scheduler.cycle) * CYCLE_NS);
      actual.wraps = rig.pulses.map(([, at]) => at);

      const settled = (edges: number[][]) => edges.filter(([at], index) => edges[index + 1]?.[0] !== at);
      expect({ ...actual, edges: settled(actual.edges) }).toEqual({
        ...expected,
        edges: settled(expected.edges),
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 250 });
});

test.each([
  ['plain', 1, 16, 30, 100],
  ['phase-correct', 3, 16, 60, 200],
  ['inverted', 5, 16, 70, 100],
  ['divided by 2.5', 1, 40, 75, 250],
  ['divided by 256', 1, 0, 30 * 256, 100 * 256],
])('TOP 99 and CC 30, %s', (_, CH7_CSR, CH7_DIV, high, period) => {
  const rig = new Rig();
  rig.select(GpioFunction.PWM, 14);
  rig.block('PWM').writeAll({ CH7_TOP: 99, CH7_CC: 30, CH7_DIV, CH7_CSR });
  const edges = rig.record(14);
  rig.run(3 * period * CYCLE_NS);
  const [rise, fall, next] = edges.slice(edges.findIndex(([, level]) => level)).map(([ns]) => ns / CYCLE_NS);
  expect([fall - rise, next - rise]).toEqual([high, period]);
});

test('EN is an alias of the slices’ enables, and starts them in step', () => {
  const rig = new Rig();
  const pwm = rig.block('PWM');
  pwm.write('CH2_CSR', 1);
  rig.run(10 * CYCLE_NS);
  pwm.write('EN', 0b11, Alias.SET);
  rig.run(100 * CYCLE_NS);
  expect(['EN', 'CH1_CSR', 'CH0_CTR', 'CH1_CTR', 'CH2_CTR'].map((name) => pwm.read(name))).toEqual([
    7, 1, 99, 99, 109,
  ]);
});

test('a wrap interrupts on time, and costs a task only then', () => {
  const rig = new Rig();
  const pwm = rig.block('PWM');
  pwm.writeAll({ CH3_TOP: 99, INTE: 8, CH3_CSR: 1 });
  rig.run(101 * CYCLE_NS);
  expect(rig.irqs.size).toBe(0);
  rig.run(CYCLE_NS);
  expect([...rig.irqs]).toEqual([Irq.PWM_WRAP]);
  rig.run(1e9);
  pwm.write('INTR', 8);
  expect([rig.irqs.size, rig.tasksRun]).toEqual([0, 1]);
});

test('an hour of an unobserved or a steady pin costs nothing, and an observed edge one task', () => {
  const rig = new Rig();
  const pwm = rig.block('PWM');
  rig.select(GpioFunction.PWM, 0, 1);
  pwm.writeAll({ CH0_TOP: 99, CH0_CC: 30 | (100 << 16), CH0_CSR: 1 });
  rig.record(1);
  rig.run(3600e9 + 30 * CYCLE_NS);
  expect([rig.level(0), rig.level(1), pwm.read('CH0_CTR'), rig.tasksRun]).toEqual([1, 1, 29, 0]);
  const edges = rig.record(0);
  rig.run(1000 * CYCLE_NS);
  expect([edges.length, rig.tasksRun]).toEqual([20, 20]);
});

test('one slice measures the duty cycle and the frequency of another', () => {
  const rig = new Rig();
  const pwm = rig.block('PWM');
  rig.select(GpioFunction.PWM, 0, 3, 5);
  pwm.writeAll({ CH0_TOP: 99, CH0_CC: 25, CH1_CSR: 0x10, CH2_CSR: 0x30 });
  rig.wire([0, 3, 5]);
  pwm.write('EN', 7);
  rig.run(10_000 * CYCLE_NS);
  expect([pwm.read('CH1_CTR'), pwm.read('CH2_CTR')]).toEqual([2501, 100]);
});
