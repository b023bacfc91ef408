import { projectTitle } from '@pico-playground/project';
import { useState, type ReactElement } from 'react';
import { pageAddress } from '../../platform/modes';
import { isLargeType } from '../../state/view/type-scale';
import { Dialog } from '../../ui';
import { useWorkspace } from '../../state/workspace/workspace';

interface Props {
  /** The project, as a link holds it. */
  fragment: string;
  onClose(): void;
}

const escaped = (text: string): string =>
  text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function Copyable({ label, value }: { label: string; value: string }): ReactElement {
  return (
    <div className="dialog-row">
      <input
        className="input"
        aria-label={label}
        readOnly
        value={value}
        onFocus={(event) => event.target.select()}
      />
    </div>
  );
}

export function ShareDialog({ fragment, onClose }: Props): ReactElement {
  const [isLarge, setLarge] = useState(isLargeType);
  const embedLink = pageAddress(isLarge ? ['embed', 'large'] : ['embed'], fragment);
  const title = useWorkspace(({ project }) => projectTitle(project));
  const html = `<iframe src="${escaped(embedLink)}" title="${escaped(title)}" width="100%" height="560" loading="lazy"></iframe>`;
  return (
    <Dialog
      title="Share this project"
      description="This link holds the whole project as it is now. Copy it with Ctrl+C or ⌘C."
      onClose={onClose}
    >
      <Copyable label="Link" value={pageAddress([], fragment)} />
      <p className="dialog-description dialog-more">
        To embed it in a course page, paste this into the page's HTML. Visitors can edit, run and check it
        there.
      </p>
      <Copyable label="HTML to embed" value={html} />
      <label className="dialog-option">
        <input type="checkbox" checked={isLarge} onChange={({ target }) => setLarge(target.checked)} />
        Embed it in large type, for a projector
      </label>
    </Dialog>
  );
}
