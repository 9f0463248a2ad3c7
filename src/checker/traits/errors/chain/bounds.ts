import { note } from '../../../../diagnostics/builder.js';
import { endOf, overlaps, type Span, sameSpan } from '../../../../source/span.js';
import { type Def, describeDef } from '../../../resolve/index.js';
import { plural } from '../../../session/wording.js';
import { adtOf, isLangItem, type TraitRef, type TypeContext, traitOfBound } from '../../../types/index.js';
import type { BoundReason } from '../../cause.js';
import { abridged } from '../unimplemented/other-impls.js';
import type { Trail } from './notes.js';

/** "required by a bound in `f`" */
export function noteBound(trail: Trail, reason: BoundReason): void {
  const { cx, diagnostic, predicate } = trail;
  const { span } = reason;
  const item = adtOf(reason.item);
  const isOwnTrait =
    predicate.kind === 'trait' &&
    (predicate.def === item.parent || predicate.def === item) &&
    cx.predicatesOf(predicate.def).length - 1 === reason.index;
  if (!span || isOwnTrait) return;
  const isSized = predicate.kind === 'trait' && isLangItem(predicate.def, 'sized');
  const isImplicit = isSized && cx.genericsOf(reason.item).own.some(({ def }) => sameSpan(def.node.span, span));
  const [some, that] =
    predicate.kind === 'constHasType'
      ? ['a const generic parameter', 'this const generic parameter']
      : isImplicit
        ? ['an implicit `Sized` bound', 'the implicit `Sized` requirement on this type parameter']
        : ['a bound', 'this bound'];
  const child = note(`required by ${some} in \`${cx.printPath(reason.item)}\``).primary(span);
  if (!item.crate.isStd) {
    if (item.name && !overlaps(item.nameSpan, span) && !startsOnLineOf(span, item.nameSpan))
      child.label(item.nameSpan, `required by a bound in this ${describeDef(reason.item)}`);
    child.label(span, `required by ${that} in \`${cx.printPath(reason.item, 'short')}\``);
  }
  diagnostic.child(child);
  if (isSized) suggestUnsizedAssociatedType(trail, item);
  if (predicate.kind === 'trait' && item.kind === 'trait' && predicate.args[0].kind === 'adt')
    noteSealed(trail, item, predicate);
}

function startsOnLineOf(span: Span, other: Span): boolean {
  return span.file === other.file && span.file.lineAt(span.start) === other.file.lineAt(other.end);
}

function suggestUnsizedAssociatedType({ diagnostic }: Trail, item: Def): void {
  const { node } = item;
  if (node.kind !== 'TypeAliasItem' || node.type || item.parent?.kind !== 'trait' || !item.crate.isLocal) return;
  if (node.bounds.some((bound) => traitOfBound(item, bound)?.name === 'Sized')) return;
  const last = node.bounds.at(-1);
  diagnostic.suggest(
    endOf((last ?? node.generics).span),
    last ? ' + ?Sized' : ': ?Sized',
    'consider relaxing the implicit `Sized` restriction',
    { style: 'verbose' },
  );
}

function noteSealed({ cx, diagnostic }: Trail, trait: Def, { def }: TraitRef): void {
  if (canBeNamed(cx, def) || !canBeNamed(cx, trait)) return;
  diagnostic.note(
    `\`${cx.printPath(trait, 'short')}\` is a "sealed trait", because to implement it you also need to implement \`${cx.printPath(def, 'full')}\`, ` +
      'which is not accessible; this is usually done to force you to use one of the provided types that already implement it',
  );
  const types = cx
    .implsOfTrait(def, null)
    .map((impl) => cx.print(cx.typeOf(impl), 'full'))
    .sort();
  if (types.length > 0)
    diagnostic.help(
      `the following type${plural(types.length)} implement${types.length === 1 ? 's' : ''} the trait:${abridged(types)}`,
    );
}

function canBeNamed({ program }: TypeContext, trait: Def): boolean {
  if (trait.crate.isStd) return true;
  if (trait.crate.isLocal) return program.effectiveVisibility(trait).reexported === 'public';
  const modules = new Set([trait.crate.root]);
  for (const module of modules) {
    for (const { res, visibility } of program.namesIn(module)) {
      if (res.kind !== 'def' || visibility !== 'public' || res.def.crate.isStd) continue;
      if (res.def === trait) return true;
      if (res.def.kind === 'module') modules.add(res.def);
    }
  }
  return false;
}
