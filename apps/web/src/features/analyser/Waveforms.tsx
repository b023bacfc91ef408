import { type CSSProperties, type ReactElement, useEffect, useId, useRef } from 'react';
import { useTypeScale } from '../../state/view/type-scale';
import type { Display } from './display';
import { draw } from './draw';
import { attachInput, KEY_HELP } from './input';
import { totalWeight } from './lanes';
import type { LaneReadout } from './readout';

interface WaveformsProps {
  display: Display;
  lanes: LaneReadout[];
}

export function Waveforms({ display, lanes }: WaveformsProps): ReactElement {
  const frameRef = useRef<HTMLDivElement>(null);
  const axisRef = useRef<HTMLCanvasElement>(null);
  const lanesRef = useRef<HTMLCanvasElement>(null);
  const helpId = useId();

  useEffect(() => {
    const elements = { frame: frameRef.current!, axis: axisRef.current!, lanes: lanesRef.current! };
    let request: number | undefined;
    function redraw(): void {
      request ??= requestAnimationFrame(() => {
        request = undefined;
        display.widthPx = Math.max(1, elements.lanes.clientWidth / useTypeScale.getState().scale);
        draw(display, elements.axis, elements.lanes);
        display.link.setWindow(display.scene && !display.scene.given ? display.window : undefined);
      });
    }
    const input = new AbortController();
    attachInput(display, elements, input.signal);
    // The window's resize event also tells of a new pixel ratio.
    window.addEventListener('resize', redraw, { signal: input.signal });
    const size = new ResizeObserver(redraw);
    size.observe(elements.lanes);
    const theme = new MutationObserver(redraw);
    theme.observe(document.documentElement, { attributeFilter: ['data-theme', 'data-large-type'] });
    let { scene } = display;
    const unsubscribe = display.subscribe((byUser) => {
      if (byUser || display.scene !== scene) redraw();
      scene = display.scene;
    });
    return () => {
      unsubscribe();
      display.link.setWindow(undefined);
      theme.disconnect();
      size.disconnect();
      input.abort();
      if (request !== undefined) cancelAnimationFrame(request);
    };
  }, [display]);

  // A lane that another panel adds must not arrive out of sight.
  const addedId = display.link.lanes[0]?.id;
  const addedRef = useRef<HTMLLIElement>(null);
  useEffect(() => {
    const [frame, name] = [frameRef.current!, addedRef.current];
    if (name)
      frame.scrollTop += Math.max(
        0,
        name.getBoundingClientRect().bottom - frame.getBoundingClientRect().bottom,
      );
  }, [addedId]);

  return (
    <div
      ref={frameRef}
      className="analyser-waveforms"
      role="group"
      aria-label="Waveforms"
      aria-describedby={helpId}
      tabIndex={0}
    >
      <p id={helpId} hidden>
        {KEY_HELP}
      </p>
      <div className="analyser-axis" aria-hidden>
        <canvas ref={axisRef} />
      </div>
      <div className="analyser-lanes" style={{ '--lanes': totalWeight(lanes) } as CSSProperties}>
        <ul aria-label="Lanes">
          {lanes.map(({ id, kind, weight, name, figures, summary }) => (
            <li
              key={id}
              ref={id === addedId ? addedRef : undefined}
              title={summary}
              data-kind={kind}
              style={{ gridRow: `span ${weight}` }}
            >
              <b aria-hidden>{name}</b>
              {figures.map((figure, index) => (
                <span key={index} aria-hidden>
                  {figure}
                </span>
              ))}
              <span className="visually-hidden" data-testid={`lane-${id}`}>
                {summary}
              </span>
            </li>
          ))}
        </ul>
        <canvas ref={lanesRef} aria-hidden />
      </div>
    </div>
  );
}
