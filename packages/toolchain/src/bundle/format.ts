/** The site's `toolchain/` folder, which build/bundle/ writes and `Bundle` reads. */
import { PICO_W_BOARD } from '@pico-playground/devices';

export const MANIFEST_FILE = 'manifest.json';

/** Raise it when code that reads the old folder could not read the new one. */
export const BUNDLE_VERSION = 1;

/**
 * Each part is one gzipped file. `compiler` holds clang and lld as a WASI program; the others hold an uncompressed
 * zip of files for `SDK_ROOT`. Only C++ needs `cpp`, and only a project with build settings needs `sources`.
 */
export type PartName = 'compiler' | 'sdk' | 'cpp' | 'sources';

export interface Part {
  file: string;
  bytes: number;
  unpackedBytes: number;
}

export interface Manifest {
  version: number;
  parts: Record<PartName, Part>;
}

/** Where the compiler and the linker see the files of the parts. */
export const SDK_ROOT = '/pico-sdk';

/** In the order of search. */
export const INCLUDE_DIRECTORIES = { cpp: 'libc++', sdk: 'include', clang: 'clang', libc: 'newlib' };

/** Searched only for a Pico W, which also has these definitions. */
export const WIRELESS_INCLUDE_DIRECTORY = 'wireless/include';
export const WIRELESS_DEFINES = {
  PICO_BOARD: `"${PICO_W_BOARD.id}"`,
  PICO_CYW43_SUPPORTED: 1,
  LIB_PICO_CYW43_ARCH: 1,
  CYW43_LWIP: 1,
  NO_SYS: 1,
};

export const CPP_RUNTIME_DIRECTORY = 'lib/c++';

/** In the `sdk` part: an `SdkDescription`. */
export const SDK_DESCRIPTION = 'sdk.json';

export interface SdkDescription {
  defines: Record<string, string | number>;
  /** Linked into every program. */
  objects: string[];
  /** Linked only if something refers to them. */
  optionalObjects: string[];
  archives: string[];
  wrappedFunctions: string[];
  /** For a Pico W: more optional objects, with one of the two ways to run the driver, and what takes others' place. */
  wireless: { objects: string[]; polled: string; background: string; replacements: Record<string, string> };
}

/** In the `sources` part: a list of `SdkSource`. */
export const SOURCE_INDEX = 'sources.json';

export interface SdkSource {
  path: string;
  object: string;
  /** The macros that would change it if a project defined them. */
  settings: string[];
}
