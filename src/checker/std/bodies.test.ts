import { expect, test } from 'vitest';
import { render } from '../../render/render.js';
import { FrontEnd } from '../front-end.js';
import { bodyOf } from '../mir/index.js';
import { defOfRes, PRIMITIVE_TYPES } from '../resolve/index.js';
import { Library } from '../resolve/library/library.js';
import { DEFAULT_OPTIONS } from '../session/options.js';
import { Session } from '../session/session.js';
import { tailOf } from '../syntax/ast/index.js';
import { createTypeContext } from '../type-context.js';
import { SharedTypes } from '../types/index.js';
import { StdSource } from './source.js';

function functionsOfStd(program) {
  const defs = new Set(program.crates.filter(({ isStd }) => isStd).map(({ root }) => root));
  const add = (more) => more.forEach((def) => void (def && !def.unmodelled && defs.add(def)));
  for (const head of [...PRIMITIVE_TYPES, 'slice', 'array', 'pointer']) add(program.stdInherentImpls(head, null));
  for (const def of defs) {
    add(def.kind === 'module' ? program.namesIn(def).map(({ res }) => defOfRes(res)) : def.children);
    if (def.kind === 'trait') add(program.implsOfTrait(def, null));
    if (['struct', 'enum', 'union', 'trait'].includes(def.kind)) add(program.stdInherentImpls(def.name, null));
  }
  return [...defs].filter(({ node }) => node.kind === 'FnItem' && node.body && tailOf(node.body)?.kind !== 'MacroCall');
}

test('every body in the model is well typed', { timeout: 300_000 }, () => {
  const std = new StdSource();
  const session = new Session({ ...DEFAULT_OPTIONS, edition: 2024 }, { readFile: () => 'fn main() {}' });
  const program = new FrontEnd(new Library(std), session).run('main.rs');
  const { cx } = createTypeContext(new SharedTypes(std.names), program);
  const functions = functionsOfStd(program);
  const faults = functions.flatMap((def) => {
    const where = `${def.nameSpan.file.name}:${def.nameSpan.file.lineAt(def.nameSpan.start)} ${def.name}`;
    const reported = () => program.crates.flatMap((crate) => crate.session.diagnostics.splice(0));
    try {
      const body = bodyOf(cx, def);
      const messages = reported().map((one) => render(one).replace(/\s+/g, ' ').slice(0, 250));
      return body && messages.length === 0 ? [] : [`${where}: ${messages.join(' / ')}`];
    } catch (stop) {
      return [`${where}: ${stop.construct ?? stop.stack?.split('\n', 3)} ${reported().map(({ message }) => message)}`];
    }
  });
  expect([...new Set(faults)].join('\n')).toBe('');
  expect(functions.length).toBeGreaterThan(1000);
});
