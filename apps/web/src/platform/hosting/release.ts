/**
 * What this page was built with. Every file that it asks for has a hash of its content in its path, so it gets its
 * own version of the file or nothing. apps/web/build/release-plugin.mjs fills this in.
 */
import type { Manifest } from '@pico-playground/toolchain';

interface Release {
  pythonFolder: string;
  firmwareFolder: string;
  /** Null if the site was built without the C compiler. */
  toolchain: Manifest | null;
}

declare const __RELEASE__: Release;

export const release = __RELEASE__;
