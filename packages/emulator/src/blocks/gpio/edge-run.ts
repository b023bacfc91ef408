/** A batch of several pins' edges, oldest first. The arrays are used again. */
export interface EdgeRun {
  readonly count: number;
  /** Every pin that changes in it. */
  readonly pins: number;
  readonly timesNs: Float64Array;
  /** The pins that changed, and all the levels after that. */
  readonly changes: Int32Array;
  readonly levels: Int32Array;
}

/** A batch as its driver gives it, with `changes` and `cycles`. `Gpio.applyEdges` fills in the rest. */
export interface DrivenEdges extends EdgeRun {
  pins: number;
  /** Counted from a start that the driver knows. */
  readonly cycles: Int32Array;
}

/** Where edges wait until it is known what comes between them. See `Gpio.deferEdges`. */
export interface EdgeSink {
  push(timeNs: number, changed: number): void;
  merge(batch: EdgeRun): void;
}
