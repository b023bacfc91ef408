/** The fields of the DMA's registers (datasheet 2.5.7). */

export { DMA_CH0_CTRL_TRIG as DMA_CTRL } from '@pico-playground/devices';

export const TREQ = { TIMER0: 0x3b, PERMANENT: 0x3f };

/** Channel 0's register offsets. */
export const DmaRegister = {
  READ_ADDR: 0x0,
  WRITE_ADDR: 0x4,
  TRANS_COUNT: 0x8,
  CTRL_TRIG: 0xc,
  DBG_CTDREQ: 0x800,
  CHANNEL_STRIDE: 0x40,
};
