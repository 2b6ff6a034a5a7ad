// The labels that the blocks of a page define. They are found in the text, so that no example waits for another.
import { blankComments } from '../dts/c-text.ts';
import { recognise } from '../dts/snippet/recognise.ts';
import type { DtsTree } from '../dts/tree.ts';
import type { ExampleOptions } from '../examples/analyse.ts';
import type { Fence, FencePage } from '../markdown/fence.ts';
import { weakMemo } from '../project/memo.ts';

const labelledNode = /(?<![\w-])((?:[A-Za-z_]\w*:\s*){1,8})[\w,.+@&<>-]+\s*\{/g;

const labelsIn = (code: string): string[] =>
  code.includes('{')
    ? [...blankComments(code).matchAll(labelledNode)].flatMap(([, labels = '']) => labels.match(/\w+/g) ?? [])
    : [];

/** For each label, the indices of the blocks that define it. */
const definitionsOn = weakMemo(({ codes }: FencePage) => {
  const pairs = codes.flatMap((code, index) => labelsIn(code).map((label) => ({ label, index })));
  const byLabel = Map.groupBy(pairs, ({ label }) => label);
  return { byLabel, labels: [...byLabel.keys()] };
});

/** What an example may take from its page. Of several blocks with a label, the nearest above counts, else the first. */
export function fromPage(
  { code, page }: Fence,
  base: DtsTree | undefined,
): Pick<ExampleOptions, 'nearbyLabels' | 'borrowed'> {
  if (!page || !base) return {};
  const { byLabel, labels } = definitionsOn(page);
  const own = new Set(labelsIn(code));
  const used = new Set([...blankComments(code).matchAll(/&(\w+)/g)].map(([, label = '']) => label));
  const wanted = [...used].filter((label) => !own.has(label) && !base.labels.has(label));
  if (wanted.length === 0) return {};
  const position = page.codes.indexOf(code);
  const byBlock = Map.groupBy(wanted, (label) => {
    const blocks = byLabel.get(label) ?? [];
    return page.codes[(blocks.findLast(({ index }) => index < position) ?? blocks[0])?.index ?? -1] ?? '';
  });
  const borrowed = [...byBlock].flatMap(([text, names]) =>
    text && recognise(text, 'dts') === 'dts' ? { code: text, labels: names } : [],
  );
  return { nearbyLabels: labels, borrowed };
}
