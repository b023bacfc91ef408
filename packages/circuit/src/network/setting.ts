/** The settings of a pad. An output has the first three. */
export const enum Setting {
  Float,
  Low,
  High,
  PullDown,
  PullUp,
}
