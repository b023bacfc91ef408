import {
  type AnalyserFrame,
  type Capture,
  Recording,
  type Trace,
  VoltageRecording,
} from '@pico-playground/analyser';
import type { DecoderSettings } from '@pico-playground/project';
import type { RunState } from '../../state/run/feed';
import { type DecodedLane, type Lane, lanesOf } from './lanes';
import {
  AnalyserLink,
  type GivenRecording,
  type Pick,
  type Span,
  type TimeSpan,
} from '../../state/view/analyser-link';
import { captureScene, givenScene, probeScene, probeSpanNs, type Scene } from './scene';
import { HEADROOM, type Place, Viewer } from './viewer';

/** A repeating capture is shown as it fills only once it has taken this long; quicker ones would flicker. */
const SLOW_MS = 300;

export type View = 'capture' | 'probe' | 'given';
export type CaptureSource = 'firmware' | 'analyser';

/** What the panel shows: the recording, and the scene and lanes made of it. It lives outside React. */
export class Display extends Viewer {
  recording = new Recording();
  view: View = 'capture';
  source: CaptureSource = 'firmware';
  runState: RunState = 'stopped';
  given: GivenRecording | undefined;
  decoded: DecodedLane[] = [];
  /** From the newest frame. */
  buses: DecoderSettings[] = [];
  voltageNames: string[] = [];
  voltages = new VoltageRecording();
  /** Goes up whenever what the probe has shown may no longer hold. */
  edition = 0;

  private readonly places = new Map<CaptureSource | View, Place>();
  private viewOfRun: View = 'capture';
  private windowNs = probeSpanNs(1);
  private phase = '';
  private phaseSinceMs = 0;
  /** A capture stays on show for at least this long while the run goes on. */
  private dwellMs = 0;
  private captureSinceMs = 0;
  private picked = false;
  /** The run went back to what was picked. The picture is held until the run passes this time again. */
  private heldUntilNs: number | undefined;

  constructor(readonly link = new AnalyserLink()) {
    super();
  }

  /** Whether the analyser has been in its present state for long enough to show it. */
  get steady(): boolean {
    return this.runState === 'paused' || performance.now() - this.phaseSinceMs > SLOW_MS;
  }

  get lanes(): Lane[] {
    const { scene } = this;
    return scene ? lanesOf(scene, this.decoded, scene.given ? [] : this.link.lanes) : [];
  }

  get momentNs(): number | undefined {
    if (this.view === 'given' && !this.given?.isOfRun) return undefined;
    return this.link.momentNs ?? (this.runState === 'paused' ? this.recording.timeNs : undefined);
  }

  addFrame(frame: AnalyserFrame): void {
    const { recording } = this;
    if (this.picked && frame.timeNs < recording.timeNs) {
      this.heldUntilNs ??= recording.timeNs;
      this.held = true;
    } else if (frame.timeNs > (this.heldUntilNs ?? Infinity)) {
      this.release();
    }
    if (frame.changedFromNs !== undefined && this.heldUntilNs !== undefined) this.release();
    if ((frame.changedFromNs ?? Infinity) < recording.timeNs) this.edition++;
    const moved = frame.timeNs !== recording.timeNs;
    recording.add(frame);
    this.voltages.add(frame, [recording.finished, recording.firmware]);
    this.buses = frame.buses ?? [];
    this.voltageNames = frame.voltageNames ?? [];
    const phase = `${frame.status.state} ${recording.finished?.info.id}`;
    if (phase !== this.phase) [this.phase, this.phaseSinceMs] = [phase, performance.now()];
    if (moved && this.heldUntilNs !== undefined) this.keepInView(frame.timeNs);
    this.rebuild(moved && this.runState === 'paused');
  }

  /** Keeps the zoom and cursors, as the next run is usually of the same program with a small change. */
  reset(): void {
    this.recording = new Recording();
    this.voltages = new VoltageRecording();
    this.buses = [];
    this.edition++;
    this.closeGiven();
  }

