/** Small values in the browser's storage, which throws where it is blocked or full. The page works without them. */
import { isEmbedded } from '../modes';

const PREFIX = 'pico-playground:';

export interface Preferences {
  keys(): string[];
  getItem(key: string): string | null;
  /** `null` removes the value. False if it could not be stored. */
  setItem(key: string, value: string | null): boolean;
}

function keptIn(storage: () => Storage): Preferences {
  return {
    keys() {
      try {
        const all = isEmbedded ? [] : Object.keys(storage());
        return all.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
      } catch {
        return [];
      }
    },

    getItem(key) {
      try {
        return isEmbedded && key !== 'theme' ? null : storage().getItem(PREFIX + key);
      } catch {
        return null;
      }
    },

    setItem(key, value) {
      if (isEmbedded) return false;
      try {
        if (value === null) storage().removeItem(PREFIX + key);
        else storage().setItem(PREFIX + key, value);
        return true;
      } catch {
        return false;
      }
    },
  };
}

export const preferences = keptIn(() => localStorage);
/** This tab's own. They last through a reload. */
export const tabPreferences = keptIn(() => sessionStorage);
