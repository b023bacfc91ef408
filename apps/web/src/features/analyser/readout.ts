/** Everything that the panel says in words. This, and never a sample, is what React holds. */
import {
  type Capture,
  type Cycle,
  levelAt,
  lostBits,
  pulseAt,
  summarise,
  type Trace,
  type VoltageTrace,
  voltsAt,
  type WidthRange,
} from '@pico-playground/analyser';
import type { AnalyserSettings } from '@pico-playground/project';
import type { CaptureSource, Display, View } from './display';
import type { DecodedLane, Lane } from './lanes';
import { type Scene, shownOffsetNs } from './scene';
import { formatCount, formatDuty, formatFrequency, formatTime, formatVolts, timeColumn } from './units';

export interface LaneReadout {
  id: string;
  kind: Lane['kind'];
  weight: number;
  name: string;
  /** What stands beside the name, such as the frequency and the duty. */
  figures: string[];
  summary: string;
}

export interface Status {
  text: string;
  tone: 'quiet' | 'busy' | 'good' | 'warning';
  /** From 0 to 1, while a capture fills. */
  progress?: number;
}

export interface Readout {
  view: View;
  held: boolean;
  /** Absent until the firmware has made a capture of its own. */
  source?: CaptureSource;
  pins: number[];
  voltageNames: string[];
  voltagesOnShow: string[];
  /** The title of a recording from outside the run. */
  given?: string;
  lanes: LaneReadout[];
  status: Status;
  /** What the pointer is over; otherwise, what the picture is of. */
  detail: string;
  cursors?: string;
  /** Why there is nothing to draw. */
  empty?: string;
}

export function readOut(display: Display, settings: AnalyserSettings): Readout {
  const { scene, recording } = display;
  return {
    view: display.view,
    held: display.held,
    source: recording.firmware && display.source,
    pins: recording.pins,
    voltageNames: display.voltageNames,
    voltagesOnShow: display.voltages.traces().map((trace) => trace.name),
    given: display.given?.title,
    lanes: display.lanes.map((lane) => ({
      id: lane.id,
      kind: lane.kind,
      weight: lane.weight,
      ...describeLane(display, lane),
    })),
    status: describeStatus(display, settings),
    detail: scene ? (describeHover(display, scene) ?? describeScene(scene)) : '',
    cursors: describeCursors(display),
    empty: scene?.traces.length || scene?.voltages.length ? undefined : explainEmpty(display, settings),
  };
}

type LaneWords = Pick<LaneReadout, 'name' | 'figures' | 'summary'>;

function describeLane(display: Display, lane: Lane): LaneWords {
  if (lane.kind === 'pin') return describePin(display, lane.trace);
  if (lane.kind === 'voltage') return describeVoltage(display, lane.trace);
  const { name, caption = '', summary = name }: Partial<DecodedLane> & { name: string } = lane.source;
  return { name, figures: [caption], summary };
}

function describeVoltage({ window }: Display, trace: VoltageTrace): LaneWords {
  const ends = new Set(trace.range(window.fromNs, window.toNs)?.map(formatVolts));
  const absent = trace.startNs >= Math.min(window.toNs, trace.endNs) ? 'not recorded' : 'floating';
  const text = [...ends].join(' to ') || absent;
  return { name: trace.name, figures: [text], summary: `${trace.name}: ${text}` };
}

function describePin({ window: { fromNs, toNs } }: Display, trace: Trace): LaneWords {
  const { edges, high, low, cycle } = summarise(trace, fromNs, toNs);
  const level = levelAt(trace, toNs) ? 'high' : 'low';
  const frequency = cycle && `${cycle.regular ? '' : '≈'}${formatFrequency(1e9 / cycle.periodNs)}`;
  const quiet = trace.edgeCount === 0 ? `no edges, stays ${level}` : `${level} throughout the view`;
  const facts = [
    edges === 0 ? quiet : `${edges} ${edges === 1 ? 'edge' : 'edges'}`,
    high && `high ${describeWidths(high)}`,
    low && `low ${describeWidths(low)}`,
    frequency,
    cycle && `duty ${formatDuty(cycle.duty)}`,
  ];
  return {
    name: `GP${trace.pin}`,
    figures: [frequency ?? (edges === 0 ? level : facts[0]!), cycle ? formatDuty(cycle.duty) : ''],
    summary: `GP${trace.pin}: ${facts.filter(Boolean).join(', ')}`,
  };
}

function describeWidths({ minNs, maxNs }: WidthRange): string {
  const [shortest, longest] = [formatTime(minNs), formatTime(maxNs)];
  return shortest === longest ? shortest : `${shortest} to ${longest}`;
}

function describeCycle({ periodNs, duty }: Cycle): string {
  return `period ${formatTime(periodNs)} · ${formatFrequency(1e9 / periodNs)} · duty ${formatDuty(duty)}`;
}