  setRunState(runState: RunState): void {
    this.runState = runState;
    if (runState === 'running' && this.heldUntilNs !== undefined) this.release();
    if (runState === 'running') this.picked = false;
    this.rebuild();
  }

  /** The probe's window follows the speed, or slow motion would look like a standstill. A held picture stays. */
  setSpeed(speed: number): void {
    const spanNs = probeSpanNs(speed);
    if (spanNs === this.windowNs) return;
    this.windowNs = spanNs;
    const probe = this.places.get('probe');
    if (probe && !this.held) probe.range = { startNs: -spanNs, spanNs };
    this.rebuild();
  }

  setView(view: View): void {
    this.view = view;
    if (view !== 'given') this.viewOfRun = view;
    this.release();
    this.mark = view === 'given' ? this.given?.mark : undefined;
    this.rebuild();
  }

  setSource(source: CaptureSource): void {
    this.source = source;
    this.setHeld(false);
  }

  setHeld(held: boolean): void {
    if (held) this.held = true;
    else this.release();
    this.rebuild();
  }

  /** Holds a capture that is on show, or was a moment ago. The probe keeps its past, so it is held as it is. */
  hold(scene: Scene | undefined): void {
    if (this.runState !== 'running' || this.view === 'given') return;
    if (this.view === 'capture' && scene?.capture && scene.capture !== this.scene?.capture)
      this.scene = scene;
    this.setHeld(true);
  }

  /** Has a repeating capture change no more often than this. Returns what undoes it. */
  slowCaptures(dwellMs: number): () => void {
    this.dwellMs = dwellMs;
    return () => void (this.dwellMs = 0);
  }

  showPresent(spanNs: number): void {
    // A recording of this very run shows the present too, and what is still to come.
    if (this.view === 'given' && this.given?.isOfRun) {
      const nowNs = this.momentNs ?? this.recording.timeNs;
      if (nowNs < this.window.fromNs || nowNs > this.window.toNs) this.centre({ fromNs: nowNs, toNs: nowNs });
      return;
    }
    const range = { startNs: (HEADROOM - 1) * spanNs, spanNs };
    this.places.set('probe', {
      cursors: [undefined, undefined],
      ...this.places.get('probe'),
      key: 'probe',
      range,
    });
    this.setView('probe');
  }

  showGiven(given: GivenRecording): void {
    this.given = given;
    this.places.delete('given');
    this.setView('given');
    if (given.mark) this.centre(given.mark);
  }

  closeGiven(): void {
    this.given = undefined;
    this.setView(this.viewOfRun);
  }

  /** Marks a span and brings it into view: on the probe, if the capture does not hold it. */
  reveal(span: TimeSpan): void {
    const { scene } = this;
    const startNs = scene ? scene.originNs + scene.extent.startNs : NaN;
    const inScene = scene && span.toNs >= startNs && span.fromNs <= startNs + scene.extent.spanNs;
    if (!inScene && this.view !== 'given') this.setView('probe');
    if (this.runState === 'running' && this.view !== 'given') this.held = true;
    this.mark = span;
    this.centre(span);
  }

  /** The span of a lane at a simulated time. */
  spanAt(lane: Lane | undefined, timeNs: number): Span | undefined {
    if (lane?.kind !== 'spans') return undefined;
    const { window } = this;
    const spans = [...lane.source.spans(window)];
    const within = (slackNs: number): Span | undefined =>
      spans.findLast(({ startNs, endNs }) => startNs - slackNs <= timeNs && timeNs < endNs + slackNs);
    return within(0) ?? within(2 * window.nsPerPixel);
  }

