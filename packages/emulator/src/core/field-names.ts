/**
 * The names of the fields that `pick` reads, as in `fieldNames((bus: Bus) => [bus.regions])`. The compiler checks them,
 * private ones too, which `keyof` cannot do.
 */
/* @__NO_SIDE_EFFECTS__ */
export function fieldNames<T>(pick: (object: T) => unknown[]): readonly string[] {
  return pick(new Proxy({}, { get: (_, name) => name }) as T) as string[];
}
