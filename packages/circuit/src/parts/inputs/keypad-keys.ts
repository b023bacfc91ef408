/** The keys of a keypad, for its model and its view. */
import { keypadLabels } from '@pico-playground/project';
import type { Attrs } from '../../part';

export interface Key {
  row: number;
  column: number;
  label: string;
  /** Its control, such as `R1C2`. */
  name: string;
}

export const DEFAULT_LABELS = '1 2 3 A 4 5 6 B 7 8 9 C * 0 # D';

/** Labels go four to a row, even on a keypad of three columns. */
export function keypadKeys({ columns, keys }: Attrs): Key[] {
  const labels = keypadLabels(keys || DEFAULT_LABELS);
  return Array.from({ length: 16 }, (_, index) => {
    const [row, column] = [index >> 2, index & 3];
    return { row, column, label: labels[index] ?? '', name: `R${row + 1}C${column + 1}` };
  }).filter(({ column }) => column < 3 || columns !== '3');
}
