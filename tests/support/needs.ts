// What some suites need from the machine. Where it is absent they skip with the reason; under .ci/run they fail.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const repo = resolve(import.meta.dirname, '../..');

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name))).find(existsSync);

function need(path, reason) {
  const present = path !== undefined && existsSync(path);
  if (!present && process.env.SOCDOC_NO_SKIP) throw new Error(reason);
  return { path, skip: present ? false : reason };
}

export const needShared = () => need(resolve(repo, '../shared'), 'the ../shared folder is absent');
export const needLinux = () => need(process.env.SOCDOC_LINUX, 'set SOCDOC_LINUX to a Linux 6.12 source tree');
export const needProgram = (name) => need(onPath(name), `${name} is not on PATH`);
export const needChromium = () =>
  need(
    process.env.SOCDOC_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome'),
    'Chromium is not on PATH and SOCDOC_CHROMIUM is not set',
  );

/** Before 1.7, dtc has other checks, and its fdtoverlay renumbers the base's phandles. */
export function needDtc17(name = 'dtc') {
  const path = onPath(name);
  const version = path && spawnSync(path, ['--version'], { encoding: 'utf8' }).stdout;
  return need(/ v?1\.[0-6]\./.test(version ?? '') ? undefined : path, `${name} 1.7 or later is not on PATH`);
}
