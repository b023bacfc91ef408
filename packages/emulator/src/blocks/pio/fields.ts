/** The fields of PIO's registers (datasheet 3.7). */
import { bit, bits } from '../../core/bits';

export const CTRL = { SM_ENABLE: bits(3, 0), SM_RESTART: bits(7, 4), CLKDIV_RESTART: bits(11, 8) };
/** The position of each flag for SM0. */
export const FSTAT = { RXFULL: 0, RXEMPTY: 8, TXFULL: 16, TXEMPTY: 24 };
export const FDEBUG = { RXSTALL: 0, RXUNDER: 8, TXOVER: 16, TXSTALL: 24 };
export const INTR = { RXNEMPTY: 0, TXNFULL: 4, IRQ_FLAG: 8 };

export const CLKDIV = { FRAC: bits(15, 8), INT: bits(31, 16) };
export const EXECCTRL = {
  STATUS_N: bits(3, 0),
  STATUS_SEL: bit(4),
  WRAP_BOTTOM: bits(11, 7),
  WRAP_TOP: bits(16, 12),
  OUT_STICKY: bit(17),
  INLINE_OUT_EN: bit(18),
  OUT_EN_SEL: bits(23, 19),
  JMP_PIN: bits(28, 24),
  SIDE_PINDIR: bit(29),
  SIDE_EN: bit(30),
  EXEC_STALLED: bit(31),
};
export const SHIFTCTRL = {
  AUTOPUSH: bit(16),
  AUTOPULL: bit(17),
  IN_SHIFTDIR: bit(18),
  OUT_SHIFTDIR: bit(19),
  PUSH_THRESH: bits(24, 20),
  PULL_THRESH: bits(29, 25),
  FJOIN_TX: bit(30),
  FJOIN_RX: bit(31),
};
export const PINCTRL = {
  OUT_BASE: bits(4, 0),
  SET_BASE: bits(9, 5),
  SIDESET_BASE: bits(14, 10),
  IN_BASE: bits(19, 15),
  OUT_COUNT: bits(25, 20),
  SET_COUNT: bits(28, 26),
  SIDESET_COUNT: bits(31, 29),
};
