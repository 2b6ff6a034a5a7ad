// Markdown drops a backslash before punctuation, so `..\..\img\_a.png` arrives as `....\img_a.png`.

/** A path is rarely longer, and each reading costs a look at the disk. */
const mostReadings = 12;

/** `....` was `..\..`, `...` was `.\..`, and `.._a` was `..\_a`. */
const withParents = (path: string): string =>
  path.replace(/(?<=^|\/)(\.{2,})(\/|(?=[!-,:-@[-`{-~-]))/g, (_all: string, dots: string) =>
    '../'.repeat(dots.length >> 1),
  );

/** The other paths, with `/`, that the author of a link with backslashes may have written. The likeliest is first. */
export function windowsReadings(written: string): string[] {
  if (!written.includes('\\') && !/^\.[._][^/]*$/.test(written)) return [];
  const plain = written.replaceAll('\\', '/');
  const path = withParents(plain).replace(/^\._/, './_');
  const divided = [...path.matchAll(/(?<=[^/])[_([@+~-]/g)].map(
    ({ index }) => `${path.slice(0, index)}/${path.slice(index)}`,
  );
  return [path, ...divided].slice(0, mostReadings);
}
