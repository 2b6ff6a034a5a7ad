// Usage: npm run bench:pages -- [--pages N] [--runs N]
// Builds N short pages and ten times as many, in folders and in one list. Fails if time or output grows over 12 times.
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { filesIn } from '../../src/site/offline/files.ts';
import { machine, median, type Run, socdoc } from './measure.ts';

const mostGrowth = 12;
const { values } = parseArgs({
  options: { pages: { type: 'string', default: '200' }, runs: { type: 'string', default: '3' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'socdoc-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const docs = join(scratch, 'docs');
const out = join(scratch, 'out');

type Layout = (page: number) => string;
const layouts: Record<string, Layout> = {
  'ten pages a folder': (page) => `part-${Math.floor(page / 10)}/page-${page}.md`,
  'one folder': (page) => `page-${page}.md`,
};

let edition = 0;
/** The shell comes from the cache, as its fixed cost would flatter the result. No page does: each text is new. */
function build(layout: Layout, pages: number): Promise<Run> {
  for (const folder of [docs, out]) rmSync(folder, { recursive: true, force: true });
  edition++;
  for (let page = 0; page < pages; page++) {
    const file = join(docs, 'en', layout(page));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `# Driver ${page}\n\n## Use\n\nEdition ${edition} of page ${page}.\n`);
  }
  return socdoc('build', docs, '--out', out, '--cache-dir', join(scratch, 'cache'));
}

async function measure(layout: Layout, pages: number): Promise<Record<string, number>> {
  const { seconds } = await median(Number(values.runs), () => build(layout, pages));
  const megabytes = (files: string[]): number =>
    files.reduce((sum, file) => sum + statSync(join(out, file)).size, 0) / 1e6;
  const files = filesIn(out);
  return { seconds, MB: megabytes(files), 'MB of HTML': megabytes(files.filter((file) => file.endsWith('.html'))) };
}

console.log(machine());
await build(() => 'index.md', 1);
const pages = Number(values.pages);
for (const [name, layout] of Object.entries(layouts)) {
  const small = await measure(layout, pages);
  const large = await measure(layout, pages * 10);
  console.log(`${name}, ${pages} and ${pages * 10} pages`);
  for (const [unit, before] of Object.entries(small)) {
    const after = large[unit] ?? NaN;
    console.log(`  ${before.toFixed(1)} and ${after.toFixed(1)} ${unit}: ${(after / before).toFixed(1)} times`);
    if (after / before > mostGrowth) process.exitCode = 1;
  }
}
