import { createReadStream } from 'node:fs';
import { InputError, SizeBudget } from '@pico-playground/project';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'its name is too long',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function fileError(verb: 'read' | 'write', path: string, error: unknown): InputError {
  return new InputError(
    `Cannot ${verb} ${path}: ${REASONS[errorCode(error) ?? ''] ?? (error as Error).message}.`,
  );
}

/** Does some work on a file, and puts the system's refusal into words. */
export function withFile<T>(verb: 'read' | 'write', path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw errorCode(error) ? fileError(verb, path, error) : error;
  }
}

/** Reads a file, a pipe or a device, and gives up when it is larger than a project may be. */
export async function readWhole(path: string, source?: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of source ?? createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      new SizeBudget().add(path, size);
    }
  } catch (error) {
    throw errorCode(error) ? fileError('read', path, error) : error;
  }
  return new Uint8Array(Buffer.concat(chunks));
}
