import { useId, useState, type ReactElement, type SubmitEvent } from 'react';
import { flushSync } from 'react-dom';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface NameDialogProps {
  title: string;
  description: string;
  confirmLabel: string;
  initial: string;
  /** Returns what is wrong with a name, if anything. */
  check?(name: string): string | undefined;
  onConfirm(name: string): void;
  onClose(): void;
}

export function NameDialog(props: NameDialogProps): ReactElement {
  const [name, setName] = useState(props.initial);
  const [error, setError] = useState<string>();
  const errorId = useId();

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const trimmed = name.trim();
    const fault = trimmed === '' ? 'Type a name.' : props.check?.(trimmed);
    setError(fault);
    if (fault) return;
    // While it is open, the dialog holds the focus.
    flushSync(props.onClose);
    props.onConfirm(trimmed);
  };

  return (
    <Dialog title={props.title} description={props.description} onClose={props.onClose}>
      <form className="dialog-row" onSubmit={submit}>
        <input
          className="input"
          aria-label="Name"
          aria-invalid={error !== undefined}
          aria-describedby={errorId}
          spellCheck={false}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button variant="primary" type="submit">
          {props.confirmLabel}
        </Button>
      </form>
      <p id={errorId} className="field-error" role="alert">
        {error}
      </p>
    </Dialog>
  );
}
