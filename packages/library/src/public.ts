/** The entry of the published package. A test compares its names with those of api.ts. */
export { assemble } from './assemble';
export { check } from './check';
export { PicoError } from './errors';
export { load } from './load';
