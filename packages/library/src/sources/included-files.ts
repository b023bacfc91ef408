import { readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { decodeText, SizeBudget } from '@pico-playground/project';
import { withFile } from '../host/files';

/** In inline assembly, the quotes of `.incbin` are escaped. */
const QUOTED_INCLUDE = /(?:^[ \t]*#[ \t]*(?:include|embed)|\.incbin)[ \t]*\\?"([^"\n]+?)\\?"/gm;

/**
 * A source file of `folder`, and the files in or under that folder that it includes in quotes, directly or not.
 * For `x.pio.h` that is `x.pio`, if there is one.
 */
export function withIncludedFiles(folder: string, name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  const files = new Map([[name, bytes]]);
  const budget = new SizeBudget();
  // A map's iterator also visits what is added on the way.
  for (const [includer, content] of files) {
    for (const [, header] of decodeText(content).matchAll(QUOTED_INCLUDE)) {
      const candidates = [posix.join(posix.dirname(includer), header), posix.normalize(header)]
        .flatMap((path) => [path.replace(/\.pio\.h$/, '.pio'), path])
        .flatMap((path) => [path, path.replace(/\.\w+$/, (extension) => extension.toUpperCase())])
        .filter((path) => !/^(\.\.|\/)|[\\:]/.test(path));
      const path = candidates.find((path) => sizeOfFile(join(folder, path)) !== undefined);
      if (path === undefined || files.has(path)) continue;
      const fullPath = join(folder, path);
      budget.add(path, sizeOfFile(fullPath)!);
      files.set(
        path,
        withFile('read', fullPath, () => readFileSync(fullPath)),
      );
    }
  }
  return files;
}

function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    // The compiler will say that it is missing.
    return undefined;
  }
}
