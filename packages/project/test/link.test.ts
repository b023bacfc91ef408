import { randomBytes } from 'node:crypto';
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromFragment, toFragment } from '../src';
import { mangled, resultOrRefusal, SEEDED, utf8 } from './support';
import { version1Project } from './version-1-project';

const fragment = toFragment(version1Project);

/** The format as docs/reference/project-format.md gives it, written with Node's zlib. */
function linkOf(payload: string | Uint8Array) {
  const data = deflateRawSync(payload).toString('base64url');
  return `project=1.${data.length}.${data}.${crc32(data).toString(16).padStart(8, '0')}`;
}

describe('links', () => {
  it('carry any text and any bytes exactly', () => {
    const name = fc.stringMatching(/^[a-zé_]{1,8}(\/[A-Z]{1,4})?\.[a-z]{1,3}$/);
    const content = fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array());
    fc.assert(
      fc.property(fc.array(fc.tuple(name, content)), (files) => {
        const project = new Map(files);
        const link = toFragment(project);
        expect(link).toMatch(/^project=[\w.-]+[0-9a-f]$/);
        expect([...fromFragment(link)!]).toEqual([...project]);
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });

  it("are read and written as the manual says, by Node's zlib", () => {
    const payload = '[["a.pio","text",3]]\nnop';
    const project = new Map([['a.pio', 'nop']]);
    expect(fromFragment(linkOf(payload))).toEqual(project);
    expect(inflateRawSync(Buffer.from(toFragment(project).split('.')[2], 'base64url')).toString()).toBe(
      payload,
    );
  });

  it.each([
    ['the end of a sentence', `#${fragment}).`],
    ['line breaks', fragment.replace(/.{72}/g, '$&\r\n ')],
    ['escaped punctuation', fragment.replaceAll('=', '%3D').replaceAll('_', '%5f')],
    ['other parameters', `https://example.org/?project=x#theme=dark&${fragment}&embed`],
  ])('open despite %s', (_, link) => {
    expect(fromFragment(link)).toEqual(version1Project);
  });

  it.each(['', '#', '#section-2', 'https://example.org/'])('find no project in "%s"', (link) => {
    expect(fromFragment(link)).toBeUndefined();
  });

  it('say that they were cut short, wherever the cut is', () => {
    for (let length = 'project='.length; length < fragment.length; length++) {
      expect(() => fromFragment(fragment.slice(0, length))).toThrow(/cut short/);
    }
    expect(() => fromFragment(fragment.slice(0, -25))).toThrow('25 characters are missing');
  });

  it('tell a changed character and a newer version apart', () => {
    const changed = fragment.slice(0, 50) + (fragment[50] === 'A' ? 'B' : 'A') + fragment.slice(51);
    expect(() => fromFragment(changed)).toThrow(/damaged/);
    expect(() => fromFragment('project=2.anything')).toThrow(/newer version.*format 2/);
  });

  it('keep to the limits, both ways', () => {
    expect(() => toFragment(new Map([['noise.bin', randomBytes(800_000)]]))).toThrow(
      /too large for a link.*zip/,
    );
    expect(() => fromFragment(linkOf(new Uint8Array(70 << 20)))).toThrow(/limit of 64 MB/);
    expect(() => fromFragment(linkOf('[["../a","text",0]]\n'))).toThrow(/outside the project/);
  });

  it('never open as another project when mangled', () => {
    fc.assert(
      fc.property(mangled(utf8(fragment)), (bytes) => {
        const result = resultOrRefusal(() => fromFragment(new TextDecoder().decode(bytes)));
        expect([version1Project, 'refused', undefined]).toContainEqual(result);
      }),
      SEEDED,
    );
  });

  it('refuse a mangled payload under a good checksum without crashing', () => {
    const payload = utf8('[["a.pio","text",3],["b.bin","bytes",2]]\nnop\0\0');
    fc.assert(
      fc.property(mangled(payload), (bytes) => {
        const result = resultOrRefusal(() => fromFragment(linkOf(bytes)));
        expect(result === 'refused' || result instanceof Map).toBe(true);
      }),
      SEEDED,
    );
  });
});
