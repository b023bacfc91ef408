/** Puts PIO words together. */
import { decodePio, PioOp } from './decode';
import { fieldMask, PIO_FIELDS, PIO_FORMS, type PioForm, placeField } from './table';

type FieldName = keyof typeof PIO_FIELDS;

/** The fields hold their codes, which are cut to their widths. */
export function encodePio(form: PioForm, fields: Partial<Record<FieldName, number>>): number {
  return Object.entries(fields).reduce(
    (word, [name, code]) => word | placeField(code, PIO_FIELDS[name as FieldName]),
    PIO_FORMS[form],
  );
}

/** A word of a program that is loaded at `offset`. Only a jump changes. */
export function relocatePio(word: number, offset: number): number {
  const { op, address } = decodePio(word);
  if (op !== PioOp.Jmp) return word;
  return (word & ~fieldMask(PIO_FIELDS.address)) | placeField(address + offset, PIO_FIELDS.address);
}
