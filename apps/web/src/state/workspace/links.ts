/** Brings in deflate and inflate, so import it only with `loadLinks`. */
export { fromFragment, toFragment } from '@pico-playground/project';
export { handoverFragment, takeOver } from './handover';
