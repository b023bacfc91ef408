// @vitest-environment jsdom
import 'fake-indexeddb/auto';
import { readSettings } from '@pico-playground/project';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { projectDatabase } from '../../src/platform/storage/database';
import { project } from './browser';
import firstRelease from './fixtures/version-1-browser.json';

const listen = addEventListener.bind(window);
let listeners, latest;

/** Loads the page's modules afresh, as a visit does. Without an address, it is a reload. */
async function visit(address) {
  listeners?.abort();
  listeners = new AbortController();
  const { signal } = listeners;
  vi.stubGlobal('addEventListener', (type, listener) => listen(type, listener, { signal }));
  if (address !== undefined) history.pushState(null, '', `/${address}`);
  vi.resetModules();
  const names = [
    'workspace',
    'library',
    'navigation',
    'saving',
    'course',
    'progress',
    'file-actions',
    'handover',
  ];
  const page = { ...(await import('../../src/ui/messages')), ...(await import('../../src/platform/modes')) };
  for (const name of names) Object.assign(page, await import(`../../src/state/workspace/${name}.ts`));
  Object.assign(page, await import('../../src/platform/storage/listing'));
  latest = page;
  page.startSaving();
  await page.startNavigation();
  return Object.assign(page, {
    origin: () => page.useWorkspace.getState().origin,
    file: (path) => page.useWorkspace.getState().project.get(path),
    lesson: () => page.lessonOf(page.useWorkspace.getState()),
    action: () => page.useMessages.getState().messages.findLast(({ action }) => action)?.action,
    list: () => page.listLibrary(page.library),
  });
}

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal(
    'BroadcastChannel',
    class extends EventTarget {
      postMessage() {}
    },
  );
  localStorage.clear();
  sessionStorage.clear();
});
// An edit that is still to be saved would go to the next test's storage.
afterEach(() => latest?.library.save());

test("what the first release left in a browser opens whole: projects, a closed tab's edit and progress", async () => {
  for (const record of firstRelease.projects) await projectDatabase().update(record.id, () => record);
  for (const [key, value] of Object.entries(firstRelease.localStorage)) localStorage.setItem(key, value);
  const page = await visit('');
  expect(page.file('square.pio')).toBe('; typed as the tab closed');
  expect([...page.file('table.bin')]).toEqual([0, 255, 1]);
  expect((await page.list()).projects.map(({ title }) => title)).toEqual(['Homework', 'Set and delay']);
  await page.openLesson(page.lessons[0]);
  expect(page.file('pulse.pio')).toContain('set pins, 0 [6]');
  expect(page.useProgress.getState()['01-set-and-delay'].passed).toBe(true);
});

describe('the address', () => {
  test('Back and Forward open the project that was there, with its edits', async () => {
    const page = await visit('');
    await page.openLesson(page.lessons[0]);
    page.writeFile('main.pio', '; mine');
    page.openNew(project({ 'main.py': 'pass' }));
    expect(location.hash).toBe('');

    history.back();
    await vi.waitFor(() => expect(page.file('main.pio')).toBe('; mine'));
    expect(location.hash).toBe('#lesson=01-set-and-delay');
    history.back();
    await vi.waitFor(() => expect(page.origin()).toEqual({ kind: 'example', id: 'welcome' }));
    history.go(2);
    await vi.waitFor(() => expect(page.file('main.py')).toBe('pass'));
  });

  test('the last choice wins, though an earlier one takes longer', async () => {
    const page = await visit('#lesson=1');
    page.writeFile('main.pio', '; mine');
    await Promise.all([page.openLesson(page.lessons[0]), page.openLesson(page.lessons[1])]);
    expect(page.origin()).toEqual({ kind: 'lesson', id: '02-wrap' });
  });

  test.each(['?embed?large', '?large&embed', '?embed&amp;large', '?embed=1&large=true'])(
    '%s has both modes',
    async (search) => {
      const page = await visit(search);
      expect([page.isEmbedded, page.hasMode('large')]).toEqual([true, true]);
      expect(page.pageAddress(['large'], 'lesson=2')).toBe(`${location.origin}/?large#lesson=2`);
    },
  );
});

