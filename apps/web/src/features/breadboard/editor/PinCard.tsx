/** Beside the pin under the pointer: what it does, its level, and a way to the analyser. */
import { type CircuitFrame, FLOATING, gpioOfPin, padFunction, splitEnd } from '@pico-playground/circuit';
import { Activity } from 'lucide-react';
import {
  type ReactElement,
  useContext,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useRun } from '../../../state/run/run-store';
import { Button } from '../../../ui';
import { useSettings } from '../../../state/workspace/selectors';
import { PartFeedContext } from '../part-feed';
import type { Pin } from '../route';
import type { Commands } from './commands';

/** On the screen, between the pin and the card. */
const GAP = 9;
const THRESHOLD_VOLTS = 1.4;
/** A level that has changed this often in so short a time is too quick to read out. */
const SWITCHING = { changes: 4, ms: 500 };

interface PinCardProps {
  commands: Commands;
  end: string;
  pin: Pin;
  /** While a wire is drawn, it only names the pin. */
  brief: boolean;
}

interface Readout {
  use?: string;
  level?: string;
}

export function PinCard({ commands, end, pin, brief }: PinCardProps): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  const { camera, size } = commands.props.controls;
  const [partId, name] = splitEnd(end);
  const gpio = commands.gpioAt(end);
  const own = partId === commands.netlist.picoId ? gpioOfPin(name) : undefined;
  const { use, level } = useReadout(commands.netlist.net(partId, name), own, gpio);
  const analysed = useSettings().settings.analyser.pins?.includes(gpio ?? -1);

  // On the side that the pin faces, where it hides no other.
  useLayoutEffect(() => {
    const element = card.current as HTMLElement;
    const { x: dx = 0, y: dy = -1 } = pin.exit ?? {};
    const place = (at: number, direction: number, length: number, room: number): number => {
      const side = Math.round(direction);
      const start = (towards: number): number => at + towards * (GAP + length / 2) - length / 2;
      const fits = start(side) >= 0 && start(side) + length <= room;
      return Math.max(Math.min(start(fits ? side : -side), room - length), 0);
    };
    element.style.left = `${place(camera.x + pin.x * camera.scale, dx, element.offsetWidth, size.width)}px`;
    element.style.top = `${place(camera.y + pin.y * camera.scale, dy, element.offsetHeight, size.height)}px`;
  });

  return (
    <div ref={card} id="pin-card" className="pin-card" role="tooltip">
      <div>
        <strong>{own === undefined ? end : name}</strong>
        {!brief && level && <span className="pin-level">{level}</span>}
        {!brief && (use || (own === undefined && gpio !== undefined)) && (
          <small>{use ?? `Leads to GP${gpio}`}</small>
        )}
      </div>
      {!brief && gpio !== undefined && (
        <Button
          variant="quiet"
          className="button-icon"
          icon={Activity}
          tabIndex={-1}
          aria-pressed={Boolean(analysed)}
          aria-label={`Add GP${gpio} to the analyser`}
          title={analysed ? `GP${gpio} is in the analyser` : `Add GP${gpio} to the analyser (L)`}
          onClick={() => commands.analyse(end)}
        />
      )}
    </div>
  );
}

/** `gpio` is the pin's own, and `source` one that it may only lead to. */
function useReadout(net: string, gpio: number | undefined, source: number | undefined): Readout {
  const feed = useContext(PartFeedContext);
  const [readout, setReadout] = useState<Readout>({});
  const show = useEffectEvent((next: Readout): void => {
    if (next.use !== readout.use || next.level !== readout.level) setReadout(next);
  });
  useEffect(() => {
    let recent: { ms: number; mark: string }[] = [];
    // Every part hears of every frame, whether or not it has a state.
    return feed.subscribe('', () => {
      if (!feed.frame) return show({});
      const { pads } = feed.frame;
      const level = levelOf(feed.frame, net, gpio);
      // Frames may all fall at the same point of a wave, so the count of edges goes with the level.
      const mark = `${level?.startsWith('high')} ${source === undefined ? '' : pads.changes[source]}`;
      const ms = performance.now();
      recent = recent.filter((each) => ms - each.ms < SWITCHING.ms || each === recent.at(-1));
      if (mark !== recent.at(-1)?.mark) recent.push({ ms, mark });
      const use = gpio === undefined ? undefined : padFunction(pads, gpio);
      const isSwitching = recent.length >= SWITCHING.changes && useRun.getState().state === 'running';
      show({ use, level: isSwitching ? 'switching' : level });
    });
  }, [feed, net, gpio, source]);
  return readout;
}

function levelOf(
  { pads, nets, volts }: CircuitFrame,
  net: string,
  gpio: number | undefined,
): string | undefined {
  const found: number | undefined = volts[nets.indexOf(net)];
  const held = found !== undefined && found !== FLOATING;
  const voltage = held ? `${found.toFixed(2)} V` : undefined;
  if (gpio === undefined) return held ? voltage : found === undefined ? undefined : 'floating';
  const has = (mask: number): boolean => ((mask >> gpio) & 1) === 1;
  if (!has(pads.inputEnabled) && held) return voltage;
  const level = has(pads.levels) ? 'high' : 'low';
  // The terminal's lead, which is no part of the diagram, may hold it too.
  if (held && found > THRESHOLD_VOLTS === has(pads.levels)) return `${level}, ${voltage}`;
  return held || has(pads.driven | pads.pullUp | pads.pullDown) ? level : `floating, reads ${level}`;
}
