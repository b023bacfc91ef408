import { Link } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { pageAddress } from '../../platform/modes';
import { useLater } from '../../ui/load-later';
import { describeError, showError, showInfo } from '../../ui/messages';
import { Button } from '../../ui';
import { loadLinks } from '../../state/workspace/navigation';
import { useWorkspace } from '../../state/workspace/workspace';

/** Chat and mail programs tend to cut links longer than this. */
const LONG_LINK = 8000;

const loadDialog = (): Promise<typeof import('./ShareDialog')> => import('./ShareDialog');

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard on plain http, and an iframe may not be allowed to use it.
    return false;
  }
}

export function ShareButton(): ReactElement {
  const [shown, setShown] = useState<string>();
  const ShareDialog = useLater(loadDialog, shown !== undefined)?.ShareDialog;

  const share = async (): Promise<void> => {
    try {
      const fragment = (await loadLinks()).toFragment(useWorkspace.getState().project);
      const link = pageAddress([], fragment);
      if (!(await copy(link))) return setShown(fragment);
      const advice =
        link.length > LONG_LINK ? ' It is long: if a chat program cuts it short, send a zip.' : '';
      showInfo(`Link copied. It holds the whole project as it is now.${advice}`, {
        label: 'Embed…',
        perform: () => setShown(fragment),
      });
    } catch (error) {
      showError(describeError(error));
    }
  };

  return (
    <>
      <Button
        icon={Link}
        title="Copy a link that holds the whole project, or embed it in a page"
        onClick={() => void share()}
      >
        Share
      </Button>
      {shown && ShareDialog && <ShareDialog fragment={shown} onClose={() => setShown(undefined)} />}
    </>
  );
}
