import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, test } from 'node:test';
import { visit } from '../support/browser.ts';
import { folder } from '../support/folder.ts';
import { needChromium } from '../support/needs.ts';
import { socdoc } from '../support/socdoc.ts';

const chromium = needChromium();

const rows = Array.from({ length: 150 }, (_, i) => `| lane${i} | ${i === 120 ? 'walrus' : 'idle'} |`).join('\n');
const filler = 'Nothing to see.\n\n'.repeat(60);
const pages = {
  'en/index.md': '# Home',
  'en/serial.mdx': '# Serial ports\n\nEach UART has a FIFO.\n\n<Instances of="k1/uart" />',
  'en/table.md': `# Table\n\n## Lanes\n\n| Lane | State |\n| - | - |\n${rows}\n\n${filler}`,
  'en/tabs.mdx': `# Tabs\n\n## Boards\n\n${filler}<Tabs>
<TabItem label="One">\n\nAn otter.\n\n</TabItem>
<TabItem label="Two">\n\nA narwhal.\n\n### Belugas\n\nWhite.\n\n</TabItem>
</Tabs>\n\n## Folds\n\n<details>\n<summary>More</summary>\n\nA manatee.\n\n</details>`,
  'zh/index.md': '# 首页\n\n## 速率\n\n先设置 UART 波特率。',
};

function build(files, ...options) {
  const out = join(folder(), 'site');
  const { status, stdout, stderr } = socdoc(['build', folder(files), '--out', out, ...options]);
  assert.equal(status, 0, stdout + stderr);
  return out;
}

describe('search does not mislead', { skip: chromium.skip }, () => {
  let tab, page, out;
  before(async () => {
    out = build(pages, '--soc', 'k1');
    tab = await visit(chromium.path, out);
    ({ page } = tab);
  });
  afterEach(() => page.unrouteAll({ behavior: 'ignoreErrors' }));
  after(() => tab?.close());

  const input = () => page.locator('dialog input');
  const status = () => page.locator('dialog [role=status]');
  const titles = () => page.locator('.sd-result-title').allInnerTexts();
  async function open(path = '/en/') {
    await page.goto(path);
    await page.keyboard.press('Control+k');
  }
  async function search(query) {
    await input().fill(query);
    await page.locator(`.sd-results[data-query="${query}"][aria-busy=false]`).waitFor({ state: 'attached' });
  }
  async function follow(query, from, to) {
    await open(from);
    await search(query);
    await input().press('Enter');
    await page.waitForURL(to);
  }
  /** Whether a reader sees the element: it is on the screen, and nothing covers it. */
  const isSeen = (locator) =>
    locator.evaluate((element) => {
      const { x, y, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + 2, y + height / 2));
    });

  for (const [fault, files, answer] of [
    ['a dropped connection', /pf_filter/, (route) => route.abort()],
    ['a page served in place of a file', /pf_filter/, (route) => route.fulfill({ body: '<!doctype html>' })],
    ['a missing text', /\/text\//, (route) => route.fulfill({ status: 404 })],
  ]) {
    test(`${fault} is reported, leaves no earlier result, and can be tried again`, async () => {
      await open();
      await search('otter');
      await page.route(files, answer);
      await search('walrus');
      assert.match(await status().innerText(), /could not be loaded/);
      assert.deepEqual(await titles(), []);
      await page.unrouteAll();
      await page.getByRole('button', { name: 'Try again' }).click();
      await status().getByText('1 result').waitFor();
      assert.deepEqual(await titles(), ['Table']);
    });
  }

  test("the dialog's own script failing to load is reported, and typing tries again", async () => {
    await page.route(/search-dialog\.js/, (route) => route.abort());
    await open('/zh/');
    await status().getByText('搜索索引加载失败').waitFor();
    await page.unrouteAll();
    await search('波特率');
    assert.equal((await titles())[0], '首页');
  });

  test('Enter waits for the results of what was typed', async () => {
    await open();
    await search('otter');
    const gate = Promise.withResolvers();
    await page.route(/\/search\//, (route) => gate.promise.then(() => route.continue()));
    await input().fill('walrus');
    await input().press('Enter');
    assert.ok(await input().isVisible());
    gate.resolve();
    await page.waitForURL('**/en/table/#lanes');
  });

  for (const [place, query, path, hash, text] of [
    ['far down a table', 'walrus', '/en/table/', 'lanes', 'walrus'],
    ['whose first word is in every row', 'lane walrus', '/en/table/', 'lanes', 'lane120'],
    ['in a closed tab', 'narwhal', '/en/tabs/', 'boards', 'A narwhal.'],
    ['on a heading in a closed tab', 'belugas', '/en/tabs/', 'belugas', 'White.'],
    ['in a closed fold', 'manatee', '/en/tabs/', 'folds', 'A manatee.'],
  ]) {
    test(`a hit ${place} is in view, from another page and from its own`, async () => {
      for (const from of ['/en/', path]) {
        await page.goto('about:blank');
        await follow(query, from, `**${path}#${hash}`);
        assert.ok(await isSeen(page.locator('.sl-markdown-content').getByText(text, { exact: true })), from);
      }
    });
  }

  test('a page about a word comes before the symbols that start with it', async () => {
    await open();
    await search('uart');
    assert.equal((await titles())[0], 'Serial ports');
    await search('uart2_tx');
    assert.match((await titles())[0], /^UART2_TXD/);
  });

  test('an instance is a symbol, and leads to its row', async () => {
    await follow('uart2', '/en/', '**/en/serial/#k1-uart-instance-uart2');
    await page.keyboard.press('Control+k');
    await search('&uart2');
    assert.match((await titles())[0], /^uart2\s*Instance/);
  });

  test('Chinese typed against a Latin word finds it with a space between', async () => {
    await open('/zh/');
    await search('UART波特率');
    assert.equal(await page.locator('.sd-results mark').first().innerText(), 'UART 波特率');
  });

  test("an excerpt has none of a bit diagram's digits", async () => {
    await open();
    await search('line control');
    const shown = await page.locator('.sd-results a[href*="/registers/uart/"]').allInnerTexts();
    assert.ok(shown.length > 0);
    for (const text of shown) assert.doesNotMatch(text, /(?:[01] ?){12}/);
  });

  test('after a redeploy an open page searches the new index', async () => {
    await open();
    await search('otter');
    const next = build({ 'en/index.md': '# Home', 'en/a.md': '# Added', 'en/moved.md': '# Moved\n\nA walrus.' });
    renameSync(out, join(folder(), 'earlier'));
    renameSync(next, out);
    await search('walrus');
    assert.deepEqual(await titles(), ['Moved']);
  });
});
