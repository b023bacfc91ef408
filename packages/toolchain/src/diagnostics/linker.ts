/** Turns what lld prints into problems in the user's words, at the user's lines. */
import { PICO_BOARD } from '@pico-playground/devices';
import type { Problem } from '@pico-playground/project';
import { languageOf } from '../compile/arguments';
import type { FileTree } from '../llvm/file-tree';
import type { Run } from '../llvm/llvm';
import { findName, ownFile, type Place } from './places';

interface LinkContext {
  project: FileTree;
  /** The source of each of the project's objects, by the path that the linker was given. */
  sources: Map<string, string>;
}

export const USB_STDIO_FUNCTIONS = ['stdio_usb_init', 'stdio_usb_connected'];

const { sram, scratch } = PICO_BOARD.chip.memory;
const SCRATCH_BANK_KB = scratch.size / 2 / 1024;

const REGIONS: Record<string, { name: string; hint: string }> = {
  FLASH: {
    name: `the ${PICO_BOARD.flashBytes / 2 ** 20} MB of flash`,
    hint: 'Make its constant tables smaller.',
  },
  RAM: {
    name: `the ${(sram.size - scratch.size) / 1024} kB of main RAM`,
    hint: 'Make its global and static arrays smaller. Those that never change can be const, and then stay in flash.',
  },
  SCRATCH_X: {
    name: `scratch X, the ${SCRATCH_BANK_KB} kB that also hold core 1's stack`,
    hint: 'Put less in __scratch_x.',
  },
  SCRATCH_Y: {
    name: `scratch Y, the ${SCRATCH_BANK_KB} kB that also hold core 0's stack`,
    hint: 'Put less in __scratch_y, or lower PICO_STACK_SIZE.',
  },
};

export function linkerProblems(run: Run, context: LinkContext): Problem[] {
  const messages = [...run.stderr.matchAll(/^(?:\S+: )?(error|warning): (.*)((?:\n>>>.*)*)/gm)].map(
    ([, severity, text, details]) => ({ severity: severity as Problem['severity'], text, details }),
  );
  const overflows = overflowProblems(run.stderr);
  // Sections that do not fit also overlap, and are out of reach.
  if (overflows.length > 0) return overflows;

  const problems = messages.flatMap(({ severity, text, details }): Problem[] => {
    const [, kind, symbol] = /^(undefined|duplicate) (?:hidden )?symbol: (.*)/.exec(text) ?? [];
    if (kind === 'undefined') return undefinedSymbol(symbol, details, context);
    if (kind === 'duplicate') return [duplicateSymbol(symbol, details, context)];
    if (text.startsWith('too many errors')) return [];
    const [object, file] = [...context.sources].find(([path]) => text.includes(path)) ?? [];
    return [{ severity, message: `Linker: ${object ? text.replaceAll(object, file!) : text}`, file }];
  });
  if (!run.succeeded && !problems.some(({ severity }) => severity === 'error')) {
    problems.push({ severity: 'error', message: `The linker could not finish: ${run.stderr.trim()}` });
  }
  return [...problems, ...usbNote(run.stdout, context)];
}

function overflowProblems(output: string): Problem[] {
  const excess = new Map<string, number>();
  for (const [, region, bytes] of output.matchAll(/will not fit in region '(\w+)': overflowed by (\d+)/g)) {
    excess.set(region, Math.max(Number(bytes), excess.get(region) ?? 0));
  }
  return [...excess].map(([region, bytes]) => ({
    severity: 'error',
    message: `The program is ${bytes.toLocaleString('en-US')} bytes too large for ${REGIONS[region]?.name ?? region}.`,
    hint: REGIONS[region]?.hint,
  }));
}

function undefinedSymbol(symbol: string, details: string, context: LinkContext): Problem[] {
  if (symbol === 'main') return [missingMain(context)];
  const places = placesIn(details, 'referenced by', symbol, context).filter(({ file }) => file);
  const problem = {
    severity: 'error',
    message: `${symbol} is used here, but no file defines it.`,
    hint: whyUndefined(symbol, details, context),
  } as const;
  if (places.length > 0) return places.map((place) => ({ ...problem, ...place }));
  return [{ ...problem, message: `The SDK needs ${symbol}, but no file defines it.` }];
}

