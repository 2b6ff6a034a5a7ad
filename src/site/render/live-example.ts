import type { Checker } from '../../check/checker.ts';
import type { ExampleResult } from '../../check/result.ts';
import type { Fence } from '../../markdown/fence.ts';
import { playgroundPath } from '../../project/generated.ts';
import { routeOf } from '../../project/pages.ts';
import { pinStringsFor } from '../../strings/pins/index.ts';
import { element } from '../../html/content.ts';
import { lend } from '../../tools/example/lending.ts';
import { pinTables } from '../../tools/example/pin-table.ts';
import { unindexed } from '../../tools/example/verdict.ts';
import { encodeState, toolRoot } from '../../tools/tool.ts';
import { settingOf } from '../targets.ts';
import type { CodeBlock } from './code-block.ts';
import { type LinkContext, withBase } from './link.ts';

/** A link to the playground; and where the example has pins, their table and an editor. */
export function liveExample(
  fence: Fence,
  { pins }: ExampleResult,
  { project, reader, checker }: LinkContext & { readonly checker: Checker },
): CodeBlock['live'] {
  if (!pins) return undefined;
  const t = pinStringsFor(reader.tag);
  const {
    code,
    options: { node, binding },
  } = fence;
  const { environment, options } = checker.environments.ofFence(fence);
  const setting = { ...settingOf(environment), node, binding, page: lend(code, options) };
  const href = `${withBase(project.settings.base, routeOf(reader, playgroundPath(project)))}#${encodeState({ ...setting, code })}`;
  const link = element('a.sd-action', { href, ...unindexed }, t.openInPlayground);
  const tables = pinTables(pins, t);
  if (tables.length === 0) return { properties: {}, actions: link, below: [] };
  return {
    properties: toolRoot('example', { ...setting, lang: reader.tag }),
    actions: [element('button.sd-action.sd-edit', { type: 'button', ...unindexed }, t.edit), link],
    below: element('div.sd-pins', {}, tables),
  };
}
