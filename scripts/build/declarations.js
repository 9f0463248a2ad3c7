// Writes the declaration files, and keeps of them only what the entry points reach: all that ships is a promise.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const COMMENT = String.raw`/\*\*(?:[^*]|\*(?!/))*\*/\n?`;
/** In what tsc writes, only a statement has a letter in the first column. */
const START = `(?:${COMMENT})?[a-z]`;
const STATEMENT = new RegExp(String.raw`^${START}.*\n(?:(?!${START}).*\n)*`, 'gm');
const LINK = /^(import|export) (?:type )?\{(.*)\}(?: from '(.+)')?;\n$/;
const DECLARED = /^(?:export )?(?:declare )?(?:abstract )?(?:class|const|enum|function|interface|type) (\w+)/;
/** Only types start with a capital. */
const MENTION = /(?<=typeof )\w+|\b[A-Z]\w*/g;

export const withoutComments = (text) => text.replace(new RegExp(` *${COMMENT}`, 'g'), '');

/** Each entry point's name, as it is imported, with its declaration file. */
export function entryPoints() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries(exports)
    .filter(([, { types }]) => types)
    .map(([subpath, { types }]) => ({ name: posix.join(name, subpath), file: posix.normalize(types) }));
}

/** The statements of a file, one for each name that it declares, imports or passes on. */
function readStatements(file) {
  const source = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  return source.match(STATEMENT).flatMap((text) => {
    const code = withoutComments(text);
    const [, keyword, list, from] = LINK.exec(code) ?? [];
    if (!keyword) return [{ file, text, name: DECLARED.exec(code)?.[1], isExported: code.startsWith('export') }];
    const target = from ? posix.join(posix.dirname(file), from.replace(/\.js$/, '.d.ts')) : file;
    return (list.match(/\w[^,]*\w|\w/g) ?? []).map((entry) => {
      const [original, name = original] = entry.replace(/^type /, '').split(' as ');
      const written = `${keyword} ${code.startsWith(`${keyword} type`) ? 'type ' : ''}{ ${entry} }`;
      const link = { file: target, name: original, isOurs: !from || from.startsWith('.') };
      return {
        file,
        name,
        link,
        isExported: keyword === 'export',
        text: `${written}${from ? ` from '${from}'` : ''};\n`,
      };
    });
  });
}

/** Declaration files, read as they are needed, as a graph of statements. */
export class Declarations {
  #files = new Map();

  statementsOf(file) {
    if (!this.#files.has(file)) this.#files.set(file, readStatements(file));
    return this.#files.get(file);
  }

  exportsOf(file) {
    return this.statementsOf(file).filter(({ isExported }) => isExported);
  }

  /** The statements themselves, then all that they need, nearest first. */
  reachedFrom(statements, follows = () => true) {
    const reached = new Set(statements);
    for (const statement of reached) {
      if (follows(statement)) for (const needed of this.#neededBy(statement)) reached.add(needed);
    }
    return [...reached];
  }

  #neededBy({ file, text, link }) {
    if (link) return link.isOurs ? this.statementsOf(link.file).filter(({ name }) => name === link.name) : [];
    if (text.includes('import(')) throw new Error(`${file} has a public type that is inferred; write it out:\n${text}`);
    const mentioned = new Set(withoutComments(text).match(MENTION));
    return this.statementsOf(file).filter(({ name }) => mentioned.has(name));
  }
}

export function buildDeclarations() {
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--stripInternal'];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });

  const declarations = new Declarations();
  const kept = new Set(declarations.reachedFrom(entryPoints().flatMap(({ file }) => declarations.exportsOf(file))));
  rmSync('dist/types', { recursive: true });
  for (const file of new Set([...kept].map((statement) => statement.file))) {
    const statements = declarations.statementsOf(file).filter((statement) => kept.has(statement));
    mkdirSync(posix.dirname(file), { recursive: true });
    // Without the last line, a declaration file exports even what is not marked so.
    writeFileSync(file, `${statements.map(({ text }) => text).join('')}export {};\n`);
  }
}
