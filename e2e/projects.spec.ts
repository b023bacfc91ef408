import { fromZip } from '../packages/project/src/index';
import { expect, test } from './support/fixtures';
import { Playground } from './support/playground';
import { SQUARE_WAVE, squareWave, visitorUf2 } from './support/projects';

test('an edit survives a reload, and a link does not overwrite it', async ({ app, page }) => {
  await app.open();
  await expect(await app.myProjects()).toContainText('Nothing yet');
  await app.press('Escape');
  await app.replaceSource('; my own work');
  await page.reload();
  await expect(app.source).toHaveText('; my own work');
  await expect(app.saveState).toHaveText('Saved');

  await page.goto(app.linkTo(squareWave('From a friend')));
  await expect(app.title).toHaveText('From a friend');
  await expect(app.runState).toHaveText('Stopped');
  await app.open();
  await expect(app.source).toHaveText('; my own work');

  await page.goto(app.linkTo(squareWave('From a friend')));
  await expect(app.title).toHaveText('From a friend');
  await app.replaceSource('; my answer');
  await page.reload();
  await expect(app.source).toHaveText('; my answer');
  await expect((await app.myProjects()).getByRole('listitem')).toHaveText([/From a friend/, /Welcome/]);
});

test('projects and files are deleted in a hurry, and come back from the bin after a reload', async ({
  app,
  page,
}) => {
  await app.open();
  await app.choose('Project', 'New PIO project');
  await app.run();
  await expect(app.lane(0)).toContainText('1 kHz');

  await test.step('a new file has the focus, and a double click deletes it alone', async () => {
    await expect(app.source).toContainText('.program wave');
    await app.button('Add a file').dblclick();
    await app.giveName('ideas.txt');
    await page.keyboard.type('an idea');
    await expect(app.source).toHaveText('an idea');
    const file = await app.download(() => app.button('Download ideas.txt').click());
    expect([file.name, String(file.bytes)]).toEqual(['ideas.txt', 'an idea']);
    await app.button('Delete ideas.txt').dblclick();
    await expect(page.getByRole('tablist', { name: 'Files' }).getByRole('tab')).toHaveText([
      'wave.pio',
      'playground.json',
    ]);
  });

  await test.step('Back and Forward go between projects', async () => {
    await app.choose('Examples', /^Blink Two/);
    await expect(app.runState).toHaveText('Stopped');
    await page.goBack();
    await expect(app.title).toHaveText('Untitled');
    await page.goForward();
    await expect(app.title).toHaveText('Blink');
  });

  await test.step('a double click deletes a project once, and Undo brings it back', async () => {
    const list = await app.myProjects();
    await app.button('Rename Untitled').click();
    await app.giveName('Homework');
    await app.button('Delete Homework').dblclick();
    await app.button('Undo deleting Homework').click();
    await list.getByRole('button', { name: /^Homework/ }).click();
    await expect(app.title).toHaveText('Homework');
    await app.myProjects();
    await app.button('Delete Homework').click();
    await expect(app.title).toHaveText('Welcome');
    await expect(list).toContainText('In the bin');
  });

  await test.step('the bin has both after a reload', async () => {
    await page.reload();
    const list = await app.myProjects();
    await expect(list).toContainText('Nothing yet');
    await app.tab('Bin (1)').click();
    await app.button('Restore Homework').dblclick();
    await app.button('Restore ideas.txt').click();
    await expect(list).toContainText('The bin is empty');
    await app.tab('Projects').click();
    await list.getByRole('button', { name: /^Homework/ }).click();
    await app.tab('ideas.txt').click();
    await expect(app.source).toHaveText('an idea');
  });

  await test.step('an earlier version is restored', async () => {
    await app.choose('Project', 'Earlier versions');
    await page
      .getByRole('button', { name: /^Restore the version/ })
      .last()
      .click();
    await expect(app.title).toHaveText('Untitled');
  });
});

test("two tabs follow each other's saves, renames and deletions", async ({ app, context }) => {
  await app.open(squareWave('Shared desk'));
  await app.replaceSource('; start');
  await expect(app.saveState).toHaveText('Saved');
  const second = new Playground(await context.newPage(), app.url);
  await second.open();
  await second.replaceSource('; second tab');
  await expect(app.source).toHaveText('; second tab');

  await second.myProjects();
  await second.button('Rename Shared desk').click();
  await second.giveName('Our desk');
  await expect(app.title).toHaveText('Our desk');
  await second.button('Delete Our desk').click();
  await expect(app.saveState).toHaveText('Deleted');
  await app.button('Restore').click();
  await expect(app.saveState).toHaveText('Saved');
  await expect(second.button('Delete Our desk')).toBeVisible();

  await second.press('Escape');
  await second.choose('Project', 'New PIO project');
  await expect(second.title).toHaveText('Untitled');
  await app.page.reload();
  await expect(app.source).toHaveText('; second tab');
});

test('full storage and a clock put back lose nothing', async ({ app, page }) => {
  await app.open(squareWave('Homework'));
  await app.replaceSource('; first');
  await expect(app.saveState).toHaveText('Saved');
  await page.evaluate(() => (Date.now = () => 1));
  await app.replaceSource('; earlier, by the clock');
  await expect(app.saveState).toHaveText('Saved');
  await page.reload();
  await expect(app.source).toHaveText('; earlier, by the clock');

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('There is no room.', 'QuotaExceededError');
    };
  });
  await app.replaceSource('; no room');
  await expect(app.saveState).toHaveText('Not saved');
  await page.reload();
  await expect(app.source).toHaveText('; no room');
  await expect(app.saveState).toHaveText('Saved');
});

