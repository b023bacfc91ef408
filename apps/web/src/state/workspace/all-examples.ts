/** Brings in the text of every example, so import it only with `loadExamples`. */
export { examples } from '@pico-playground/examples';
