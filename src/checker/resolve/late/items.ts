import { type FnItem, type ImplItem, type Item, NONE } from '../../syntax/ast/index.js';
import { collect } from '../collect/walk.js';
import type { Def } from '../def.js';
import { type Module, scopeOf } from '../graph/module.js';
import { resolveImports } from '../imports/fixed-point.js';
import { lintRareLifetimes } from '../lints/lifetimes.js';
import { defOfRes, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';
import { resolveConstant } from './bodies.js';
import { declareParameters } from './generics.js';
import { checkImportStart } from './imports.js';
import { resolvePathOnly, visitPathParts } from './paths.js';
import { bindPatterns } from './patterns.js';
import { resolveSignature } from './signatures.js';
import { matchTraitItem } from './trait-items.js';
import { visit, visitAll, visitChildren } from './visit.js';
import { type Elision, FORBIDDEN, INFERRED, MISSING, STATIC, Walker } from './walker.js';

/** Arranges for an item of std to be resolved when its tables are first read. */
export function deferItem(cx: Resolver, module: Module, def: Def, item: Item): void {
  cx.crate.deferredSignatures.set(def, () => visit(new Walker(cx, module, module.home), item));
}

export function resolveItem(w: Walker, item: Item): void {
  if (item.kind === 'MacroCallItem') return;
  const def = w.tables.defOf(item);
  const isMember = w.owner.kind === 'impl' || w.owner.kind === 'trait';
  const params = 'generics' in item ? item.generics.params : NONE;
  w.inDef(def, () =>
    w.inFrame(item.kind === 'ModItem' ? 'module' : isMember ? 'member' : 'item', item, () => {
      declareParameters(w, item, params);
      if (def.parent?.kind === 'impl') matchTraitItem(w, def);
      w.withElision(MISSING, () => resolveParts(w, item, def));
      lintRareLifetimes(w, item, params);
    }),
  );
}

function resolveParts(w: Walker, item: Item, def: Def): unknown {
  switch (item.kind) {
    case 'FnItem':
      return resolveFunction(w, item, def);
    case 'ImplItem':
      return resolveImpl(w, item, def);
    case 'ModItem':
      return w.inModule(scopeOf(def), () => visitAll(w, item.items));
    case 'TraitItem':
      declareSelf(w, 'type', { kind: 'self-parameter', trait: def });
      visit(w, item.generics);
      visitAll(w, item.bounds);
      return resolveMembers(w, item.items);
    case 'TraitAliasItem':
      declareSelf(w, 'type', { kind: 'self-parameter', trait: def });
      return visitChildren(w, item);
    case 'StructItem':
    case 'UnionItem':
    case 'EnumItem':
      declareSelf(w, 'type', { kind: 'self-alias', owner: def });
      return visitChildren(w, item);
    case 'ConstItem':
    case 'StaticItem':
      if (item.kind === 'ConstItem') visit(w, item.generics);
      w.withElision(elisionInConstant(def), () => visit(w, item.type));
      return resolveConstant(w, item, item.value, null);
    case 'TypeAliasItem':
      return w.withElision(def.kind === 'associated-type' ? FORBIDDEN : MISSING, () => visitChildren(w, item));
    case 'UseItem':
      return w.frame.outer?.kind === 'module' || checkImportStart(w, item.tree);
    case 'ForeignModItem':
    case 'GlobalAsmItem':
      return visitChildren(w, item);
    default:
      return;
  }
}

function elisionInConstant(def: Def): Elision {
  if (def.kind === 'associated-const') return { kind: 'associated-const' };
  return def.parent?.kind === 'foreign-module' ? MISSING : STATIC;
}

function declareSelf(w: Walker, namespace: 'type' | 'value', res: Res): void {
  w.frame.declare({ name: 'Self', span: w.owner.nameSpan }, namespace, res);
}

function resolveImpl(w: Walker, impl: ImplItem, def: Def): void {
  const { traitScope } = w;
  declareSelf(w, 'type', { kind: 'self-alias', owner: def });
  declareSelf(w, 'value', { kind: 'self-constructor', impl: def });
  w.withElision({ kind: 'fresh', binder: impl, explicitPaths: true }, () => {
    const implemented = impl.trait && defOfRes(resolvePathOnly(w, null, impl.trait, 'trait').base);
    w.traitScope = { module: traitScope.module, implemented };
    if (impl.trait) visitPathParts(w, null, impl.trait);
    visit(w, impl.selfType);
    visit(w, impl.generics);
  });
  resolveMembers(w, impl.items);
  w.traitScope = traitScope;
}

function resolveMembers(w: Walker, members: readonly Item[]): void {
  if (!w.cx.crate.isStd) {
    visitAll(w, members);
    return;
  }
  const start = w.fork();
  for (const member of members)
    w.cx.crate.deferredSignatures.set(w.tables.defOf(member), () => visit(start.fork(), member));
}

function resolveFunction(w: Walker, item: FnItem, def: Def): void {
  const { body, params } = item;
  const isDeferred = w.cx.crate.isStd;
  visit(w, item.generics);
  w.inFrame('variables', item, () => {
    if (body && !isDeferred) bindParameters(w, item);
    const inputs = params.map(({ type, pattern }) => ({ type, pattern: body && pattern }));
    resolveSignature(w, { binder: item, inputs, output: item.returnType });
    if (!body) return;
    if (isDeferred) deferBody(w.fork(), item, def);
    else resolveBody(w, item);
  });
}

function bindParameters(w: Walker, { params }: FnItem): void {
  const patterns = params.map(({ pattern }) => pattern);
  w.withElision(INFERRED, () => bindPatterns(w, patterns, 'function parameter'));
}

function resolveBody(w: Walker, { body }: FnItem): void {
  w.lastBlock = null;
  w.withElision(INFERRED, () => visit(w, body));
}

function deferBody(w: Walker, item: FnItem, def: Def): void {
  const { cx, scope } = w;
  cx.crate.deferredBodies.set(def, () => {
    if (item.body) collect({ cx, ...scope, owner: def }, item.body);
    resolveImports(cx);
    bindParameters(w, item);
    resolveBody(w, item);
  });
}
