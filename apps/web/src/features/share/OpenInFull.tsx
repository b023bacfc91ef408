import { ExternalLink } from 'lucide-react';
import type { ReactElement } from 'react';
import { pageAddress } from '../../app/embed';
import { describeError, showError } from '../../app/messages';
import { isLargeType } from '../../app/type-scale';
import { Button } from '../../ui';
import { loadLinks } from '../../workspace/navigation';

async function openInFull(): Promise<void> {
  try {
    const fragment = await (await loadLinks()).handoverFragment();
    open(pageAddress(isLargeType() ? ['large'] : [], fragment), '_blank', 'noopener');
  } catch (error) {
    showError(describeError(error));
  }
}

/** The way out of an embedded page, which keeps nothing. */
export function OpenInFull(): ReactElement {
  return (
    <Button
      destructive
      icon={ExternalLink}
      title="Changes here are not saved. Take them to the full playground, which saves them, in a new tab."
      onClick={() => void openInFull()}
    >
      Open in full
    </Button>
  );
}
