// Changes to a declaration that would satisfy a bound.

import { endOf, type Span, sameSpan, startOf } from '../../../../../source/span.js';
import type { Def } from '../../../../resolve/index.js';
import { plural } from '../../../../session/wording.js';
import {
  isDiagnosticItem,
  isLangItem,
  type Predicate,
  peelRefs,
  printTraitPath,
  writtenGenericsOf,
} from '../../../../types/index.js';
import { CERTAIN, type Missing, VERBOSE } from '../failure.js';

export function suggestRelaxing({ diagnostic }: Missing, item: Def, span: Span, predicate: Predicate): void {
  const param = writtenGenericsOf(item)?.params.find((each) => sameSpan(each.span, span));
  if (!param || predicate.kind !== 'trait' || !isLangItem(predicate.def, 'sized')) return;
  const [first] = param.bounds;
  diagnostic.suggest(
    first ? startOf(first.span) : endOf(param.span),
    first ? '?Sized + ' : ': ?Sized',
    "consider relaxing the type parameter's implicit `Sized` bound",
    CERTAIN,
  );
}

/** A bound on a type parameter can be added to the item that declares it, or to the type that needs it. */
export function suggestWhereClauses(missing: Missing): boolean {
  const { bx, diagnostic, unsatisfied } = missing;
  const byItem = new Map<Def, Set<string>>();
  for (const { predicate, parent } of unsatisfied) {
    const [subject] = predicate.parts;
    if (subject?.kind !== 'param' || predicate.kind !== 'trait') continue;
    const holder = parent?.kind === 'trait' ? parent.args[0] : null;
    const declarer = bx.owner.kind === 'function' && peelRefs(missing.receiver).kind !== 'param' ? bx.owner : null;
    const item = declarer ?? (holder?.kind === 'adt' && holder.def.crate.isLocal ? holder.def : null);
    if (!item) continue;
    byItem.set(
      item,
      (byItem.get(item) ?? new Set<string>()).add(
        `${subject.name}: ${printTraitPath(bx.cx, predicate, 'trimmed', false)}`,
      ),
    );
  }
  for (const [item, bounds] of byItem) {
    const generics = writtenGenericsOf(item);
    if (!generics) continue;
    const last = generics.predicates.at(-1);
    const s = plural(bounds.size);
    const text = `${last ? ',' : generics.hasWhere ? '' : ' where'} ${[...bounds].sort().join(', ')}`;
    diagnostic.suggest(
      endOf(last?.span ?? generics.whereSpan),
      text,
      `consider restricting the type parameter${s} to satisfy the trait bound${s}`,
      VERBOSE,
    );
  }
  return byItem.size > 0;
}

/** `HashSet<K, V>` takes `V` for its hasher. */
export function suggestMap({ diagnostic, receiver, unsatisfied }: Missing): void {
  const type = peelRefs(receiver);
  const lacksHasher = unsatisfied.some(
    ({ predicate }) => predicate.kind === 'trait' && predicate.def.name === 'BuildHasher',
  );
  if (type.kind === 'adt' && isDiagnosticItem(type.def, 'HashSet') && lacksHasher)
    diagnostic.help('you might have intended to use a HashMap instead');
}
