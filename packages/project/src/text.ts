// The one place where bytes become text.

/** Windows-1252 from 0x80 to 0x9F. Node 20's TextDecoder reads this range as Latin-1, and browsers do not. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Code page 437 from 0x80, as far as it has letters. Code page 850 has most of them in the same places. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿';
const DOS_OTHERS: Record<number, string> = { 0xe1: 'ß', 0xe6: 'µ', 0xf8: '°' };

/** Text as people save it (UTF-8, UTF-16, UTF-32 or Windows-1252, any line ends), made clean throughout. */
export function decodeText(bytes: Uint8Array): string {
  return cleanText(decodeAnyEncoding(bytes));
}

/** Windows writes the names in a zip in a DOS code page. Any other character gets a name that is still its own. */
export function decodeZipName(bytes: Uint8Array): string {
  const fromDos = (byte: number): string =>
    byte < 0x80
      ? String.fromCharCode(byte)
      : (DOS_LETTERS[byte - 0x80] ?? DOS_OTHERS[byte] ?? `%${byte.toString(16)}`);
  return decodeUtf8(bytes) ?? Array.from(bytes, fromDos).join('');
}

/** `\n` line ends, plain spaces, and none of the invisible characters that come with pasted text. */
export function cleanText(text: string): string {
  return withPlainLineEnds(text)
    .replace(/[\u2028\u2029]/g, '\n')
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\ufeff\u200b\u2060\u00ad]/g, '');
}

export function withPlainLineEnds(text: string): string {
  let end = text.length;
  // DOS tools end a file with Ctrl-Z, and some editors pad it with zeros.
  while (end > 0 && '\0\x1a'.includes(text[end - 1]!)) end--;
  return text.slice(0, end).replace(/\r\r\n|\r\n?/g, '\n');
}

/** Whether decoded text was really something else, such as a picture or a word processor's file. */
export function looksBinary(text: string): boolean {
  return text.includes('\0');
}

export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}

/** The exact text, or undefined if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeAnyEncoding(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  if (startsWith(0xff, 0xfe) || isUnmarkedUtf16(bytes, 1)) return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(0xfe, 0xff) || isUnmarkedUtf16(bytes, 0)) return new TextDecoder('utf-16be').decode(bytes);
  if (startsWith(0xef, 0xbb, 0xbf)) return new TextDecoder().decode(bytes);
  return decodeUtf8(bytes) ?? decodeWindows1252(bytes);
}

/** Source code is mostly ASCII, so in UTF-16 most pairs of bytes have a zero on the same side. */
function isUnmarkedUtf16(bytes: Uint8Array, highByte: 0 | 1): boolean {
  const pairs = Math.min(bytes.length >> 1, 512);
  let ascii = 0;
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i + highByte] === 0 && bytes[2 * i + 1 - highByte] !== 0) ascii++;
  }
  return bytes.length % 2 === 0 && ascii > pairs / 2;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const codePoint = view.getUint32(at, littleEndian);
    text += codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd';
  }
  return text;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
}
