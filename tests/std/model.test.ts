import { expect, test } from 'vitest';
import { readModel } from '../../scripts/std/model.js';
import { FrontEnd } from '../../src/checker/front-end.js';
import { defOfRes } from '../../src/checker/resolve/index.js';
import { Library } from '../../src/checker/resolve/library/library.js';
import { DEFAULT_OPTIONS } from '../../src/checker/session/options.js';
import { Session } from '../../src/checker/session/session.js';
import { StdSource } from '../../src/checker/std/source.js';
import { createTypeContext } from '../../src/checker/type-context.js';
import { definitionOfType, Has, has, isFunction, SharedTypes } from '../../src/checker/types/index.js';

/** Loads all of the model, which no check does. */
function loadEverything() {
  const source = new StdSource();
  const library = new Library(source);
  const session = new Session(DEFAULT_OPTIONS, { readFile: () => 'fn main() {}' });
  const program = new FrontEnd(library, session).run('main.rs');
  const { cx } = createTypeContext(new SharedTypes(source.names), program);
  const modules = new Set(readModel().items.map(({ module }) => module));
  const named = [...modules].flatMap((path) => program.namesIn(library.find(path.split('::'), 'type')));
  const items = [...new Set(named.map(({ res }) => defOfRes(res)))].filter((def) => def && !def.unmodelled);
  const traitImpls = items.flatMap((def) => (def.kind === 'trait' ? program.implsOfTrait(def, null) : []));
  const heads = new Set(
    traitImpls.map((impl) => cx.typeOf(impl)).map((type) => definitionOfType(type)?.name ?? type.name ?? type.kind),
  );
  const inherentImpls = [...new Set([...heads, ...items.map(({ name }) => name)])].flatMap((head) =>
    program.stdInherentImpls(head, null),
  );
  const sessions = [session, ...library.crates.map((crate) => crate.session)];
  return { cx, items, traitImpls, inherentImpls, sessions };
}

const { cx, items, traitImpls, inherentImpls, sessions } = loadEverything();
const placeOf = ({ span }) => `${span.file.name}:${span.file.lineAt(span.start)}`;
const withMembers = (def) => [def, ...def.children.flatMap(withMembers)];

test('every signature in the model resolves and lowers', () => {
  const defs = [...items, ...traitImpls, ...inherentImpls].flatMap(withMembers);
  const broken = defs.filter((def) => {
    if (['module', 'macro', 'variant', 'constructor', 'extern-crate'].includes(def.kind)) return false;
    const hasType = !isFunction(def) && def.kind !== 'trait' && def.node.type !== null;
    const terms = [
      ...cx.predicatesOf(def).map(({ predicate }) => predicate),
      ...(isFunction(def) ? [cx.signatureOf(def)] : []),
      ...(hasType ? [cx.typeOf(def)] : []),
    ];
    return terms.some((term) => has(term, Has.Error));
  });
  const errors = sessions.flatMap(({ diagnostics }) => diagnostics).filter(({ level }) => level === 'error');
  expect(errors.map(({ message, primarySpans: [span] }) => `${placeOf({ span })} ${message}`)).toEqual([]);
  expect(broken.map(({ node }) => placeOf(node))).toEqual([]);
  expect(defs.length).toBeGreaterThan(15_000);
});

test('no impl is written twice', () => {
  const headerOf = (impl) => cx.print(cx.implTraitRef(impl), 'defined').replace(/'\w+/g, "'_");
  const byHeader = new Map();
  for (const impl of traitImpls) byHeader.set(headerOf(impl), [...(byHeader.get(headerOf(impl)) ?? []), impl]);
  const repeated = [...byHeader].filter(([, impls]) => impls.length > 1);
  expect(repeated.map(([header, impls]) => `${header}: ${impls.map(({ node }) => placeOf(node))}`)).toEqual([]);
});
