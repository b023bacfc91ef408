import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import {
  cleanCode,
  contentBytes,
  editableText,
  fromFragment,
  fromStored,
  fromZip,
  projectFromFiles,
  readSettings,
  toFragment,
  toStored,
  toZip,
} from '../src';
import { SEEDED, utf8, withSettings } from './support';

const PIECES = [
  '\r\n',
  '\r',
  '\n',
  '\u00a0',
  '\u3000',
  '\ufeff',
  '\u2028',
  '\u200b',
  '\0',
  '\x1a',
  '"',
  'a',
  '{\\rtf',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES) });
const content = fc.oneof(text, text.map(utf8), fc.uint8Array());
const DATA = ['log.txt', 'LOG.TXT', 'notes.md', 'config.json', 'table.csv', 'page.html', 'a\u3000b.txt'];

describe('every project comes back as it was', () => {
  const folder = fc.constantFrom('', 'src/', 'a/b/', 'venv/', '__pycache__/', 'e\u0301/');
  const name = fc.constantFrom(
    ...DATA,
    'main.c',
    'MAIN.PY',
    'a.PIO',
    'a.uf2',
    'readme.md',
    'playground.json',
    'CMakeCache.txt',
    'pyvenv.cfg',
    '._a',
    '7',
  );
  const files = fc.array(fc.tuple(folder, name, content), { minLength: 1, maxLength: 6 });
  const project = fc
    .tuple(folder, files)
    .map(([top, all]) => new Map(all.map(([inner, file, held]) => [top + inner + file, held])));

  it.each([
    ['a zip', (each) => fromZip(toZip(each))],
    ['a link', (each) => fromFragment(toFragment(each))],
    ['storage', (each) => fromStored(JSON.parse(JSON.stringify(toStored(each))))],
  ])('from %s', (_, there) => {
    fc.assert(
      fc.property(project, (each) => void expect(there(each)).toEqual(each)),
      SEEDED,
    );
  });
});

describe('files from elsewhere', () => {
  const opened = (name, source) => projectFromFiles([[name, utf8(source)]]).get(name);

  it('keep every byte and their names, if they are data', () => {
    fc.assert(
      fc.property(fc.constantFrom(...DATA), content.map(contentBytes), (name, bytes) => {
        const held = fromZip(zipSync({ [name]: bytes })).get(name)!;
        expect(contentBytes(held)).toEqual(bytes);
        expect(contentBytes(editableText(name, held) ?? bytes)).toEqual(bytes);
      }),
      SEEDED,
    );
  });

  it('are cleaned if another program has put them into our zip', () => {
    const ours = toZip(new Map([['main.py', 'old']]));
    const mark = ours.slice(30 + 'main.py'.length + 4, 30 + 'main.py'.length + 9);
    const rezipped = (bytes) => fromZip(zipSync({ 'MAIN.PY': [bytes, { extra: { 0x7050: mark } }] }));
    expect(rezipped(unzipSync(ours)['main.py'])).toEqual(new Map([['MAIN.PY', 'old']]));
    expect(rezipped(utf8('new\r\n'))).toEqual(new Map([['main.py', 'new\n']]));
  });

  // Both ~ and _ stand for an odd space. One at ~ is in code, and one at _ must stay.
  it.each([
    ['main.c', `~puts("a_\\"_b");~// it's_so\n~x~=~'"'~+~1'000~+~L'_';~/*_"\n*/~y`],
    ['main.c', '"a_\\\n_b"~asm~volatile("mov~r0,~r1\\n"~"nop"~:~"=r"(a));~asm(".ascii \\"_\\"")'],
    ['main.cpp', 'R"x(_)"_\n_)x"~u8R"(\\)"~"_"'],
    ['main.py', `~print('_',~"it's_")~#_'\n~a~=~"""_"\n_\\"""_"""~+~r'\\'_'~if~"{_}"`],
    ['main.py', `f"_{a~+~b:_>5}_{{_}}{c['_']}"~+~rf'{~d}'`],
    ['a.pio', `~set~x,~1~;_don't\n% c-sdk {\n~f();~puts("_");\n%}\n~nop`],
    ['a.S', `~movs~r0,~#'"'~@_"\n.ascii~"_"`],
    ['playground.json', '{~"title":~"a_b"~}'],
    ['README.md', '# a_b'],
  ])('have odd spaces made plain only in the code of %s', (name, source) => {
    for (const space of ['\u00a0', '\u3000']) {
      const given = `\ufeff${source}`.replace(/[~_]/g, space).replaceAll('\n', '\r\n');
      expect(opened(name, given)).toBe(source.replaceAll('~', ' ').replaceAll('_', space));
    }
  });

  it('may have a literal that fills the flash', () => {
    const literal = `"${'\\xff'.repeat(2 ** 21)}\u3000"`;
    expect(opened('a.c', `a\u00a0=${literal}`) === `a =${literal}`).toBe(true);
  });
});

it('cleans a paste by where it lands', () => {
  const source = 'a\u200b = "\u200b"';
  expect([cleanCode('a.py', source, 1, 2), cleanCode('a.py', source, 6, 7)]).toEqual(['', '\u200b']);
  expect(cleanCode('log.txt', source)).toBe(source);
});

it('reads a setting with its odd spaces', () => {
  expect(readSettings(withSettings('{\u00a0"title": "a\u3000b"}')).settings.title).toBe('a\u3000b');
});

it('lets text that is held as bytes be edited, but not firmware or binary data', () => {
  expect(editableText('log.txt', utf8('1\r\n'))).toBe('1\r\n');
  expect(editableText('a.hex', utf8(':00000001FF\r\n'))).toBeUndefined();
  expect(editableText('a.txt', Uint8Array.of(0xff, 0x0d))).toBeUndefined();
});
