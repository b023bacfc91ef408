import { isClutter, marksToolFolder, SizeBudget } from '@pico-playground/project';
import type { IncomingFile } from './import-files';

async function* filesUnder(entry: FileSystemEntry): AsyncGenerator<IncomingFile> {
  const path = entry.fullPath.replace(/^\//, '');
  if (isClutter(path)) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    yield { path, file };
    return;
  }
  const children = await entriesOf(entry as FileSystemDirectoryEntry);
  // A build folder or a virtual environment alone can hold more files than a project may.
  const isToolFolder = path.includes('/') && children.some(({ name }) => marksToolFolder(name));
  if (!isToolFolder) for (const child of children) yield* filesUnder(child);
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

/** The files of a drop, those inside folders too. Call it during the event: the items are gone afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<IncomingFile[]> {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter(
    (entry) => entry !== null,
  );
  if (!entries.some((entry) => entry.isDirectory)) {
    return Array.from(transfer.files, (file) => ({ path: file.name, file }));
  }
  const budget = new SizeBudget();
  const files: IncomingFile[] = [];
  for (const entry of entries) {
    for await (const found of filesUnder(entry)) {
      budget.add(found.path, found.file.size);
      files.push(found);
    }
  }
  return files;
}
