// The generics of a derived impl: those of the type, with the trait asked of each type parameter.

import type { Span } from '../../../source/span.js';
import {
  type Bound,
  type GenericParam,
  type Generics,
  NONE,
  type Node,
  type Type,
  type WherePredicate,
  walk,
} from '../../syntax/ast/index.js';
import { parsePath } from '../../syntax/index.js';
import { Assembly, copyNode, quoteAt } from '../quote.js';
import { typeMacro } from './errors.js';
import type { Derive } from './subject.js';

/** `traits` are paths from the root of `core`. */
export function genericsOfImpl(derive: Derive, traits: readonly string[]): Generics {
  const { session, item, span } = derive;
  const generics = copyNode(session, item.generics);
  const params = generics.params.map((param) => boundedParam(derive, param, traits));
  const predicates = generics.predicates.concat(traits.length > 0 ? projectionPredicates(derive, traits) : NONE);
  return { ...generics, span: params.length > 0 ? derive.marker.replace(generics.span) : span, params, predicates };
}

function boundsOf({ session }: Derive, traits: readonly string[], span: Span): Bound[] {
  return traits.map((trait) => {
    const path = new Assembly(session).parse(quoteAt(span)`$crate::${trait}`, (parser) => parsePath(parser, 'type'));
    return {
      kind: 'TraitBound',
      id: session.nextNodeId(),
      span,
      binder: NONE,
      polarity: null,
      constness: null,
      async: null,
      path,
      parenthesized: false,
    };
  });
}

function boundedParam(derive: Derive, param: GenericParam, traits: readonly string[]): GenericParam {
  if (param.kind === 'LifetimeParam') return { ...param, attrs: NONE };
  const span = derive.marker.replace(param.ident.span);
  if (param.kind === 'ConstParam') return { ...param, span, attrs: NONE, default: null };
  return { ...param, span, attrs: NONE, default: null, bounds: boundsOf(derive, traits, span).concat(param.bounds) };
}

/** A field that mentions `T::Item` needs the trait of that too. */
function projectionPredicates(derive: Derive, traits: readonly string[]): WherePredicate[] {
  const { session, item, span } = derive;
  const names = new Set(item.generics.params.flatMap(({ kind, ident }) => (kind === 'TypeParam' ? [ident.name] : [])));
  if (names.size === 0) return [];
  const predicates: WherePredicate[] = [];
  const require = (type: Type, binder: readonly GenericParam[]): void => {
    const copies = binder.map((param) => copyNode(session, param));
    predicates.push({
      kind: 'BoundPredicate',
      id: session.nextNodeId(),
      span,
      attrs: NONE,
      binder: copies,
      type: copyNode(session, type),
      bounds: boundsOf(derive, traits, span),
    });
  };
  const search = (root: Node, binder: readonly GenericParam[]): void =>
    walk(root, (node) => {
      if (node !== root && 'binder' in node && node.binder.length > 0) {
        search(node, binder.concat(node.binder));
        return false;
      }
      if (node.kind === 'MacroCall') session.report(typeMacro(node.span));
      if (
        node.kind === 'PathType' &&
        !node.qself &&
        node.path.segments.length > 1 &&
        names.has(node.path.segments[0].ident.name)
      )
        require(node, binder);
      return node.kind !== 'AnonConst';
    });
  const fields = item.kind === 'EnumItem' ? item.variants.flatMap((variant) => variant.fields) : item.fields;
  for (const field of fields) search(field, NONE);
  return predicates;
}
