import { CannotRun } from '../../diagnostics/cannot-run.ts';
import { shownPath } from '../../check/reporters/paths.ts';
import type { Language } from '../../project/languages.ts';
import { memo } from '../../project/memo.ts';
import { routeOf } from '../../project/pages.ts';
import { fallbackLangOf, frontMatterOf } from '../page-data.ts';
import { withBase } from '../render/link.ts';
import type { Route } from '../route.ts';
import type { Entry } from '../sidebar-view.ts';
import type { Site } from '../site.ts';
import type { Frame } from './frame.ts';
import { partsOf } from './parts.ts';
import type { Shell } from './shell.ts';
import { sidebarMarker, splitAtSidebar } from './sidebar-html.ts';
import { derived } from '../derived.ts';
import { editLink } from '../exports/edit-link.ts';
import type { Navigation } from '../navigation.ts';

export interface Pages {
  html(route: Route): Promise<string>;
  notFound(): Promise<string>;
}

/** A site's pages in their frames. */
export function framedPages(site: Site, shell: Shell): Pages {
  const { project, navigation } = site;
  const { base, siteUrl, offline } = project.settings;
  const render = (address: string, frame: Partial<Frame>): Promise<string> =>
    shell.render(address, {
      site,
      page: { frontmatter: { title: '-' } },
      parts: [],
      sidebar: [],
      errors: [],
      ...frame,
    });

  const markersIn = memo((language: Language) =>
    memo(async (sidebar: Entry[]) => {
      const [, html] = splitAtSidebar(await render(withBase(base, routeOf(language, '')), { sidebar }));
      return sidebarMarker(html, sidebar);
    }),
  );

  async function framed(route: Route, address: string): Promise<[before: string, after: string]> {
    const lang = fallbackLangOf(route);
    const page = {
      frontmatter: frontMatterOf(project, route, siteUrl !== undefined) as Frame['page']['frontmatter'],
      headings: [...route.headings],
      ...(lang && { lang, isFallback: true }),
    };
    const html = await render(address, { page, parts: partsOf(route.tree) }).catch((error: Error) => {
      const where = route.page ? shownPath(route.page.file) : address;
      throw new CannotRun(`the site could not be built: ${where}: ${error.message}`, { cause: error });
    });
    const [before, , after] = splitAtSidebar(html);
    return [before, after];
  }

  return {
    async html(route) {
      const { language, page } = route;
      const address = withBase(base, routeOf(language, route.path));
      const { siteTitle, pagination, sections, unmarkedSidebar } = navigation.get(language.id) as Navigation;
      const ofPage = page && [
        project.document(page).frontMatter.description,
        editLink(project.settings, page),
        page.language,
        sections(route.path),
      ];
      const around = JSON.stringify([shell.key, offline, siteTitle, pagination(address), ofPage]);
      const [before, after] = await derived(project, route, `html ${around}`, () => framed(route, address));
      const marked = await markersIn(language)(unmarkedSidebar(address));
      return before + marked(address) + after;
    },
    notFound: () => render(withBase(base, '/404/'), {}),
  };
}
