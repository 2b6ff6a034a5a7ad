import { type Bundle, bundleSchema } from '../../bindings/bundle.ts';
import { badBinding } from '../../bindings/rules.ts';
import { inspect } from '../../bindings/schema/inspect.ts';
import { type Diagnostic, report } from '../../diagnostics/diagnostic.ts';
import { limits } from '../../diagnostics/limits.ts';
import { readText } from '../../input/read-text.ts';
import { parseYaml } from '../../input/yaml-document.ts';
import { once } from '../memo.ts';
import { loadPlain, withPlainNumbers } from './binding-file.ts';

export const isBundle = (file: string): boolean =>
  /^\W*format\W+socdoc-bindings/.test(readText(file).text.slice(0, 100));

export function readBundle(file: string): { bundle?: Bundle; diagnostics: Diagnostic[] } {
  const { text } = readText(file);
  const parsed = once(() => parseYaml(file, text));
  const complain = (path: readonly PropertyKey[], message: string): { diagnostics: Diagnostic[] } => {
    const document = parsed();
    const hint = 'remove it, and write it again with "socdoc extract bindings"';
    return {
      diagnostics: [
        report(
          badBinding,
          document.error ?? document.locate(path),
          `these extracted bindings are damaged or too new: ${message}`,
          hint,
        ),
      ],
    };
  };
  let data: unknown;
  try {
    data = file.endsWith('.json') ? JSON.parse(text) : loadPlain(text);
  } catch {
    const exact = parsed();
    if (exact.error || file.endsWith('.json')) return complain([], exact.error?.message ?? 'the file does not parse');
    data = withPlainNumbers(exact.data);
  }
  const { data: bundle, error } = bundleSchema.safeParse(data);
  if (!bundle) return complain(error.issues[0]?.path ?? [], `unexpected "${error.issues[0]?.path.join('.')}"`);
  for (const [index, { id, schema }] of bundle.bindings.entries()) {
    const [fault] = inspect(schema).faults;
    // Finding a place among so many schemas would take seconds.
    if (fault?.message.includes(`${limits.schemas} schemas`))
      return { diagnostics: [report(badBinding, { file, line: 1, column: 1 }, `${id}: ${fault.message}`)] };
    if (fault) return complain(['bindings', index, 'schema', ...fault.path], fault.message);
  }
  return { bundle, diagnostics: [] };
}
