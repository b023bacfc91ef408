// A project in a link's fragment: project=VERSION.LENGTH.DATA.CRC. See docs/reference/project-format.md.

import { deflateSync } from 'fflate';
import * as z from 'zod/mini';
import { crc32, hexDigits } from '@pico-playground/base';
import { concat, contentBytes, fromBase64, toBase64 } from './bytes';
import { requireSafePath } from './file-names';
import { inflateAtMost } from './inflate';
import { MAX_LINK_LENGTH, MAX_PROJECT_BYTES, megabytes, SizeBudget } from './limits';
import { fromNewerVersion, InputError, withCommas } from './problems';
import type { FileContent, Project } from './project';
import { decodeUtf8, encodeText } from './text';

const KEY = 'project=';
const VERSION = 1;
const CRC_DIGITS = 8;
const NEWLINE = 10;

const indexSchema = z.array(z.tuple([z.string(), z.enum(['text', 'bytes']), z.int().check(z.gte(0))]));

/** The fragment, without its `#`. Throws `InputError` if the project is too large for a link. */
export function toFragment(project: Project): string {
  const packed = deflateSync(pack(project), { level: 9 });
  const data = toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (data.length > MAX_LINK_LENGTH) {
    throw new InputError(
      `This project is too large for a link: it needs ${withCommas(data.length)} characters, and the limit is ` +
        `${withCommas(MAX_LINK_LENGTH)}. Share it as a zip.`,
    );
  }
  // The checksum goes last, because chat programs leave a final - or _ out of a link.
  return `${KEY}${VERSION}.${data.length}.${data}.${checksum(data)}`;
}

/** Takes a fragment or a whole link. Undefined if it is not a project's; throws `InputError` if it is broken. */
export function fromFragment(fragment: string): Project | undefined {
  const field = undoMailWrapping(fragment.slice(fragment.indexOf('#') + 1))
    .split('&')
    .find((part) => part.startsWith(KEY));
  if (field === undefined) return undefined;

  const packed = fromBase64(verifiedData(field.slice(KEY.length)).replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = packed ? inflateAtMost(packed, MAX_PROJECT_BYTES) : 'damaged';
  if (bytes === 'damaged') throw damaged();
  if (bytes === 'too large') {
    throw new InputError(`The project in this link is over the limit of ${megabytes(MAX_PROJECT_BYTES)}.`);
  }
  return unpack(bytes);
}

/** Mail programs break long lines, and some redirections escape punctuation. */
function undoMailWrapping(text: string): string {
  return text
    .replace(/%([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\s/g, '');
}

function verifiedData(value: string): string {
  const version = Number(/^(\d{1,6})\./.exec(value)?.[1]);
  if (version > VERSION) throw new InputError(fromNewerVersion('This link', version, VERSION));
  if (/^\d*(\.\d*)?$/.test(value)) throw cutShort('only its start arrived');

  const [header, digits] = /^\d+\.(\d{1,9})\./.exec(value) ?? [];
  if (header === undefined || version !== VERSION) throw damaged();
  const length = Number(digits);
  const body = value.slice(header.length);
  const data = body.slice(0, length);
  const missing = length + 1 + CRC_DIGITS - body.length;
  if (missing > 0) {
    throw cutShort(
      missing === 1 ? '1 character is missing' : `${withCommas(missing)} characters are missing`,
    );
  }
  // Whatever follows the checksum is punctuation from the sentence that the link was in.
  if (length > MAX_LINK_LENGTH || !body.startsWith(`.${checksum(data)}`, length)) throw damaged();
  return data;
}

function checksum(data: string): string {
  return hexDigits(crc32(encodeText(data)), CRC_DIGITS);
}

/** A line of JSON that lists the files, then their bytes end to end. */
function pack(project: Project): Uint8Array {
  const files = Array.from(project, ([path, content]) => ({ path, content, bytes: contentBytes(content) }));
  const index = files.map(({ path, content, bytes }) => [
    path,
    typeof content === 'string' ? 'text' : 'bytes',
    bytes.length,
  ]);
  return concat([encodeText(`${JSON.stringify(index)}\n`), ...files.map(({ bytes }) => bytes)]);
}

function unpack(bytes: Uint8Array): Project {
  const budget = new SizeBudget();
  let at = bytes.indexOf(NEWLINE) + 1;
  const files = readIndex(bytes.subarray(0, at)).map(([path, type, size]): [string, FileContent] => {
    requireSafePath(path);
    budget.add(path, size);
    const slice = bytes.slice(at, at + size);
    at += size;
    const content = type === 'text' ? decodeUtf8(slice) : slice;
    if (content === undefined) throw damaged();
    return [path, content];
  });
  if (at !== bytes.length) throw damaged();
  return new Map(files);
}

function readIndex(line: Uint8Array): z.infer<typeof indexSchema> {
  try {
    return indexSchema.parse(JSON.parse(decodeUtf8(line) ?? ''));
  } catch {
    throw damaged();
  }
}

function cutShort(detail: string): InputError {
  return new InputError(
    `This link was cut short: ${detail}. Chat and mail programs do that to long links. ` +
      'Copy the whole link, or ask for the project as a zip.',
  );
}

function damaged(): InputError {
  return new InputError(
    'This link is damaged: part of it was changed after it was made. Copy it again, or ask for the project as a zip.',
  );
}
