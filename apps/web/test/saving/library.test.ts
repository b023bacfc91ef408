import 'fake-indexeddb/auto';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  binFile,
  deleteProject,
  purgeFile,
  restoreFile,
  restoreProject,
} from '../../src/platform/storage/bin';
import { projectDatabase } from '../../src/platform/storage/database';
import { listLibrary } from '../../src/platform/storage/listing';
import { MAX_TOTAL_SIZE, MAX_VERSIONS, surplusVersions, Versions } from '../../src/platform/storage/versions';
import { fakeLocalStorage, filesOf, project, Tab } from './browser';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

let database, localStorage, isFull;

function newTab() {
  const real = projectDatabase();
  const update = (id, change) =>
    real.update(id, (before) => {
      const after = change(before);
      if (isFull && after && after !== before) throw new Error('There is no room.');
      return after;
    });
  return new Tab({ database: { ...real, update }, versions: new Versions(), localStorage });
}

async function tabWith(files = { 'a.pio': 'a', 'b.pio': 'b' }) {
  const tab = newTab();
  tab.create(project(files));
  await tab.library.save();
  return tab;
}

async function twoTabs() {
  const [first, second] = [await tabWith(), newTab()];
  await second.open(first.id);
  return [first, second];
}

const stored = async () => (await database.readAll()).map(filesOf);
const later = (ms) => vi.setSystemTime(Date.now() + ms);

function deleteFile(tab, path) {
  const content = tab.files[path];
  tab.write(path, undefined);
  return binFile(tab.library, tab.id, path, content);
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  vi.stubGlobal('indexedDB', new IDBFactory());
  [database, localStorage, isFull] = [projectDatabase(), fakeLocalStorage(), false];
});
afterEach(() => vi.useRealTimers());

describe('autosave', () => {
  test('an example is saved once it is edited, a moment later', async () => {
    const tab = newTab();
    tab.show(project({ 'a.pio': 'nop\nset x, 1\n' }));
    await tab.library.save();
    expect(await stored()).toEqual([]);

    tab.write('a.pio', 'nop\n  set x, 2\n');
    expect(tab.state).toBe('saving');
    vi.advanceTimersByTime(400);
    const { projects } = await listLibrary(tab.library);
    expect(tab.state).toBe('saved');
    expect(projects).toMatchObject([
      { kind: 'pio', fileCount: 1, lastEdit: { path: 'a.pio', text: 'set x, 2' } },
    ]);
  });

  test('a failed save is tried again, and survives a reload meanwhile', async () => {
    const tab = await tabWith();
    isFull = true;
    tab.write('a.pio', 'precious');
    await tab.library.save();
    expect(tab.state).toBe('failed');
    expect(tab.library.backUpDrafts()).toBe(true);

    const reloaded = newTab();
    await reloaded.library.refresh();
    await reloaded.open(tab.id);
    expect([reloaded.files['a.pio'], reloaded.state]).toEqual(['precious', 'failed']);
    isFull = false;
    vi.advanceTimersByTime(10_000);
    await Promise.all([tab.library.records(), reloaded.library.records()]);
    expect([tab.state, reloaded.state]).toEqual(['saved', 'saved']);
    expect(await stored()).toEqual([{ 'a.pio': 'precious', 'b.pio': 'b' }]);
    expect(localStorage.keys()).toEqual([]);
  });

  test('a page that cannot leave its edits anywhere is told so', async () => {
    localStorage.setItem = () => false;
    const tab = await tabWith();
    expect(tab.library.backUpDrafts()).toBe(true);
    tab.write('a.pio', 'precious');
    expect(tab.library.backUpDrafts()).toBe(false);
  });
});

describe('two tabs', () => {
  test('one follows the other, without saving anything itself', async () => {
    const [first, second] = await twoTabs();
    first.write('a.pio', 'new');
    await first.library.save();
    await second.library.refresh();
    expect([second.files['a.pio'], second.state]).toEqual(['new', 'saved']);
    expect(second.events.map(({ type }) => type)).not.toContain('written');
  });

  test('edits to different files are merged', async () => {
    const [first, second] = await twoTabs();
    first.write('a.pio', 'first');
    second.write('b.pio', 'second');
    await Promise.all([first.library.save(), second.library.save()]);
    await Promise.all([first.library.refresh(), second.library.refresh()]);
    const both = { 'a.pio': 'first', 'b.pio': 'second' };
    expect([await stored(), first.files, second.files]).toEqual([[both], both, both]);
  });

  test('edits to one file are both kept, and each tab stays with its own', async () => {
    const [first, second] = await twoTabs();
    first.write('a.pio', 'first');
    second.write('a.pio', 'second');
    await first.library.save();
    await second.library.save();
    expect(filesOf(await database.read(first.id))['a.pio']).toBe('first');
    expect(filesOf(await database.read(second.id))['a.pio']).toBe('second');
    expect(second.events).toContainEqual({ type: 'copied', from: first.id, to: second.id, conflicted: true });
  });

  test('a project that the other has deleted for good can still be restored', async () => {
    const [first, second] = await twoTabs();
    await deleteProject(first.library, first.id);
    await first.library.purge(first.id);
    await second.library.refresh();
    expect([second.state, await stored()]).toEqual(['deleted', []]);
    await restoreProject(second.library, second.id);
    expect([second.state, await stored()]).toEqual(['saved', [second.files]]);
  });
});

