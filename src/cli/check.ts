import { existsSync } from 'node:fs';
import { compare } from '../check/baseline/compare.ts';
import { assertReplaceable, readBaseline, writeBaseline } from '../check/baseline/file.ts';
import type { Identity } from '../check/baseline/identity.ts';
import { checkPaths } from '../check/check-paths.ts';
import { fixPaths } from '../check/fix/fix-paths.ts';
import { outputColors } from '../check/reporters/colors.ts';
import { githubReport } from '../check/reporters/github.ts';
import { jsonReport } from '../check/reporters/json.ts';
import { sarifReport } from '../check/reporters/sarif.ts';
import { addStepSummary } from '../check/reporters/step-summary.ts';
import type { Report } from '../check/reporters/summary.ts';
import { printable, textReport } from '../check/reporters/text.ts';
import { CannotRun } from '../diagnostics/cannot-run.ts';
import { plural } from '../diagnostics/plural.ts';
import { defaultFolder, type Options } from '../project/settings.ts';
import { clearProgress, progress } from './progress.ts';

const reporters = { text: textReport, json: jsonReport, github: githubReport, sarif: sarifReport };

interface CheckOptions extends Options {
  readonly format: keyof typeof reporters;
  readonly fix?: boolean;
  readonly baseline?: string;
  readonly writeBaseline?: string;
  readonly updateBaseline?: boolean;
}

interface Baseline {
  readonly file: string;
  readonly known: readonly Identity[];
  readonly write: boolean;
}

/** A wrong file stops the command before anything is checked or fixed. */
function openBaseline({ baseline, writeBaseline: fresh, updateBaseline = false }: CheckOptions): Baseline | undefined {
  if (updateBaseline && baseline === undefined) throw new CannotRun('--update-baseline needs --baseline FILE');
  const file = fresh ?? baseline;
  if (file === undefined) return undefined;
  if (file === '') throw new CannotRun("the baseline's file name is empty");
  const write = fresh !== undefined || updateBaseline;
  if (write) assertReplaceable(file);
  const isNew = fresh !== undefined || (write && !existsSync(file));
  return { file, known: isNew ? [] : readBaseline(file), write };
}

export function check(given: readonly string[], options: CheckOptions): number {
  const paths = given.length > 0 ? given : [defaultFolder()];
  const baseline = openBaseline(options);
  const fixes = options.fix ? fixPaths(paths, options, progress) : undefined;
  const { findings, isFatal } = fixes ?? checkPaths(paths, options, progress);
  clearProgress();
  for (const refusal of fixes?.refusals ?? []) process.stderr.write(`not fixed: ${printable(refusal)}\n`);

  let report: Report = { ...findings, fixed: fixes?.fixed };
  if (baseline) {
    const { fresh, suppressed, mended, entries } = compare(findings.diagnostics, paths, baseline.file, baseline.known);
    report = { ...report, diagnostics: fresh, baseline: { suppressed, mended } };
    if (baseline.write) {
      writeBaseline(baseline.file, entries);
      process.stderr.write(`Wrote ${plural(entries.length, 'finding')} into ${baseline.file}\n`);
      report = { ...report, diagnostics: [], baseline: { suppressed: findings.diagnostics.length, mended: 0 } };
    }
  }
  process.stdout.write(reporters[options.format](report, outputColors));
  if (options.format === 'github') addStepSummary(report);
  return report.diagnostics.some(isFatal) ? 1 : 0;
}
