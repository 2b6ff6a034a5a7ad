// What passes between socdoc and the compiled shell. Astro bundles this file, so it imports types only.
import type { StarlightPageProps } from '@astrojs/starlight/props';
import type { Entry } from '../sidebar-view.ts';
import type { Site } from '../site.ts';

/** HTML, or one of Starlight's components around more parts. */
export type Part = string | { readonly name: string; readonly props: object; readonly children: readonly Part[] };

/** One request's page, as `Astro.locals.socdoc`. */
export interface Frame {
  readonly site: Site;
  readonly page: StarlightPageProps;
  readonly parts: readonly Part[];
  readonly sidebar: Entry[];
  /** Astro would answer with its own error page, so the shell leaves a component's error here. */
  readonly errors: unknown[];
}

export const frameOf = (locals: object): Frame | undefined => (locals as { socdoc?: Frame }).socdoc;
