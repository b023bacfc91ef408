import { useCallback, type ReactElement } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import type { Arrangement, Division } from './arrangements';
import type { PaneName } from '../state/view/layout';
import { preferences } from '../platform/storage/preferences';

interface Contents {
  /** Each panel lives in an element of its own, which is moved about, so that it keeps its state. */
  hosts: Record<PaneName, HTMLElement>;
}

function Split({ division, hosts }: { division: Division } & Contents): ReactElement {
  const { name, orientation, firstSize, first, second } = division;
  const id = name.replaceAll(' ', '-');
  const [firstId, secondId] = [`${id}-1`, `${id}-2`];
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id,
    panelIds: first ? [firstId, secondId] : [secondId],
    storage: preferences,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group
      className="split"
      orientation={orientation}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      {first && (
        <>
          <Panel id={firstId} defaultSize={firstSize} minSize={90}>
            <Arranged arrangement={first} hosts={hosts} />
          </Panel>
          <Separator className="divider" aria-label={`Divider between ${name}`} />
        </>
      )}
      <Panel id={secondId} minSize={90}>
        <Arranged arrangement={second} hosts={hosts} />
      </Panel>
    </Group>
  );
}

export function Slot({ host }: { host: HTMLElement }): ReactElement {
  const adopt = useCallback((slot: HTMLElement | null) => slot?.replaceChildren(host), [host]);
  return <div ref={adopt} className="slot" />;
}

export function Arranged({ arrangement, hosts }: { arrangement: Arrangement } & Contents): ReactElement {
  if (typeof arrangement === 'string') return <Slot host={hosts[arrangement]} />;
  return <Split key={arrangement.name + arrangement.firstSize} division={arrangement} hosts={hosts} />;
}
