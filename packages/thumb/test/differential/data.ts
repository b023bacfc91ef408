/** Variables that are large, or that hold what would mean something to an assembler. Together they fill half the flash. */
import { createHash } from 'node:crypto';
import { readFirmware } from '@pico-playground/firmware';
import { seeded } from '../../../rp2040/test/random';
import { runGcc } from './gcc';

const ODD_TEXT = '/* a */ // b ; c @ d # e " \' \\ \\" \\@ \n# 1 "f"\n .end \r\t\0 1\x7f\x80\xff';

export function dataProgram(seed: number): {
  files: Record<string, string>;
  names: string[];
  sound: Uint8Array;
} {
  const random = seeded(seed);
  const odd = Array.from(ODD_TEXT, (character) => character.charCodeAt(0));
  const list = (count: number, make: (index: number) => unknown): string => `{${random.list(count, make)}}`;
  const quote = (bytes: number[]): string => `"${bytes.map((byte) => `\\${byte.toString(8)}`).join('')}"`;
  // A byte over 127 takes four characters in assembly, so this is over a million before the odd part.
  const picture = [...random.list(270_000, () => 128 + random.below(128)), ...odd];
  const variables = {
    picture: `const unsigned char picture[] = ${quote(picture)}`,
    bytes: `const signed char bytes[] = ${list(2000, () => random.pick(odd) - random.pick([0, 128]))}`,
    samples: `const short samples[] = ${list(20_000, () => random.below(65536) - 32768)}`,
    words: `const unsigned words[] = ${list(2000, () => `${random.below(2 ** 32)}u`)}`,
    wide: `const long long wide[] = ${list(500, () => `${random.below(2 ** 32) - 2 ** 31}ll * ${random.below(2 ** 31)}`)}`,
    floats: `const float floats[] = ${list(500, () => `${random.below(2e6) - 1e6}e${random.below(80) - 50}`)}`,
    doubles: `const double doubles[] = {-0.0, __builtin_inf(), __builtin_nan(""), 5e-324, 0.1}`,
    utf16: `const unsigned short utf16[] = u"\\u3000\\U0001f600 /* */"`,
    sparse: `const int sparse[100000] = {[3] = 1, [5000] = -1}`,
    rows: `const char rows[][80] = ${list(200, (row) => quote(odd.slice(row % 70)))}`,
    records: `const struct { char tag; int size : 11; const void *where; short pair[2]; char name[5]; double scale; } records[] = ${list(500, (i) => `{${i % 128}, ${random.below(2048) - 1024}, picture + ${i}, {${i}}, "*/;", ${i}.5}`)}`,
    packed: `const struct __attribute__((packed)) { char tag; int value; const char *where; } packed[] = ${list(100, (i) => `{${i}, ${-i}, rows[${i}]}`)}`,
    ram: `unsigned char ram[] = ${quote([...random.list(100_000, () => random.below(256)), ...odd])}`,
  };
  const included = `__asm__(".section .rodata.sound\\n .global sound\\n .type sound, %object\\n sound: .incbin \\"sound.raw\\"\\n"
    ".incbin \\"sound.raw\\", 3, 7\\n .incbin \\"sound.raw\\", 100\\n .size sound, . - sound\\n .text")`;
  return {
    files: { 'data.c': `${[...Object.values(variables), included].join(';\n')};\n` },
    names: [...Object.keys(variables), 'sound'],
    sound: Uint8Array.from(random.list(100_000, () => random.below(256))),
  };
}

/** Each variable's size and hash, once linked. They lie in the order of `names`, so that pointers to them agree. */
export async function flashData(object: Uint8Array, names: string[]): Promise<string[]> {
  const sections = names.map((name) => `. = ALIGN(8); *(.rodata.${name} .data.${name})`).join('\n');
  const elf = await runGcc(['-nostdlib', '-Tdata.ld', 'data.o'], {
    'data.o': object,
    'data.ld': `SECTIONS { .all 0x10000000 : { ${sections} } }`,
  });
  const { segments, symbols } = readFirmware(elf);
  const [flash] = segments;
  return names.map((name) => {
    const { address, size } = symbols.find((symbol) => symbol.name === name)!;
    const bytes = flash.bytes.subarray(address - flash.address).subarray(0, size);
    return `${name} ${size} ${createHash('sha1').update(bytes).digest('hex')}`;
  });
}
