/** Beyond this many pairs of lines, a changed stretch is matched by position alone. */
const MAX_COMPARISONS = 1 << 20;

/** The pairs of indexes of a longest run of lines that two texts have in common, in order. */
function commonLines(a: string[], b: string[]): [number, number][] {
  if (a.length * b.length > MAX_COMPARISONS) return [];
  const lengths = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      lengths[i][j] =
        a[i] === b[j] ? lengths[i + 1][j + 1] + 1 : Math.max(lengths[i + 1][j], lengths[i][j + 1]);
    }
  }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) pairs.push([i++, j++]);
    else if (lengths[i + 1][j] >= lengths[i][j + 1]) i++;
    else j++;
  }
  return pairs;
}

/** Where a line of one text is in an edited copy. A line that was changed is followed; one that was deleted is not. */
export function followLine(before: string, after: string, line: number): number | undefined {
  if (before === after) return line;
  const [a, b] = [before.split(/\r?\n/), after.split(/\r?\n/)];
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (tail < shorter - head && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  if (line <= head) return line;
  if (line > a.length - tail) return line + b.length - a.length;
  const index = line - 1 - head;
  const [old, edited] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
  const pairs = commonLines(old, edited);
  const [from, to] = pairs.findLast(([i]) => i <= index) ?? [-1, -1];
  const limit = pairs.find(([i]) => i > index)?.[1] ?? edited.length;
  const moved = to + index - from;
  return moved < limit ? head + moved + 1 : undefined;
}