describe('the bin', () => {
  test('deleting twice and restoring twice leaves the project whole', async () => {
    const { library, id, files } = await tabWith();
    await Promise.all([deleteProject(library, id), deleteProject(library, id)]);
    expect(await listLibrary(newTab().library)).toMatchObject({ projects: [], bin: [{ project: { id } }] });
    await Promise.all([restoreProject(library, id), restoreProject(library, id), library.purge(id)]);
    expect(await listLibrary(newTab().library)).toMatchObject({ projects: [{ id }], bin: [] });
    expect(await stored()).toEqual([files]);
  });

  test('it keeps projects and files for 30 days', async () => {
    const [whole, part] = [await tabWith(), await tabWith()];
    await deleteProject(whole.library, whole.id);
    deleteFile(part, 'a.pio');
    await part.library.save();
    later(30 * DAY);
    expect((await listLibrary(newTab().library)).bin).toHaveLength(2);
    later(1000);
    expect((await listLibrary(newTab().library)).bin).toEqual([]);
    expect(await stored()).toEqual([{ 'b.pio': 'b' }]);
  });

  test('a file that is deleted as its tab closes is in it', async () => {
    const tab = await tabWith({ 'a.pio': 'a', 'table.bin': Uint8Array.of(0, 255) });
    deleteFile(tab, 'table.bin');
    tab.library.backUpDrafts();
    const { library } = newTab();
    await library.refresh();
    const [{ file }] = (await listLibrary(library)).bin;
    await restoreFile(library, tab.id, file);
    expect(await stored()).toEqual([{ 'a.pio': 'a', 'table.bin': Uint8Array.of(0, 255) }]);
  });

  test('a file comes back once, beside one that has taken its name', async () => {
    const tab = await tabWith();
    const file = deleteFile(tab, 'a.pio');
    tab.write('a.pio', 'another');
    const paths = await Promise.all([1, 2].map(() => restoreFile(tab.library, tab.id, file)));
    expect(paths).toEqual(['a-2.pio', 'a-2.pio']);
    expect(tab.files).toEqual({ 'a.pio': 'another', 'a-2.pio': 'a', 'b.pio': 'b' });
    expect((await listLibrary(tab.library)).bin).toEqual([]);
  });

  test('a file is deleted for good', async () => {
    const tab = await tabWith();
    await purgeFile(tab.library, tab.id, deleteFile(tab, 'a.pio'));
    expect((await database.read(tab.id)).deletedFiles).toEqual([]);
  });

  test('a damaged project is listed, and can be deleted', async () => {
    await database.update('x', () => ({ id: 'x', title: 'Broken', editedAt: 1, writer: 'w', stored: {} }));
    const { library } = newTab();
    expect((await listLibrary(library)).projects).toMatchObject([{ title: 'Broken' }]);
    await expect(library.read('x')).rejects.toThrow('damaged');
    await deleteProject(library, 'x');
    await library.purge('x');
    expect(await database.readAll()).toEqual([]);
  });
});

describe('earlier versions', () => {
  async function save(tab, text) {
    tab.write('a.pio', text);
    await tab.library.save();
  }

  async function versionsOf({ library, id }) {
    const keys = (await library.versionsOf(id)).map(({ key }) => key);
    return Promise.all(keys.map(async (key) => (await new Versions().read(key)).get('a.pio')));
  }

  test('one is kept at the first edit, after five minutes, and before a large change', async () => {
    const long = 'x'.repeat(300);
    const tab = await tabWith();
    for (const text of ['ab', 'abc']) await save(tab, text);
    later(5 * MINUTE);
    for (const text of ['abcd', long, '']) await save(tab, text);
    expect(await versionsOf(tab)).toEqual([long, 'abc', 'a']);
  });

  test('restoring one keeps the present, and does nothing the second time', async () => {
    const tab = await tabWith();
    await save(tab, 'ab');
    tab.write('a.pio', 'unsaved');
    const [{ key }] = await tab.library.versionsOf(tab.id);
    await Promise.all([1, 2].map(() => tab.library.restoreVersion(tab.id, key)));
    expect([tab.files['a.pio'], tab.state]).toEqual(['a', 'saved']);
    expect(await versionsOf(tab)).toEqual(['unsaved', 'a']);

    await deleteProject(tab.library, tab.id);
    await tab.library.purge(tab.id);
    expect(await versionsOf(tab)).toEqual([]);
  });

  test('one is not restored over edits that cannot be saved', async () => {
    const tab = await tabWith();
    await save(tab, 'ab');
    isFull = true;
    tab.write('a.pio', 'precious');
    const [{ key }] = await tab.library.versionsOf(tab.id);
    await expect(tab.library.restoreVersion(tab.id, key)).rejects.toThrow('not saved');
    expect(tab.files['a.pio']).toBe('precious');
  });

  test('old ones are thinned out, but the first and the last ten stay', async () => {
    const tab = await tabWith({ 'a.pio': '0' });
    for (let i = 1; i <= 100; i++) {
      later(5 * MINUTE);
      await save(tab, String(i));
    }
    const kept = (await versionsOf(tab)).map(Number);
    expect(kept).toHaveLength(MAX_VERSIONS);
    expect([...kept.slice(0, 10), kept.at(-1)]).toEqual([99, 98, 97, 96, 95, 94, 93, 92, 91, 90, 0]);
    expect(Math.max(...kept.slice(1).map((number, i) => kept[i] - number))).toBeLessThan(20);
  });

  test('the largest project makes room', () => {
    const large = [2, 3, 4].map((editedAt) => ({ projectId: 'large', editedAt, size: MAX_TOTAL_SIZE / 3 }));
    expect(surplusVersions([{ projectId: 'small', editedAt: 1, size: 100 }, ...large])).toEqual([large[0]]);
  });
});
