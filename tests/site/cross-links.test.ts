import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toString } from 'hast-util-to-string';
import { fenced, render } from '../support/socdoc.ts';

const code = 'u {\n\tcompatible = "spacemit,pxa-uart";\n\t...\n};';
const site = await render(
  {
    '05-UART.md': `# Serial\n\n\`CONFIG_SERIAL_PXA_CONSOLE\`, \`LCR\` and prose GPIO_22\n\n| a |\n|-|\n| GPIO_21 |\n\n${fenced(code)}${fenced('serial_pxa_start_tx(p);', 'c')}${fenced('CONFIG_SERIAL_PXA_SPACEMIT_K1X=y', 'kconfig')}`,
    'usb.md': '# USB\n\n`LCR` `LCR.DLAB` `CONFIG_NOPE` [`GPIO_21`](https://example.com/) [r](/en/reference/k1/api/)',
  },
  { soc: 'k1', base: '/b/' },
);
const linksOn = (id) =>
  Array.from(site.html(id).matchAll(/<a ([^>]*sd-symbol[^>]*)>([^<]*)/g), ([, attributes, name]) => ({
    name,
    href: /href="([^"]*)"/.exec(attributes)[1],
  }));

test('known symbols are links in code, fences and tables of plain Markdown, and each has its anchor', () => {
  const links = linksOn('en/05-uart');
  assert.deepEqual(site.diagnostics, []);
  assert.deepEqual(
    links.map(({ name }) => name),
    [
      'CONFIG_SERIAL_PXA_CONSOLE',
      'LCR',
      'GPIO_21',
      'spacemit,pxa-uart',
      'serial_pxa_start_tx',
      'CONFIG_SERIAL_PXA_SPACEMIT_K1X',
    ],
  );
  for (const { href } of links) {
    const [, id, anchor] = /^\/b\/(.*)\/(?:#(.*))?$/.exec(href);
    assert.ok(site.html(id).includes(anchor ? `id="${anchor}"` : '<'), href);
    assert.match(site.html(id), /Used on[^]*href="\/b\/en\/05-uart\/">Serial/);
  }
  assert.ok(toString(site.route('en/05-uart').tree).includes(code));
});

test("a register's bare name is a link only on its peripheral's pages", () => {
  assert.deepEqual(
    linksOn('en/usb').map(({ name }) => name),
    ['LCR.DLAB'],
  );
});

test("a compatible's page has the properties that its binding takes from others", () => {
  const { tree } = site.site.routes.find(({ title }) => title === 'spacemit,k1-i2c');
  assert.match(toString(tree), /reg required[^]*From i2c\/i2c-controller\.yaml[^]*multi-master/);
});

test("a symbol's page has a fragment with what its menu needs, and says what is left open", () => {
  const text = toString(site.route('en/reference/k1/config').tree);
  assert.match(text, /# Also needs: ARCH_SPACEMIT \|\| COMPILE_TEST\n#.*\nCONFIG_I2C=y\nCONFIG_OF=y\nCONFIG_I2C_K1=y/);
});
