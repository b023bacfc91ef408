import { type Attribute, attributeAdvice } from '@pico-playground/circuit';
import { useDraft } from '../../ui';

/** A field for typing an attribute. A value that the part would clamp or round is refused. */
export function useAttributeDraft(
  spec: Attribute,
  value: string,
  onCommit: (text: string) => void,
): ReturnType<typeof useDraft> {
  // A file may leave a number empty, for its default. A number field is also empty when it holds nonsense.
  return useDraft(value, (text) => attributeAdvice(spec, text || ' '), onCommit);
}
