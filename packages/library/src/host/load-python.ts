import { readFile } from 'node:fs/promises';
import { PYTHON_FILE } from './locations';

let loading: Promise<Uint8Array> | undefined;

/** Read once, so that it is compiled once. */
export function loadPython(): Promise<Uint8Array> {
  return (loading ??= readFile(PYTHON_FILE).catch(() => {
    throw new Error('it has not been built. Run "npm run build".');
  }));
}