test("a reload keeps a lesson's work and its circuit", async ({ app, page }) => {
  await page.goto(`${app.url}#lesson=1`);
  await app.replaceSource('; half done');
  await app.button('Add part').click();
  await page.getByRole('option', { name: 'Pushbutton', exact: true }).click();
  await expect(app.part('btn1')).toBeVisible();
  await page.reload();
  await expect(app.source).toHaveText('; half done');
  await expect(app.part('btn1')).toBeVisible();

  await app.tab('playground.json').click();
  await app.replaceSource('oops');
  await app.button('Start this lesson again').dblclick();
  await expect(app.saveState).toHaveText('Lesson');
  await expect(page).toHaveURL(/#lesson=01/);
});

test('an embedded lesson keeps its answers, and Open in full saves them with the pass', async ({
  app,
  page,
  context,
}) => {
  await page.goto(`${app.url}?embed?large#lesson=1`);
  await expect(app.source).toHaveCSS('font-size', /^1[78]/);
  await app.button('Large type').click();
  await app.replaceLine('set pins, 0', '    set pins, 0 [6]');
  await app.replaceLine('set pins, 1', '    set pins, 1 [2]');
  await app.button('Check').click();
  await app.button('Next lesson').click();
  await expect(page.getByText('Lesson 2 of')).toBeVisible();
  await app.replaceSource('; begun');

  const [tab] = await Promise.all([context.waitForEvent('page'), app.button('Open in full').dblclick()]);
  const full = new Playground(tab, app.url);
  await expect(full.source).toHaveText('; begun');
  await expect(full.saveState).toHaveText('Saved');
  await full.choose('Lessons', /^1\. Set and delay.*Passed$/);
  await expect(full.source).toContainText('[6]');
  expect(context.pages()).toHaveLength(2);

  await app.button('Go back a lesson').click();
  await expect(app.source).toContainText('[6]');
});

test('pasted text is cleaned or explained, and names and notes stay text', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = async (text: string) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await app.source.click();
    await app.press('ControlOrMeta+a', 'ControlOrMeta+v');
  };
  await app.open({ ...squareWave('<b>Bold</b>'), 'README.md': '<img src=x> a &lt;b&gt; &copy; R&D' });
  await expect(app.title).toHaveText('<b>Bold</b>');
  await expect(page.locator('.notes')).toHaveText('<img src=x> a <b> © R&D');
  await paste('1 .program square\n2 set pins, 1\n3 set pins, 0');
  await expect(app.problems.getByRole('listitem')).toHaveText([/line numbers/]);
  await paste(SQUARE_WAVE.replaceAll(' ', '\u00a0\u200b'));
  await app.run();
  await expect(app.lane(3)).toContainText('25 kHz');
});

test('blocked storage warns, and the work lasts as long as the tab', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await app.open();
  await app.replaceSource('; precious');
  await expect(app.errors).toContainText('Your work is not being saved');
  await expect(app.saveState).toHaveText('Not saved');
  await app.choose('Examples', /^Blink Two/);
  await (await app.myProjects()).getByRole('button', { name: /^Welcome/ }).click();
  await expect(app.source).toHaveText('; precious');
});

test('a zip goes out and comes back, and loose files join a project', async ({ app, page }) => {
  const files = {
    ...squareWave('Round trip'),
    'data/table.bin': Uint8Array.of(0, 255, 1),
    'log.txt': 'a\r\nnew\r\nb\nc\r\n',
  };
  await app.open({ ...files, 'log.txt': new TextEncoder().encode('a\r\nb\nc\r\n') });
  await app.tab('log.txt').click();
  await app.source.click();
  await app.press('ControlOrMeta+Home', 'ArrowDown');
  await page.keyboard.type('new\n');
  const zip = await app.download(() => app.choose('Project', 'Download as zip'));
  expect(zip.name).toBe('round-trip.zip');
  expect(Object.fromEntries(fromZip(new Uint8Array(zip.bytes)))).toEqual(files);

  await app.choose('Examples', /^Blink Two/);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    app.choose('Project', 'Open files'),
  ]);
  await chooser.setFiles({ name: zip.name, mimeType: 'application/zip', buffer: zip.bytes });
  await expect(app.title).toHaveText('Round trip');
  await app.tab('data/table.bin').click();
  await expect(page.getByRole('region', { name: 'Editor' })).toContainText('3 bytes');

  await app.tab('square.pio').click();
  await app.drop({ 'square.pio': SQUARE_WAVE.replace('[2]', '[9]') });
  await expect(app.source).toContainText('[9]');
  await app.button('Undo').click();
  await expect(app.source).toContainText('[2]');
});

test('a broken link or file gets a message that names the cause', async ({ app, page }) => {
  await page.goto(app.linkTo(squareWave('Cut')).slice(0, -30));
  await expect(app.errors).toContainText('30 characters are missing');
  await expect(app.title).toHaveText('Welcome');
  await page.goto(`${app.url}#example=toaster`);
  await expect(app.errors.last()).toContainText('no example called "toaster"');

  const cases = [
    ['half.uf2', (await visitorUf2()).subarray(0, 5000), /cut short|truncated|incomplete/],
    ['page.elf', '<!doctype html><title>404</title>', /web page|not .*(ELF|firmware)/],
    ['letter.zip', 'Dear class,', /not a zip/],
    ['sketch.ino', 'void setup() {}', /Arduino sketch/],
  ] as const;
  for (const [name, content, cause] of cases) {
    await app.drop({ [name]: content });
    await expect(app.errors.filter({ hasText: name })).toContainText(cause);
  }
  await expect(app.title).toHaveText('Welcome');
  await expect(app.saveState).toHaveText('Example');
});
