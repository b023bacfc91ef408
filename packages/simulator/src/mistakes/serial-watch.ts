/** Serial lines whose two ends disagree. */
import { roundBaud, SerialReceiver, type Uart, type Watch } from '@pico-playground/rp2040';
import type { Notice } from '../core/frame';
import { type Context, report } from './context';

/** Within this, both ends still sample the right bit at the end of a character. */
const TOLERANCE = 0.035;
/** The start bit and eight zeros. */
const MAX_LOW_BITS = 9;
const FAULTS_NEEDED = 3;
const PULSES_NEEDED = 8;
/** A line that has been right for so many pulses is left alone. */
const MAX_PULSES = 400;

const rateOf = (bitNs: number): number => roundBaud(1e9 / bitNs);

/** The terminal listens on a pin at a rate that the project has set. */
export class TerminalRateWatch {
  private readonly state = {
    edgeNs: -1,
    pulses: 0,
    faults: 0,
    shortestNs: Infinity,
    nextShortestNs: Infinity,
  };
  private readonly receiver: SerialReceiver;
  private readonly watch: Watch;

  constructor(
    private readonly context: Context,
    private readonly pin: number,
    private readonly baud: number,
    private readonly place: () => Notice['place'],
  ) {
    const { scheduler, gpio } = context.chip;
    const format = { bitNs: 1e9 / baud, dataBits: 8, parity: 'none', stopBits: 1 } as const;
    // A break, which is a framing error with no data, says nothing of the rate.
    this.receiver = new SerialReceiver(
      scheduler,
      format,
      (data, errors) => (this.state.faults += Number(errors !== 0 && data !== 0)),
    );
    this.watch = gpio.watchLevels(1 << pin, (levels, mask) => this.edge((levels & mask) !== 0));
  }

  private edge(high: boolean): void {
    const { state, pin, baud } = this;
    const { nowNs } = this.context.chip.scheduler;
    // Until the line first falls, it is only being set up.
    if (state.edgeNs < 0 && high) return;
    this.receiver.setLevel(high);
    const widthNs = state.edgeNs < 0 ? Infinity : nowNs - state.edgeNs;
    state.edgeNs = nowNs;
    const bits = (widthNs * baud) / 1e9;
    if (high && (Math.abs(bits - Math.round(bits)) > 0.3 || bits < 0.7 || bits > MAX_LOW_BITS + 0.5))
      state.faults++;
    // One short pulse may be a glitch.
    state.nextShortestNs = Math.min(state.nextShortestNs, Math.max(state.shortestNs, widthNs));
    state.shortestNs = Math.min(state.shortestNs, widthNs);

    const differs = Math.abs((state.nextShortestNs * baud) / 1e9 - 1) > TOLERANCE;
    const isWrong = ++state.pulses >= PULSES_NEEDED && state.faults >= FAULTS_NEEDED && differs;
    if (isWrong || state.pulses >= MAX_PULSES) this.watch.setMask(0);
    if (!isWrong) return;
    const rate = rateOf(state.nextShortestNs);
    const either = `Set "baud" under "serial" in playground.json to ${rate}, or`;
    const cycles = `${baud} times the cycles that a bit takes`;
    report(this.context, {
      message: `The terminal is set to ${baud} baud, but GP${pin} sends at about ${rate} baud, so its text is garbled.`,
      remedy: {
        c: `${either} send at ${baud}: a state machine's clock must be ${cycles}.`,
        python: `${either} send at ${baud}: a StateMachine's freq must be ${cycles}.`,
        pio: `${either} set the state machine's frequency to ${cycles}.`,
      },
      place: this.place(),
    });
  }
}

/** The terminal follows UART0 at any rate. One on a real board does not, when the UART's clock changes under it. */
export class UartRateWatch {
  private readonly state = { divisor: 0, bitNs: Infinity, strays: 0 };

  constructor(
    private readonly context: Context,
    private readonly uart: Uart,
    private readonly place: () => Notice['place'],
  ) {
    uart.onReceiverChange(() => this.follow());
    uart.onTransmit(() => this.sent());
  }

  private follow(): void {
    const { state, uart } = this;
    if (uart.state.divisor === state.divisor && state.bitNs !== Infinity) return;
    Object.assign(state, { divisor: uart.state.divisor, bitNs: uart.format.bitNs, strays: 0 });
  }

  private sent(): void {
    const { state, uart } = this;
    this.follow();
    const { bitNs } = uart.format;
    if (Math.abs(bitNs / state.bitNs - 1) <= TOLERANCE || ++state.strays !== FAULTS_NEEDED) return;
    report(this.context, {
      message:
        `${uart.name} was set to ${rateOf(state.bitNs)} baud, but its clock has changed since, and it now sends at ` +
        `about ${rateOf(bitNs)} baud. A real terminal would show garbage.`,
      remedy: {
        c: 'Change the clock first, or call stdio_init_all() or uart_set_baudrate() again afterwards.',
        python: 'Call machine.freq() before you make the UART.',
      },
      place: this.place(),
    });
  }
}

export function watchOverruns(context: Context, uart: Uart): void {
  const message = `${uart.name} dropped a character that it received: its RX FIFO was full.`;
  const remedy = {
    c: 'Read it sooner, in an interrupt handler or by DMA. The FIFO holds 32 characters.',
    python: 'Read it sooner.',
  };
  uart.onOverrun = () => report(context, { message, remedy });
}
