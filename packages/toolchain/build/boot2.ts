/** The second-stage boot loader: the first 256 bytes of flash (RP2040 datasheet, 2.8.1.3). */
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32Mpeg2 } from '@pico-playground/base';
import { sdkDirectory } from './paths';
import { runTool } from './tools';

const BOOT2_BYTES = 256;
const CHECKSUM_OFFSET = BOOT2_BYTES - 4;

/** Links the loader alone, adds its checksum, and assembles those bytes into `object`. */
export async function buildBoot2(directory: string, flags: string[], object: string): Promise<void> {
  const source = join(sdkDirectory, 'src/rp2040/boot_stage2');
  await runTool(
    'gcc',
    [
      ...flags,
      `-I${join(source, 'asminclude')}`,
      '-nostdlib',
      '-Wl,--build-id=none',
      ...['-T', join(source, 'boot_stage2.ld')],
      ...[join(source, 'compile_time_choice.S'), '-o', 'boot2.elf'],
    ],
    directory,
  );
  await runTool('objcopy', ['-Obinary', 'boot2.elf', 'boot2.bin'], directory);

  const image = Buffer.alloc(BOOT2_BYTES);
  image.subarray(0, CHECKSUM_OFFSET).set(await readFile(join(directory, 'boot2.bin')));
  image.writeUInt32LE(crc32Mpeg2(image.subarray(0, CHECKSUM_OFFSET)), CHECKSUM_OFFSET);

  await writeFile(join(directory, 'boot2.S'), `.section .boot2, "ax"\n.byte ${image.join(',')}\n`);
  await runTool('gcc', [...flags, '-c', 'boot2.S', '-o', object], directory);
  await Promise.all(['boot2.elf', 'boot2.bin', 'boot2.S'].map((name) => rm(join(directory, name))));
}
