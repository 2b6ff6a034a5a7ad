// Keeps the search for a near name from comparing every wrong name with every right one.

/** Gives the names that are worth comparing with a name, in their original order. */
export type Shortlist = (name: string) => readonly string[];

/** How many names are taken on each side of a name's place in a sorted list. */
const reach = 16;

const forwards = (name: string): string => name.toLowerCase();
const backwards = (name: string): string => [...name.toLowerCase()].reverse().join('');

/** Gives the indices of the names that sort next to a name. */
function neighbours(names: readonly string[], keyOf: (name: string) => string): (name: string) => number[] {
  const sorted = names
    .map((name, index) => ({ key: keyOf(name), index }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  return (name) => {
    const key = keyOf(name);
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.key ?? '') < key) low = middle + 1;
      else high = middle;
    }
    return sorted.slice(Math.max(0, low - reach), low + reach).map(({ index }) => index);
  };
}

/** A slip leaves the start or the end of a name whole, so of many names only those that start or end most alike count. */
export function shortlistOf(names: readonly string[]): Shortlist {
  if (names.length <= 4 * reach) return () => names;
  const byStart = neighbours(names, forwards);
  const byEnd = neighbours(names, backwards);
  return (name) =>
    [...new Set([...byStart(name), ...byEnd(name)])].sort((a, b) => a - b).map((index) => names[index] ?? '');
}
