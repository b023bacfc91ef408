/** How the rest of the page talks to the analyser's panel. Times are simulated, in nanoseconds since power-on. */
import type { TraceData } from '@pico-playground/analyser';
import type { DecoderSettings } from '@pico-playground/project';

export interface TimeSpan {
  fromNs: number;
  toNs: number;
}

export interface TimeWindow extends TimeSpan {
  nsPerPixel: number;
}

export interface Span {
  startNs: number;
  endNs: number;
  /** Longest first. The first that fits is drawn. */
  labels: string[];
  /** Shown on hover. Absent: the first label. */
  detail?: string;
  tone?: 'plain' | 'quiet' | 'error';
  /** Fills it, as `#rrggbb`. */
  colour?: string;
}

export interface SpanLane {
  id: string;
  name: string;
  /** Stands beside the name. */
  caption?: string;
  /** Called for each drawing, so it should give no more than about one a pixel. */
  spans(window: TimeWindow): Iterable<Span>;
  /** Drawn when there are no spans. */
  note?: string;
}

/** An edge of a pin, or a span of a lane, that the user chose. */
export interface Pick {
  timeNs: number;
  /** The edge may lie up to this much earlier. */
  resolutionNs: number;
  pin?: number;
  laneId?: string;
  span?: Span;
}

/** Waveforms from outside the run, such as those of a check. */
export interface GivenRecording {
  title: string;
  traces: TraceData[];
  mark?: TimeSpan & { label?: string };
  decoders?: DecoderSettings[];
  /** The present run repeats it, so the run's moment is marked on it. */
  isOfRun?: boolean;
}

export type LinkRequest =
  | { type: 'redraw' }
  | { type: 'reveal'; span: TimeSpan }
  | { type: 'present'; spanNs: number }
  | { type: 'show'; recording: GivenRecording }
  | { type: 'addPin'; pin: number };

export class Signal<Value> {
  private readonly listeners = new Set<(value: Value) => void>();

  /** Returns what unsubscribes. */
  on(listener: (value: Value) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  emit(value: Value): void {
    for (const listener of this.listeners) listener(value);
  }
}

export class AnalyserLink {
  // These are for the panel.
  readonly requests = new Signal<LinkRequest>();
  readonly picks = new Signal<Pick>();
  momentNs: number | undefined;

  private readonly lanesByOwner = new Map<string, SpanLane[]>();
  private readonly windows = new Signal<TimeWindow | undefined>();
  private window: TimeWindow | undefined;

  get lanes(): SpanLane[] {
    return [...this.lanesByOwner.values()].flat();
  }

  /** Replaces an owner's lanes, which go under the pins. Call it again to have them redrawn. */
  setLanes(owner: string, lanes: SpanLane[]): void {
    this.lanesByOwner.set(owner, lanes);
    this.requests.emit({ type: 'redraw' });
  }

  /** Marks the moment that the page shows. Undefined: the run's present, while it is paused. */
  setMoment(timeNs: number | undefined): void {
    this.momentNs = timeNs;
    this.requests.emit({ type: 'redraw' });
  }

  reveal(span: TimeSpan): void {
    this.requests.emit({ type: 'reveal', span });
  }

  /** Shows the probe's last so many nanoseconds, following the present. */
  showPresent(spanNs: number): void {
    this.requests.emit({ type: 'present', spanNs });
  }

  showRecording(recording: GivenRecording): void {
    this.requests.emit({ type: 'show', recording });
  }

  addPin(pin: number): void {
    this.requests.emit({ type: 'addPin', pin });
  }

  onPick(listener: (pick: Pick) => void): () => void {
    return this.picks.on(listener);
  }

  /** Tells at once, and then of each change, which part of the run is in view. */
  onWindow(listener: (window: TimeWindow | undefined) => void): () => void {
    listener(this.window);
    return this.windows.on(listener);
  }

  /** For the panel. */
  setWindow(window: TimeWindow | undefined): void {
    if (JSON.stringify(window) === JSON.stringify(this.window)) return;
    this.window = window;
    this.windows.emit(window);
  }
}

export const analyserLink = new AnalyserLink();
