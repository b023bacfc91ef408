// Two tabs do random things while their storage answers late, out of turn or not at all. Every edit adds a word of its
// own, so the model is the set of words that must be somewhere in storage.
import { fromStored, updateSettings } from '@pico-playground/project';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { binFile, deleteProject, restoreFile, restoreProject } from '../../src/platform/storage/bin';
import { memoryDatabase } from '../../src/platform/storage/database';
import { listLibrary } from '../../src/platform/storage/listing';
import { fakeLocalStorage, filesOf, project, Tab } from './browser';

const PATHS = ['a.pio', 'b.pio'];
const wordsIn = (value) => JSON.stringify(value)?.match(/word\d+/g) ?? [];
const drain = () => new Promise((resolve) => setImmediate(resolve));
const pick = (items, index) => items[index % items.length];

class World {
  database = memoryDatabase();
  versions = new Map();
  localStorage = fakeLocalStorage();
  isFull = false;
  /** Storage's answers and messages between tabs that are on their way. */
  waiting = [];
  /** Words that were typed, and not given up by a crash before they were saved or by emptying the bin. */
  owed = new Set();
  saved = new Set();
  count = 0;
  tabs = [this.newTab(), this.newTab()];

  newTab() {
    const life = { isOver: false };
    const delay = () => new Promise((resolve) => this.waiting.push(() => life.isOver || resolve()));
    const slowly =
      (act) =>
      async (...args) => {
        await delay();
        const result = await act(...args);
        await delay();
        return result;
      };
    const versionsOf = (id) => [...this.versions.values()].filter((record) => record.id === id);
    const tab = new Tab({
      localStorage: {
        ...this.localStorage,
        setItem: (...args) => !life.isOver && this.localStorage.setItem(...args),
      },
      database: {
        read: slowly(this.database.read),
        readAll: slowly(this.database.readAll),
        update: slowly((id, change) =>
          this.database.update(id, (before) => this.guarded(before, change(before))),
        ),
      },
      versions: {
        isDue: slowly((id) => versionsOf(id).length === 0),
        keep: slowly((record) =>
          this.versions.set(`${record.id} ${record.editedAt}`, this.guarded(undefined, record)),
        ),
        read: slowly((key) => this.versions.has(key) && fromStored(this.versions.get(key).stored)),
        forget: slowly((id) => versionsOf(id).forEach((record) => this.forgetVersion(record))),
      },
    });
    tab.library.subscribe(({ type }) => {
      if (type !== 'written') return;
      for (const other of this.tabs) if (other !== tab) this.waiting.push(() => void other.library.refresh());
    });
    return Object.assign(tab, { life });
  }

  guarded(before, after) {
    if (after && after !== before && this.isFull) throw new Error('There is no room.');
    if (before?.deletedAt && !after) this.giveUp(before);
    return after;
  }

  forgetVersion(record) {
    this.giveUp(record);
    this.versions.delete(`${record.id} ${record.editedAt}`);
  }

  giveUp(value) {
    for (const word of wordsIn(value)) this.owed.delete(word);
  }

  word() {
    const word = `word${++this.count}`;
    this.owed.add(word);
    return word;
  }

  async answer(index) {
    if (this.waiting.length > 0) this.waiting.splice(index % this.waiting.length, 1)[0]();
    await drain();
  }

  async settle() {
    await drain();
    while (this.waiting.length > 0) await this.answer(0);
  }

  replace(tab) {
    tab.life.isOver = true;
    const next = this.newTab();
    this.tabs[this.tabs.indexOf(tab)] = next;
    // The other tab gets the focus.
    void this.tabs.find((other) => other !== next).library.refresh();
    void next.library.refresh().then(() => tab.id && next.open(tab.id));
  }

  async missing(words) {
    const records = [...(await this.database.readAll()), ...this.versions.values()];
    const stored = new Set(wordsIn(records.map(({ stored, deletedFiles }) => [stored, deletedFiles])));
    return [...words].filter((word) => this.owed.has(word) && !stored.has(word));
  }

