// Facts that can be read straight off a definition.

import { argumentsOf } from '../../expand/index.js';
import { type Def, describeDef } from '../../resolve/index.js';
import { type Generics, isSelfParam } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import type { TokenTree } from '../../syntax/tokens/token.js';
import type { Type } from '../core/index.js';

export type Polarity = 'positive' | 'negative' | 'reservation';

/** The text of `#[name = "text"]`. */
function attributeText(def: Def, name: string): string | null {
  const args = def.attribute(name)?.args;
  return args?.kind === 'value' && args.value.kind === 'LiteralExpr' ? args.value.literal.text : null;
}

export function langNameOf(def: Def): string | null {
  return def.crate.isStd ? attributeText(def, 'lang') : null;
}

export function isLangItem(def: Def, name: string): boolean {
  return langNameOf(def) === name;
}

export function diagnosticNameOf(def: Def): string | null {
  return def.crate.isStd ? attributeText(def, 'rustc_diagnostic_item') : null;
}

export function isDiagnosticItem(def: Def, name: string): boolean {
  return diagnosticNameOf(def) === name;
}

export function isAutoTrait({ node }: Def): boolean {
  return node.kind === 'TraitItem' && node.auto;
}

/** Whether its arguments are written like a function's, as in `Fn(u8) -> u8`. */
export function hasParenSugar(trait: Def): boolean {
  return trait.attribute('rustc_paren_sugar') !== null;
}

export function isTraitImpl({ node }: Def): boolean {
  return node.kind === 'ImplItem' && node.trait !== null;
}

export function implPolarity(impl: Def): Polarity {
  if (impl.node.kind === 'ImplItem' && impl.node.negative) return 'negative';
  return impl.attribute('rustc_reservation_impl') ? 'reservation' : 'positive';
}

export function hasSelfParam({ node }: Def): boolean {
  return node.kind === 'FnItem' && node.params.length > 0 && isSelfParam(node.params[0]);
}

export function isFunction({ kind }: Def): boolean {
  return kind === 'function' || kind === 'associated-function';
}

export function isAdt({ kind }: Def): boolean {
  return kind === 'struct' || kind === 'enum' || kind === 'union';
}

export function isTrait({ kind }: Def): boolean {
  return kind === 'trait' || kind === 'trait-alias';
}

/** The item of a trait or an impl that has this name. */
export function associatedItem(container: Def, name: string, namespace: 'type' | 'value'): Def | null {
  const wantsType = namespace === 'type';
  return (
    container.children.find((item) => item.name === name && (item.kind === 'associated-type') === wantsType) ?? null
  );
}

export function implItemFor(impl: Def, traitItem: Def): Def | null {
  return impl.children.find((item) => item.name === traitItem.name && item.kind === traitItem.kind) ?? null;
}

/** What a field, a variant, an associated item or a parameter belongs to. */
export function parentOf(def: Def): Def {
  if (!def.parent) throw new Error('the root of a crate has no parent');
  return def.parent;
}

/** The parameters and the `where` clause that the definition itself writes. */
export function writtenGenericsOf({ kind, node }: Def): Generics | null {
  return kind !== 'constructor' && kind !== 'opaque-type' && 'generics' in node ? node.generics : null;
}

/** The noun that messages use once types are known, when a function with `self` is a method. */
export function describeItem(def: Def): string {
  return def.kind === 'associated-function' && hasSelfParam(def) ? 'method' : describeDef(def);
}

/** The names and strings directly inside all of its `#[name(...)]` attributes. */
export function attributeWords(def: Def, name: string): string[] {
  const wordsOf = (tree: TokenTree): string[] => {
    if (tree.kind === 'group') return tree.delimiter === 'invisible' ? tree.trees.flatMap(wordsOf) : [];
    return tree.literal ? [tree.literal.text] : tree.kind === 'ident' ? [tree.text] : [];
  };
  return def.attributes.flatMap(({ name: own, args }) =>
    own === name && args.kind === 'delimited' ? args.group.trees.flatMap(wordsOf) : [],
  );
}

/** The names in an item's `#[repr(...)]` attributes: `C`, `u8`, `packed`. */
export function reprWords(adt: Def): string[] {
  return attributeWords(adt, 'repr');
}

/** The greatest number in hints such as `#[repr(align(8))]`: 1 if they have none, and `null` without such a hint. */
export function reprNumber(adt: Def, hint: 'align' | 'packed'): number | null {
  const hints = argumentsOf(adt.attributes, 'repr').filter(({ name }) => name === hint);
  const values = hints.flatMap(({ items }) => items.map(({ literal }) => literal && literalValue(literal)));
  return hints.length > 0
    ? Math.max(1, ...values.map((value) => (value?.kind === 'int' ? Number(value.value) : 1)))
    : null;
}

export function isBox(type: Type): boolean {
  return type.kind === 'adt' && isLangItem(type.def, 'owned_box');
}

/** By its own `#[doc(hidden)]`, or by that of something around it. */
export function isDocHidden(def: Def | null): boolean {
  return def !== null && (attributeWords(def, 'doc').includes('hidden') || isDocHidden(def.parent));
}

/** A function that is declared safe, but is only safe to call where its `#[target_feature]` is on. */
export function hasTargetFeatures(fn: Def): boolean {
  return (
    fn.node.kind === 'FnItem' && fn.node.header.safety?.word !== 'unsafe' && fn.attribute('target_feature') !== null
  );
}
