import { routeOf } from '../../project/pages.ts';
import type { Project } from '../../project/project.ts';
import { withBase } from '../render/link.ts';

export interface Alternate {
  readonly hreflang: string;
  readonly href: string;
}

/** A whole URL if the site knows its public address, else a path from the host's root. */
export function publicAddress({ settings: { base, siteUrl } }: Project, route: string): string {
  return siteUrl ? siteUrl + encodeURI(route.slice(1)) : withBase(base, route);
}

/** Where a page is in each language; nothing on a site with only one. */
export function alternatesOf(project: Project, path: string): Alternate[] {
  const { languages } = project;
  if (languages.length < 2) return [];
  return [...languages, { ...languages[0], tag: 'x-default' }].map((language) => ({
    hreflang: language.tag,
    href: publicAddress(project, routeOf(language, path)),
  }));
}
