/**
 * The Pico W's CYW43439 together with its driver and DHCP client, as a program meets them. It is powered by GP23.
 * Left out: its SPI bus and firmware, packets of any kind, Bluetooth, and stations that join its access point.
 */
import { PICO_W_BOARD } from '@pico-playground/devices';
import type { Gpio, Scheduler } from '@pico-playground/rp2040';
import type { Air } from './air';
import { type Addresses, FIRST_ADDRESSES, Interface, Link } from './codes';
import { describe } from './describe';
import type { Host } from './host';
import { Scanner } from './scanner';
import { Station } from './station';
import type { RadioView } from './view';

export interface Wiring {
  gpio: Gpio;
  scheduler: Scheduler;
  setLed(on: boolean): void;
  warn(message: string, hint: string): void;
}

/** The network that the board itself offers. */
interface OwnNetwork {
  readonly ssid: string;
  readonly channel: number;
  readonly secure: boolean;
}

const RADIO = PICO_W_BOARD.radio;

export class Radio implements Host {
  /** WL_ON. */
  readonly powerPin = RADIO.wires.power;
  /** From power to the first command: the real driver loads the chip's firmware. An estimate. */
  readonly startUpNs = 250e6;
  /** The first three bytes are Raspberry Pi's. */
  readonly mac = Uint8Array.of(0x28, 0xcd, 0xc1, 0x00, 0x20, 0x40);
  readonly scheduler: Scheduler;
  readonly scanner: Scanner;
  readonly station: Station;
  /** The driver that waits for events, if any does. */
  listener: Pick<Host, 'changed'> | undefined;
  powered = false;
  stationUp = false;
  ownNetwork: OwnNetwork | undefined;
  private ownAddresses = FIRST_ADDRESSES[Interface.ACCESS_POINT];
  private outputs = 0;

  constructor(
    private readonly wiring: Wiring,
    readonly air: Air,
  ) {
    const { gpio, scheduler } = wiring;
    this.scheduler = scheduler;
    this.scanner = new Scanner(this, air);
    this.station = new Station(this, air);
    gpio.watchLevels(1 << this.powerPin, () => this.power((gpio.levels & (1 << this.powerPin)) !== 0));
  }

  changed(what: Parameters<Host['changed']>[0]): void {
    this.listener?.changed(what);
  }

  warn(message: string, hint: string): void {
    this.wiring.warn(message, hint);
  }

  setGpio(number: number, high: boolean): void {
    if (!this.powered) return;
    this.outputs = high ? this.outputs | (1 << number) : this.outputs & ~(1 << number);
    if (number === RADIO.led) this.wiring.setLed(high);
  }

  /** The board is always powered from USB. */
  getGpio(number: number): boolean {
    return number === RADIO.vbusSense || (this.outputs & (1 << number)) !== 0;
  }

  setStationUp(up: boolean): void {
    if (up === this.stationUp) return;
    this.stationUp = up;
    this.station.reset();
  }

  offer(network: OwnNetwork | undefined): void {
    if (!this.ownNetwork) this.ownAddresses = FIRST_ADDRESSES[Interface.ACCESS_POINT];
    this.ownNetwork = network;
    this.changed('link');
  }

  isUp(itf: number): boolean {
    return itf === Interface.STATION ? this.stationUp : this.ownNetwork !== undefined;
  }

  statusOf(itf: number): number {
    if (itf === Interface.STATION) return this.station.status;
    if (!this.ownNetwork) return Link.DOWN;
    return this.ownAddresses.address === 0 ? Link.NOIP : Link.UP;
  }

  addressesOf(itf: number): Addresses {
    return itf === Interface.STATION ? this.station.addresses : this.ownAddresses;
  }

  setAddresses(itf: number, changes: Partial<Addresses>): void {
    const addresses = { ...this.addressesOf(itf), ...changes };
    if (itf === Interface.STATION) this.station.addresses = addresses;
    else this.ownAddresses = addresses;
  }

  /** Of the network that is joined, or 0. */
  get signalDbm(): number {
    return this.station.linked ? this.station.point!.signalDbm : 0;
  }

  view(): RadioView {
    return describe(this);
  }

  private power(on: boolean): void {
    if (!on && this.powered) {
      this.setGpio(RADIO.led, false);
      this.outputs = 0;
      this.scanner.reset();
      this.setStationUp(false);
      this.offer(undefined);
    }
    this.powered = on;
  }
}
