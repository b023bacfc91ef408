/** Compiles the Pico SDK once, into a directory that holds all that a compiler and a linker need of it. */
import { cp, mkdir, readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { hex } from '@pico-playground/base';
import { endOf, PICO_BOARD } from '@pico-playground/devices';
import { buildBoot2 } from './boot2';
import { cachedDirectory } from './cache';
import { sdkDirectory } from './paths';
import * as recipe from './sdk-recipe';
import { defineArguments, finishAll, renamePaths, runTool, writeFiles } from './tools';

/** The built SDK. Its paths, those in `linkArguments` too, are relative to `directory`, which can be moved. */
export interface Sdk {
  directory: string;
  targetFlags: string[];
  includeDirectories: string[];
  defines: Record<string, string | number>;
  /** Linked into every program. `--gc-sections` drops what it does not use. */
  objects: string[];
  /** Searched after the objects and before newlib and libgcc. */
  archives: string[];
  /** For the linker itself, not for a compiler driver. */
  linkArguments: string[];
}

/** Part of the cache's key. Raise it when this file or boot2.ts makes something else of the same recipe. */
const LAYOUT_VERSION = 2;

const BOOT2_OBJECT = 'lib/boot2.o';
const ARCHIVE = 'lib/libpico.a';

/** A release build, as CMake's default is, and without the date, so that the same input gives the same bytes. */
export const SDK_FLAGS = [
  ...recipe.TARGET_FLAGS,
  ...defineArguments({ ...recipe.DEFINES, NDEBUG: 1, PICO_NO_BI_PROGRAM_BUILD_DATE: 1 }),
  ...['-O2', '-g', '-ffunction-sections', '-fdata-sections', '-isystem', 'include'],
];

let built: Promise<Sdk> | undefined;

export function buildSdk(): Promise<Sdk> {
  return (built ??= describeSdk());
}

async function describeSdk(): Promise<Sdk> {
  const { version } = JSON.parse(await readFile(join(sdkDirectory, 'package.json'), 'utf8'));
  const generated = generatedFiles(version);
  const compiler = await runTool('gcc', ['--version']);
  // Sorted, because loaders list a module's exports in different orders.
  const recipeEntries = Object.entries(recipe).sort(([a], [b]) => (a < b ? -1 : 1));
  const inputs = [LAYOUT_VERSION, version, compiler, recipeEntries, SDK_FLAGS, generated];
  const directory = await cachedDirectory('sdk', inputs, async (directory) => {
    await copyHeadersAndScripts(directory);
    await writeFiles(directory, generated);
    await compileLibraries(directory);
  });
  return {
    directory,
    targetFlags: recipe.TARGET_FLAGS,
    includeDirectories: ['include'],
    defines: recipe.DEFINES,
    objects: [...recipe.RUNTIME_SOURCES.map(objectOf), BOOT2_OBJECT],
    archives: [ARCHIVE],
    linkArguments: [
      '-Lld',
      '--script=ld/default_locations.ld',
      `--script=ld/${basename(recipe.MEMORY_MAP)}`,
      '--gc-sections',
      '--build-id=none',
      ...['-z', 'max-page-size=4096'],
      ...recipe.WRAPPED_FUNCTIONS.map((name) => `--wrap=${name}`),
    ],
  };
}

/** The files that the SDK's CMake build writes while it configures. */
function generatedFiles(packageVersion: string): Record<string, string> {
  const [major, minor, revision] = packageVersion.split(/[.-]/);
  const { id, flashBytes, chip } = PICO_BOARD;
  const { xip } = chip.memory;
  return {
    'include/pico/version.h': [
      '#ifndef _PICO_VERSION_H',
      '#define _PICO_VERSION_H',
      `#define PICO_SDK_VERSION_MAJOR ${major}`,
      `#define PICO_SDK_VERSION_MINOR ${minor}`,
      `#define PICO_SDK_VERSION_REVISION ${revision}`,
      `#define PICO_SDK_VERSION_STRING "${major}.${minor}.${revision}"`,
      '#endif\n',
    ].join('\n'),
    'include/pico/config_autogen.h': `#include "boards/${id}.h"\n`,
    'ld/pico_flash_region.ld': `FLASH(rx) : ORIGIN = ${hex(xip.base)}, LENGTH = (${flashBytes / 2 ** 20} * 1024 * 1024)\n`,
    'ld/pico_psram_region.ld': `PSRAM(rwx) : ORIGIN = ${hex(endOf(xip))}, LENGTH = 0\n`,
  };
}

async function copyHeadersAndScripts(directory: string): Promise<void> {
  const copy = (from: string, to: string): Promise<void> =>
    cp(join(sdkDirectory, 'src', from), join(directory, to), { recursive: true, force: false });
  for (const library of recipe.HEADER_LIBRARIES) await copy(`${library}/include`, 'include');
  await copy(recipe.BOARD_HEADER, 'include/boards/pico.h');
  for (const scripts of recipe.LINKER_SCRIPT_DIRECTORIES) await copy(scripts, 'ld');
  await copy(recipe.MEMORY_MAP, `ld/${basename(recipe.MEMORY_MAP)}`);
}

async function compileLibraries(directory: string): Promise<void> {
  const flags = [...SDK_FLAGS, ...renamePaths(sdkDirectory, 'pico-sdk'), ...renamePaths(directory, '.')];
  const compile = (source: string): Promise<unknown> =>
    runTool('gcc', [...flags, '-c', join(sdkDirectory, 'src', source), '-o', objectOf(source)], directory);

  await mkdir(join(directory, 'lib'));
  await finishAll([
    buildBoot2(directory, flags, BOOT2_OBJECT),
    ...[...recipe.RUNTIME_SOURCES, ...recipe.OPTIONAL_SOURCES].map(compile),
  ]);
  const members = recipe.OPTIONAL_SOURCES.map(objectOf);
  await runTool('ar', ['rcsD', ARCHIVE, ...members], directory);
  await Promise.all(members.map((member) => rm(join(directory, member))));
}

/** Two libraries have a flash.c, so an object carries its library's name. */
export function objectOf(source: string): string {
  const library = source.split('/')[1];
  return `lib/${library}-${basename(source).replace(/\.\w+$/, '')}.o`;
}
