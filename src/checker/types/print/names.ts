// Which names are unique enough to stand alone, and by which path the local crate sees a foreign item.

import { type Crate, type Def, defOfRes, type Namespace } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { Query } from '../query.js';

const VALUE_KINDS = new Set(['function', 'const', 'static', 'constructor', 'associated-function', 'associated-const']);
const NAMED_ITEMS = new Set(
  'module struct enum union trait trait-alias type-alias function const static extern-crate'.split(' '),
);

function namespaceOf({ kind }: Def): Namespace {
  return kind === 'macro' ? 'macro' : VALUE_KINDS.has(kind) ? 'value' : 'type';
}

interface VisibleParent {
  readonly parent: Def;
  readonly name: string;
}

/** The names of the crates outside std. */
interface UserNames {
  /** By namespace and name. */
  readonly defs: Map<string, Set<Def>>;
  readonly parents: Map<Def, VisibleParent>;
}

const userNamesQuery: Query<UserNames> = {
  compute(cx, { crate }) {
    const names: UserNames = { defs: new Map(), parents: new Map() };
    for (const def of crate.defs) {
      if (def.parent && def.parent.kind !== 'foreign-module' && NAMED_ITEMS.has(def.kind))
        addName(names, def, def.name);
    }
    const foreign = cx.program.crates.filter(({ isStd, isLocal }) => !isStd && !isLocal);
    addPublicNames(cx, names, new Set(foreign.map(({ root }) => root)));
    return names;
  },
};

function addName({ defs }: UserNames, def: Def, name: string): void {
  const key = `${namespaceOf(def)} ${name}`;
  defs.set(key, (defs.get(key) ?? new Set<Def>()).add(def));
}

/** Goes breadth first, so that the first path to an item is its shortest. */
function addPublicNames(cx: TypeContext, names: UserNames, modules: Set<Def>): void {
  for (const parent of modules) {
    for (const { name, res, visibility } of cx.program.namesIn(parent)) {
      const def = defOfRes(res);
      if (!def || def.crate.isStd || visibility !== 'public' || name === '_') continue;
      if (def.kind !== 'type-alias') addName(names, def, name);
      if (def.parent && !names.parents.has(def)) names.parents.set(def, { parent, name });
      if (def.kind === 'module' || def.kind === 'enum') modules.add(def);
    }
  }
}

function userNames(cx: TypeContext): UserNames {
  return cx.ask(userNamesQuery, cx.program.local.root);
}

/** The functions and constants of traits count as values. */
function countInStd({ stdIndex }: TypeContext, def: Def): number {
  if (namespaceOf(def) === 'type') return stdIndex.countNamed(def.name, 'type');
  return stdIndex.countNamed(def.name, 'value') + stdIndex.countTraitsWith(def.name);
}

export function hasUniqueName(cx: TypeContext, def: Def): boolean {
  if (cx.program.isUsedThroughGlob(def.name)) return false;
  const users = userNames(cx).defs.get(`${namespaceOf(def)} ${def.name}`);
  if (!def.crate.isStd) return users?.size === 1 && users.has(def) && countInStd(cx, def) === 0;
  if (users || def.kind === 'type-alias' || def.kind === 'associated-type') return false;
  const isOfTrait = def.parent?.kind === 'trait';
  return (isOfTrait || isSeenThroughStd(cx, def)) && countInStd(cx, def) === 1;
}

/** `core::slice` is not, since `std::slice` is another module. */
function isSeenThroughStd(cx: TypeContext, def: Def): boolean {
  if (def.kind.startsWith('associated')) return false;
  const path = publicPathOf(cx, def);
  return path !== null && (def.kind !== 'module' || path.startsWith('std::'));
}

const stdPathsQuery: Query<readonly string[]> = {
  compute(cx, def) {
    const paths = cx.stdIndex.pathsTo(def.name).map(({ path }) => path);
    const own = paths.filter((path) => !path.includes('::prelude::') || def.name === 'prelude');
    return own.filter((path) => cx.program.stdItem(path, namespaceOf(def)) === def);
  },
};

function stdPathsOf(cx: TypeContext, def: Def): readonly string[] {
  return cx.ask(stdPathsQuery, def);
}

/** The shortest public path of an item of std, through `std` itself unless the local crate does without it. */
function publicPathOf(cx: TypeContext, def: Def): string | null {
  const paths = stdPathsOf(cx, def);
  const linksStd = !cx.program.local.root.attribute('no_std');
  const through = (crate: string): string | undefined => paths.find((path) => path.startsWith(`${crate}::`));
  return (linksStd ? through('std') : null) ?? through('core') ?? through('alloc') ?? paths[0] ?? null;
}

/** The module through which the local crate reaches a foreign item by the shortest way. */
export function visibleParentOf(cx: TypeContext, def: Def): VisibleParent | null {
  if (def.crate.isLocal || !def.parent) return null;
  if (def.parent.kind === 'trait') return { parent: def.parent, name: def.name };
  if (!def.crate.isStd) return userNames(cx).parents.get(def) ?? null;
  const path = def.parent.kind === 'module' ? publicPathOf(cx, def) : null;
  const parent = path && cx.program.stdItem(path.slice(0, path.lastIndexOf('::')), 'type');
  return parent ? { parent, name: def.name } : path ? null : undocumentedParentOf(cx, def, def.parent);
}

/** The index lacks hidden items. Such an item is shown in the outermost public module around it that has it. */
function undocumentedParentOf(cx: TypeContext, def: Def, module: Def): VisibleParent | null {
  if (module.kind !== 'module' || !module.parent || def.kind === 'impl') return null;
  const outer = undocumentedParentOf(cx, def, module.parent);
  if (outer || publicPathOf(cx, module) === null) return outer;
  const entry = cx.program.lookUp(module, def.name, namespaceOf(def));
  return entry?.visibility === 'public' && defOfRes(entry.res) === def ? { parent: module, name: def.name } : null;
}

/** The `extern crate` that names an auxiliary crate, if there is one. */
export function externCrateItemFor(cx: TypeContext, crate: Crate): Def | null {
  if (crate.isStd) return null;
  const names = ({ node }: Def): boolean =>
    node.kind === 'ExternCrateItem' && (node.original ?? node.ident).name === crate.name;
  return cx.program.local.defs.find((def) => names(def) && def.name !== '_' && !isInImpl(def)) ?? null;
}

/** The path of an impl may itself lead through the crate. */
function isInImpl({ parent }: Def): boolean {
  return parent !== null && (parent.kind === 'impl' || isInImpl(parent));
}
