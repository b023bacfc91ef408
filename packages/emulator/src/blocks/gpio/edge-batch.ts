/** The edges of several pins, oldest first. The arrays are used again. */
export interface EdgeBatch {
  readonly count: number;
  /** Every pin that changes in it. */
  readonly pins: number;
  readonly timesNs: Float64Array;
  /** The pins that changed, and all the levels after that. */
  readonly changes: Int32Array;
  readonly levels: Int32Array;
}

/** @deprecated Use `EdgeBatch`. */
export type EdgeRun = EdgeBatch;

/** A batch as its driver gives it, with `changes` and `cycles`. `Gpio.applyEdges` fills in the rest. */
export interface DrivenEdges extends EdgeBatch {
  pins: number;
  /** Counted from a start that the driver knows. */
  readonly cycles: Int32Array;
}

/** Where edges wait until it is known what comes between them. See `Gpio.deferEdges`. */
export interface EdgeSink {
  push(timeNs: number, changed: number): void;
  merge(batch: EdgeBatch): void;
}
