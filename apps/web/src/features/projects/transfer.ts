/** Files in and out. The readers and writers of zips and firmware load after the page shows. */
import { loadLater } from '../../ui/load-later';
import type { IncomingFile } from './import-files';

export const loadTransfers = (): Promise<
  [typeof import('./import-files'), typeof import('./download-zip')]
> => Promise.all([import('./import-files'), import('./download-zip')]);

export async function importFiles(files: IncomingFile[] | Promise<IncomingFile[]>): Promise<void> {
  // A failure to list them is reported once the importer is here.
  Promise.resolve(files).catch(() => {});
  await (await loadLater(loadTransfers))?.[0].importFiles(files);
}

export async function downloadZip(): Promise<void> {
  (await loadLater(loadTransfers))?.[1].downloadZip();
}
