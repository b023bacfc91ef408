import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** This runs within apps/cli/dist/ or packages/library/dist/, in a checkout and in the installed package alike. */
const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const SITE_FOLDER = fromRoot('dist');
/** The package carries the compiler only once, in the site. */
export const TOOLCHAIN_FOLDER = fromRoot(
  existsSync(fromRoot('public/toolchain')) ? 'public/toolchain' : 'dist/toolchain',
);
export const FIRMWARE_FOLDER = fromRoot('public/firmware');
export const PYTHON_FILE = fromRoot('public/python/micropython.wasm');
