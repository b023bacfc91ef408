import type { Project } from '@pico-playground/project';
import { isEmbedded } from '../app/embed';
import { describeError, showError } from '../app/messages';
import { preferences } from '../app/preferences';
import { memoryDatabase, projectDatabase } from '../storage/database';
import { Library } from '../storage/library';
import { Versions } from '../storage/versions';

/** The visitor's projects. An embedded page has its own, which last as long as it does. */
export const library = new Library(
  isEmbedded
    ? { database: memoryDatabase(), localStorage: preferences }
    : { database: projectDatabase(), versions: new Versions(), localStorage: preferences },
);

/** Undefined if there is no such project, or it cannot be read, which the visitor is told. */
export function readMine(id: string): Promise<Project | undefined> {
  return library.read(id).catch((error) => void showError(describeError(error)));
}
