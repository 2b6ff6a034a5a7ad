import { limits } from '../diagnostics/limits.ts';
import { argument, expression } from './expression.ts';
import { addProperty, type Definition, emptyEntry, type Entry } from './properties.ts';
import { fail, type Statement, statements } from './statements.ts';

export interface KconfigFile {
  readonly file: string;
  readonly text: string;
}

/**
 * The files that a `source` line names, or why they may not be read. A `*` stands for part of one name; `beside` is the
 * file it is relative to.
 */
export type KconfigHost = (pattern: string, beside?: string) => readonly KconfigFile[] | string;

interface Block {
  readonly keyword: string;
  readonly entry: Entry;
}

const openers = ['menu', 'choice', 'if'];
const closers = openers.map((keyword) => `end${keyword}`);
const sources = ['source', 'rsource', 'osource', 'orsource'];
const structure = ['config', 'menuconfig', 'comment', 'mainmenu', ...openers, ...closers, ...sources];

class Parser {
  readonly definitions: Definition[] = [];
  /** Sources that differ by architecture wait, so that a file which all of them share gets its common place. */
  readonly postponed: (() => void)[] = [];
  readonly #seen = new Set<string>();
  readonly #submenus = new Map<string, Entry>();
  readonly #host: KconfigHost;

  constructor(host: KconfigHost) {
    this.#host = host;
  }

  read({ file, text }: KconfigFile, outer: readonly Block[], above: readonly string[]): void {
    if (this.#seen.has(file)) return;
    this.#seen.add(file);
    const blocks = [...outer];
    let entry: Entry | undefined;
    let finish: (() => void) | undefined;
    for (const at of statements(text, file)) {
      const { keyword } = at;
      if (!structure.includes(keyword)) {
        addProperty(entry, at, structure);
        continue;
      }
      finish?.();
      entry = finish = undefined;
      if (keyword === 'config' || keyword === 'menuconfig') {
        const [name, own] = [argument(at), emptyEntry(at)];
        if (!/^(?:\w+|\w*\$\(.*\)\w*)$/.test(name)) fail(at, `"${name}" is not a symbol's name`);
        if (keyword === 'menuconfig') this.#submenus.set(name, own);
        entry = own;
        finish = () => this.#define(name, own, blocks);
      } else if (sources.includes(keyword)) this.#source(at, [...blocks], [...above, file]);
      else if (closers.includes(keyword)) {
        const open = blocks.length > outer.length ? blocks.pop() : undefined;
        if (!open) fail(at, `"${keyword}" has nothing to close`);
        if (keyword !== `end${open.keyword}`)
          fail(at, `"${keyword}" cannot close the "${open.keyword}" of line ${open.entry.line}`);
      } else if (keyword === 'if')
        blocks.push({ keyword, entry: { ...emptyEntry(at), dependsOn: [expression(at.rest, at)] } });
      else {
        entry = emptyEntry(at);
        if (keyword !== 'choice') entry.prompt = argument(at);
        if (openers.includes(keyword)) blocks.push({ keyword, entry });
      }
      if (blocks.length > limits.nesting)
        fail(at, `menus, choices and ifs are nested more than ${limits.nesting} deep`);
    }
    finish?.();
    const open = blocks[outer.length];
    if (open) fail(open.entry, `this "${open.keyword}" has no "end${open.keyword}"`);
  }

  #define(name: string, own: Entry, blocks: readonly Block[]): void {
    const menus = new Set<Entry>();
    const dependsOn = new Set<string>();
    let conditions = 0;
    for (const entry of [...blocks.map((block) => block.entry), own]) {
      for (const text of entry.dependsOn) {
        if (++conditions > limits.kconfigConditions)
          fail(own, `${name} depends on more than ${limits.kconfigConditions} conditions`);
        dependsOn.add(text);
        // What depends on the `menuconfig` before it is shown inside that one.
        for (const term of text.includes('&&') ? text.split('&&') : [text]) {
          const submenu = this.#submenus.get(term.trim());
          if (submenu && submenu !== own && submenu.file === entry.file) menus.add(submenu);
        }
      }
      if (entry !== own) menus.add(entry);
    }
    const menuPath = [...menus].map(({ prompt }) => prompt).filter((prompt) => prompt !== undefined);
    const definition: Definition = { name, ...own, dependsOn: [...dependsOn], menuPath };
    const choice = blocks.findLast(({ keyword }) => keyword === 'choice')?.entry;
    if (choice) definition.choice = `${choice.file}:${choice.line}`;
    const type = own.type ?? choice?.type;
    if (type) definition.type = type;
    this.definitions.push(definition);
  }

  #source(at: Statement, blocks: readonly Block[], above: readonly string[]): void {
    const path = argument(at);
    const pattern = path.replace(/^\$\(?srctree\)?\//, '').replace(/\$\(\w+\)|\$\w+/g, '*');
    const follow = (): void => {
      const files = this.#host(pattern, at.keyword.endsWith('rsource') ? at.file : undefined);
      if (typeof files === 'string') fail(at, `cannot source "${path}": ${files}`);
      if (files.length === 0 && !at.keyword.startsWith('o')) fail(at, `cannot find "${path}"`);
      for (const each of files) {
        if (above.includes(each.file)) {
          const through = above.slice(above.indexOf(each.file) + 1);
          fail(at, `"${each.file}" sources itself${through.length > 0 ? ` through ${through.join(', ')}` : ''}`);
        }
        if (above.length > limits.includeDepth) fail(at, `sources are nested more than ${limits.includeDepth} deep`);
        this.read(each, blocks, above);
      }
    };
    if (path.includes('$') && pattern.includes('*')) this.postponed.push(follow);
    else follow();
  }
}

/** Every definition in `root` and the files it sources, each file read once. Throws `CannotRun` at the first fault. */
export function parseKconfig(root: KconfigFile, host: KconfigHost): Definition[] {
  const parser = new Parser(host);
  parser.read(root, [], []);
  for (const follow of parser.postponed) follow();
  return parser.definitions;
}
