import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../ui';
import { dismissMessage, useMessages } from '../ui/messages';

export function MessageList(): ReactElement {
  const messages = useMessages((store) => store.messages);
  return (
    <div className="messages" aria-live="polite">
      {messages.map(({ id, kind, text, action }) => (
        <div key={id} className={`message message-${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
          {kind === 'error' ? <CircleAlert aria-hidden /> : <Info aria-hidden />}
          <p>{text}</p>
          {action && (
            <Button
              destructive
              onClick={() => {
                dismissMessage(id);
                action.perform();
              }}
            >
              {action.label}
            </Button>
          )}
          <IconButton destructive icon={X} label="Dismiss" onClick={() => dismissMessage(id)} />
        </div>
      ))}
    </div>
  );
}
