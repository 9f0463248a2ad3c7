import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, remove } from '../../../../diagnostics/edits.js';
import { type Span, withRange } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { plural } from '../../../session/wording.js';
import {
  type AngleArgs,
  type EqualityPredicate,
  type GenericParam,
  type Generics,
  NONE,
  type TraitBound,
  type WherePredicate,
} from '../../ast/index.js';
import {
  printGenericArg,
  printGenericParam,
  printList,
  printPath,
  printSegment,
  printType,
} from '../../print/types.js';
import { textBefore } from '../../source-text.js';
import { spanOfAll, spanUntil, withStart } from '../../spans.js';

export function lifetimesOutOfOrder(
  late: readonly GenericParam[],
  params: readonly GenericParam[],
  span: Span,
): DiagnosticBuilder {
  const diagnostic = error('lifetime parameters must be declared prior to type and const parameters');
  for (const { ident } of late) diagnostic.primary(ident.span);
  const ordered = params.toSorted((a, b) => Number(b.kind === 'LifetimeParam') - Number(a.kind === 'LifetimeParam'));
  return diagnostic.suggest(
    span,
    `<${printList(ordered, printGenericParam)}>`,
    'reorder the parameters: lifetimes, then consts and types',
    CERTAIN_INLINE,
  );
}

export function argumentsAfterConstraint(all: AngleArgs['args']): DiagnosticBuilder {
  const constraints = all.filter(({ kind }) => kind === 'AssocConstraint');
  const args = all.filter(({ kind }) => kind !== 'AssocConstraint');
  const lifetimesFirst = args.toSorted((a, b) => Number(b.kind === 'Lifetime') - Number(a.kind === 'Lifetime'));
  const diagnostic = error('generic arguments must come before the first constraint');
  for (const { span } of args) diagnostic.primary(span);
  const constraintNoun = `constraint${plural(constraints.length)}`;
  const argumentNoun = `generic argument${plural(args.length)}`;
  diagnostic.label(constraints[0].span, constraintNoun).label(args[args.length - 1].span, argumentNoun);
  for (const { span } of constraints) diagnostic.label(span);
  const whole = withRange(all[0].span, all[0].span.start - 1, all[all.length - 1].span.end + 1);
  return diagnostic.suggest(
    whole,
    `<${printList([...lifetimesFirst, ...constraints], printGenericArg)}>`,
    `move the ${constraintNoun} after the ${argumentNoun}`,
    CERTAIN,
  );
}

type Clauses = Pick<Generics, 'params' | 'predicates'>;

export function equalityInWhere(predicate: EqualityPredicate, generics: Clauses): DiagnosticBuilder {
  const diagnostic = error('equality constraints are not yet supported in `where` clauses').primary(
    predicate.span,
    'not supported',
  );
  diagnostic.note('see issue #20041 <https://github.com/rust-lang/rust/issues/20041> for more information');
  const { left, right } = predicate;
  if (left.kind !== 'PathType') return diagnostic;
  const { segments } = left.path;
  const last = segments[segments.length - 1];
  const constraint = `${printSegment(last, false)} = ${printType(right)}`;
  const advice = (name: string): string =>
    `if \`${name}\` is an associated type you're trying to set, use the associated type binding syntax`;
  if (left.qself && segments.length > 1) {
    if (left.qself.type.kind !== 'PathType') return diagnostic;
    const trait = printPath({ ...left.path, segments: segments.slice(0, -1) });
    const bound = trait.endsWith('>') ? `${trait.slice(0, -1)}, ${constraint}>` : `${trait}<${constraint}>`;
    return diagnostic.suggest(
      predicate.span,
      `${printType(left.qself.type)}: ${bound}`,
      advice(last.ident.name),
      VERBOSE,
    );
  }
  for (const { path } of segments.length === 2 ? boundsOn(segments[0].ident.name, generics) : NONE) {
    const { args, ident } = path.segments[path.segments.length - 1];
    const binding =
      args?.kind === 'AngleArgs' && args.args.length > 0
        ? insertAfter(spanOfAll(args.args), `, ${constraint}`)
        : insertAfter(ident.span, `<${constraint}>`);
    diagnostic.suggestEdits(
      [binding, remove(removalSpan(predicate, generics.predicates))],
      advice(`${ident.name}::${last.ident.name}`),
    );
  }
  return diagnostic;
}

function boundsOn(name: string, { params, predicates }: Clauses): TraitBound[] {
  const owners = [
    ...predicates.filter((clause) => clause.kind === 'BoundPredicate').filter(({ type }) => printType(type) === name),
    ...params.filter(({ ident }) => ident.name === name),
  ];
  return owners.flatMap(({ bounds }) => bounds.filter((bound) => bound.kind === 'TraitBound'));
}

function removalSpan(predicate: WherePredicate, all: readonly WherePredicate[]): Span {
  const index = all.indexOf(predicate);
  if (index + 1 < all.length) return spanUntil(predicate.span, all[index + 1].span);
  if (index > 0) return withStart(predicate.span, all[index - 1].span.end);
  return withStart(predicate.span, textBefore(predicate.span).lastIndexOf('where'));
}
