import type { Project } from '@pico-playground/project';
import { isEmbedded } from '../../platform/modes';
import { describeError, showError } from '../../ui/messages';
import { preferences } from '../../platform/storage/preferences';
import { memoryDatabase, projectDatabase } from '../../platform/storage/database';
import { Library } from '../../platform/storage/library';
import { Versions } from '../../platform/storage/versions';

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
