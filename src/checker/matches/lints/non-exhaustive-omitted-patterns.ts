import { warning } from '../../../diagnostics/builder.js';
import type { Constructor } from '../../../patterns/index.js';
import { startOf } from '../../../source/span.js';
import { metaOf } from '../../expand/index.js';
import type { Arm, MatchExpr } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { type Missing, notCovered } from '../errors/witness-text.js';
import { isForeignNonExhaustiveEnum } from '../inhabited.js';
import { fieldsIn, type TypedArm, type TypedPattern } from '../typed-pattern.js';

const LINT = 'non_exhaustive_omitted_patterns';

/** Finds the variants of foreign `#[non_exhaustive]` enums that only a wildcard matches. */
export function lintOmittedVariants(mx: MatchContext, match: MatchExpr, type: Type, arms: readonly TypedArm[]): void {
  if (!mx.hasFeature(`${LINT}_lint`)) return;
  if (mx.cx.session.lintLevel?.(LINT, match.id) === 'allow') {
    for (const arm of match.arms) warnOfLevelOnArm(mx, match, arm);
    return;
  }
  const omitted = omittedIn(
    mx,
    type,
    arms.map(({ pattern }) => pattern),
  );
  if (omitted.length === 0) return;
  const diagnostic = warning('some variants are not matched explicitly')
    .primary(match.scrutinee.span, notCovered(mx, omitted))
    .help('ensure that all variants are matched explicitly by adding the suggested match arms')
    .note(`the matched value is of type \`${mx.cx.print(type)}\` and the \`${LINT}\` attribute was found`);
  mx.lint(LINT, match, diagnostic);
}

function omittedIn(mx: MatchContext, type: Type, column: readonly TypedPattern[]): Missing[] {
  const patterns = column.flatMap(alternativesOf).filter(({ kind }) => kind === 'single' || kind === 'variant');
  if (patterns.length === 0) return [];
  const set = mx.host.constructorsOf(type);
  const heads: Constructor[] =
    set.kind === 'variants' ? set.variants.map((_, index) => ({ kind: 'variant', index })) : [{ kind: 'single' }];
  const naming = heads.map((_, index) =>
    patterns.filter((pattern) => pattern.kind !== 'variant' || pattern.index === index),
  );
  const isOmitted = (index: number): boolean =>
    set.kind === 'variants' && set.variants[index] === 'visible' && naming[index].length === 0;
  const own = isForeignNonExhaustiveEnum(type) ? heads.filter((_, index) => isOmitted(index)) : [];
  return [
    ...own.map((head) => anyBuiltBy(mx, type, head)),
    ...heads.flatMap((head, index) => omittedInFields(mx, type, head, naming[index])),
  ];
}

function omittedInFields(
  mx: MatchContext,
  type: Type,
  head: Constructor,
  patterns: readonly TypedPattern[],
): Missing[] {
  const whole = anyBuiltBy(mx, type, head);
  return whole.fields.flatMap((field, index) => {
    const column = patterns.flatMap(({ fields }) => fields?.[index] ?? []);
    return omittedIn(mx, field.type, column).map((inner) => ({ ...whole, fields: whole.fields.with(index, inner) }));
  });
}

function alternativesOf(pattern: TypedPattern): TypedPattern[] {
  return pattern.kind === 'or' ? fieldsIn(pattern).flatMap(alternativesOf) : [pattern];
}

function anyBuiltBy({ host }: MatchContext, type: Type, head: Constructor): Missing {
  return {
    ...head,
    type,
    fields: host.fieldsOf(type, head).map((field) => ({ kind: 'wildcard', type: field, fields: [] })),
  };
}

function warnOfLevelOnArm({ cx }: MatchContext, match: MatchExpr, arm: Arm): void {
  for (const meta of arm.attrs.map(metaOf)) {
    const named =
      meta?.form === 'list' &&
      meta.name !== 'allow' &&
      meta.items.find((item) => item.form === 'word' && item.name === LINT);
    if (!named) continue;
    const diagnostic = warning('the lint level must be set on the whole match')
      .primary(arm.pattern.span)
      .label(named.span, 'remove this attribute')
      .help('it no longer has any effect to set the lint level on an individual match arm')
      .suggest(startOf(match.span), `#[${meta.name}(${LINT})]\n`, 'set the lint level on the whole match');
    cx.report(diagnostic);
  }
}
