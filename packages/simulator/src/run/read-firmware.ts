/** Apart from `prepare`, so that a PIO-only project does not download the readers of ELF, UF2 and HEX. */
import { FirmwareError, readFirmware } from '@pico-playground/firmware';
import type { Problem } from '@pico-playground/project';
import type { Program } from '../core/program';

export function readCode(
  bytes: Uint8Array,
  file: string | undefined,
  problems: Problem[],
): { code?: Program['code']; problems: Problem[] } {
  try {
    return { code: { kind: 'firmware', firmware: readFirmware(bytes) }, problems };
  } catch (error) {
    if (!(error instanceof FirmwareError)) throw error;
    return { problems: [...problems, { severity: 'error', message: error.message, file }] };
  }
}
