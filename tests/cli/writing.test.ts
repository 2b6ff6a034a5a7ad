// Every command that writes a file, against every kind of file that may be there already.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { folder } from '../support/folder.ts';
import { needProgram } from '../support/needs.ts';
import { fenced, launcher, plainEnv, socdoc } from '../support/socdoc.ts';

const svd = (name, registers) =>
  `<device><name>D</name><size>32</size><peripherals><peripheral><name>${name}</name><baseAddress>0x1000</baseAddress><registers>${Object.entries(
    registers,
  )
    .map(
      ([register, offset]) => `<register><name>${register}</name><addressOffset>${offset}</addressOffset></register>`,
    )
    .join('')}</registers></peripheral></peripherals></device>`;

const inputs = {
  'uart.svd': svd('UART', { CTRL: 0, DATA: 4, BAUD: 8 }),
  'moved.svd': svd('UART', { CTRL: 0, DATA: 4, BAUD: 16 }),
  'timer.svd': svd('TIMER', { LOAD: 0, COUNT: 4, CTRL: 12 }),
  Kconfig: 'config BELL\n\tbool "Bell"\n',
  'bell.h': '/**\n * bell_ring() - Ring it\n * @times: How often\n */\nint bell_ring(int times);\n',
  'pins.csv': 'Pad name,Function 0,Function 1\nPA0,GPIO0,UART0_TX\n',
  'docs/page.md': `# A\n\n${fenced('&uart0 {\n\tstatus = "okay"；\n};')}`,
};

const commands = [
  ...['registers uart.svd', 'kconfig Kconfig', 'api bell.h', 'pins pins.csv', 'bindings gpio-leds'].flatMap((subject) =>
    ['yaml', 'json'].map((format) => `extract ${subject} --format ${format} --out`),
  ),
  'check docs --write-baseline',
];

const word = 'handwritten';
const draw = async (names, seed) =>
  (await fc.sample(fc.shuffledSubarray(names, { minLength: 2, maxLength: 2 }), { seed, numRuns: 1 }))[0];
const foreign = {
  'package.json': `{ "name": "${word}", "version": "1.0.0" }\n`,
  'binding.yaml': `$id: http://devicetree.org/schemas/${word}.yaml#\ntitle: Mine\nproperties: {}\n`,
  'broken.yaml': `registers: [${word}\n`,
  'list.yaml': `- ${word}\n`,
  'newer.yaml': `version: 2\nregisters: []\nsymbols: []\napis: []\npads: [] # ${word}\n`,
};

const run = (cwd, line) => socdoc(line.split(' '), cwd);
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');
const targetOf = (command) => `${command.split(' ')[1]}-${/yaml/.test(command) ? 'a.yaml' : 'a.json'}`;

test('a file of another kind is left as it is, and one of its own kind is written again', async () => {
  const cwd = folder({ ...inputs, ...foreign });
  for (const command of commands) assert.equal(run(cwd, `${command} ${targetOf(command)}`).status, 0, command);
  for (const [index, command] of commands.entries()) {
    const others = commands.filter((each) => each !== command).map(targetOf);
    const drawn = [...(await draw(Object.keys(foreign), index)), ...(await draw(others, index))];
    for (const name of [...drawn, targetOf(command)]) {
      const before = read(cwd, name);
      const { status, stderr } = run(cwd, `${command} ${name}`);
      assert.deepEqual(
        [status, read(cwd, name)],
        [name === targetOf(command) ? 0 : 2, before],
        `${command} ${name}: ${stderr}`,
      );
      assert.doesNotMatch(stderr, /^\s+at /m);
    }
  }
});

test(
  'a write that fails midway leaves the file whole, and nothing beside it',
  { skip: needProgram('bash').skip },
  () => {
    const padding = `# ${word}\n`.repeat(200);
    const cwd = folder({
      ...inputs,
      'docs/page.md': inputs['docs/page.md'] + padding,
      ...Object.fromEntries(
        ['registers', 'symbols', 'apis', 'pads'].map((key) => [`${key}.yaml`, `${padding}version: 1\n${key}: []\n`]),
      ),
    });
    run(cwd, 'extract bindings atmel,24c02 --out bundle.yaml');
    const listing = () => [readdirSync(cwd), readdirSync(join(cwd, 'docs'))];
    for (const [line, name] of [
      ['extract registers uart.svd --out', 'registers.yaml'],
      ['extract kconfig Kconfig --out', 'symbols.yaml'],
      ['extract api bell.h --out', 'apis.yaml'],
      ['extract pins pins.csv --out', 'pads.yaml'],
      ['extract bindings gpio-leds --out', 'bundle.yaml'],
      ['check --fix', 'docs/page.md'],
    ]) {
      const before = [read(cwd, name), listing()];
      // No file may grow past one kilobyte.
      const args = ['-c', 'ulimit -f 1; exec "$@"', '-', process.execPath, launcher, ...line.split(' '), name];
      const { status, stderr } = spawnSync('bash', args, { cwd, env: plainEnv, encoding: 'utf8' });
      assert.deepEqual([status === 0, read(cwd, name), listing()], [false, ...before], `${line}: ${stderr}`);
      assert.match(stderr, /cannot write/);
    }
  },
);

test('each changed fact is printed, a commented one stays, and another peripheral is refused', () => {
  const cwd = folder(inputs);
  const into = (source) => run(cwd, `extract registers ${source} --out registers.yaml`);
  into('uart.svd');
  assert.match(into('moved.svd').stderr, /registers BAUD offset was 0x8 and is now 0x10/);
  const corrected = read(cwd, 'registers.yaml').replace(/offset: \W?0x0*10\W?$/m, 'offset: 0x20 # measured');
  writeFileSync(join(cwd, 'registers.yaml'), corrected);
  assert.match(into('moved.svd').stderr, /BAUD offset stays 0x20, as it has your comment; the source has 0x10/);
  assert.match(into('timer.svd').stderr, /another peripheral's registers/);
  assert.equal(read(cwd, 'registers.yaml'), corrected);
});

test('a second set of bindings joins the first, and a comment that goes is shown', () => {
  const cwd = folder();
  run(cwd, 'extract bindings atmel,24c02 --out b');
  writeFileSync(join(cwd, 'b/extracted.yaml'), `${read(cwd, 'b/extracted.yaml')}# ${word}\n`);
  assert.match(run(cwd, 'extract bindings gpio-leds --out b').stderr, new RegExp(`dropped the comment "# ${word}"`));
  for (const id of [/at24\.yaml/, /leds-gpio\.yaml/]) assert.match(read(cwd, 'b/extracted.yaml'), id);
});
