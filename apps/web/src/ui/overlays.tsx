/** What opens over the page. Placing it and holding the focus take much code, so this loads after the page shows. */
import { X } from 'lucide-react';
import { Dialog, Popover } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { IconButton } from './Button';
import type { DialogProps } from './Dialog';
import type { PopoverProps } from './Popover';

export { OpenMenu } from './OpenMenu';

/** The second click of a double click that opens a dialog falls outside it, and would close it. */
const DOUBLE_CLICK_MS = 500;

export function OpenDialog({ title, description, onClose, children }: DialogProps): ReactElement {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const [openedAtMs] = useState(() => performance.now());
  const ignoreDoubleClick = (event: Event): void => {
    if (performance.now() - openedAtMs < DOUBLE_CLICK_MS) event.preventDefault();
  };
  const returnFocus = (): void => {
    // What was done in the dialog may have put it somewhere better.
    if (document.activeElement === document.body) opener?.focus();
  };
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-overlay" />
        <Dialog.Content
          className="dialog"
          onPointerDownOutside={ignoreDoubleClick}
          onCloseAutoFocus={returnFocus}
        >
          <Dialog.Title className="dialog-title">{title}</Dialog.Title>
          <Dialog.Description className="dialog-description">{description}</Dialog.Description>
          {children}
          <IconButton icon={X} label="Close" className="dialog-close" onClick={onClose} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

export function OpenPopover({ trigger, label, className, children }: PopoverProps): ReactElement {
  return (
    <Popover.Root defaultOpen>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className={className} aria-label={label} sideOffset={4} collisionPadding={8}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
