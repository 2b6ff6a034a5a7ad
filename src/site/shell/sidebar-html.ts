// Rendering the sidebar for every page would slow a build. Starlight renders each different sidebar once, with
// no page marked, and each page gets a copy with the two marks that Starlight would have added.
import type { Entry } from '../sidebar-view.ts';

const [start, end] = ['<sl-sidebar-state-persist ', '</sl-sidebar-state-persist>'];

/** A page's HTML before, in and after its sidebar. */
export function splitAtSidebar(html: string): [before: string, sidebar: string, after: string] {
  const from = html.indexOf(start);
  const to = html.indexOf(end, from);
  if (from < 0 || to < 0) throw new Error("Starlight's sidebar has changed its form");
  return [html.slice(0, from), html.slice(from, to), html.slice(to)];
}

/** Gives the function that marks a link of `html` as the current page, and opens the groups around it. */
export function sidebarMarker(html: string, entries: readonly Entry[]): (href: string) => string {
  // Labels are escaped, so these are the tags of the entries, in their order.
  const tags = html.matchAll(/<a href="[^"]*"|<details(?: open)?/g);
  const marks = new Map<string, readonly (readonly [at: number, text: string])[]>();
  const walk = (level: readonly Entry[], above: readonly (readonly [number, string])[]): void => {
    for (const entry of level) {
      const { 0: tag = '', index = 0 } = tags.next().value ?? {};
      const at = index + tag.length;
      if (entry.type === 'link') marks.set(entry.href, [...above, [at, ' aria-current="page"']]);
      else walk(entry.entries, entry.collapsed ? [...above, [at, ' open']] : above);
    }
  };
  walk(entries, []);
  return (href) =>
    (marks.get(href) ?? []).reduceRight((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), html);
}
