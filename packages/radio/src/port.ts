/**
 * How the C library reaches the radio: a block of registers that no real RP2040 has, in place of the SPI bus.
 * It fills in a message, writes a command and reads the message back. As on the board, GP24 is high while an
 * event is pending. packages/toolchain/runtime/wireless/port.h is the other side.
 */
import { PICO_W_BOARD } from '@pico-playground/devices';
import { Peripheral, type Rp2040, type Task } from '@pico-playground/rp2040';
import { Interface } from './codes';
import type { Radio } from './radio';
import type { ScanResult } from './scanner';

const { portBase, wires } = PICO_W_BOARD.radio;
/** In bytes, from the start of the message, which follows the command's register and opens with four numbers. */
const Field = { BSSID: 16, SSID: 24, KEY: 60, END: 128 };
const MAX_LENGTH = { [Field.SSID]: 32, [Field.KEY]: 64 };
const Command = {
  NEXT_EVENT: 1,
  STATION: 2,
  ACCESS_POINT: 3,
  COUNTRY: 4,
  SCAN: 5,
  JOIN: 6,
  LEAVE: 7,
  SET_GPIO: 8,
  GET_GPIO: 9,
  ADDRESSES: 10,
  DHCP: 11,
  NETWORK: 12,
  MAC: 13,
};
const RadioEvent = { NONE: 0, SCAN_RESULT: 1, SCAN_DONE: 2, LINK: 3, LEASE: 4 };
const POLL_TIMEOUT_NS = 5e9;

export class RadioPort extends Peripheral {
  private readonly values: Int32Array;
  private readonly message: Uint8Array;
  private readonly pollTimeout: Task;
  private readonly state = { scanning: false, resultsRead: 0, link: false, lease: false };

  constructor(
    private readonly chip: Rp2040,
    private readonly radio: Radio,
  ) {
    super(chip, 'RADIO', portBase, 4 + Field.END);
    this.register('COMMAND', 0, { write: (command) => this.perform(command) });
    for (let at = 0; at < Field.END; at += 4) this.register(`MESSAGE${at / 4}`, 4 + at, { writable: -1 });
    this.values = this.cells.subarray(1);
    this.message = new Uint8Array(this.values.buffer, this.values.byteOffset, Field.END);
    this.pollTimeout = chip.scheduler.task(() => this.warnOfUnreadEvent());
    radio.listener = this;
    chip.bus.attach(this);
  }

  changed(what: 'scan' | 'link' | 'lease'): void {
    if (what !== 'scan') this.state[what] = true;
    this.signal();
  }

  private perform(command: number): void {
    const { radio, values } = this;
    const [first, second, third, fourth] = values;
    if (command === Command.MAC) this.message.set(radio.mac, Field.BSSID);
    else if (command === Command.NEXT_EVENT) values[0] = this.takeEvent();
    else if (!radio.powered) return;
    switch (command) {
      case Command.STATION:
        radio.setStationUp(first !== 0);
        break;
      case Command.ACCESS_POINT:
        radio.offer(
          first ? { ssid: this.text(Field.SSID), secure: second !== 0, channel: third } : undefined,
        );
        break;
      case Command.COUNTRY:
        radio.air.country = String.fromCharCode(first & 0xff, (first >> 8) & 0xff);
        break;
      case Command.SCAN:
        radio.scanner.start(this.text(Field.SSID));
        Object.assign(this.state, { scanning: true, resultsRead: 0 });
        break;
      case Command.JOIN: {
        const bssid = second ? this.message.slice(Field.BSSID, Field.BSSID + 6) : undefined;
        radio.station.join({
          ssid: this.text(Field.SSID),
          key: this.text(Field.KEY),
          secure: first !== 0,
          bssid,
        });
        break;
      }
      case Command.LEAVE:
        radio.station.leave();
        break;
      case Command.SET_GPIO:
        radio.setGpio(first, second !== 0);
        break;
      case Command.GET_GPIO:
        values[0] = Number(radio.getGpio(first));
        break;
      case Command.ADDRESSES:
        radio.setAddresses(first, { address: second >>> 0, mask: third >>> 0, gateway: fourth >>> 0 });
        break;
      case Command.DHCP:
        if (first) radio.station.startDhcp();
        else radio.station.stopDhcp();
        this.state.lease = false;
        break;
      case Command.NETWORK:
        if (radio.station.linked) this.putNetwork(radio.station.point!);
        break;
    }
    this.signal();
  }

  private get nextEvent(): number {
    const { state } = this;
    const { results, active } = this.radio.scanner;
    if (!this.radio.powered) return RadioEvent.NONE;
    if (state.scanning && results && state.resultsRead < results.length) return RadioEvent.SCAN_RESULT;
    if (state.scanning && !active) return RadioEvent.SCAN_DONE;
    // A lease that is void on a new network must go before that network's link comes up.
    if (state.lease) return RadioEvent.LEASE;
    return state.link ? RadioEvent.LINK : RadioEvent.NONE;
  }

  private takeEvent(): number {
    const { state, radio, values, nextEvent } = this;
    const { station } = radio;
    if (nextEvent === RadioEvent.SCAN_RESULT) this.putNetwork(radio.scanner.results![state.resultsRead++]);
    else if (nextEvent === RadioEvent.SCAN_DONE) state.scanning = false;
    else if (nextEvent === RadioEvent.LEASE) {
      const { address, mask, gateway } = station.addresses;
      values.set([address, mask, gateway], 1);
      state.lease = false;
    } else if (nextEvent === RadioEvent.LINK) {
      values.set([station.joinStatus, Number(station.linked), Number(radio.isUp(Interface.ACCESS_POINT))], 1);
      state.link = false;
    }
    return nextEvent;
  }

  private signal(): void {
    const hasEvent = this.nextEvent !== RadioEvent.NONE;
    // The second source, as the circuit has the first.
    this.chip.gpio.setExternal(wires.hostWake, hasEvent ? 'high' : 'low', 1);
    if (!hasEvent) this.pollTimeout.cancel();
    else if (!this.pollTimeout.pending) this.pollTimeout.atNs(this.chip.scheduler.nowNs + POLL_TIMEOUT_NS);
  }

  private warnOfUnreadEvent(): void {
    if (this.nextEvent === RadioEvent.NONE) return;
    this.radio.warn(
      `The radio's driver has not run for ${POLL_TIMEOUT_NS / 1e9} s: cyw43_arch_poll() has not been called, or its interrupt is blocked.`,
      'A polled build must call cyw43_arch_poll() often. In any other, match each cyw43_arch_lwip_begin() with its end, and leave interrupts on.',
    );
  }

  /** A text is a word for its length, and then its bytes. */
  private text(field: number): string {
    const length = Math.min(this.values[field / 4] >>> 0, MAX_LENGTH[field]);
    return new TextDecoder().decode(this.message.slice(field + 4, field + 4 + length));
  }

  private putNetwork(network: Omit<ScanResult, 'security'> & { security?: number }): void {
    const { ssid, bssid, channel, signalDbm, security = 0 } = network;
    const name = new TextEncoder().encode(ssid).subarray(0, MAX_LENGTH[Field.SSID]);
    this.values.set([signalDbm, channel, security], 1);
    this.values[Field.SSID / 4] = name.length;
    this.message.set(name, Field.SSID + 4);
    this.message.set(bssid, Field.BSSID);
  }
}
