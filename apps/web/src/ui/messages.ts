import { create } from 'zustand';

interface MessageAction {
  label: string;
  perform(): void;
}

interface Message {
  id: number;
  kind: 'info' | 'error';
  text: string;
  action?: MessageAction;
}

const MAX_MESSAGES = 4;
const INFO_MS = 5000;
const ACTION_MS = 20_000;

export const useMessages = create<{ messages: Message[] }>(() => ({ messages: [] }));
let lastId = 0;

/** Returns its id, for `dismissMessage`. */
export function addMessage(kind: Message['kind'], text: string, action?: MessageAction): number {
  const id = ++lastId;
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter((old) => old.text !== text), { id, kind, text, action }].slice(
      -MAX_MESSAGES,
    ),
  }));
  return id;
}

export function dismissMessage(id: number): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((message) => message.id !== id) }));
}

export function dismissErrors(): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter(({ kind }) => kind !== 'error') }));
}

/** Goes away by itself. */
export function showInfo(text: string, action?: MessageAction): number {
  const id = addMessage('info', text, action);
  setTimeout(() => dismissMessage(id), action ? ACTION_MS : INFO_MS);
  return id;
}

/** Stays until it is dismissed, or the next run starts. */
export function showError(text: string, action?: MessageAction): void {
  addMessage('error', text, action);
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
