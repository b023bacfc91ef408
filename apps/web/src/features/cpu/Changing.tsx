import { type ReactElement, useState } from 'react';
import { useDebug } from '../../state/run/debug';

/** A value that stands out if the last step changed it. */
export function Changing({ text }: { text: string }): ReactElement {
  const moment = useDebug(({ status }) => (status?.stop ? status.cycle : undefined));
  const [seen, setSeen] = useState({ text, before: text, moment });
  // The new value comes a little after the new moment.
  if (moment !== seen.moment) setSeen({ text, before: moment === undefined ? text : seen.text, moment });
  else if (text !== seen.text) setSeen({ ...seen, text });
  return (
    <span className={moment !== undefined && text !== seen.before ? 'cpu-changed' : undefined}>{text}</span>
  );
}