  /** Tells the page of the edge at a time from the scene's origin, if one of these traces has one there. */
  pickEdge(traces: readonly Trace[], ns: number): void {
    const trace = traces.find((each) => Math.abs((this.nearestEdge([each], ns) ?? NaN) - ns) < 1e-3);
    if (!trace) return;
    const { pin, resolutionNs } = trace;
    const timeNs = trace.edgeNs(trace.edgesUpTo(this.scene!.originNs + ns + 1e-3) - 1);
    // The probe may know when, since the sample before, the edge really came. A sample can be a cycle early.
    const exact = [...this.recording.probeTraces(), ...this.recording.futureTraces()].filter(
      (each) => each.pin === pin,
    );
    const exactNs = Math.max(
      ...exact.map((each) => each.edgeNs(each.edgesUpTo(timeNs + 1e-3) - 1) ?? -Infinity),
    );
    const known = resolutionNs > 0 && timeNs - exactNs <= resolutionNs + 8;
    this.pick(known ? { timeNs: exactNs, resolutionNs: 0, pin } : { timeNs, resolutionNs, pin });
  }

  pick(pick: Pick): void {
    if (this.view === 'given') return;
    this.picked = true;
    this.link.picks.emit(pick);
  }

  protected get rolling(): boolean {
    return this.view === 'probe' && this.runState === 'running' && !this.held;
  }

  protected get place(): Place {
    const key = this.scene?.key ?? '';
    const kind = this.view === 'capture' ? (this.scene?.capture?.info.source.by ?? 'analyser') : this.view;
    let place = this.places.get(kind);
    if (place?.key !== key) {
      const range = key === 'probe' ? { startNs: -this.windowNs, spanNs: this.windowNs } : undefined;
      place = { key, range, cursors: [undefined, undefined] };
      if (this.scene) this.places.set(kind, place);
    }
    return place;
  }

  private release(): void {
    this.held = this.picked = false;
    this.heldUntilNs = this.mark = undefined;
  }

  private keepInView(timeNs: number): void {
    const { fromNs, toNs } = this.window;
    if (this.view !== 'given' && (timeNs < fromNs || timeNs > toNs))
      this.centre({ fromNs: timeNs, toNs: timeNs });
  }

  private chosenCapture(): Capture | undefined {
    const { firmware, finished, filling } = this.recording;
    if (firmware && this.source === 'firmware') return firmware;
    if (finished && (!this.steady || this.runState === 'stopped') && this.scene?.capture !== filling)
      return finished;
    return filling ?? finished;
  }

  private rebuild(byUser = true): void {
    const { given, scene } = this;
    if (this.view === 'given') {
      if (given && scene?.given !== given) this.scene = givenScene(given);
    } else if (!this.held) {
      if (this.view === 'capture') this.rebuildCapture(byUser);
      else this.rebuildProbe();
    }
    this.changed(byUser);
  }

  private rebuildCapture(byUser: boolean): void {
    const capture = this.chosenCapture();
    if (capture && capture === this.scene?.capture && capture.samples === this.scene.samples) return;
    if (capture !== this.scene?.capture) {
      const isTooSoon = this.runState === 'running' && performance.now() - this.captureSinceMs < this.dwellMs;
      if (isTooSoon && !byUser && this.scene?.capture) return;
      this.captureSinceMs = performance.now();
    }
    this.scene = capture && captureScene(capture, this.voltages.traces(capture));
  }

  private rebuildProbe(): void {
    const before = this.scene;
    this.scene = probeScene(this.recording, this.voltages.traces());
    if (!this.scene) return;
    const { place } = this;
    if (this.rolling) {
      const spanNs = place.range?.spanNs ?? this.windowNs;
      place.range = { startNs: -spanNs, spanNs };
      place.cursors = [undefined, undefined];
    } else if (before?.key === 'probe') {
      // A step moves the origin, and the cursors must stay on their edges.
      const shiftNs = before.originNs - this.scene.originNs;
      const shift = (ns: number | undefined): number | undefined => (ns === undefined ? ns : ns + shiftNs);
      place.cursors = [shift(place.cursors[0]), shift(place.cursors[1])];
    }
  }
}
