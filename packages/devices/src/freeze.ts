/** Descriptions are shared by every run, and a snapshot passes over what is frozen. */
export function deepFreeze<T extends object>(object: T): T {
  for (const value of Object.values(object)) if (typeof value === 'object') deepFreeze(value);
  return Object.freeze(object);
}
