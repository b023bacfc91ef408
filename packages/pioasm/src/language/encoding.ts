/** Explains an instruction word: what each field holds, and how long it takes. */
import { counted } from '@pico-playground/base';
import { decodePio, type PioForm, readField } from '@pico-playground/isa';
import * as terms from '../vocabulary';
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
  const { form } = decodePio(word);
  const timing = terms.timingFields(sideSet);
  const { side } = terms.timingOf(word, sideSet);
  const meanings = new Map<terms.Field, string>([
    [terms.OPCODE, form ? terms.FORMS[form].text : 'reserved'],
    [timing.enable, side === undefined ? 'off' : 'on'],
    [timing.side, String(side ?? 'unused')],
    [terms.BIT_COUNT, String(decodePio(word).bitCount)],
    [terms.IRQ_ACTION, form === 'irq' ? terms.irqActionOf(word).text : ''],
  ]);
  const fields = [terms.OPCODE, ...Object.values(timing), ...operandFields(form, word)].filter(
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
  const { form } = decodePio(word);
  const destination =
    form === 'out' ? terms.OUT_DESTINATION : form === 'mov' ? terms.MOV_DESTINATION : undefined;
  const stall = stallOf(form, word);
  if (destination && terms.choiceIn(word, destination)?.text === 'exec')
    return `**1 cycle**, then the cycles of the instruction that it runs. A delay here is ignored.${stall}`;
  const { delay } = terms.timingOf(word, sideSet);
  const sum = delay ? `: 1 to run and ${delay} of delay` : '';
  return `**${counted(1 + delay, 'cycle')}**${sum}${form === 'jmp' && readField(word, terms.JMP_CONDITION) ? ', whether or not it jumps' : ''}.${stall}`;
}

function stallOf(form: PioForm | undefined, word: number): string {
  const blocks = readField(word, terms.PUSH_BLOCK) === 1;
  if (form === 'wait') return ' It stalls for as long as it has to wait.';
  if (form === 'in') return ' With autopush, it stalls if it fills the ISR while the RX FIFO is full.';
  if (form === 'out') return ' With autopull, it stalls while the OSR is empty.';
  if (form === 'push' && blocks) return ' It stalls while the RX FIFO is full.';
  if (form === 'pull' && blocks) return ' It stalls while the TX FIFO is empty.';
  if (form === 'irq' && terms.irqActionOf(word).text === 'wait')
    return ' It stalls until the flag is cleared.';
  return '';
}

function operandFields(form: PioForm | undefined, word: number): readonly terms.Field[] {
  if (form === 'wait' && terms.choiceIn(word, terms.WAIT_SOURCE) === terms.WAIT_IRQ)
    return [terms.WAIT_POLARITY, terms.WAIT_SOURCE, terms.IRQ_MODE, terms.IRQ_FLAG];
  return form ? terms.FORMS[form].fields : [];
}

function meaningOf(word: number, field: terms.Field | terms.ChoiceField): string {
  if (!('choices' in field)) return String(readField(word, field));
  return (
    terms.choiceIn(word, field)?.text ??
    (field === terms.JMP_CONDITION ? 'always' : field.width > 1 ? 'none' : 'no')
  );
}

function explain(word: number, field: terms.Field, meaning: string): FieldValue {
  const { name, shift, width } = field;
  const position = width > 1 ? `${shift + width - 1}–${shift}` : `${shift}`;
  return { position, name, binary: readField(word, field).toString(2).padStart(width, '0'), meaning };
}
