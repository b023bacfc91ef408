import { expect, test } from './support/fixtures';

const COUNTER = `import os
runs = int(open("runs.txt").read()) + 1 if "runs.txt" in os.listdir() else 1
with open("runs.txt", "w") as file: file.write(str(runs))
import part
part.give_up("Run number %d" % runs)
`;

test('a Python example runs and is interrupted; files last, and a traceback leads to its line', async ({
  app,
  page,
}) => {
  await app.open();
  await app.choose('Examples', /^Blink in Python/);
  await app.run();
  await expect(app.terminal).toContainText('Blink 2');
  await page.locator('.xterm').click();
  await app.press('Control+c');
  await expect(app.terminal).toContainText('>>>');
  await page.keyboard.type('"=" * 2 + str(6 * 7)\n');
  await expect(app.terminal).toContainText('==42');

  await app.replaceSource('import sys\nprint(sys.stdin.buffer.read(3))');
  await page.locator('.xterm').click();
  await app.press('Control+d');
  await app.button('Run with the edits').click();
  await expect(app.terminal).not.toContainText('soft reboot');
  await app.button('Typing').click();
  await page.getByRole('combobox', { name: 'Enter sends' }).selectOption('lf');
  await page.getByRole('checkbox', { name: /^Local echo/ }).check();
  await app.press('Escape');
  await expect(app.button('Run')).toBeVisible();
  await page.locator('.xterm').click();
  await page.keyboard.type('hi\n');
  await expect(app.terminal).toContainText("hib'hi\\n'");

  await app.open({ 'main.py': COUNTER, 'part.py': 'def give_up(why):\n    raise ValueError(why)\n' });
  await expect(app.tab('part.py')).toBeVisible();
  await app.run();
  await expect(app.terminal).toContainText('Run number 1');
  await expect(app.runState).toHaveText('Exception');
  await expect(app.tab('runs.txt')).toBeVisible();
  await expect(page.getByRole('button', { name: /ValueError.*part\.py:2/ })).toBeVisible();
  const frame = (await app.terminal.getByText('File "part.py"').boundingBox())!;
  await page.mouse.move(frame.x + 50, frame.y + 6);
  await page.mouse.move(frame.x + 60, frame.y + 6);
  await expect(page.locator('.xterm-cursor-pointer')).toBeVisible();
  await page.mouse.click(frame.x + 60, frame.y + 6);
  await expect(app.source).toContainText('ValueError');

  await expect(app.saveState).toHaveText(/Saved/);
  await page.reload();
  await app.run();
  await expect(app.terminal).toContainText('Run number 2');
});
