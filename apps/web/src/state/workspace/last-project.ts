/** A reloaded tab goes back to its own project, and a new one to the project that any tab opened last. */
import { preferences, tabPreferences } from '../../platform/storage/preferences';

const KEY = 'last-project';

export function lastProject(): string | null {
  return tabPreferences.getItem(KEY) ?? preferences.getItem(KEY);
}

export function rememberProject(id: string): void {
  for (const store of [tabPreferences, preferences]) store.setItem(KEY, id);
}
