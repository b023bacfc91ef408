import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, KeyboardEvent, MouseEvent, ReactElement } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'quiet';
  icon?: LucideIcon;
  /** It acts once for a double click or a held key, since by the second time it may stand for something else. */
  destructive?: boolean;
}

function dropRepeat(event: MouseEvent | KeyboardEvent): void {
  const isRepeat = 'repeat' in event ? event.repeat && event.key === 'Enter' : event.detail > 1;
  if (!isRepeat) return;
  event.preventDefault();
  event.stopPropagation();
}

export function Button({
  variant = 'plain',
  icon: Icon,
  destructive,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactElement {
  const guards = destructive && { onClickCapture: dropRepeat, onKeyDownCapture: dropRepeat };
  return (
    <button type="button" className={`button button-${variant} ${className}`} {...guards} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  icon: LucideIcon;
  /** The accessible name, and the tooltip unless `title` is given. */
  label: string;
}

/** For a toggle, pass `aria-pressed`. */
export function IconButton({ label, className = '', ...rest }: IconButtonProps): ReactElement {
  return (
    <Button
      variant="quiet"
      className={`button-icon ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    />
  );
}
