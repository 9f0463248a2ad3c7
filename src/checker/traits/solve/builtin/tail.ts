import {
  type AdtType,
  instantiate,
  isLangItem,
  type Query,
  type Type,
  type TypeContext,
} from '../../../types/index.js';

/** The type of the last field of a struct or a tuple, not normalised. */
export function lastFieldOf(cx: TypeContext, type: Type): Type | null {
  if (type.kind === 'tuple') return type.elements.at(-1) ?? null;
  if (type.kind !== 'adt' || type.def.kind !== 'struct') return null;
  const field = type.def.children.at(-1);
  return field ? cx.typeOf(field, type.args) : null;
}

/** The type that a struct's size hangs on: none if it is always sized. */
export function sizedConstraintOf(cx: TypeContext, type: AdtType): Type[] {
  const constraint = cx.ask(sizedConstraint, type.def);
  return constraint ? [instantiate(cx, constraint, type.args)] : [];
}

const sizedConstraint: Query<Type | null> = {
  compute(cx, adt) {
    const tail = unsizedTailOf(cx, cx.typeOf(adt));
    const isBounded = cx
      .predicatesOf(adt)
      .some(
        ({ predicate }) =>
          predicate.kind === 'trait' && predicate.args[0] === tail && isLangItem(predicate.def, 'sized'),
      );
    return isBounded ? null : tail;
  },
};

const MAYBE_UNSIZED: ReadonlySet<Type['kind']> = new Set([
  'str',
  'slice',
  'dyn',
  'foreign',
  'param',
  'projection',
  'opaque',
]);

function unsizedTailOf(cx: TypeContext, type: Type): Type | null {
  let tail = type;
  // A struct that contains itself has an error of its own.
  for (let depth = 0; depth <= cx.session.recursionLimit; depth++) {
    const last = lastFieldOf(cx, tail);
    if (!last) return MAYBE_UNSIZED.has(tail.kind) ? tail : null;
    tail = last;
  }
  return null;
}
