/**
 * The slave's Motorola frame (datasheet 4.4.3.10 to 4.4.3.13). Without SPH it takes one word each time that CSn falls
 * and ignores further clocks, as the real one does; with SPH, words may follow each other.
 */
import type { SpiPort } from './port';

export class SpiSlave {
  readonly state = { selected: false, clock: false, bitsLeft: 0, sending: 0, receiving: 0 };

  constructor(private readonly port: SpiPort) {}

  get busy(): boolean {
    return this.state.bitsLeft > 0;
  }

  /** Called when SCK or CSn may have changed. */
  follow(): void {
    const { state, port } = this;
    const { polarity, secondEdge } = port.format();
    const clock = port.sck.level;
    const selected = !port.csn.level;
    const edge = state.selected && clock !== state.clock;
    state.clock = clock;
    if (edge) {
      const leading = clock !== polarity;
      if (leading && secondEdge && !this.busy) this.load();
      if (this.busy) {
        if (leading === secondEdge) this.present();
        else this.capture();
      }
    }
    if (selected === state.selected) return;
    state.selected = selected;
    state.bitsLeft = 0;
    if (!selected) {
      port.writeBit(false);
    } else if (!secondEdge) {
      this.load();
      this.present();
    }
  }

  stop(): void {
    this.state.selected = false;
    this.state.bitsLeft = 0;
  }

  private load(): void {
    const { state, port } = this;
    state.bitsLeft = port.format().dataBits;
    state.receiving = 0;
    state.sending = port.takeWord();
  }

  private present(): void {
    const { sending, bitsLeft } = this.state;
    this.port.writeBit(((sending >> (bitsLeft - 1)) & 1) === 1);
  }

  private capture(): void {
    const { state, port } = this;
    state.receiving = (state.receiving << 1) | (port.readBit() ? 1 : 0);
    if (--state.bitsLeft === 0) port.received(state.receiving);
  }
}
