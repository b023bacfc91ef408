import type { Frame } from '@pico-playground/simulator';

export type { RunState } from './transitions';

export interface FrameListener {
  frame(frame: Frame): void;
  /** A new run starts, or another project opens. */
  reset(): void;
}

/** Frames go straight to the panels that draw them, so that pin edges never pass through React state. */
export interface FrameFeed {
  subscribe(listener: FrameListener): () => void;
}

export class FrameBroadcaster implements FrameFeed, FrameListener {
  private readonly listeners = new Set<FrameListener>();

  subscribe(listener: FrameListener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  frame(frame: Frame): void {
    this.tell((listener) => listener.frame(frame));
  }

  reset(): void {
    this.tell((listener) => listener.reset());
  }

  /** One failing panel must not starve the others, or stop the run. */
  private tell(send: (listener: FrameListener) => void): void {
    for (const listener of this.listeners) {
      try {
        send(listener);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
