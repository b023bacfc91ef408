/** Under a Pico W's circuit: how far its radio has come in joining a network. */
import './wifi.css';
import type { Frame } from '@pico-playground/simulator';
import { Check, Circle, CircleDot, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { FrameFeed, RunState } from '../../state/run/feed';

type View = NonNullable<Frame['radio']>;

const ICONS = { waiting: Circle, active: CircleDot, done: Check, failed: X };
const STOPPED: Pick<View, 'summary' | 'steps'> = {
  summary: 'The networks are simulated, and nothing reaches a real one.',
  steps: (['scan', 'authenticate', 'associate', 'address'] as const).map((name) => ({
    name,
    state: 'waiting',
    detail: '',
  })),
};

export function WifiSteps({ feed, runState }: { feed: FrameFeed; runState: RunState }): ReactElement {
  const [latest, setLatest] = useState<View>();
  useEffect(() => {
    let shown: string | undefined;
    const show = (radio: View | undefined): void => {
      const text = JSON.stringify(radio);
      if (text !== shown) setLatest(radio);
      shown = text;
    };
    return feed.subscribe({ frame: ({ radio }) => show(radio), reset: () => show(undefined) });
  }, [feed]);

  const view = runState === 'stopped' ? undefined : latest;
  const { summary, steps } = view ?? STOPPED;
  return (
    <section className="wifi" aria-label="Wi-Fi">
      <p className="wifi-summary">
        <strong>Wi-Fi</strong>
        <span role="status" title={summary}>
          {summary}
        </span>
        {view && (
          <code
            title={`CYW43_LINK_${view.statusName}: what cyw43_tcpip_link_status() and WLAN.status() give`}
          >
            {`status ${view.status} ${view.statusName}`}
          </code>
        )}
      </p>
      <ol className="wifi-steps">
        {steps.map(({ name, state, detail }) => {
          const Icon = ICONS[state];
          return (
            <li key={name} data-state={state} aria-label={`${name}: ${state}`} title={detail}>
              <span className="wifi-step">
                <Icon aria-hidden />
                {name}
              </span>
              <span className="wifi-detail">{detail}</span>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
