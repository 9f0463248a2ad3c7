import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { replace } from '../../../diagnostics/edits.js';
import { endOf, startOf } from '../../../source/span.js';
import { defOfRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { spanBetween, spanTo, spanUntil } from '../../syntax/spans.js';
import { isLangItem, isTrait } from '../queries/items.js';
import { paramNamedBy } from '../queries/predicates.js';
import { allowsImplTrait } from './impl-trait.js';
import type { Place } from './place.js';
import { explainMistakenNotation } from './return-notation.js';

/** Only what is `Sized` by default can be `?Sized`, and only where it is declared. */
export function checkRelaxedBound(place: Place, bound: ast.TraitBound): void {
  const { session, around } = place;
  const holder = around[around.length - 1];
  const trait = defOfRes(place.resolutions.ofPath(bound.path).base);
  const reportNothingToRelax = (where: string, subjects: string): void => {
    const diagnostic = error(`relaxed bounds are not permitted in ${where}`).primary(bound.span);
    if (trait && isLangItem(trait, 'sized'))
      diagnostic.note(`${subjects} are not implicitly bounded by \`Sized\`, so there is nothing to relax`);
    session.report(diagnostic);
  };
  if (holder.kind === 'TraitObjectType') reportNothingToRelax('trait object types', 'trait object types');
  else if (holder.kind === 'TraitItem') reportNothingToRelax('supertrait bounds', 'traits');
  else if (holder.kind === 'TraitAliasItem') reportNothingToRelax('trait alias bounds', 'trait aliases');
  else if (holder.kind === 'AssocConstraint' || (holder.kind === 'BoundPredicate' && !boundsOwnParam(place, holder))) {
    session.report(
      error('this relaxed bound is not permitted here')
        .primary(bound.span)
        .note('in this context, relaxed bounds are only allowed on type parameters defined on the closest item'),
    );
  }
}

function boundsOwnParam({ resolutions, around }: Place, predicate: ast.BoundPredicate): boolean {
  const generics = around[around.length - 2];
  const isPlain = predicate.binder.length === 0 && predicate.type.kind === 'PathType';
  const param = isPlain ? paramNamedBy(resolutions, predicate.type) : null;
  return generics.kind === 'Generics' && generics.params.some(({ id }) => id === param?.node.id);
}

export function checkParentheses(place: Place, segment: ast.PathSegment, args: ast.ParenArgs): void {
  const { session, resolutions, around } = place;
  const path = around[around.length - 1];
  if (path.kind === 'Path') {
    const { base, unresolvedSegments } = resolutions.ofPath(path);
    const named = defOfRes(resolutions.ofSegment(segment));
    const isLast = segment === path.segments.at(-1);
    if ((named && isTrait(named)) || (base.kind === 'error' && unresolvedSegments === 0)) return;
    if (isLast && unresolvedSegments > 0 && around.at(-2)?.kind === 'PathType') {
      session.report(explainMistakenNotation(session, args));
      return;
    }
  }
  const diagnostic = error('parenthesized type parameters may only be used with a `Fn` trait', 'E0214');
  session.report(suggestAngles(diagnostic.primary(args.span, 'only `Fn` traits may use parentheses'), args));
}

function suggestAngles(diagnostic: DiagnosticBuilder, { inputs, inputsSpan }: ast.ParenArgs): DiagnosticBuilder {
  const last = inputs.at(-1);
  if (!last) return diagnostic;
  const edits = [
    replace(spanUntil(inputsSpan, inputs[0].span), '<'),
    replace(spanTo(endOf(last.span), endOf(inputsSpan)), '>'),
  ];
  return diagnostic.suggestEdits(edits, 'use angle brackets instead', { style: 'verbose' });
}

export function checkConstraint(place: Place, { ident, args, value, bounds, span }: ast.AssocConstraint): void {
  const { session, around } = place;
  if (args?.kind === 'ParenArgs' && /^\p{Ll}/u.test(ident.name)) session.report(explainMistakenNotation(session, args));
  else if (args?.kind === 'ParenArgs') {
    const diagnostic = error('parenthesized generic arguments cannot be used in associated type constraints');
    if (args.inputs.length === 0) diagnostic.suggest(args.inputsSpan, '', 'remove these parentheses');
    session.report(suggestAngles(diagnostic.primary(args.span), args));
  }
  if (value || !isInTraitObject(around)) return;
  const diagnostic = error('associated type bounds are not allowed in `dyn` types').primary(span);
  if (bounds.length > 0 && allowsImplTrait(around)) {
    const colon = spanBetween(args?.span ?? ident.span, startOf(bounds[0].span));
    diagnostic.suggest(colon, ' = impl ', 'use `impl Trait` to introduce a type instead', { style: 'verbose' });
  }
  session.report(diagnostic);
}

function isInTraitObject(around: readonly ast.Node[]): boolean {
  const holder = around.findLast(({ kind }) => kind === 'TraitObjectType' || kind === 'AnonConst');
  return holder?.kind === 'TraitObjectType';
}
