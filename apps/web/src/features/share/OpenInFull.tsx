import { ExternalLink } from 'lucide-react';
import type { ReactElement } from 'react';
import { pageAddress } from '../../platform/modes';
import { describeError, showError } from '../../ui/messages';
import { isLargeType } from '../../state/view/type-scale';
import { Button } from '../../ui';
import { loadLinks } from '../../state/workspace/navigation';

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
