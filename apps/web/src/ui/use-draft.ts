/** Text fields that pass on a value only once it is finished: 300 must not be taken for 3, and then for 30. */
import { type ChangeEvent, type KeyboardEvent, useEffect, useEffectEvent, useRef, useState } from 'react';

type Control = HTMLInputElement | HTMLTextAreaElement;

interface Draft {
  /** Why the text cannot be used. The value then stays as it was. */
  fault: string | undefined;
  /** For the `input` or `textarea`. */
  field: {
    value: string;
    'aria-invalid': boolean;
    spellCheck: false;
    onChange(event: ChangeEvent<Control>): void;
    onKeyDown(event: KeyboardEvent<Control>): void;
    onBlur(): void;
  };
}

const unfinished = new Set<() => void>();

/** For a shortcut, such as Run, that leaves the focus where it is. */
export function commitDrafts(): void {
  for (const commit of unfinished) commit();
}

/** Enter or leaving the field commits the text, unless `faultOf` objects to it. Escape drops it. */
export function useDraft(
  value: string,
  faultOf: (text: string) => string | undefined,
  onCommit: (text: string) => void,
): Draft {
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  // A value that changes from elsewhere replaces a text that was left in the field.
  const [isTyping, setTyping] = useState(false);
  if (typed && !isTyping && typed.over !== value) setTyped(undefined);
  /** Not state, since one click or key can finish the text several ways before the next render. */
  const pending = useRef<{ text: string; control: Control }>(undefined);

  const commit = (): void => {
    const text = pending.current?.text;
    pending.current = undefined;
    setTyping(false);
    if (text === undefined || faultOf(text) !== undefined) return;
    setTyped(undefined);
    if (text !== value) onCommit(text);
  };
  const commitLatest = useEffectEvent(commit);
  useEffect(() => {
    if (!isTyping) return;
    const finish = (): void => commitLatest();
    // A click may remove the field, which is then not told that it has lost the focus.
    const onPointerDown = ({ target }: Event): void => {
      if (target !== pending.current?.control) finish();
    };
    unfinished.add(finish);
    addEventListener('pointerdown', onPointerDown, { capture: true });
    return () => {
      unfinished.delete(finish);
      removeEventListener('pointerdown', onPointerDown, { capture: true });
    };
  }, [isTyping]);

  const fault = typed && faultOf(typed.text);
  return {
    fault,
    field: {
      value: typed?.text ?? value,
      'aria-invalid': fault !== undefined,
      spellCheck: false,
      onChange({ target, nativeEvent }) {
        pending.current = { text: target.value, control: target };
        setTyped({ text: target.value, over: value });
        setTyping(true);
        if (target.type === 'number' && isStep(nativeEvent)) commit();
      },
      onKeyDown({ key, currentTarget }) {
        if (key === 'Enter' && currentTarget instanceof HTMLInputElement) commit();
        if (key !== 'Escape') return;
        pending.current = undefined;
        setTyped(undefined);
        setTyping(false);
      },
      onBlur: commit,
    },
  };
}

/** A number field's arrows give a finished value. Firefox calls that a replacement, and the others nothing. */
function isStep(event: Event): boolean {
  return ['', 'insertReplacementText'].includes((event as Partial<InputEvent>).inputType ?? '');
}
