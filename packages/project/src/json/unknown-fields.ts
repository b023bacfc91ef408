import type * as z from 'zod/mini';
import { closest } from '@pico-playground/base';
import { isObject, type JsonDocument, type JsonPath } from './document';
import { pathName } from './validate';

/**
 * Warns of fields that the schema does not have, as a misspelt one would otherwise do nothing in silence.
 * The top level is open to other tools' fields, so there only a near miss gets a warning.
 */
export function warnOfUnknownFields(document: JsonDocument, schema: z.core.$ZodType): void {
  function walk(value: unknown, type: z.core.$ZodType, path: JsonPath): void {
    const { def } = (type as z.core.$ZodTypes)._zod;
    if ('innerType' in def) return walk(value, def.innerType, path);
    if (def.type === 'pipe') return walk(value, def.in, path);
    if (def.type === 'union' && isObject(value)) {
      const option = def.options.find((candidate) =>
        candidate._zod.propValues?.type?.has(value.type as string),
      );
      if (option) walk(value, option, path);
    } else if (def.type === 'array' && Array.isArray(value)) {
      value.forEach((item, i) => walk(item, def.element, [...path, i]));
    } else if (def.type === 'object' && isObject(value)) {
      const known = Object.keys(def.shape);
      for (const key of Object.keys(value)) {
        if (known.includes(key)) walk(value[key], def.shape[key]!, [...path, key]);
        else warn(key, known, path);
      }
    }
  }

  function warn(key: string, known: string[], path: JsonPath): void {
    const meant = likelyField(key, known);
    if (!meant && path.length === 0) return;
    const message = `${pathName([...path, key])} is not a known field, and has no effect.`;
    const hint = meant ? `Did you mean "${meant}"?` : `The fields here are ${known.join(', ')}.`;
    document.report('warning', [...path, key], { message, hint }, 'name');
  }

  walk(document.value(), schema, []);
}

/** The field that is alike but for case, punctuation, a missing end, or up to two edits. */
function likelyField(key: string, known: string[]): string | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const typed = bare(key);
  return known.find((name) => {
    const field = bare(name);
    const maxEdits = Math.min(Math.max(typed.length - 3, field.length - 3, 0), 2);
    return (typed.length >= 4 && field.startsWith(typed)) || closest(typed, [field], maxEdits) !== undefined;
  });
}
