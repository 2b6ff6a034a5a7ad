import { byPosition, type Diagnostic } from '../diagnostics/diagnostic.ts';

/** A finding of dtc's and one of a binding's that, on one line, are one mistake. */
const twins = [
  [/^dts\/unit-address$/, /node-name/],
  [/^dts\/(?:reg-format|\w+-cells|interrupt-map)$/, /count|type/],
  [/^dts\/(?:status|standard-type|alias|dead-name)$/, /value|type|count/],
  [/^dts\/(?:bus|graph)$/, /value|node-name|missing-property/],
  [/^dts\/interrupt-parent$/, /missing-property/],
  [/^dts\/(?:misspelt-property|chosen)$/, /unknown-property/],
] as const;

const lineOf = ({ file, line }: Diagnostic): string => `${line} ${file}`;

/** Joins what dtc's checks, the bindings and the rules of the hardware have found, in order of position. */
export function onePerMistake(
  ofDtc: readonly Diagnostic[],
  ofBindings: readonly Diagnostic[],
  ofHardware: readonly Diagnostic[],
): Diagnostic[] {
  const bindingsByLine = Map.groupBy(ofBindings, lineOf);
  const isRepeated = (finding: Diagnostic): boolean => {
    const twin = twins.find(([warning]) => warning.test(finding.rule))?.[1];
    return twin !== undefined && (bindingsByLine.get(lineOf(finding)) ?? []).some(({ rule }) => twin.test(rule));
  };
  // A value that is refused already says nothing about the hardware. What the node lacks is another matter.
  const refused = [...ofDtc, ...ofBindings].filter(
    ({ severity, rule }) => severity === 'error' && rule !== 'binding/missing-property',
  );
  const refusedLines = new Set(refused.map(lineOf));
  return [
    ...ofDtc.filter((each) => !isRepeated(each)),
    ...ofBindings,
    ...ofHardware.filter((each) => !refusedLines.has(lineOf(each))),
  ].sort(byPosition);
}