  async check() {
    for (const tab of this.tabs.filter(({ state }) => state === 'saved')) {
      for (const word of wordsIn(tab.files)) this.saved.add(word);
      if (this.waiting.length > 0) continue;
      const record = await this.database.read(tab.id);
      expect({ files: filesOf(record), deletedAt: record.deletedAt }, '"Saved" is true').toEqual({
        files: tab.files,
      });
    }
    expect(await this.missing(this.saved), 'Saved edits that are lost').toEqual([]);
  }
}

/** Acts on a row of a list, as the dialog does. The page shows a refusal as a message. */
const onRow = (list, act) => (world, tab, n) =>
  void listLibrary(tab.library)
    .then((listing) => listing[list].length > 0 && act(tab, pick(listing[list], n), world))
    .catch((error) => expect(error.message).toMatch(/no room|not saved|no longer kept/));

const type = (world, tab, n) =>
  tab.write(pick(PATHS, n), `${tab.files[pick(PATHS, n)] ?? ''}${world.word()}\n`);

const ACTIONS = {
  type,
  typeAgain: type,
  typeMore: type,
  create: (world, tab) => tab.create(project({ 'a.pio': `${world.word()}\n` })),
  open: onRow('projects', (tab, { id }) => tab.open(id)),
  rename: onRow('projects', (tab, { id }, world) =>
    tab.library.update(id, (files) => updateSettings(files, { title: `Title ${++world.count}` })),
  ),
  deleteProject: onRow('projects', (tab, { id }) => deleteProject(tab.library, id)),
  deleteFile(_, tab, n) {
    const path = pick(PATHS, n);
    const content = tab.files[path];
    if (content === undefined) return;
    tab.write(path, undefined);
    binFile(tab.library, tab.id, path, content);
  },
  restore: onRow('bin', ({ library }, { project, file }) =>
    file ? restoreFile(library, project.id, file) : restoreProject(library, project.id),
  ),
  purge: onRow('bin', async ({ library }, { project, file }, world) => {
    if (file) return;
    // The row may stand for edits that never reached the database.
    world.giveUp((await library.records()).find(({ id }) => id === project.id));
    await library.purge(project.id);
  }),
  restoreVersion: onRow('projects', ({ library }, { id }, world) =>
    library.restoreVersion(
      id,
      [...world.versions.keys()].find((key) => key.startsWith(`${id} `)),
    ),
  ),
  almostClose: (_, tab) => tab.library.backUpDrafts(),
  reload(world, tab) {
    tab.library.backUpDrafts();
    world.replace(tab);
  },
  crash(world, tab) {
    for (const word of wordsIn(tab.library.draftRecords()))
      if (!world.saved.has(word)) world.owed.delete(word);
    world.replace(tab);
  },
  focus: (_, tab) => void tab.library.refresh(),
  wait: () => vi.advanceTimersByTime(500),
  putClockBack: () => vi.setSystemTime(Date.now() - 1000),
  fillOrFree: (world, _, n) => (world.isFull = n % 3 === 0),
  settle(world) {
    vi.advanceTimersByTime(500);
    return world.settle();
  },
};

const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS)),
  tab: fc.nat(1),
  n: fc.nat(11),
  answers: fc.array(fc.nat(3), { maxLength: 8 }),
});

afterEach(() => vi.useRealTimers());

test('two tabs lose no edit, and say "Saved" only when it is true', async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 50, size: 'max' }), async (steps) => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], now: 1e12 });
    vi.clearAllTimers();
    const world = new World();
    world.tabs[0].create(project({ 'a.pio': '', 'b.pio': '' }));
    await ACTIONS.settle(world);
    void world.tabs[1].open(world.tabs[0].id);
    await world.settle();

    for (const { action, tab, n, answers } of steps) {
      await ACTIONS[action](world, world.tabs[tab], n);
      await drain();
      await world.check();
      for (const index of answers) {
        await world.answer(index);
        await world.check();
      }
    }

    world.isFull = false;
    await world.settle();
    for (const { library } of world.tabs) void library.refresh().then(() => library.save());
    await world.settle();
    await world.check();
    expect(await world.missing(world.owed), 'Edits that are lost').toEqual([]);
    for (const { id, state } of world.tabs) if (id) expect(state).toMatch(/saved|deleted/);
  });
  await fc.assert(property, {
    seed: Number(process.env.TABS_SEED ?? 1),
    numRuns: Number(process.env.TABS_RUNS ?? 300),
  });
});
