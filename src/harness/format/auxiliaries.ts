import { existsSync } from 'node:fs';
import path from 'node:path';
import { SourceFile } from '../../source/source-file.js';
import { readText, shownPath } from '../files.js';
import { TestStopped } from '../result.js';
import type { Dialect } from './dialect.js';
import { crateNameOf } from './directive-rules.js';
import { findDirectives, readSettings } from './directives.js';
import { toMistake } from './mistakes.js';
import type { AuxiliaryRequest } from './settings.js';
import type { Unit } from './test-file.js';

export interface Auxiliary extends Unit, AuxiliaryRequest {
  readonly auxiliaries: readonly Auxiliary[];
}

/** The crates that a test asks for, with their own in turn. They share its revision. */
export function readAuxiliaries(test: Unit, dialect: Dialect): Auxiliary[] {
  const earlier: Auxiliary[] = [];
  const readFor = (unit: Unit, users: readonly string[]): Auxiliary[] =>
    unit.settings.auxiliaries.map((request) => {
      const file = locate(request, test.path, unit.path);
      if (users.includes(file)) throw refusal(file, 'depends on itself');
      const crate = readCrate(file, test.revision, dialect);
      const declared = readFor(crate, [...users, file]);
      const auxiliary = { ...request, ...crate, auxiliaries: [...declared, ...undeclared(crate, declared, earlier)] };
      earlier.push(auxiliary);
      return auxiliary;
    });
  return readFor(test, [test.path]);
}

/** The name by which `extern crate` finds it. */
export function declaredNameOf({ path: file, source, settings }: Unit): string {
  return (
    /--crate-name[= ](\w+)/.exec(settings.compileFlags.join(' '))?.[1] ??
    /^\s*#!\[\s*crate_name\s*=\s*"(\w+)"/m.exec(source)?.[1] ??
    crateNameOf(file)
  );
}

export function definesProcMacros({ isProcMacro, source }: Auxiliary): boolean {
  return isProcMacro || /^\s*#\[proc_macro/m.test(source);
}

function readCrate(file: string, revision: string | null, dialect: Dialect): Unit {
  const source = readText(file);
  const directives = findDirectives(new SourceFile(shownPath(file), source), dialect);
  const { settings, errors } = readSettings(directives, dialect, revision);
  if (errors.length > 0) throw new TestStopped({ kind: 'malformed', ...toMistake(errors[0]) });
  return { path: file, source, settings, revision, revisions: [] };
}

/** compiletest builds all of a test's crates into one folder, so each can use those before it without asking. */
function undeclared({ source }: Unit, declared: readonly Auxiliary[], earlier: readonly Auxiliary[]): Auxiliary[] {
  const wanted = new Set(Array.from(source.matchAll(/\bextern\s+crate\s+(\w+)/g), ([, name]) => name));
  for (const crate of declared) wanted.delete(declaredNameOf(crate));
  return earlier
    .toReversed()
    .filter((crate) => wanted.delete(declaredNameOf(crate)))
    .map((crate) => ({ ...crate, extern: null }));
}

function locate({ file }: AuxiliaryRequest, test: string, user: string): string {
  const usual = path.resolve(path.dirname(test), 'auxiliary', file);
  // An auxiliary that several folders share finds its own beside it.
  const places = user === test ? [usual] : [usual, path.resolve(path.dirname(user), file)];
  const found = places.find((place) => existsSync(place));
  if (!found) throw refusal(usual, 'does not exist');
  return found;
}

function refusal(file: string, problem: string): TestStopped {
  return new TestStopped({ kind: 'file', message: `the auxiliary crate ${shownPath(file)} ${problem}` });
}
