/** Fetching the compilers ahead of need. It goes on when its dialog is closed. */
import { create } from 'zustand';
import { describeError } from '../../ui/messages';
import { compilerParts, CompilerStore, type CompilerPart } from '../../platform/hosting/compiler-store';
import { storeSite } from '../../state/updates/install';

interface Compilers {
  /** Undefined until the store has been read. */
  missing?: CompilerPart[];
  progress?: { receivedBytes: number; totalBytes: number };
  failure?: string;
}

export const useCompilers = create<Compilers>(() => ({}));

const store = new CompilerStore(new URL('toolchain/', document.baseURI).href);

export const sizeOf = (parts: CompilerPart[]): number => parts.reduce((total, { bytes }) => total + bytes, 0);

export async function findMissing(): Promise<CompilerPart[]> {
  const kept = await store.list();
  const missing = compilerParts.filter(({ file }) => !kept.includes(file));
  useCompilers.setState({ missing });
  return missing;
}

async function fetchParts(parts: CompilerPart[]): Promise<void> {
  const totalBytes = sizeOf(parts);
  for (const [index, part] of parts.entries()) {
    const before = sizeOf(parts.slice(0, index));
    // A host that undoes the compression delivers more bytes than the manifest says.
    const report = (bytes: number): void =>
      useCompilers.setState({
        progress: { receivedBytes: before + Math.min(bytes, part.bytes), totalBytes },
      });
    report(0);
    const bytes = await store.download(part.file, report);
    if (!bytes) throw new Error('a file is missing. Reload the page: the site may have been updated.');
    if (bytes.length !== part.bytes && bytes.length !== part.unpackedBytes) {
      throw new Error('a file arrived damaged. If this network has a log-in page, log in and try again.');
    }
    if ((await findMissing()).includes(part)) throw new Error("the browser's storage is blocked or full.");
  }
}

export async function fetchCompilers(): Promise<void> {
  if (useCompilers.getState().progress) return;
  useCompilers.setState({ failure: undefined, progress: { receivedBytes: 0, totalBytes: 0 } });
  // Asks the browser not to clear it all when the disk runs low.
  void navigator.storage?.persist().catch(() => {});
  try {
    await Promise.all([storeSite(), findMissing().then(fetchParts)]);
  } catch (error) {
    useCompilers.setState({ failure: `The compilers could not be fetched: ${describeError(error)}` });
  }
  useCompilers.setState({ progress: undefined });
}
