import type { Trace } from '@pico-playground/analyser';
import { Signal, type TimeSpan, type TimeWindow } from '../../state/view/analyser-link';
import type { Scene } from './scene';
import { confine, type Range, resize } from './viewport';

/** A revealed span takes up this part of the view. */
const REVEALED_PART = 1 / 4;

/** A probe that stands still can show this part of the view beyond its present, to give the marker room. */
export const HEADROOM = 0.08;

export type CursorIndex = 0 | 1;

/** Where the user is looking. Times are from the scene's origin, so they carry over to the next capture. */
export interface Place {
  key: string;
  /** Absent: the whole scene. */
  range?: Range;
  cursors: [number | undefined, number | undefined];
}

/** Where in a scene the user is looking: zoom, cursors and hover. */
export abstract class Viewer {
  scene: Scene | undefined;
  /** The picture stands still while the run goes on. */
  held = false;
  /** `across` runs from 0 at the left edge to 1 at the right. */
  hover: { lane: number; across: number } | undefined;
  activeCursor: CursorIndex = 0;
  /** A span that has been pointed at. */
  mark: TimeSpan | undefined;
  /** Of the waveforms, in CSS pixels of the usual type size. */
  widthPx = 600;

  private readonly changes = new Signal<boolean>();

  protected abstract get rolling(): boolean;
  protected abstract get place(): Place;

  get range(): Range {
    const { scene } = this;
    if (!scene) return { startNs: 0, spanNs: 1 };
    return this.confined(this.place.range ?? scene.extent, scene);
  }

  get cursors(): Readonly<Place['cursors']> {
    return this.place.cursors;
  }

  /** With those of the future. */
  get allTraces(): Trace[] {
    return [...(this.scene?.traces ?? []), ...(this.scene?.future ?? [])];
  }

  get window(): TimeWindow {
    const { startNs, spanNs } = this.range;
    const fromNs = (this.scene?.originNs ?? 0) + startNs;
    return { fromNs, toNs: fromNs + spanNs, nsPerPixel: spanNs / this.widthPx };
  }

  subscribe(listener: (byUser: boolean) => void): () => void {
    return this.changes.on(listener);
  }

  changed(byUser = true): void {
    this.changes.emit(byUser);
  }

  setHover(hover: Viewer['hover']): void {
    this.hover = hover;
    this.changed();
  }

  /** A factor above 1 zooms in. Without an anchor, it closes in on a cursor or the trigger if one is in view. */
  zoom(factor: number, anchor = this.pointOfInterest()): void {
    const { scene, range } = this;
    if (!scene) return;
    const spanNs = Math.max(range.spanNs / factor, scene.minSpanNs);
    this.lookAt(resize(range, spanNs, this.rolling ? 1 : anchor));
  }

  /** Moves later by a part of the view's width. */
  pan(widths: number): void {
    const { startNs, spanNs } = this.range;
    if (this.rolling && widths < 0) this.held = true;
    this.lookAt({ startNs: startNs + widths * spanNs, spanNs });
  }

  fit(): void {
    const { scene } = this;
    if (!scene) return;
    this.place.range = undefined;
    if (scene.key === 'probe') {
      const startNs =
        Math.min(...[...scene.traces, ...scene.voltages].map((trace) => trace.startNs)) - scene.originNs;
      this.place.range = { startNs, spanNs: -startNs };
    }
    this.changed();
  }

  timeAt(across: number): number {
    const { startNs, spanNs } = this.range;
    return startNs + across * spanNs;
  }

  setCursor(index: CursorIndex, ns: number): void {
    if (this.rolling) this.held = true;
    this.activeCursor = index;
    this.place.cursors[index] = ns;
    this.changed();
  }

  clearCursors(): void {
    this.place.cursors = [undefined, undefined];
    this.activeCursor = 0;
    this.mark = undefined;
    this.changed();
  }

  /** Takes a cursor to the next or previous edge on any lane, and the view with it if need be. */
  stepCursor(index: CursorIndex, direction: 1 | -1): void {
    const { scene, range, cursors } = this;
    if (!scene) return;
    const fromNs = cursors[index] ?? cursors[1 - index] ?? this.timeAt(direction > 0 ? 0 : 1);
    const asideNs = direction * Math.max(0.01, (scene.capture?.periodNs ?? 0) / 2);
    const ns = this.nearestEdge(this.allTraces, fromNs + asideNs, direction);
    if (ns === undefined) return;
    this.setCursor(index, ns);
    if (ns < range.startNs || ns > range.startNs + range.spanNs) {
      this.lookAt({ startNs: ns - range.spanNs / 2, spanNs: range.spanNs });
    }
  }

  /** The edge nearest to a time; with a direction, the nearest on that side. */
  nearestEdge(traces: readonly Trace[], ns: number, direction: 1 | 0 | -1 = 0): number | undefined {
    const originNs = this.scene?.originNs ?? 0;
    let best: number | undefined;
    for (const trace of traces) {
      const next = trace.edgesUpTo(originNs + ns);
      for (const index of direction === 0 ? [next - 1, next] : [direction > 0 ? next : next - 1]) {
        if (index < 0 || index >= trace.edgeCount) continue;
        const edgeNs = trace.edgeNs(index) - originNs;
        if (best === undefined || Math.abs(edgeNs - ns) < Math.abs(best - ns)) best = edgeNs;
      }
    }
    return best;
  }

  /** Centres a span of simulated time. The zoom stays for an instant, or if the span is a good size already. */
  protected centre({ fromNs, toNs }: TimeSpan): void {
    const part = (toNs - fromNs) / this.range.spanNs;
    const stays = part === 0 || (part >= REVEALED_PART / 4 && part <= 2 * REVEALED_PART);
    const spanNs = stays ? this.range.spanNs : (toNs - fromNs) / REVEALED_PART;
    this.lookAt({ startNs: (fromNs + toNs - spanNs) / 2 - (this.scene?.originNs ?? 0), spanNs });
  }

  private pointOfInterest(): number {
    const { startNs, spanNs } = this.range;
    const across = [this.cursors[this.activeCursor], 0].map((ns) => ((ns ?? NaN) - startNs) / spanNs);
    return across.find((part) => part >= 0 && part <= 1) ?? 0.5;
  }

  private confined(range: Range, { key, extent, minSpanNs }: Scene): Range {
    const roomNs = key === 'probe' && !this.rolling ? HEADROOM * Math.min(range.spanNs, extent.spanNs) : 0;
    return confine(range, { startNs: extent.startNs, spanNs: extent.spanNs + roomNs }, minSpanNs);
  }

  private lookAt(range: Range): void {
    if (!this.scene) return;
    this.place.range = this.confined(range, this.scene);
    this.changed();
  }
}
