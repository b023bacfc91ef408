/** The fields of the USB controller's registers and of the control words in its RAM (datasheet 4.1.2.5 and 4.1.4). */
import { bit, bits } from '../../core/bits';

export const ADDRESS = bits(6, 0);
export const FRAME_COUNT = bits(10, 0);
export const MAIN_CTRL = { CONTROLLER_EN: bit(0), HOST_NDEVICE: bit(1) } as const;
export const MUXING_TO_PHY = bit(0);
export const PWR = { VBUS_DETECT: bit(2), VBUS_DETECT_OVERRIDE_EN: bit(3) } as const;
export const DIRECT_DP_PULLUP_EN = bit(1);
export const DP_PULLUP_EN_OVERRIDE_EN = bit(2);

export const SIE_CTRL = {
  PULLUP_EN: bit(16),
  TRANSCEIVER_PD: bit(18),
  DIRECT_EN: bit(26),
  EP0_INT_NAK: bit(27),
  EP0_INT_2BUF: bit(28),
  EP0_INT_1BUF: bit(29),
  EP0_DOUBLE_BUF: bit(30),
  EP0_INT_STALL: bit(31),
} as const;

export const SIE_STATUS = {
  VBUS_DETECTED: bit(0),
  LINE_STATE_J: bit(2),
  CONNECTED: bit(16),
  SETUP_REC: bit(17),
  TRANS_COMPLETE: bit(18),
  BUS_RESET: bit(19),
  ACK_REC: bit(30),
  DATA_SEQ_ERROR: bit(31),
} as const;

export const INTR = {
  ALL: bits(19, 0),
  TRANS_COMPLETE: bit(3),
  BUFF_STATUS: bit(4),
  ERROR_DATA_SEQ: bit(5),
  VBUS_DETECT: bit(11),
  BUS_RESET: bit(12),
  DEV_CONN_DIS: bit(13),
  SETUP_REQ: bit(16),
  DEV_SOF: bit(17),
  ABORT_DONE: bit(18),
  EP_STALL_NAK: bit(19),
} as const;

/** Byte offsets in the RAM. The control words go EP0 IN, EP0 OUT, EP1 IN…, with the SETUP packet in place of EP0's. */
export const DPRAM = { SETUP_PACKET: 0, EP_CONTROL: 0, BUFFER_CONTROL: 0x80, EP0_BUFFER: 0x100 } as const;

export const EP_CONTROL = {
  BUFFER_ADDRESS: bits(11, 6),
  INTERRUPT_ON_NAK: bit(16),
  INTERRUPT_ON_STALL: bit(17),
  INTERRUPT_PER_DOUBLE_BUFF: bit(28),
  INTERRUPT_PER_BUFF: bit(29),
  DOUBLE_BUFFERED: bit(30),
  ENABLE: bit(31),
} as const;

/** A halfword for each buffer. STALL and RESET are in that of buffer 0 alone. */
export const BUFFER_CONTROL = {
  LENGTH: bits(9, 0),
  AVAILABLE: bit(10),
  STALL: bit(11),
  RESET: bit(12),
  PID: bit(13),
  LAST: bit(14),
  FULL: bit(15),
} as const;
