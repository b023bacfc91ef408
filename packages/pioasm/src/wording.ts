/** Small pieces of messages. */
import { closest } from '@pico-playground/base';

const MAX_QUOTE_LENGTH = 40;

export function quote(text: string): string {
  return `'${text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text}'`;
}

/** A question that names the likeliest candidate, if any is an edit or two away from `word`. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_QUOTE_LENGTH) return undefined;
  const others = [...candidates].filter((candidate) => candidate !== word);
  const best = closest(word, others, word.length < 3 ? 0 : word.length < 6 ? 1 : 2);
  return best && `Did you mean ${quote(best)}?`;
}
