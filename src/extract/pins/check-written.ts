import { reportDuplicate } from '../../data/record-list.ts';
import { readYaml } from '../../input/read-yaml.ts';
import { onOneLine } from '../../input/with-hint.ts';
import { pinsFileSchema } from '../../model/pins.ts';

/** Why `check` will reject a pin table, a line each. An update keeps what the file had, faults too. */
export function checkWritten(file: string): string[] {
  const { value, diagnostics, locate } = readYaml(file, pinsFileSchema, { version: 1, pads: [] });
  const namesakes = Map.groupBy(value.pads.keys(), (index) => value.pads[index]?.name ?? '');
  const duplicates = [...namesakes].flatMap(([name, [first = 0, ...others]]) =>
    others.map((other) =>
      reportDuplicate('pad', name, locate(['pads', other, 'name']), locate(['pads', first, 'name'])),
    ),
  );
  return [...diagnostics, ...duplicates]
    .filter(({ severity }) => severity === 'error')
    .map((fault) => onOneLine({ ...fault, message: `this will not pass check: ${fault.message}` }));
}
