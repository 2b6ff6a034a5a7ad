import type { Element, ElementContent, Root, RootContent } from 'hast';
import { h } from 'hastscript';
import type { Checker } from '../../check/checker.ts';
import { linkAttribute } from '../../markdown/document.ts';
import type { Highlight } from '../../markdown/highlight.ts';
import { headingDepth } from '../../markdown/outline.ts';
import { admonition } from './admonition.ts';
import { codeBlock } from './code-block.ts';
import { linkedHeading } from './heading.ts';
import { type LinkContext, resolvedLink, withBase } from './link.ts';
import { liveExample } from './live-example.ts';
import { pinStringsFor } from '../../strings/pins/index.ts';
import { boardPads } from './board-pads.ts';
import { routeOf } from '../../project/pages.ts';
import { codeIn } from './code-in.ts';

export interface RenderContext extends LinkContext {
  readonly checker: Checker;
  readonly highlight: Highlight;
}

function renderPre(pre: Element, context: RenderContext): Element {
  const { code, language, fence, title } = codeIn(pre, context);
  const result = fence && context.checker.fence(fence).result;
  const [lines, live] = [context.highlight(code, language), result && liveExample(fence, result, context)];
  return codeBlock({ language, title, lines, result, firstLine: fence?.firstLine, live }, context.t);
}

/** On paper every tab is shown and there is no row of tabs, so each carries its own label. */
function tabLabel(node: RootContent): Element[] {
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
  const label = node.attributes.find((each) => 'name' in each && each.name === 'label')?.value;
  if (node.name !== 'TabItem' || typeof label !== 'string') return [];
  return [h('div.sd-tab-label', { dataPagefindIgnore: true }, label)];
}

function pageLink(mention: Element, { project, reader }: RenderContext): Element {
  const path = String(mention.properties.dataPage);
  if (!project.languages.some((language) => project.pageAt(language, path))) return { ...mention, properties: {} };
  return { ...mention, tagName: 'a', properties: { href: withBase(project.settings.base, routeOf(reader, path)) } };
}

const isFocusable = (node: RootContent): boolean => node.type === 'element' && node.properties.tabIndex !== undefined;

function renderNode(node: RootContent, context: RenderContext, inScroller = false): RootContent {
  if (node.type === 'element' && node.tagName === 'pre') return renderPre(node, context);
  if (node.type === 'element' && node.properties.dataBoardPads) {
    const { dataBoardPads: soc, dataTree: tree } = node.properties;
    const environment = context.checker.environments.ofTree(String(soc), tree ? String(tree) : undefined);
    return boardPads(environment, pinStringsFor(context.reader.tag), context.t);
  }
  if (!('children' in node)) return node;
  const children = node.children.map((child) => renderNode(child, context, isFocusable(node)) as ElementContent);
  const rendered = { ...node, children: [...tabLabel(node), ...children] };
  if (rendered.type !== 'element') return rendered;
  // A table that is too wide scrolls, and the keyboard has to reach it for that.
  if (rendered.tagName === 'table' && !inScroller)
    return { ...rendered, properties: { ...rendered.properties, tabIndex: 0 } };
  if (rendered.properties.dataPage) return pageLink(rendered, context);
  const attribute = linkAttribute(rendered);
  if (attribute) return resolvedLink(rendered, attribute, context);
  if (rendered.properties.dataAdmonition) return admonition(rendered, context.t);
  if (rendered.properties.id === 'footnote-label') return h('h2.sr-only#footnote-label', context.t.footnotes);
  return headingDepth(rendered) ? linkedHeading(rendered, context.t) : rendered;
}

/** The page's body as readers see it. The parsed page is left as it was. */
export function renderPage(context: RenderContext): Root {
  return renderNode(context.project.document(context.page).tree as never, context) as never;
}
