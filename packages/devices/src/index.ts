export { type BoardDescription, BOARDS, headerGpios, PICO_BOARD, PICO_W_BOARD } from './boards';
export * from './chip';
// The RP2040's registers, each with its offset and its fields' masks: `UART_UARTFR.offset`, `UART_UARTFR.TXFE`.
export * from './registers.generated';
export { RP2040, type Rp2040Description } from './rp2040';
