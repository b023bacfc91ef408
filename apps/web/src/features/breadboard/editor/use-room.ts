import { type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { type Box, boxAround } from '../geometry';
import type { EditorProps } from './commands';
import { useEditor } from './state';

/** For the footer, which lies over the drawing: moves the circuit out from under it. */
export function useRoom({ scene, controls }: EditorProps): RefObject<HTMLDivElement | null> {
  const footer = useRef<HTMLDivElement>(null);
  const { selection, pressed } = useEditor();
  const selectedBox = (): Box | undefined => {
    if (selection?.partId !== undefined) return scene.byId.get(selection.partId)?.box;
    const wire = scene.wires.find(({ index }) => index === selection?.wire);
    return wire && boxAround(wire.points);
  };
  const makeRoom = useEffectEvent((): void => {
    if (!pressed) controls.makeRoom(footer.current?.offsetHeight ?? 0, selectedBox());
  });
  const { width, height } = controls.size;
  useEffect(() => {
    // It also reports once at the start.
    const observer = new ResizeObserver(() => makeRoom());
    observer.observe(footer.current as HTMLElement);
    return () => observer.disconnect();
  }, [selection?.partId, selection?.wire, pressed, width, height]);
  return footer;
}
