// Bounds that would make something live long enough.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { insertAfter } from '../../../diagnostics/edits.js';
import type { Def } from '../../resolve/index.js';
import { plural } from '../../session/wording.js';
import { addingPredicate } from '../../traits/index.js';
import {
  instantiate,
  isTrait,
  type OutlivesPredicate,
  parentOf,
  type Region,
  type Type,
  type TypeContext,
  writtenGenericsOf,
} from '../../types/index.js';
import type { Pairing } from '../impls/members.js';
import { nameElidedLifetime } from './name-lifetime.js';

export function suggestOutlives(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  item: Def,
  type: Type,
  shorter: Region,
): DiagnosticBuilder {
  const advice = 'consider adding an explicit lifetime bound';
  const declared = shorter.kind === 'free' ? shorter.bound.def : shorter.kind === 'regionParam' ? shorter.def : null;
  const { name: lifetime, edits } = (declared && nameElidedLifetime(cx, declared)) ?? {
    name: cx.print(shorter),
    edits: [],
  };
  const lifetimeOwner =
    (shorter.kind === 'free' ? shorter.scope : shorter.kind === 'regionParam' ? shorter.def?.parent : null) ?? null;
  const typeOwner = type.kind === 'param' ? (isTrait(type.def) ? type.def : type.def.parent) : item;
  const scope = lifetimeOwner && typeOwner && lifetimeOwner.isWithin(typeOwner) ? lifetimeOwner : (typeOwner ?? item);
  const node = type.kind === 'param' ? type.def.node : null;
  if (node?.kind === 'TypeParam' && scope === typeOwner) {
    const last = node.bounds.at(-1);
    const [span, text] = last
      ? [last.span, ` + ${lifetime}`]
      : node.colon
        ? [node.colon, ` ${lifetime}`]
        : [node.ident.span, `: ${lifetime}`];
    return diagnostic.suggestEdits([...edits, insertAfter(span, text)], advice, { style: 'verbose' });
  }
  const bound = `${cx.print(type)}: ${lifetime}`;
  const generics = writtenGenericsOf(scope);
  if (!generics || shorter.kind === 'static' || (type.kind === 'projection' && type.def.kind === 'opaque-type')) {
    return diagnostic.help(`${advice} \`${bound}\`...`);
  }
  return diagnostic.suggestEdits([...edits, addingPredicate(generics, bound)], advice, { style: 'verbose' });
}

export function suggestTraitClauses(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  { implItem, traitItem }: Pairing,
): DiagnosticBuilder {
  const generics = writtenGenericsOf(implItem);
  const traitRef = cx.implTraitRef(parentOf(implItem));
  if (!generics || !traitRef || !traitItem.crate.isLocal) return diagnostic;
  const { identity, parentCount } = cx.genericsOf(implItem);
  const args = [...traitRef.args.with(0, cx.identityArgs(traitItem)[0]), ...identity.slice(parentCount)];
  const clauses = cx.ownPredicatesOf(traitItem).filter(({ predicate }) => predicate.kind === 'outlives');
  const text = clauses.map(({ predicate }) => cx.print(instantiate(cx, predicate, args))).join(', ');
  const options = { style: 'verbose', applicability: 'machine-applicable' } as const;
  if (text === '') return diagnostic.suggest(generics.whereSpan, '', 'remove the `where` clause', options);
  return diagnostic.suggest(
    generics.whereSpan,
    `${generics.hasWhere ? '' : ' '}where ${text}`,
    'copy the `where` clause predicates from the trait',
    options,
  );
}

export function explainMissingBounds(
  cx: TypeContext,
  item: Def,
  missing: readonly OutlivesPredicate[],
): DiagnosticBuilder {
  const ending = plural(missing.length);
  const diagnostic = error(`missing required bound${ending} on \`${item.name}\``)
    .primary(item.node.span)
    .note(
      `${ending ? 'these bounds are' : 'this bound is'} currently required to ensure that impls have maximum flexibility`,
    )
    .note(
      'we are soliciting feedback, see issue #87479 <https://github.com/rust-lang/rust/issues/87479> for more information',
    );
  const generics = writtenGenericsOf(item);
  if (!generics) return diagnostic;
  const { span, replacement } = addingPredicate(
    generics,
    missing
      .map((bound) => cx.print(bound))
      .sort()
      .join(', '),
  );
  return diagnostic.suggest(span, replacement, `add the required where clause${ending}`, {
    applicability: 'machine-applicable',
  });
}
