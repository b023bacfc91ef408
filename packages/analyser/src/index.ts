export { decoderPins } from '@pico-playground/project';
export { voltsAt, type VoltageTrace } from './analogue/history';
export { VoltageRecording } from './analogue/recording';
export { Analyser } from './analyser';
export { lostBits } from './capture/packing';
export { actualSampleRateHz } from './capture/rate';
export {
  decode,
  Decoder,
  MAX_ANNOTATIONS /** @deprecated Use `MAX_ANNOTATIONS`. */,
  MAX_ANNOTATIONS as MOST_ANNOTATIONS,
} from './decode/decoder';
export { DECODE_ERRORS, type DecodeError } from './decode/errors';
export type { Annotation, AnnotationKind, Row } from './decode/row';
export { csvLine, csvTime, tracesToCsv } from './export/csv';
export { samplingFor, tracesToSession } from './export/session';
export { tracesToVcd } from './export/vcd';
export type { AnalyserCommand, AnalyserFrame, CaptureInfo, CaptureStatus } from './frame';
export { reuseEdgeBuffers } from './probe/spare-buffers';
export { Capture } from './trace/capture';
export type { ProbeTrace } from './trace/edge-history';
export { type Cycle, type Pulse, pulseAt, type Summary, summarise, type WidthRange } from './trace/measure';
export { Recording } from './trace/recording';
export { levelAfter, levelAt, type Trace, type TraceData, traceFromEdges } from './trace/trace';
export { VcdWriter } from './vcd';
