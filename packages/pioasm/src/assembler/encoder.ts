/** The second pass: turns a program's instructions into words. */
import { counted, listed } from '@pico-playground/base';
import { type PioForm, placeField } from '@pico-playground/isa';
import * as terms from '../vocabulary';
import type { Expression } from '../syntax/expression';
import type { Instruction } from '../syntax/instruction';
import type { FifoMode, PioProgram } from '../types';
import type { Config } from './config';
import type { Draft, Slot } from './draft';
import type { Evaluator } from './evaluator';

const WORD = { what: "A '.word'", min: 0, max: 0xffff, hint: 'An instruction has 16 bits.' };
const RP2350_GPIO = { ...terms.GPIO_NUMBER, max: 47 };
const FIFO_NEEDS: Partial<Record<PioForm, FifoMode[]>> = {
  push: ['txrx', 'rx'],
  put: ['txput', 'putget'],
  get: ['txget', 'putget'],
};

export class Encoder {
  readonly gpioWaits: PioProgram['gpioWaits'] = [];

  constructor(
    private readonly draft: Draft,
    private readonly config: Config,
    private readonly evaluator: Evaluator,
  ) {}

  encode(slot: Slot, address: number): number {
    if (slot.kind === 'broken') return terms.FORMS.nop.base;
    this.checkSidePresent(slot);
    if (slot.kind === '.word') return this.evaluator.within(slot.value, WORD) ?? 0;
    this.checkFifoMode(slot);
    let word = slot.bits | this.delay(slot) | this.side(slot);
    for (const { field, value } of slot.operands)
      word |= placeField(this.operand(field, value, address) ?? 0, field);
    return word;
  }

  private operand(field: terms.NumberField, value: Expression, address: number): number | undefined {
    if (field === terms.JMP_ADDRESS) return this.jumpTarget(value);
    if (field === terms.GPIO_NUMBER) return this.gpio(value, address);
    return this.evaluator.within(value, field);
  }

  private jumpTarget(value: Expression): number | undefined {
    const { length } = this.draft.slots;
    const hint =
      value.steps[0].kind === 'symbol' && this.evaluator.value(value) === length
        ? "No instruction follows that label. Put one after it, or move the label to the program's start."
        : `The program has ${counted(length, 'instruction')}, counted from 0.`;
    return this.evaluator.within(value, { ...terms.JMP_ADDRESS, max: length - 1, hint });
  }

  private gpio(value: Expression, address: number): number | undefined {
    const gpio = this.evaluator.within(value, this.draft.version === 0 ? terms.GPIO_NUMBER : RP2350_GPIO);
    if (gpio === undefined) return undefined;
    if (gpio > terms.GPIO_NUMBER.max)
      this.draft.rp2350Feature ??= { name: `wait gpio ${gpio}`, range: value.range };
    const other = this.gpioWaits.find((wait) => Math.abs((wait.gpio >> 4) - (gpio >> 4)) > 1);
    if (other) {
      const message = `One program cannot wait on both GPIO ${other.gpio} and GPIO ${gpio}.`;
      this.evaluator.reporter.error(
        value.range,
        message,
        'A PIO block sees either GPIO 0 to 31 or GPIO 16 to 47.',
      );
    } else this.gpioWaits.push({ address, gpio });
    return gpio;
  }

  private delay({ delay }: Instruction): number {
    if (!delay) return 0;
    const { sideSet } = this.config;
    const field = terms.timingFields(sideSet).delay;
    const taken = terms.sideSetBits(sideSet);
    const budget = taken
      ? `Side-set takes ${taken} of the 5 delay bits${sideSet?.optional ? " (one for 'opt')" : ''}, which leaves ${field.width}. `
      : '';
    const hint = `${budget}For a longer wait, add a 'nop' with a delay, count down a loop, or slow the clock.`;
    const limits = { what: 'A delay', min: 0, max: (1 << field.width) - 1, hint };
    return placeField(this.evaluator.within(delay, limits) ?? 0, field);
  }

  private side({ side }: Instruction): number {
    if (!side || this.draft.invalidDirectives.has('.side_set')) return 0;
    const { sideSet } = this.config;
    if (!sideSet) return this.undeclaredSide(side);
    const fields = terms.timingFields(sideSet);
    const hint = `'.side_set' declares ${counted(sideSet.pinCount, 'pin')}, and the value has one bit for each.`;
    const limits = { what: 'A side-set value', min: 0, max: (1 << sideSet.pinCount) - 1, hint };
    return placeField(1, fields.enable) | placeField(this.evaluator.within(side, limits) ?? 0, fields.side);
  }

  /** pioasm lets `side 0` through without `.side_set`, and sets an enable bit that is really the delay's. */
  private undeclaredSide(side: Expression): number {
    const { reporter } = this.evaluator;
    const hint = "Declare the side-set pins above the first instruction, as in '.side_set 1'.";
    const value = this.evaluator.value(side);
    if (value === 0)
      reporter.warn(
        side.range,
        "Without '.side_set', 'side 0' drives no pin and sets the delay's top bit, worth 16 cycles.",
        hint,
      );
    else if (value !== undefined)
      reporter.error(side.range, "This program has no '.side_set', so it cannot use 'side'.", hint);
    return placeField(0x10, terms.DELAY_AND_SIDE);
  }

  private checkSidePresent(slot: Exclude<Slot, { kind: 'broken' }>): void {
    const directive = this.draft.header['.side_set'];
    if (!directive || directive.optional || (slot.kind === 'instruction' && slot.side)) return;
    const addOpt = `'opt' to the '.side_set' on line ${directive.range.line}`;
    const { reporter } = this.evaluator;
    if (slot.kind === '.word')
      reporter.error(slot.range, "'.word' cannot be used where side-set is compulsory.", `Add ${addOpt}.`);
    else
      reporter.error(
        slot.range,
        "This instruction needs a 'side' value.",
        `Give it one, such as 'side 0', or add ${addOpt}.`,
      );
  }

  private checkFifoMode({ form, range }: Instruction): void {
    const modes = FIFO_NEEDS[form];
    if (!modes || modes.includes(this.config.fifo) || this.draft.invalidDirectives.has('.fifo')) return;
    const hint = `It needs ${listed(
      modes.map((mode) => `'.fifo ${mode}'`),
      'or',
    )}.`;
    this.evaluator.reporter.error(
      range,
      `This instruction cannot be used with '.fifo ${this.config.fifo}'.`,
      hint,
    );
  }
}
