// Types that contain themselves, and so have no size.

import type { Def } from '../../resolve/index.js';
import {
  adtOf,
  definitionOfType,
  Has,
  has,
  type Query,
  type Type,
  type TypeContext,
  typesIn,
} from '../../types/index.js';
import { dropImplOf } from '../coherence/drop.js';
import { explainDropCycle, explainInfiniteSize } from '../errors/data.js';
import { fieldsOf } from '../syntax.js';
import type { Containment } from './representation.js';

interface Search {
  /** The fields that lead to the type being looked at. */
  readonly path: Containment[];
  readonly finite: Map<Def, boolean>;
  /** The parameters whose values a type holds in place, by index. */
  readonly inlineParams: Map<Def, Set<number>>;
}

const searchQuery: Query<Search> = { compute: () => ({ path: [], finite: new Map(), inlineParams: new Map() }) };

function searchOf(cx: TypeContext): Search {
  return cx.ask(searchQuery, cx.program.local.root);
}

/** Reports each cycle once. */
export function hasFiniteSize(cx: TypeContext, adt: Def): boolean {
  if (!adt.crate.isLocal) return true;
  const { path, finite } = searchOf(cx);
  const known = finite.get(adt);
  if (known !== undefined) return known;
  const start = path.findIndex(({ field }) => adtOf(field) === adt);
  if (start >= 0) {
    cx.report(explainInfiniteSize(cx, path.slice(start)));
    return false;
  }
  const holdsFinite = (field: Def, held: Def): boolean => {
    path.push({ field, held });
    const result = hasFiniteSize(cx, held);
    path.pop();
    return result;
  };
  const result = fieldsOf(cx, adt).every((field) =>
    inlineTypes(cx, cx.typeOf(field)).every((type) => type.kind !== 'adt' || holdsFinite(field, type.def)),
  );
  finite.set(adt, result);
  return result;
}

/** The type, and all that a value of it holds with no pointer in between, short of the fields of structs. */
export function inlineTypes(cx: TypeContext, type: Type): Type[] {
  const inner = (parts: readonly Type[]): Type[] => parts.flatMap((part) => inlineTypes(cx, part));
  if (type.kind === 'tuple') return inner(type.elements);
  if (type.kind === 'array') return inner([type.element]);
  if (type.kind !== 'adt') return [type];
  // Looking into the fields of a type of std would load them, which only its arguments can make worthwhile.
  const worthLooking = type.args.some((arg) => has(arg, Has.Local | Has.TypeParam));
  const held = worthLooking ? type.args.filter((_, index) => inlineParamsOf(cx, type.def).has(index)) : [];
  return [type, ...inner(typesIn(held))];
}

export function inlineParamsOf(cx: TypeContext, adt: Def): ReadonlySet<number> {
  const { inlineParams } = searchOf(cx);
  const known = inlineParams.get(adt);
  if (known) return known;
  const found = new Set<number>();
  inlineParams.set(adt, found);
  for (const field of fieldsOf(cx, adt)) {
    for (const type of inlineTypes(cx, cx.typeOf(field))) if (type.kind === 'param') found.add(type.index);
  }
  return found;
}

/** To drop a value of a type that is its own field would take knowing whether it needs dropping. That ends the check. */
export function checkDropsAreFinite(cx: TypeContext, types: Iterable<Type>): void {
  if (cx.session.errorCount === 0) return;
  for (const type of types) {
    if (type.kind !== 'adt' || hasFiniteSize(cx, type.def) || dropImplOf(cx, type.def)) continue;
    const isOwnField = fieldsOf(cx, type.def).some((field) => definitionOfType(cx.typeOf(field)) === type.def);
    if (isOwnField && type.def.kind !== 'union') cx.session.fatal(explainDropCycle(cx, type));
  }
}
