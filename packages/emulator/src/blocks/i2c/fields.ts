/** The fields of the I2C registers (datasheet 4.3.17), without their `IC_` prefix. */
import { bit, bits } from '../../core/bits';

export const CON = {
  RX_FIFO_FULL_HLD_CTRL: bit(9),
  TX_EMPTY_CTRL: bit(8),
  STOP_DET_IFADDRESSED: bit(7),
  SLAVE_DISABLE: bit(6),
  RESTART_EN: bit(5),
  TEN_BIT_MASTER: bit(4),
  TEN_BIT_SLAVE: bit(3),
  SPEED: bits(2, 1),
  MASTER_MODE: bit(0),
};
export const Speed = { STANDARD: 1, FAST: 2 } as const;

export const TAR = { SPECIAL: bit(11), GC_OR_START: bit(10) };

export const DATA_CMD = {
  FIRST_DATA_BYTE: bit(11),
  RESTART: bit(10),
  STOP: bit(9),
  CMD: bit(8),
  DAT: bits(7, 0),
};

export const INTR = {
  RESTART_DET: bit(12),
  GEN_CALL: bit(11),
  START_DET: bit(10),
  STOP_DET: bit(9),
  ACTIVITY: bit(8),
  RX_DONE: bit(7),
  TX_ABRT: bit(6),
  RD_REQ: bit(5),
  TX_EMPTY: bit(4),
  TX_OVER: bit(3),
  RX_FULL: bit(2),
  RX_OVER: bit(1),
  RX_UNDER: bit(0),
};

export const ENABLE = { TX_CMD_BLOCK: bit(2), ABORT: bit(1), ENABLE: bit(0) };

export const STATUS = {
  SLV_ACTIVITY: bit(6),
  MST_ACTIVITY: bit(5),
  RFF: bit(4),
  RFNE: bit(3),
  TFE: bit(2),
  TFNF: bit(1),
  ACTIVITY: bit(0),
};

export const SDA_HOLD = { TX_HOLD: bits(15, 0) };

export const ABRT = {
  TX_FLUSH_CNT: bits(31, 23),
  USER_ABRT: bit(16),
  SLVRD_INTX: bit(15),
  SLV_ARBLOST: bit(14),
  SLVFLUSH_TXFIFO: bit(13),
  ARB_LOST: bit(12),
  MASTER_DIS: bit(11),
  TEN_BIT_RD_NORSTRT: bit(10),
  SBYTE_NORSTRT: bit(9),
  SBYTE_ACKDET: bit(7),
  GCALL_READ: bit(5),
  GCALL_NOACK: bit(4),
  TXDATA_NOACK: bit(3),
  TEN_BIT_ADDR2_NOACK: bit(2),
  TEN_BIT_ADDR1_NOACK: bit(1),
  SEVEN_BIT_ADDR_NOACK: bit(0),
};

export const DMA_CR = { TDMAE: bit(1), RDMAE: bit(0) };

export const ENABLE_STATUS = { SLV_RX_DATA_LOST: bit(2), SLV_DISABLED_WHILE_BUSY: bit(1), IC_EN: bit(0) };
