/** Links objects with the SDK, in the order and with the options of its CMake build. */
import type { BuildSettings } from '@pico-playground/project';
import { CPP_RUNTIME_DIRECTORY, SDK_ROOT, type SdkDescription } from '../bundle/format';
import { linkerProblems, USB_STDIO_FUNCTIONS } from '../diagnostics/linker';
import { FileTree } from '../llvm/file-tree';
import { OUTPUT_PATH, WORK_ROOT, type Llvm } from '../llvm/llvm';
import type { Build, MemoryUsage } from '../types';
import { programNameObject } from './program-name';

interface LinkJob {
  name: string;
  binaryType: BuildSettings['binaryType'];
  project: FileTree;
  /** By the path of their source. */
  objects: Map<string, Uint8Array>;
  /** By the name of the SDK's object that each replaces. */
  replacements: Map<string, Uint8Array>;
}

const NAME_OBJECT = 'program-name.o';
const RAM_REGIONS = ['RAM', 'SCRATCH_X', 'SCRATCH_Y'];
const BYTES_PER_UNIT: Record<string, number> = { B: 1, KB: 1 << 10, MB: 1 << 20, GB: 1 << 30 };

export function link(job: LinkJob, llvm: Llvm, sdk: FileTree, description: SdkDescription): Build {
  // Numbered, because the linker scripts pick out some objects by their names.
  const own = [...job.objects.values()].map((object, index) => [`${index}.o`, object] as const);
  // First, so that a name that the program declares itself comes later and wins.
  const first = [[NAME_OBJECT, programNameObject(job.name)] as const, ...own];
  const inSdk = (path: string): string => `${job.replacements.has(path) ? WORK_ROOT : SDK_ROOT}/${path}`;
  const cppRuntime = sdk.paths.filter((path) => path.startsWith(`${CPP_RUNTIME_DIRECTORY}/`));
  const args = [
    ...['ld.lld', '--threads=1', '-o', OUTPUT_PATH, '--gc-sections', '--build-id=none', '--target2=rel'],
    ...['-z', 'max-page-size=4096', '-z', 'norelro', '--print-memory-usage', `-L${SDK_ROOT}/ld`],
    ...['default_locations', `memmap_${job.binaryType}`].map((name) => `--script=${SDK_ROOT}/ld/${name}.ld`),
    ...description.wrappedFunctions.map((name) => `--wrap=${name}`),
    ...USB_STDIO_FUNCTIONS.map((name) => `--trace-symbol=${name}`),
    ...first.map(([name]) => `${WORK_ROOT}/${name}`),
    ...description.objects.map(inSdk),
    ...['--start-lib', ...[...description.optionalObjects, ...cppRuntime].map(inSdk), '--end-lib'],
    ...description.archives.map(inSdk),
  ];
  const run = llvm.run(args, new FileTree(), new FileTree([...first, ...job.replacements]));
  const sources = new Map(
    [...job.objects.keys()].map((path, index) => [`${WORK_ROOT}/${own[index][0]}`, path]),
  );
  const problems = linkerProblems(run, { project: job.project, sources });
  return run.succeeded ? { firmware: run.output, problems, usage: readUsage(run.stdout) } : { problems };
}

function readUsage(table: string): MemoryUsage {
  const used = (region: string): number => {
    const match = new RegExp(`^ *${region}: +(\\d+) ([KMG]?B)`, 'm').exec(table);
    return match ? Number(match[1]) * BYTES_PER_UNIT[match[2]] : 0;
  };
  return { flashBytes: used('FLASH'), ramBytes: RAM_REGIONS.reduce((sum, region) => sum + used(region), 0) };
}
