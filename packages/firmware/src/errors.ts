/** Firmware that cannot be used. The message is written for the user: show it as it is. */
export class FirmwareError extends Error {
  override name = 'FirmwareError';
}

export const REBUILD_FOR_PICO =
  'Build it for the Pico (with the SDK: -DPICO_BOARD=pico), or download the RP2040 version.';
export const GET_IT_AGAIN = 'Download or copy it again.';

export function forRp2350(): FirmwareError {
  return new FirmwareError(
    `This firmware is for the RP2350 (Pico 2), and the playground is an RP2040. ${REBUILD_FOR_PICO}`,
  );
}
