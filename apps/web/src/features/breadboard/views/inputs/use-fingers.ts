/** Momentary buttons, held by pointer, Space or Enter. Each is one of the part's controls. */
import { type ButtonHTMLAttributes, type KeyboardEvent, useRef, useState } from 'react';
import type { PartProps } from '../view';

/** A tap on a touchpad lasts no time at all. A finger on a real button takes about this long. */
const MIN_PRESS_MS = 80;

interface Finger {
  latched: boolean;
  sinceMs: number;
  timer?: number;
}

export interface Fingers {
  /** The controls that are held down. */
  held: readonly string[];
  press(control: string): void;
  release(control: string): void;
  /** Forgets them all without telling the part: a new run starts with every button up. */
  lift(): void;
  handlers(control: string): ButtonHTMLAttributes<HTMLElement>;
}

export function useFingers(onControl: PartProps['onControl']): Fingers {
  const fingers = useRef(new Map<string, Finger>());
  const [held, setHeld] = useState<string[]>([]);

  const tell = (control: string, down: boolean): void => {
    setHeld([...fingers.current.keys()]);
    onControl?.(control, Number(down));
  };
  const press = (control: string): void => {
    const before = fingers.current.get(control);
    clearTimeout(before?.timer);
    fingers.current.set(control, { latched: false, sinceMs: performance.now() });
    if (!before) tell(control, true);
  };
  const release = (control: string): void => {
    const finger = fingers.current.get(control);
    if (!finger || finger.latched) return;
    clearTimeout(finger.timer);
    const leftMs = finger.sinceMs + MIN_PRESS_MS - performance.now();
    finger.timer = window.setTimeout(() => fingers.current.delete(control) && tell(control, false), leftMs);
  };
  const lift = (): void => {
    fingers.current.clear();
    setHeld([]);
  };

  const handlers: Fingers['handlers'] = (control) => {
    const letGo = ({ shiftKey }: { shiftKey: boolean }): void => {
      const finger = fingers.current.get(control);
      if (finger && shiftKey) finger.latched = true;
      else release(control);
    };
    const onKey = (event: KeyboardEvent): void => {
      if ((event.key !== ' ' && event.key !== 'Enter') || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (event.type === 'keydown') press(control);
      else letGo(event);
    };
    // While nothing runs, the pointer and the keys are the editor's.
    if (!onControl) return { tabIndex: -1 };
    return {
      onPointerDown(event) {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        press(control);
      },
      onPointerUp: letGo,
      onPointerCancel: () => release(control),
      onKeyDown: onKey,
      onKeyUp: onKey,
      onBlur: () => release(control),
      onClick(event) {
        // A screen reader clicks with neither pointer nor key.
        if (event.detail !== 0) return;
        press(control);
        release(control);
      },
    };
  };

  return { held, press, release, lift, handlers };
}
