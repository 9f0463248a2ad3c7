import type { Def } from '../../resolve/index.js';
import {
  definitionOfType,
  Has,
  has,
  isTraitImpl,
  itemsInCheckOrder,
  parentOf,
  type TypeContext,
} from '../../types/index.js';
import { explainDuplicateMember } from '../errors/conflicts.js';
import { explainInherentTarget } from '../errors/orphans.js';
import { findOverlap } from './overlap.js';

export function checkInherentImpls(cx: TypeContext): void {
  const byType = new Map<Def, Def[]>();
  for (const impl of itemsInCheckOrder(cx)) {
    if (impl.kind !== 'impl' || isTraitImpl(impl)) continue;
    const type = cx.typeOf(impl);
    const def = definitionOfType(type);
    if (def?.crate.isLocal) byType.set(def, [...(byType.get(def) ?? []), impl]);
    else if (type.kind !== 'error') cx.report(explainInherentTarget(cx, impl, type));
  }
  for (const def of itemsInCheckOrder(cx)) {
    const impls = byType.get(def);
    if (impls) checkDuplicateMembers(cx, impls);
  }
}

function keyOfMember({ kind, name }: Def): string {
  return kind === 'associated-type' ? `type ${name}` : name;
}

/** Two impls of a type may use the same name only if no type has both. */
function checkDuplicateMembers(cx: TypeContext, impls: readonly Def[]): void {
  const byName = new Map<string, Def[]>();
  for (const item of impls.flatMap(({ children }) => children)) {
    const key = keyOfMember(item);
    if (item.name !== '_') byName.set(key, [...(byName.get(key) ?? []), item]);
  }
  for (const [position, impl] of impls.entries()) {
    const clashes = impl.children.flatMap((item) => {
      const namesakes = byName.get(keyOfMember(item)) ?? [];
      const first = namesakes.find(({ parent }) => parent === impl);
      if (first && first !== item) cx.report(explainDuplicateMember(cx, item, first, null));
      return namesakes
        .map((other) => ({ item, other, at: impls.indexOf(parentOf(other)) }))
        .filter(({ at }) => at > position);
    });
    for (const { item, other } of clashes.sort((a, b) => a.at - b.at)) {
      const overlap = findOverlap(cx, impl, parentOf(other));
      if (overlap && !has(overlap.header, Has.Error)) cx.report(explainDuplicateMember(cx, item, other, overlap));
    }
  }
}
