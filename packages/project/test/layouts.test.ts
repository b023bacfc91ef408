import { describe, expect, it } from 'vitest';
import { mainFile, projectFromFiles, pythonDrive } from '../src';
import { utf8 } from './support';

const projectOf = (files: Record<string, string>) => new Map(Object.entries(files));
const RUNS = 'print(1)';
const FONT = '// In the public domain. The main font.\nconst char font[] = {1};';
const CHIP = '#include "wokwi-api.h"\nvoid chip_init() {}';

describe('the program', () => {
  it.each([
    ['src/main.py', { 'src/config.py': RUNS, 'src/main.py': '', 'setup.py': RUNS }],
    ['src/main.py', { 'src/main.py': '', 'src/a.pio': '', 'src/font.c': FONT }],
    ['pico/src/main.py', { 'pc/main.py': RUNS, 'pico/src/main.py': '' }],
    ['pico/main.py', { 'pico/blink.py': RUNS, 'pico/main.py': '' }],
    ['pico/main.py', { 'deploy.py': 'import subprocess\nrun()', 'pico/main.py': '' }],
    ['app/main.py', { 'config.py': '"""Pins"""\nLED = const(2)\ndef f():\n  g()', 'app/main.py': '' }],
    ['robot/main.py', { 'lib/motor.py': RUNS, 'robot/main.py': '' }],
    ['main.py', { 'main.py': '', 'src/main.py': '' }],
    ['boot.py', { 'boot.py': 'from src import main', 'src/main.py': '' }],
    ['run.py', { 'run.py': 'import app.main', 'app/main.py': '' }],
    ['blink.py', { 'blink.py': RUNS, 'old/main.py': '', 'examples/src/main.py': '' }],
    ['blink.py', { 'blink.py': 'timer = Timer(callback=f)', 'old/main.py': '' }],
    ['a.pio', { 'a.pio': '', 'tools/main.py': '' }],
    ['main.py', { 'main.py': '', 'fonts/font.c': FONT, 'a.chip.c': CHIP }],
    ['blink.py', { 'blink.py': '', 'font.c': FONT }],
    ['a.uf2', { 'a.uf2': '', 'a.chip.c': CHIP }],
    ['blink.c', { 'main.py': '', 'blink.c': 'int\nmain (void) {}' }],
    ['font.c', { 'main.py': '', 'font.c': FONT, 'start.S': 'main: b main' }],
    ['blink.c', { 'make_table.py': RUNS, 'blink.c': '#include "pico/stdlib.h"' }],
    ['my.chip.c', { 'my.chip.c': 'int main() {}' }],
  ])('is %s in %j', (name, files) => expect(mainFile(projectOf(files))?.name).toBe(name));
});

describe("the board's drive", () => {
  it('has the folder of the program as its root', () => {
    const { files, main, projectPath } = pythonDrive(
      projectOf({
        'src/main.py': 'import config',
        'src/config.py': 'inner',
        'src/lib/a.py': '',
        'config.py': 'outer',
        'docs/a.png': '',
        LICENSE: '',
      }),
    );
    expect([main, [...files.keys()], files.get('config.py')]).toEqual([
      'main.py',
      ['main.py', 'config.py', 'lib/a.py'],
      'inner',
    ]);
    expect(['config.py', 'logs/new.txt'].map(projectPath)).toEqual(['src/config.py', 'src/logs/new.txt']);
  });

  it("has what the program names from the project's top too", () => {
    const named = ['lib/a.py', 'driver/__init__.py', 'other.py', 'frame1.bin', 'src/z.py'];
    const { files, projectPath } = pythonDrive(
      projectOf({
        ...Object.fromEntries(named.map((path) => [path, ''])),
        'src/main.py': 'import os, driver\nfrom src.z import y\nopen(f"/frame{n}.bin", "r")',
        'driver/__init__.py': 'import other',
        'requirements.txt': '',
      }),
    );
    expect([...files.keys()].sort()).toEqual([...named, 'main.py', 'src/main.py', 'z.py'].sort());
    expect(named.map(projectPath)).toEqual(named);
  });
});

it('leaves out a virtual environment, whatever its name', () => {
  const paths = [
    'app/main.py',
    'app/venv/lib/a.c',
    'app/env3/pyvenv.cfg',
    'app/env3/lib/b.py',
    'app/env/c.py',
  ];
  expect([...projectFromFiles(paths.map((path) => [path, utf8('')])).keys()]).toEqual([
    'main.py',
    'env/c.py',
  ]);
});
