/** The fields of the DMA's registers (datasheet 2.5.7). */
import { bit, bits } from '../../core/bits';

export const DMA_CTRL = {
  EN: bit(0),
  HIGH_PRIORITY: bit(1),
  DATA_SIZE: bits(3, 2),
  INCR_READ: bit(4),
  INCR_WRITE: bit(5),
  RING_SIZE: bits(9, 6),
  RING_SEL: bit(10),
  CHAIN_TO: bits(14, 11),
  TREQ_SEL: bits(20, 15),
  IRQ_QUIET: bit(21),
  BSWAP: bit(22),
  SNIFF_EN: bit(23),
  BUSY: bit(24),
  WRITE_ERROR: bit(29),
  READ_ERROR: bit(30),
  AHB_ERROR: bit(31),
};

export const TREQ = { TIMER0: 0x3b, PERMANENT: 0x3f };

/** Channel 0's register offsets. */
export const DmaRegister = {
  READ_ADDR: 0x0,
  WRITE_ADDR: 0x4,
  TRANS_COUNT: 0x8,
  CTRL_TRIG: 0xc,
  CHANNEL_STRIDE: 0x40,
};
