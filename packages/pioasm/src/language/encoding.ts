/** Explains an instruction word: what each field holds, and how long it takes. */
import { counted } from '@pico-playground/base';
import { bitCountOf, formOf, irqActionOf, timingOf } from '../decode';
import * as isa from '../instructions';
import type { SideSet } from '../types';

export interface FieldValue {
  /** Such as `12–8`. */
  position: string;
  name: string;
  binary: string;
  meaning: string;
}

/** Every bit of the word, from the top down. */
export function explainFields(word: number, sideSet: SideSet | undefined): FieldValue[] {
  const form = formOf(word);
  const timing = isa.timingFields(sideSet);
  const { side } = timingOf(word, sideSet);
  const meanings = new Map<isa.Field, string>([
    [isa.OPCODE, form ? isa.FORMS[form].text : 'reserved'],
    [timing.enable, side === undefined ? 'off' : 'on'],
    [timing.side, String(side ?? 'unused')],
    [isa.BIT_COUNT, String(bitCountOf(word))],
    [isa.IRQ_ACTION, irqActionOf(word).text],
  ]);
  const fields = [isa.OPCODE, ...Object.values(timing), ...operandFields(form, word)].filter(
    ({ width }) => width > 0,
  );
  return fields.flatMap((field, i) => {
    const next = fields[i + 1];
    const shift = next ? next.shift + next.width : 0;
    const gap = { name: 'fixed', shift, width: field.shift - shift };
    const row = explain(word, field, meanings.get(field) ?? meaningOf(word, field));
    return gap.width > 0 ? [row, explain(word, gap, '')] : [row];
  });
}

export function explainCycles(word: number, sideSet: SideSet | undefined): string {
  const form = formOf(word);
  const destination = form === 'out' ? isa.OUT_DESTINATION : form === 'mov' ? isa.MOV_DESTINATION : undefined;
  const stall = stallOf(form, word);
  if (destination && isa.choiceIn(word, destination)?.text === 'exec')
    return `**1 cycle**, then the cycles of the instruction that it runs. A delay here is ignored.${stall}`;
  const { delay } = timingOf(word, sideSet);
  const sum = delay ? `: 1 to run and ${delay} of delay` : '';
  return `**${counted(1 + delay, 'cycle')}**${sum}${form === 'jmp' && isa.read(word, isa.JMP_CONDITION) ? ', whether or not it jumps' : ''}.${stall}`;
}

function stallOf(form: isa.FormName | undefined, word: number): string {
  const blocks = isa.read(word, isa.PUSH_BLOCK) === 1;
  if (form === 'wait') return ' It stalls for as long as it has to wait.';
  if (form === 'in') return ' With autopush, it stalls if it fills the ISR while the RX FIFO is full.';
  if (form === 'out') return ' With autopull, it stalls while the OSR is empty.';
  if (form === 'push' && blocks) return ' It stalls while the RX FIFO is full.';
  if (form === 'pull' && blocks) return ' It stalls while the TX FIFO is empty.';
  if (form === 'irq' && irqActionOf(word).text === 'wait') return ' It stalls until the flag is cleared.';
  return '';
}

function operandFields(form: isa.FormName | undefined, word: number): readonly isa.Field[] {
  if (form === 'wait' && isa.choiceIn(word, isa.WAIT_SOURCE) === isa.WAIT_IRQ)
    return [isa.WAIT_POLARITY, isa.WAIT_SOURCE, isa.IRQ_MODE, isa.IRQ_FLAG];
  return form ? isa.FORMS[form].fields : [];
}

function meaningOf(word: number, field: isa.Field | isa.ChoiceField): string {
  if (!('choices' in field)) return String(isa.read(word, field));
  return (
    isa.choiceIn(word, field)?.text ??
    (field === isa.JMP_CONDITION ? 'always' : field.width > 1 ? 'none' : 'no')
  );
}

function explain(word: number, field: isa.Field, meaning: string): FieldValue {
  const { name, shift, width } = field;
  const position = width > 1 ? `${shift + width - 1}–${shift}` : `${shift}`;
  return { position, name, binary: isa.read(word, field).toString(2).padStart(width, '0'), meaning };
}
