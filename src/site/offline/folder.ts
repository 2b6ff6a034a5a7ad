import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { mapAddresses, mapTags, splitAddress } from './addresses.ts';
import { filesIn, isPage } from './files.ts';

/** An address as the page `file` must write it on file://, where there is no root and a folder is not its index. */
function localAddress(address: string, file: string, files: ReadonlySet<string>): string {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) return address;
  const [path, rest] = splitAddress(address);
  const up = '../'.repeat(file.split('/').length - 1) || './';
  const local = path.startsWith('/') ? up + path.slice(1) : path;
  if (path.endsWith('/')) return `${local}index.html${rest}`;
  return path.startsWith('/') && files.has(`${path.slice(1)}/index.html`) ? `${local}/index.html${rest}` : local + rest;
}

const moduleScript = /<script type="module" src="(\/[^/"][^"]*)"><\/script>/g;

/**
 * Browsers run inline modules on file://, but refuse to load one. A page's modules become one classic script, so that
 * what they share runs once. Returns its route.
 */
async function classicScript(out: string, modules: readonly string[]): Promise<string> {
  const contents = modules.map((route) => `import ${JSON.stringify(`.${decodeURI(route)}`)};`).join('');
  const route = `/_astro/classic.${createHash('sha256').update(contents).digest('hex').slice(0, 8)}.js`;
  if (existsSync(join(out, route))) return route;
  await build({
    stdin: { contents, resolveDir: out },
    outfile: join(out, route),
    bundle: true,
    ignoreAnnotations: true,
    format: 'iife',
    banner: { js: '"use strict";' },
    target: 'es2022',
    minify: true,
    logLevel: 'silent',
  });
  return route;
}

async function withoutModules(out: string, html: string): Promise<string> {
  const modules = [...html.matchAll(moduleScript)].flatMap(([, route]) => route ?? []);
  if (modules.length === 0) return html;
  const tags = [`<script defer src="${await classicScript(out, modules)}"></script>`];
  return html.replace(moduleScript, () => tags.pop() ?? '');
}

/** Makes a site that was built for the base `/` work from any folder, with no server. */
export async function makeOffline(out: string): Promise<void> {
  const files = new Set(filesIn(out));
  for (const file of [...files].filter(isPage)) {
    const html = await withoutModules(out, readFileSync(join(out, file), 'utf8'));
    const local = mapTags(html, (tag) => mapAddresses(tag, (address) => localAddress(address, file, files)));
    writeFileSync(join(out, file), local);
  }
}
