// Astro bundles this file with all that it imports, so it must not reach a module that reads the package's own files.
import { defineRouteMiddleware, type RouteMiddlewareHandler } from '@astrojs/starlight/route-data';
import { toHtml } from 'hast-util-to-html';
import { siteOf, writing } from './current-site.ts';
import { notFoundMessage } from './exports/not-found.ts';
import type { Navigation } from './navigation.ts';
import { frameOf } from './shell/frame.ts';

type Attributes = Record<string, string | boolean | undefined>;

/** Starlight takes only the host from the site's address, and adds the base. The address may have another path. */
function withPublicUrl(attrs: Attributes, base: string, siteUrl: string): Attributes {
  const name = attrs.property === 'og:url' ? 'content' : 'href';
  const url = attrs[name];
  const assumed = new URL(encodeURI(base), siteUrl).href;
  return typeof url === 'string' && url.startsWith(assumed)
    ? { ...attrs, [name]: siteUrl + url.slice(assumed.length) }
    : attrs;
}

export const onRequest: RouteMiddlewareHandler = defineRouteMiddleware(({ locals, url }) => {
  const { starlightRoute: route, t } = locals;
  const { data, filePath } = route.entry;
  const { project, navigation } = siteOf(locals);
  writing.file = filePath;

  const { siteTitle, sidebar, pagination } = navigation.get(route.locale ?? project.languages[0].id) as Navigation;
  const current = encodeURI(decodeURI(url.pathname));
  route.siteTitle = siteTitle;
  route.sidebar = frameOf(locals)?.sidebar ?? sidebar(current);
  route.pagination = pagination(current);
  const { base, siteUrl } = project.settings;
  for (const each of route.head) {
    if (siteUrl && each.attrs) each.attrs = withPublicUrl(each.attrs, base, siteUrl);
    // Starlight writes a tag's content as HTML.
    if (each.tag === 'title') each.content = toHtml({ type: 'text', value: `${data.title} | ${siteTitle}` });
    if (each.attrs?.property === 'og:site_name') each.attrs.content = siteTitle;
  }

  // Starlight falls back to the default language only. Ours come from any language, and get the same notice.
  const { fallbackLang } = data as { fallbackLang?: string };
  if (fallbackLang) Object.assign(route, { isFallback: true, entryMeta: { ...route.entryMeta, lang: fallbackLang } });

  if (route.id === '404') {
    data.hero = { actions: [], tagline: notFoundMessage(project, (lng) => t('404.text', { lng })) };
    route.head = route.head.filter(({ attrs }) => attrs?.rel !== 'alternate' && attrs?.rel !== 'canonical');
  }
});
