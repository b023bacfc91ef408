/** The fields of PIO's registers (datasheet 3.7). */

export {
  PIO_CTRL as CTRL,
  PIO_SM0_CLKDIV as CLKDIV,
  PIO_SM0_EXECCTRL as EXECCTRL,
  PIO_SM0_PINCTRL as PINCTRL,
  PIO_SM0_SHIFTCTRL as SHIFTCTRL,
} from '@pico-playground/devices';

/** The position of each flag for SM0. */
export const FSTAT = { RXFULL: 0, RXEMPTY: 8, TXFULL: 16, TXEMPTY: 24 };
export const FDEBUG = { RXSTALL: 0, RXUNDER: 8, TXOVER: 16, TXSTALL: 24 };
export const INTR = { RXNEMPTY: 0, TXNFULL: 4, IRQ_FLAG: 8 };
