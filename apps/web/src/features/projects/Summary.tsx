import type { ReactElement } from 'react';
import type { LastEdit } from '../../platform/storage/changes';

const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

export const formatMoment = (ms: number): string => timeFormat.format(ms);

interface Props {
  title: string;
  facts?: (string | false | undefined)[];
  lastEdit?: LastEdit;
}

/** The words of a row in a list of projects, versions or deleted things. */
export function Summary({ title, facts, lastEdit }: Props): ReactElement {
  return (
    <>
      <strong>{title}</strong>
      {facts && <small className="project-facts">{facts.filter(Boolean).join(' · ')}</small>}
      {lastEdit && (
        <small>
          Last edit in {lastEdit.path}
          {lastEdit.text && (
            <>
              : <code>{lastEdit.text}</code>
            </>
          )}
        </small>
      )}
    </>
  );
}
