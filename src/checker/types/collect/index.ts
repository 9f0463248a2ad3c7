// Lowers the signature of every item, so that its errors are reported whether or not anything uses it.

import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { isAdt, isFunction, isTrait } from '../queries/items.js';
import { implTraitsIn, opaqueOwnerOf } from '../queries/opaques.js';
import { constDefaultOf } from '../queries/param-defaults.js';
import { asyncOutputOf } from '../queries/signature.js';
import type { Query } from '../query.js';
import { checkCaptureList, checkHigherRankedCaptures } from './captures.js';
import {
  checkConvention,
  checkDuplicateFields,
  checkForeignItem,
  checkParamDefaults,
  checkVariadics,
} from './declarations.js';
import { itemsInCheckOrder } from './order.js';

/** `check` is called for each item, and last for each `impl Trait` return type, as soon as that is lowered. */
export function collectItems(cx: TypeContext, check?: (item: Def) => void): void {
  const query: Query<true> = {
    describe: (_, def) => `checking that \`${cx.printPath(def, 'defined')}\` is well-formed`,
    compute(_, def) {
      lowerItem(cx, def);
      check?.(def);
      return true;
    },
  };
  cx.forEachDespiteFatal(itemsInCheckOrder(cx), (item) => cx.ask(query, item));
}

function lowerItem(cx: TypeContext, item: Def): void {
  if (item.node.kind === 'FnItem') checkConvention(cx, item, item.node.header.abi);
  if (item.node.kind === 'ForeignModItem') {
    checkConvention(cx, item, item.node.abi);
    for (const node of item.node.items) lowerForeignItem(cx, item.resolutions.defs.get(node.id));
  } else if (item.kind === 'opaque-type') {
    checkCaptureList(cx, item);
    cx.itemBounds(item);
    if (opaqueOwnerOf(item).kind === 'type-alias') cx.typeOf(item);
  } else if (('generics' in item.node || item.kind === 'static') && item.parent?.kind !== 'foreign-module') {
    if (item.kind.startsWith('associated') && item.parent?.kind === 'impl') cx.implTraitRef(item.parent);
    lowerParams(cx, item);
    lowerDeclaration(cx, item);
  }
}

function lowerForeignItem(cx: TypeContext, item: Def | undefined): void {
  if (!item) return;
  checkParamDefaults(item, cx.genericsOf(item).own);
  checkForeignItem(cx, item);
  lowerDeclaration(cx, item);
}

function lowerParams(cx: TypeContext, item: Def): void {
  const params = cx.genericsOf(item).own.filter(({ def }) => def !== item);
  if (isFunction(item)) checkHigherRankedCaptures(cx, item);
  checkParamDefaults(item, params);
  for (const { sort, def, hasDefault } of params) {
    if (sort === 'const' || hasDefault) cx.typeOf(def);
    if (sort === 'const' && hasDefault) constDefaultOf(cx, def);
  }
}

function lowerDeclaration(cx: TypeContext, item: Def): void {
  const { kind, node } = item;
  if (isAdt(item)) checkDuplicateFields(cx, item);
  if (isTrait(item)) cx.superPredicatesOf(item);
  else if (kind !== 'associated-type') cx.typeOf(item);
  cx.ownPredicatesOf(item);

  if (kind === 'impl') cx.implTraitRef(item);
  else if (isTrait(item)) lowerTrait(cx, item);
  else if (isAdt(item)) lowerAdt(cx, item);
  else if (node.kind === 'FnItem') lowerFunction(cx, item, node.header.coroutine !== null);
  else if (kind === 'associated-type') lowerAssociatedType(cx, item);
}

function lowerTrait(cx: TypeContext, trait: Def): void {
  cx.ask(hierarchyQuery, trait);
  for (const impl of cx.implsOfTrait(trait, null)) cx.typeOf(impl);
}

const hierarchyQuery: Query<unknown> = {
  describe: (cx, def) => `computing normalized predicates of \`${cx.printPath(def, 'defined')}\``,
  compute: (cx, trait) => cx.impliedPredicatesOf(trait),
};

/** rustc infers outlives bounds and variances for a whole crate at once, which brings some errors forward. */
function lowerAdt(cx: TypeContext, adt: Def): void {
  cx.ask(allFieldsQuery, adt.crate.root);
  if (cx.genericsOf(adt).all.length > 0) cx.ask(genericSignaturesQuery, adt.crate.root);
}

const allFieldsQuery: Query<true> = {
  compute(cx) {
    for (const adt of itemsInCheckOrder(cx).filter(isAdt)) {
      for (const { fields } of cx.variantsOf(adt)) for (const field of fields) cx.typeOf(field);
    }
    return true;
  },
};

const genericSignaturesQuery: Query<true> = {
  compute(cx) {
    const generic = itemsInCheckOrder(cx).filter((item) => isFunction(item) && cx.genericsOf(item).all.length > 0);
    const rank = ({ kind, parent }: Def): number => Number(kind === 'associated-function' && parent?.kind === 'impl');
    for (const fn of generic.sort((a, b) => rank(a) - rank(b))) cx.signatureOf(fn);
    return true;
  },
};

function lowerFunction(cx: TypeContext, fn: Def, isAsync: boolean): void {
  cx.signatureOf(fn);
  checkVariadics(cx, fn);
  if (isAsync) asyncOutputOf(cx, fn);
  for (const node of implTraitsIn(cx, fn).returned) cx.itemBounds(fn.resolutions.defOf(node));
}

function lowerAssociatedType(cx: TypeContext, item: Def): void {
  if (item.parent?.kind === 'trait') cx.itemBounds(item);
  cx.typeOf(item);
}
