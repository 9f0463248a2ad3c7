// Lowers the signature of every item, so that its errors are reported whether or not anything uses it.

import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { isAdt, isFunction, isTrait } from '../queries/items.js';
import { implTraitsIn } from '../queries/opaques.js';
import { constDefaultOf } from '../queries/param-defaults.js';
import { asyncOutputOf } from '../queries/signature.js';
import type { Query } from '../query.js';
import { checkCaptureList, checkHigherRankedCaptures } from './captures.js';
import { checkDuplicateFields, checkForeignItem, checkParamDefaults, checkVariadics } from './declarations.js';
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
  for (const item of itemsInCheckOrder(cx)) cx.ask(query, item);
}

function lowerItem(cx: TypeContext, item: Def): void {
  if (item.node.kind === 'ForeignModItem') {
    for (const node of item.node.items) lowerForeignItem(cx, item.resolutions.defs.get(node.id));
  } else if (item.kind === 'opaque-type') {
    checkCaptureList(cx, item);
    cx.itemBounds(item);
  } else if (('generics' in item.node || item.kind === 'static') && item.parent?.kind !== 'foreign-module') {
    lowerDeclaration(cx, item);
    if (isAdt(item) && cx.genericsOf(item).all.length > 0) cx.ask(genericItemsQuery, item.crate.root);
  }
}

function lowerForeignItem(cx: TypeContext, item: Def | undefined): void {
  if (!item) return;
  checkForeignItem(cx, item);
  lowerDeclaration(cx, item);
}

function lowerDeclaration(cx: TypeContext, item: Def): void {
  const { kind, node } = item;
  const params = cx.genericsOf(item).own.filter(({ def }) => def !== item);
  if (isFunction(item)) checkHigherRankedCaptures(cx, item);
  checkParamDefaults(item, params);
  for (const { sort, def } of params) if (sort === 'const') cx.typeOf(def);
  if (isAdt(item)) checkDuplicateFields(cx, item);
  if (isTrait(item)) cx.superPredicatesOf(item);
  else if (kind !== 'associated-type') cx.typeOf(item);
  cx.ownPredicatesOf(item);

  if (kind === 'impl') cx.implTraitRef(item);
  else if (isAdt(item)) lowerFields(cx, item);
  else if (node.kind === 'FnItem') lowerFunction(cx, item, node.header.coroutine !== null);
  else if (kind === 'associated-type') lowerAssociatedType(cx, item);
  for (const { sort, def, hasDefault } of params) {
    if (hasDefault && sort === 'type') cx.typeOf(def);
    else if (hasDefault) constDefaultOf(cx, def);
  }
}

function lowerFields(cx: TypeContext, adt: Def): void {
  for (const { fields } of cx.variantsOf(adt)) for (const field of fields) cx.typeOf(field);
}

/** rustc works out all variances at once, so the first generic type brings forward the errors of these signatures. */
const genericItemsQuery: Query<true> = {
  compute(cx) {
    const items = itemsInCheckOrder(cx).filter((item) => isAdt(item) || isFunction(item));
    const rank = ({ kind, parent }: Def): number => Number(kind === 'associated-function' && parent?.kind === 'impl');
    for (const item of items.sort((a, b) => rank(a) - rank(b))) {
      if (cx.genericsOf(item).all.length === 0) continue;
      if (isAdt(item)) lowerFields(cx, item);
      else cx.signatureOf(item);
    }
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
