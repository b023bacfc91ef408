import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { listLibrary, type Listing } from '../../platform/storage/listing';
import { Dialog } from '../../ui';
import { library } from '../../state/workspace/library';
import { BinList } from './BinList';
import { ProjectList } from './ProjectList';
import { useLibrary } from './use-library';

const readListing = (): Promise<Listing> => listLibrary(library);

export function MyProjectsDialog({ onClose }: { onClose(): void }): ReactElement {
  const listing = useLibrary(readListing);
  return (
    <Dialog
      title="My projects"
      description="Saved in this browser as you work. A link or a zip takes one elsewhere."
      onClose={onClose}
    >
      <Tabs.Root defaultValue="projects">
        <Tabs.List className="tabs project-tabs" aria-label="Lists">
          <Tabs.Trigger className="tab" value="projects">
            Projects
          </Tabs.Trigger>
          <Tabs.Trigger className="tab" value="bin">
            Bin{listing?.bin.length ? ` (${listing.bin.length})` : ''}
          </Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="projects" tabIndex={-1}>
          {listing && <ProjectList listing={listing} onOpen={onClose} />}
        </Tabs.Content>
        <Tabs.Content value="bin" tabIndex={-1}>
          {listing && <BinList entries={listing.bin} />}
        </Tabs.Content>
      </Tabs.Root>
    </Dialog>
  );
}
