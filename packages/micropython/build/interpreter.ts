/** Makes the one file that the page and the command line load: the patched interpreter, with our Python inside it. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeUleb128 } from '@pico-playground/base';
import { LIBRARY_SECTION } from '../src/wasm/layout';
import { patchInterpreter } from './patch';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const PUBLISHED = 'node_modules/@micropython/micropython-webassembly-pyscript/micropython.wasm';
const LIBRARY_FOLDERS = ['src/system', 'src/modules'];
/** Modules that older programs import with a "u" in front, and that the interpreter does not have built in. */
const ALIASED = [
  'asyncio',
  'bluetooth',
  'cryptolib',
  'machine',
  'os',
  'requests',
  'select',
  'socket',
  'ssl',
  'time',
];

export async function buildInterpreter(): Promise<Uint8Array> {
  const section = Buffer.concat([
    withLength(Buffer.from(LIBRARY_SECTION)),
    Buffer.from(JSON.stringify(library())),
  ]);
  return Buffer.concat([await patched(), Buffer.of(0), withLength(section)]);
}

export function writeAtOnce(file: string, bytes: Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, bytes);
  renameSync(`${file}.${process.pid}`, file);
}

async function patched(): Promise<Uint8Array> {
  const recipe = ['build/patch.ts', 'src/wasm/layout.ts', 'package.json'].map((name) =>
    readFileSync(join(PACKAGE, name)),
  );
  const key = createHash('sha256').update(Buffer.concat(recipe)).digest('hex').slice(0, 16);
  const file = join(PACKAGE, '../../.cache/micropython', `${key}.wasm`);
  if (!existsSync(file)) writeAtOnce(file, await patchInterpreter(readFileSync(join(PACKAGE, PUBLISHED))));
  return readFileSync(file);
}

function library(): Record<string, string> {
  const sources = LIBRARY_FOLDERS.flatMap((folder) =>
    readdirSync(join(PACKAGE, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.py'))
      .sort()
      .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(PACKAGE, folder, name), 'utf8')]),
  );
  return Object.fromEntries([...ALIASED.map((name) => [`u${name}.py`, alias(name)]), ...sources]);
}

/** `import *` leaves out such names as `__version__`. */
function alias(name: string): string {
  return `from ${name} import *\ndef __getattr__(name): return getattr(__import__("${name}"), name)\n`;
}

/** With its length in front, in LEB128. */
function withLength(bytes: Buffer): Buffer {
  return Buffer.concat([Buffer.from(encodeUleb128(bytes.length)), bytes]);
}
