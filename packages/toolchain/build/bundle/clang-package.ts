/** What is taken from @yowasp/clang: the program, clang's own headers and libc++'s. */
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { INCLUDE_DIRECTORIES } from '../../src/bundle/format';
import { cachedDirectory } from '../cache';
import type { Files } from './files';

const directory = dirname(createRequire(import.meta.url).resolve('@yowasp/clang'));
const clangVersion: string = JSON.parse(readFileSync(join(directory, '../package.json'), 'utf8')).version;

/** The rest are for other processors and other languages. */
const CLANG_HEADER =
  /^include\/((?:__std|__float|std)\w+|arm_acle|float|inttypes|iso646|limits|tgmath|unwind|varargs)\.h$/;
const LIBCXX_HEADER = /^include\/c\+\+\/v1\/((?!__cxx03\/|module\.modulemap|libcxx\.imp).+)$/;

const TAR_BLOCK = 512;

export function readProgram(): Uint8Array {
  return readFileSync(join(directory, 'llvm.core.wasm'));
}

export async function packedProgram(): Promise<Uint8Array> {
  const cached = await cachedDirectory('compiler', [clangVersion], (folder) =>
    writeFile(join(folder, 'llvm.wasm.gz'), gzipSync(readProgram())),
  );
  return readFileSync(join(cached, 'llvm.wasm.gz'));
}

export function clangHeaders(): Files {
  return resources(CLANG_HEADER, `${INCLUDE_DIRECTORIES.clang}/$1.h`);
}

export function libcxxHeaders(): Files {
  return resources(LIBCXX_HEADER, `${INCLUDE_DIRECTORIES.cpp}/$1`);
}

/** Reads the package's tar file, in which every name fits the header's first field. */
function resources(pattern: RegExp, newName: string): Files {
  const tar = readFileSync(join(directory, 'llvm-resources.tar'));
  const field = (start: number, length: number): string =>
    tar.toString('latin1', start, start + length).split('\0')[0];
  const files: Files = new Map();
  for (let header = 0; header < tar.length && tar[header] !== 0;) {
    const [name, size, type] = [
      field(header, 100),
      parseInt(field(header + 124, 12), 8),
      field(header + 156, 1),
    ];
    const start = header + TAR_BLOCK;
    if (type === '0' && pattern.test(name))
      files.set(name.replace(pattern, newName), tar.subarray(start, start + size));
    header = start + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return files;
}