function missingMain({ project, sources }: LinkContext): Problem {
  const files = [...sources.values()];
  const isSketch = files.some((file) => /\bvoid\s+(setup|loop)\s*\(/.test(project.text(file)));
  const hint = isSketch
    ? 'setup() and loop() belong to Arduino. With the Pico SDK, call them from int main(void).'
    : 'Add int main(void) { … }, which is where the program starts.';
  return { severity: 'error', message: 'The program has no main function.', hint, file: files[0] };
}

function whyUndefined(symbol: string, details: string, { project, sources }: LinkContext): string {
  // The linker gives a C++ function with its parameters.
  const otherLanguage = symbol.includes('(') ? 'c' : 'c++';
  const isInOtherLanguage = [...sources].some(
    ([object, file]) =>
      !details.includes(object) &&
      languageOf(file) === otherLanguage &&
      findName(project, file, symbol.split('(')[0]),
  );
  if (isInOtherLanguage) {
    return 'One side is C and the other C++. Declare it extern "C" in the C++ file, or in the header that they share.';
  }
  const meant = /did you mean: (.*)/.exec(details)?.[1];
  if (meant) return `Did you mean ${meant}?`;
  if (/\bstd::/.test(symbol.split('(')[0])) return 'This part of the C++ library is not available here.';
  if (symbol.startsWith('vtable for '))
    return 'Define every virtual function of the class, or mark it "= 0".';
  return 'Check its spelling, and that the file that defines it is in the project and does not make it static or inline.';
}

function duplicateSymbol(symbol: string, details: string, context: LinkContext): Problem {
  const [first, second = first] = placesIn(details, 'defined at', symbol, context);
  const problem = { severity: 'error', ...(second?.file ? second : first) } as const;
  if (!first?.file || !second.file) {
    return {
      ...problem,
      message: `${symbol} is defined here and in the SDK.`,
      hint: 'Give yours another name, or make it static.',
    };
  }
  const other = [first.file, first.line].filter(Boolean).join(':');
  const isShared = first.file === second.file;
  return {
    ...problem,
    message: isShared
      ? `${symbol} is defined once for each file that includes ${first.file}.`
      : `${symbol} is defined twice: here and in ${other}.`,
    hint:
      symbol === 'main'
        ? 'A project is one program: all its source files are linked together.'
        : 'Define it in one source file, and only declare it elsewhere (with extern, for a variable). Or make it static.',
  };
}

/**
 * Each entry names an object, and may give a line from its line table: `main.c:12 (./main.c:12)`. A variable's
 * address is in a literal pool, which counts as the last line before it.
 */
function placesIn(
  details: string,
  phrase: string,
  symbol: string,
  { project, sources }: LinkContext,
): Place[] {
  const name = /([\w~]+)(<.*>)?$/.exec(symbol.split('(')[0])?.[1] ?? symbol;
  return details
    .split(`>>> ${phrase} `)
    .slice(1)
    .map((entry) => {
      const source = [...sources].find(([object]) => entry.includes(object))?.[1];
      if (source === undefined) return {};
      const [, path, line] =
        /\((.+):(\d+)\)$/.exec(entry.split('\n')[0]) ?? /^(.+):(\d+)\n/.exec(entry) ?? [];
      const file = ownFile(path, project);
      if (file && Number(line) > 0)
        return findName(project, file, name, Number(line)) ?? { file, line: Number(line), column: 1 };
      const headers = project.paths.filter((path) => /\.(h|hpp|pio)$/.test(path) && ownFile(path, project));
      return (
        [source, ...headers].map((path) => findName(project, path, name)).find(Boolean) ?? { file: source }
      );
    });
}

/** The linker has traced who refers to the stand-ins for USB. */
function usbNote(trace: string, { project, sources }: LinkContext): Problem[] {
  for (const [, object, name] of trace.matchAll(/^(.*): reference to (\w+)$/gm)) {
    const file = sources.get(object);
    if (file === undefined) continue;
    return [
      {
        severity: 'warning',
        message: `${name} uses UART0 in this build, which has no USB stack.`,
        hint: 'The terminal shows the text as usual. On a real board it is on GP0, not on the USB port.',
        ...(findName(project, file, name) ?? { file }),
      },
    ];
  }
  return [];
}
