/** Code that the first Run does not need is left out of the page's first download. */
import { useEffect, useState } from 'react';
import { showError } from './messages';

/** Undefined, with a message, if the code could not be fetched. */
export async function loadLater<Module>(load: () => Promise<Module>): Promise<Module | undefined> {
  try {
    return await load();
  } catch {
    showError('A part of the page could not be loaded. Check the connection, then reload.');
    return undefined;
  }
}

/** The module, once it is wanted and has arrived. */
export function useLater<Module>(load: () => Promise<Module>, wanted = true): Module | undefined {
  const [loaded, setLoaded] = useState<Module>();
  useEffect(() => {
    if (wanted) void loadLater(load).then(setLoaded);
  }, [load, wanted]);
  return loaded;
}