describe('lessons', () => {
  test('a task made from a lesson does not take its place', async () => {
    const page = await visit('#lesson=4');
    page.editSettings({ lesson: undefined, title: 'My task' });
    await page.library.save();
    expect([page.lesson(), location.hash]).toEqual([undefined, '']);
    expect((await visit()).file('playground.json')).toContain('My task');

    const again = await visit('#lesson=4');
    expect(again.origin()).toEqual({ kind: 'lesson', id: '04-loops' });
    expect((await again.list()).projects).toMatchObject([{ title: 'My task' }]);
  });

  test('work stays a lesson while its playground.json is broken or gone', async () => {
    const page = await visit('#lesson=4');
    page.writeFile('playground.json', '{ oops');
    await page.library.save();
    const again = await visit('#lesson=4');
    expect([again.file('playground.json'), again.lesson()]).toEqual(['{ oops', '04-loops']);
    again.deleteFile('playground.json');
    expect(again.lesson()).toBe('04-loops');
  });

  test('starting again can be undone', async () => {
    const page = await visit('#lesson=1');
    page.writeFile('main.pio', '; mine');
    const { id } = page.origin();
    page.restartLesson(page.lessons[0]);
    await page.openLesson(page.lessons[0]);
    expect(page.origin().kind).toBe('lesson');
    await page.resumeLesson(page.lessons[0], id);
    expect(page.file('main.pio')).toBe('; mine');
  });

  test('an embedded link to one keeps its answers, and hands them over once', async () => {
    const { toFragment } = await import('@pico-playground/project');
    const { lessons } = await import('@pico-playground/examples');
    const embed = await visit(`?embed#${toFragment(lessons[0].project)}`);
    embed.writeFile('main.pio', '; first');
    embed.recordProgress(lessons[0].id, { passed: true });
    await embed.openLesson(lessons[1]);
    const fragment = await embed.handoverFragment();
    await embed.openLesson(lessons[0]);
    expect(embed.file('main.pio')).toBe('; first');
    expect([localStorage.length, await indexedDB.databases()]).toEqual([0, []]);

    await visit(`#${fragment}`);
    const full = await visit(`#${fragment}`);
    expect(location.hash).toBe('#lesson=02-wrap');
    expect((await full.list()).projects).toHaveLength(1);
    expect(full.useProgress.getState()[lessons[0].id].passed).toBe(true);
    await full.openLesson(lessons[0]);
    expect(full.file('main.pio')).toBe('; first');
  });
});

describe('undo', () => {
  async function pageWithFiles() {
    const page = await visit('');
    page.openNew(project({ 'main.py': 'main', 'extra.py': 'extra' }));
    return page;
  }

  test('brings back a file that was deleted twice, and takes it out of the bin', async () => {
    const page = await pageWithFiles();
    page.deleteFile('extra.py');
    page.deleteFile('extra.py');
    expect((await page.list()).bin).toHaveLength(1);
    page.action().perform();
    expect([page.file('main.py'), page.file('extra.py')]).toEqual(['main', 'extra']);
    await vi.waitFor(async () => expect((await page.list()).bin).toEqual([]));
  });

  test('puts back what a drop replaced', async () => {
    const page = await pageWithFiles();
    page.changeFiles(project({ 'main.py': 'dropped', 'new.py': 'new' }), 'Added 2 files.');
    page.action().perform();
    expect([page.file('main.py'), page.file('new.py')]).toEqual(['main', undefined]);
  });

  test('is no longer offered once it would lose an edit, or another project is open', async () => {
    const page = await pageWithFiles();
    page.changeFiles(project({ 'main.py': 'dropped' }), 'Added main.py.');
    page.writeFile('main.py', 'edited');
    expect(page.action()).toBeUndefined();
    page.deleteFile('extra.py');
    page.openLanding();
    expect(page.action()).toBeUndefined();
  });

  test('is not needed for adding or renaming, which replace no file', async () => {
    const page = await pageWithFiles();
    page.addFile('main.py');
    page.renameFile('extra.py', 'main.py');
    expect([page.file('main.py'), page.file('extra.py')]).toEqual(['main', 'extra']);
  });
});

describe('dropped firmware', () => {
  const serial = { txPin: 4, baud: 9600 };
  const bench = {
    'diagram.json': '{}',
    'README.md': 'Notes',
    'playground.json': JSON.stringify({ title: 'Mine', serial }),
  };
  const drop = async (open, origin) => {
    const { firmwareProject } = await import('../../src/features/projects/firmware-project');
    return firmwareProject(project({ 'app.uf2': Uint8Array.of(2) }), { project: project(open), origin });
  };

  test('takes the circuit and the terminal of the open project', async () => {
    const made = await drop({ ...bench, 'main.c': '' }, { kind: 'mine', id: 'x' });
    expect([...made.keys()].sort()).toEqual(['app.uf2', 'diagram.json', 'playground.json']);
    expect(readSettings(made).settings.serial).toEqual(serial);
  });

  test('takes everything of its earlier build', async () => {
    const made = await drop({ ...bench, 'app.uf2': Uint8Array.of(1) }, { kind: 'mine', id: 'x' });
    expect(Object.fromEntries(made)).toEqual({ ...bench, 'app.uf2': Uint8Array.of(2) });
  });

  test('takes only the circuit of the landing example', async () => {
    const made = await drop({ ...bench, 'a.pio': '' }, { kind: 'example', id: 'welcome' });
    expect([...made.keys()]).toEqual(['diagram.json', 'app.uf2']);
  });
});
