import type { ProbeTrace, Trace, VoltageTrace } from '@pico-playground/analyser';
import type { SpanLane } from '../../state/view/analyser-link';
import type { Scene } from './scene';

/** `weight` is its share of the height. */
export type Lane = { id: string; weight: number } & (
  | { kind: 'pin'; trace: Trace | ProbeTrace; future?: Trace }
  | { kind: 'voltage'; trace: VoltageTrace }
  | { kind: 'spans'; source: SpanLane }
);

export interface DecodedLane extends SpanLane {
  /** It goes under the last of these. */
  pins: number[];
  /** For tooltips and screen readers. */
  summary: string;
}

export function lanesOf(scene: Scene, decoded: DecodedLane[], outside: SpanLane[]): Lane[] {
  const { traces, voltages } = scene;
  const spans = (source: SpanLane): Lane => ({ id: source.id, weight: 1, kind: 'spans', source });
  const under = (index: number): Lane[] =>
    decoded.filter(({ pins }) => traces.findLastIndex(({ pin }) => pins.includes(pin)) === index).map(spans);
  return [
    ...traces.flatMap((trace, index): Lane[] => [
      {
        id: `GP${trace.pin}`,
        weight: 1,
        kind: 'pin',
        trace,
        future: scene.future?.find(({ pin }) => pin === trace.pin),
      },
      ...under(index),
    ]),
    ...under(-1),
    ...outside.map(spans),
    ...voltages.map((trace): Lane => ({ id: `volts-${trace.name}`, weight: 2, kind: 'voltage', trace })),
  ];
}

export function totalWeight(lanes: readonly { weight: number }[]): number {
  return lanes.reduce((sum, lane) => sum + lane.weight, 0);
}

/** The index of the lane at a part of the whole height, or -1. */
export function laneAt(lanes: readonly Lane[], down: number): number {
  let rest = down * totalWeight(lanes);
  return down < 0 ? -1 : lanes.findIndex(({ weight }) => (rest -= weight) < 0);
}
