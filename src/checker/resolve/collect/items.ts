import { type FieldDef, forEachChild, type Item, type Variant } from '../../syntax/ast/index.js';
import { Def, type DefKind, isAtLeast, type Visibility } from '../def.js';
import { makeBinding } from '../graph/binding.js';
import { define, tryDefine } from '../graph/define.js';
import type { Namespace } from '../res.js';
import { collectExternCrate } from './extern-crates.js';
import { collectMacroDefinition } from './macro-definitions.js';
import { collectUse } from './use-trees.js';
import { resolveVisibility } from './visibility.js';
import { type Collector, collect, currentScope, within } from './walk.js';

const KINDS: Readonly<Record<Exclude<Item['kind'], 'MacroCallItem'>, DefKind>> = {
  FnItem: 'function',
  ConstItem: 'const',
  StaticItem: 'static',
  TypeAliasItem: 'type-alias',
  StructItem: 'struct',
  UnionItem: 'union',
  EnumItem: 'enum',
  TraitItem: 'trait',
  TraitAliasItem: 'trait-alias',
  ImplItem: 'impl',
  ModItem: 'module',
  ForeignModItem: 'foreign-module',
  UseItem: 'use',
  ExternCrateItem: 'extern-crate',
  MacroDefItem: 'macro',
  GlobalAsmItem: 'global-asm',
};

function kindOf(plain: DefKind, owner: Def): DefKind {
  if (owner.kind === 'foreign-module' && plain === 'type-alias') return 'foreign-type';
  if (owner.kind !== 'impl' && owner.kind !== 'trait') return plain;
  if (plain === 'function') return 'associated-function';
  return plain === 'type-alias' ? 'associated-type' : 'associated-const';
}

function namespaceOfItem(item: Item): Namespace {
  return item.kind === 'FnItem' || item.kind === 'ConstItem' || item.kind === 'StaticItem' ? 'value' : 'type';
}

export function collectItem(at: Collector, item: Item): void {
  if (item.kind === 'MacroCallItem') return;
  const { cx, owner } = at;
  const def = cx.addDef(kindOf(KINDS[item.kind], owner), 'ident' in item ? item.ident.name : '', item, owner);
  def.visibility = visibilityOfItem(at, item);
  if (owner.kind === 'impl' || owner.kind === 'trait' || owner.kind === 'foreign-module') owner.children.push(def);
  if (item.kind === 'UseItem') collectUse(at, item, def);
  else if (item.kind === 'ExternCrateItem') collectExternCrate(at, item, def);
  else if (item.kind === 'MacroDefItem') collectMacroDefinition(at, item, def);
  else collectContainer(at, item, def);
}

function visibilityOfItem(at: Collector, item: Item): Visibility {
  const { node } = at.owner;
  if (node.kind === 'TraitItem') return at.owner.visibility;
  return node.kind === 'ImplItem' && node.trait ? 'public' : resolveVisibility(at, item.visibility);
}

function collectContainer(at: Collector, item: Item, def: Def): void {
  const { cx, macros } = at;
  if (def.kind === 'module' || def.kind === 'enum' || def.kind === 'trait') {
    const module = cx.addModule(def, at.module, def);
    if (def.attribute('no_implicit_prelude')) module.hasPrelude = false;
  }
  if (def.kind === 'impl') cx.impls.push(def);
  if (def.name !== '' && def.name !== '_' && at.owner.kind !== 'impl') defineItem(at, def, namespaceOfItem(item));
  if (item.kind === 'StructItem') addConstructor(at, item, def);
  within(at, def, () => {
    cx.anchors.set(item.id, { ...currentScope(at), owner: def, link: null });
    // The bodies of std wait until something runs them.
    const skipped = cx.crate.isStd && item.kind === 'FnItem' ? item.body : null;
    forEachChild(item, (child) => child !== skipped && collect(at, child));
  });
  const keepsMacros = def.kind === 'foreign-module' || (def.kind === 'module' && def.attribute('macro_use'));
  if (!keepsMacros) at.macros = macros;
}

function defineItem(at: Collector, def: Def, namespace: Namespace): void {
  const binding = makeBinding(def.res, def.visibility, def.node.span, at.invocation);
  define(at.cx, at.module, def.name, namespace, binding);
}

export function collectMember(at: Collector, node: Variant | FieldDef): void {
  const { cx, owner } = at;
  const name = node.ident?.name ?? String(owner.children.length);
  const def = cx.addDef(node.kind === 'Variant' ? 'variant' : 'field', name, node, owner);
  const inherits = node.kind === 'Variant' || owner.kind === 'variant';
  def.visibility = inherits ? owner.visibility : resolveVisibility(at, node.visibility);
  owner.children.push(def);
  if (node.kind === 'Variant') {
    defineItem(at, def, 'type');
    addConstructor(at, node, def);
  }
  within(at, def, () => forEachChild(node, (child) => collect(at, child)));
}

function addConstructor(at: Collector, node: Variant | (Item & { kind: 'StructItem' }), owner: Def): void {
  if (node.shape === 'named') return;
  const def = new Def('constructor', owner.name, node, owner, owner.crate);
  owner.constructorDef = def;
  const sealed = owner.visibility === 'public' && owner.attribute('non_exhaustive');
  def.visibility = sealed ? owner.crate.root : owner.visibility;
  for (const field of node.kind === 'StructItem' ? node.fields : []) {
    const visibility = resolveVisibility(at, field.visibility, { quiet: true });
    if (isAtLeast(def.visibility, visibility)) def.visibility = visibility;
  }
  if (node.kind === 'StructItem') defineItem(at, def, 'value');
  // Two variants of one name are reported once, in the type namespace.
  else tryDefine(at.module, def.name, 'value', makeBinding(def.res, def.visibility, node.span, at.invocation));
}
