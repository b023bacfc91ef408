import { Decoder, MAX_ANNOTATIONS, type Row } from '@pico-playground/analyser';
import { decoderPins, type DecoderSettings } from '@pico-playground/project';
import type { Display } from '../display';
import type { DecodedLane } from '../lanes';
import type { Span, TimeWindow } from '../../../state/view/analyser-link';
import type { Scene } from '../scene';
import { firstError, preview, spansOf } from './spans';
import { caption, decoderName, listPins } from './words';

/** Decoding stops for the page to draw after this long. It looks at the clock once in so many edges. */
const SLICE_MS = 5;
const EDGES_PER_TURN = 4096;
const SUMMARY_LENGTH = 80;

/** One row of one decoder. */
export class ResultLane implements DecodedLane {
  readonly name: string;
  readonly pins: number[];

  constructor(
    readonly id: string,
    readonly decoder: Decoder,
    private readonly index: number,
  ) {
    this.name = `${decoderName(decoder.settings)} ${this.row.name}`.trim();
    this.pins = decoderPins(decoder.settings);
  }

  get row(): Row {
    return this.decoder.rows[this.index];
  }

  get caption(): string {
    // Results that are undersampled are mostly too narrow to say so themselves.
    const { row, decoder } = this;
    const undersampled = row.length > 0 && firstError(row, 0, row.length) === 'undersampled';
    return undersampled ? 'undersampled' : caption(decoder.settings);
  }

  get note(): string | undefined {
    const { missing } = this.decoder;
    if (missing.length > 0) return `Needs GP${missing.join(', ')}, which this picture does not have`;
    return this.row.length === 0 ? 'Nothing to decode here' : undefined;
  }

  get summary(): string {
    const { row, decoder } = this;
    const errors = row.errorsIn();
    const counts = `${row.length} ${row.length === 1 ? 'result' : 'results'}, ${errors} ${errors === 1 ? 'error' : 'errors'}`;
    const words = preview(decoder.settings, row, 0, row.length, SUMMARY_LENGTH);
    return [`${this.name} on ${listPins(decoder.settings)} ${this.caption}`.trim(), counts, words]
      .filter(Boolean)
      .join(': ');
  }

  spans(window: TimeWindow): Span[] {
    const { decoder } = this;
    const spans = spansOf(decoder.settings, this.row, window);
    if (!decoder.behind) return spans;
    const label = decoder.full
      ? `Stopped after ${MAX_ANNOTATIONS.toLocaleString('en')} results`
      : 'Decoding…';
    return [...spans, { startNs: decoder.reachedNs, endNs: window.toNs, labels: [label], tone: 'quiet' }];
  }
}

/** Keeps the decoders up with the display's scene, a few milliseconds at a time. */
export class Decoding {
  lanes: ResultLane[] = [];
  /** What the lanes are of. */
  scene: Scene | undefined;
  private decoders: Decoder[] = [];
  private list: readonly DecoderSettings[] = [];
  /** What the scenes are of. A decoder carries on from one scene to the next of the same thing. */
  private subject: object | number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly display: Display) {}

  /** Returns what stops it. */
  run(wanted: readonly DecoderSettings[]): () => void {
    const unsubscribe = this.display.subscribe(() => this.update(wanted));
    this.scene = undefined;
    this.update(wanted);
    return () => {
      unsubscribe();
      clearTimeout(this.timer);
    };
  }

  private update(wanted: readonly DecoderSettings[]): void {
    const { display } = this;
    const { scene } = display;
    if (scene === this.scene) return;
    this.scene = scene;
    const list = scene?.given?.decoders ?? wanted;
    const subject = scene?.capture ?? scene?.given ?? display.edition;
    const renewed = subject !== this.subject || list !== this.list;
    if (renewed) {
      const before = subject === this.subject ? this.list.map((settings) => JSON.stringify(settings)) : [];
      this.decoders = list.map(
        (settings) => this.decoders[before.indexOf(JSON.stringify(settings))] ?? new Decoder(settings),
      );
      [this.list, this.subject] = [list, subject];
      display.decoded = this.lanes = this.decoders.flatMap((decoder, number) =>
        decoder.rows.map((_, index) => new ResultLane(`decoder-${number}-${index}`, decoder, index)),
      );
    }
    for (const decoder of this.decoders) decoder.follow(scene?.traces ?? []);
    this.work();
    if (renewed) display.changed();
  }

  private work(): void {
    clearTimeout(this.timer);
    const deadlineMs = performance.now() + SLICE_MS;
    const final = this.scene?.given !== undefined;
    let busy = this.decoders;
    do busy = busy.filter((decoder) => !decoder.advance(EDGES_PER_TURN, final));
    while (busy.length > 0 && performance.now() < deadlineMs);
    if (busy.length === 0) return;
    this.timer = setTimeout(() => {
      this.work();
      this.display.changed();
    });
  }
}
