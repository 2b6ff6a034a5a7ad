import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { visit } from '../support/browser.ts';
import { folder } from '../support/folder.ts';
import { needChromium } from '../support/needs.ts';
import { socdoc } from '../support/socdoc.ts';

const chromium = needChromium();
const sections = (title, ...names) =>
  `# ${title}\n\n${names.map((name) => `## ${name}\n\n${'Text.\n\n'.repeat(40)}`).join('')}`;
const many = Array.from({ length: 110 }, (_, i) => [`docs/en/${i < 50 ? 'buses' : 'media'}/p${i}.md`, `# Page ${i}\n`]);

describe('a published site', { skip: chromium.skip }, () => {
  let page, origin, problems, close, out, root;
  before(async () => {
    const source = folder({
      'socdoc.yaml': 'title: T\n',
      'docs/en/index.md': '# Home\n',
      'docs/zh/index.md': '# 首页\n',
      'docs/en/uart.md': sections('UART', 'Clocks', 'Baud rate', 'Testing'),
      'docs/zh/uart.md': sections('串口', '时钟', '波特率', '测试'),
      ...Object.fromEntries(many),
    });
    out = join(folder(), 'site');
    const address = ['--site-url', 'https://example.org/docs', '--base', '/copy/'];
    const { status, stdout, stderr } = socdoc(['build', source, '--out', out, ...address]);
    assert.equal(status, 0, stdout + stderr);
    ({ page, origin, problems, close } = await visit(chromium.path, out));
    root = `${origin}/copy/`;
  });
  after(() => close?.());

  async function inBrowser(options, act) {
    const context = await page.context().browser().newContext(options);
    await act(await context.newPage()).finally(() => context.close());
  }
  const switchTo = (label) => page.locator('header starlight-lang-select select').selectOption({ label });

  test("canonical and alternate links have the site's path", () => {
    const html = readFileSync(join(out, 'en/uart/index.html'), 'utf8');
    assert.match(html, /rel="canonical" href="https:\/\/example\.org\/docs\/en\/uart\/"/);
    assert.match(html, /hreflang="zh-CN" href="https:\/\/example\.org\/docs\/zh\/uart\/"/);
    assert.doesNotMatch(html, /example\.org\/copy/);
  });

  test('Markdown and llms.txt show their Chinese', async () => {
    for (const file of ['zh/uart/index.md', 'llms.txt']) {
      assert.match((await page.goto(root + file)).headers()['content-type'], /^text\/.*charset=utf-8/);
      assert.match(await page.locator('body').innerText(), /串口/);
    }
    // For a text file the browser asks the host's root for an icon.
    await page.goto(`${root}en/`);
    problems.length = 0;
  });

  test("the root leads to the browser's language, else to the default", async () => {
    for (const [options, id] of [
      [{ locale: 'zh-CN' }, 'zh'],
      [{ locale: 'zh-TW' }, 'zh'],
      [{ locale: 'de-DE' }, 'en'],
      [{ locale: 'zh-CN', javaScriptEnabled: false }, 'en'],
    ])
      await inBrowser(options, async (tab) => {
        await tab.goto(root, { waitUntil: 'commit' });
        await tab.waitForURL(/\/(en|zh)\/$/);
        assert.equal(tab.url(), `${root}${id}/`);
      });
  });

  test('switching language keeps the linked section, or the one that was scrolled to', async () => {
    await page.goto(`${root}en/uart/?a=1#baud-rate`);
    await switchTo('简体中文');
    await page.waitForURL(/\/zh\//);
    assert.equal(decodeURI(page.url()), `${root}zh/uart/?a=1#波特率`);
    assert.equal(await page.locator(':target').innerText(), '波特率');
    await page.locator('h2#测试').evaluate((heading) => scrollBy(0, heading.getBoundingClientRect().top + 200));
    await switchTo('English');
    await page.waitForURL(/\/en\//);
    assert.equal(page.url(), `${root}en/uart/?a=1#testing`);
    assert.deepEqual(problems, []);
  });

  test('with no scripts, the sidebar of a large site leads from folder to folder', () =>
    inBrowser({ javaScriptEnabled: false }, async (tab) => {
      await tab.goto(`${root}en/buses/p3/`);
      const sidebar = tab.locator('#starlight__sidebar');
      assert.equal(await sidebar.locator('a[href*="/media/"]').count(), 1);
      for (const name of ['Media', 'Page 102 … Page 109', 'Page 107'])
        await sidebar.getByRole('link', { name, exact: true }).click();
      await tab.waitForURL(`${root}en/media/p107/`);
      assert.equal(await sidebar.locator('[aria-current=page]:visible').innerText(), 'Page 107');
    }));
});