function describeHover(display: Display, scene: Scene): string | undefined {
  const { hover } = display;
  const lane = hover && display.lanes[hover.lane];
  if (!lane) return undefined;
  const timeNs = scene.originNs + display.timeAt(hover.across);
  if (lane.kind === 'spans') {
    const span = display.spanAt(lane, timeNs);
    return span?.detail ?? span?.labels[0];
  }
  if (lane.kind === 'voltage') return `${lane.trace.name} ${formatVolts(voltsAt(lane.trace, timeNs))}`;
  const { trace } = lane;
  const pulse = pulseAt(trace, timeNs);
  if (!pulse) return undefined;
  const width = `GP${trace.pin} ${pulse.level ? 'high' : 'low'} for ${formatTime(pulse.endNs - pulse.startNs)}`;
  return pulse.cycle ? `${width} · ${describeCycle(pulse.cycle)}` : width;
}

function describeCursors({ cursors: [a, b], scene }: Display): string | undefined {
  const at = (ns: number): string => {
    const shownNs = ns + (scene ? shownOffsetNs(scene) : 0);
    return timeColumn([shownNs])(shownNs);
  };
  if (a === undefined) return b === undefined ? undefined : `B ${at(b)}`;
  if (b === undefined) return `A ${at(a)}`;
  const deltaNs = Math.abs(b - a);
  return `Δ ${formatTime(deltaNs, 6)}${deltaNs > 0 ? ` · 1/Δ ${formatFrequency(1e9 / deltaNs, 6)}` : ''}`;
}

function describeScene({ capture, traces, originNs, given }: Scene): string {
  if (given) return given.mark?.label ?? given.title;
  if (!capture) return `Exact edges up to ${formatTime(originNs, 6)}`;
  const { source, packing, depth, sampleRateHz } = capture.info;
  const length = formatTime(depth * capture.periodNs);
  const samples = `${formatCount(depth)} samples at ${formatFrequency(sampleRateHz, 6)}`;
  if (source.by === 'firmware') {
    const lost = lostBits(packing);
    if (lost > 0) {
      const bits = lost === 1 ? '1 sampled bit of each word is' : `${lost} sampled bits of each word are`;
      return `${bits} lost. Check the push threshold, shift direction and DMA transfer size.`;
    }
    return `PIO${source.pio} SM${source.sm} → DMA channel ${source.channel} → 0x${source.address.toString(16)} · ${samples}`;
  }
  return capture.complete && traces.every((trace) => trace.edgeCount === 0)
    ? `No edges in these ${length}. Try a trigger, a lower rate or the probe.`
    : `${samples} · ${length}`;
}

function describeTrigger({ trigger }: AnalyserSettings): string {
  if (!trigger) return 'the first sample';
  const { pin, on, high = [], low = [] } = trigger;
  const event = on === 'high' || on === 'low' ? `GP${pin} to be ${on}` : `a ${on} edge on GP${pin}`;
  const pattern = [...high.map((other) => `GP${other} high`), ...low.map((other) => `GP${other} low`)];
  return pattern.length > 0 ? `${event}, with ${pattern.join(', ')}` : event;
}

function describeStatus(display: Display, settings: AnalyserSettings): Status {
  const { scene, recording, runState } = display;
  const { status, finished } = recording;
  if (scene?.given) return { text: 'Recorded', tone: 'quiet' };
  if (scene?.capture && display.held) return { text: 'Held', tone: 'quiet' };
  if (scene?.capture?.info.source.by === 'firmware') return describeFirmware(scene.capture);
  if (runState === 'stopped' || runState === 'starting') return { text: 'Stopped', tone: 'quiet' };
  if (status.state === 'idle') return { text: 'No pins', tone: 'quiet' };
  if (display.view === 'probe') {
    if (display.held || runState === 'paused')
      return { text: display.held ? 'Held' : 'Paused', tone: 'quiet' };
    return { text: 'Rolling', tone: 'good' };
  }
  if (settings.repeat && finished && (status.state === 'done' || !display.steady)) {
    return { text: 'Done, repeating', tone: 'good' };
  }
  if (status.state === 'waiting') return { text: 'Waiting for trigger', tone: 'busy' };
  if (status.state === 'done') return { text: 'Done', tone: 'good' };
  const progress = status.samples / status.depth;
  return { text: `Capturing ${Math.floor(progress * 100)}%`, tone: 'busy', progress };
}

function describeFirmware({ info }: Capture): Status {
  return { text: 'Captured by the firmware', tone: lostBits(info.packing) > 0 ? 'warning' : 'good' };
}

function explainEmpty(display: Display, settings: AnalyserSettings): string {
  const { recording, runState, view } = display;
  if (view === 'given') return 'No pins were recorded.';
  if (settings.pins?.length === 0) return 'No pins are chosen. Pick some under Pins.';
  if (runState === 'stopped' || runState === 'starting') return 'Press Run to see what the pins do.';
  if (recording.pins.length === 0 && display.voltages.traces().length > 0) {
    return 'There are no digital pins to capture. The probe shows the voltages.';
  }
  if (recording.pins.length === 0) {
    return 'The program has not set up a pin yet. Each appears here when it does, or pick your own under Pins.';
  }
  return `Waiting for ${describeTrigger(settings)}. The probe shows what the pins are doing meanwhile.`;
}
