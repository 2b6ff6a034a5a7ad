// A site and its baseline as release 5816c2f wrote them, with one page of mistakes added before the baseline was written.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folder } from '../support/folder.ts';
import { socdoc } from '../support/socdoc.ts';

function site() {
  const copy = folder();
  cpSync(join(import.meta.dirname, 'version-1'), copy, { recursive: true });
  return copy;
}

const check = (dir, ...more) => {
  const { status, stdout } = socdoc(
    ['check', '.', '--strict', '--format', 'json', '--baseline', 'socdoc-baseline.json', ...more],
    dir,
  );
  return { status, ...JSON.parse(stdout) };
};

test('its baseline still hides every finding, however it is worded today', () => {
  const dir = site();
  const { status, diagnostics, baseline } = check(dir);
  assert.deepEqual([status, diagnostics], [0, []]);
  assert.ok(baseline.suppressed >= 7);

  const before = readFileSync(join(dir, 'socdoc-baseline.json'), 'utf8');
  assert.equal(check(dir, '--update-baseline').status, 0);
  assert.match(before, /expected at most 0x7f/);
  assert.match(readFileSync(join(dir, 'socdoc-baseline.json'), 'utf8'), /too large for an I2C address/);
  assert.equal(check(dir).status, 0);
});

test('the site builds', () => {
  const { status, stdout, stderr } = socdoc(['build', site(), '--out', join(folder(), 'out')]);
  assert.equal(status, 0, stdout + stderr);
});
