import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf, textOf } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import type { MatchExpr } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { limitsOf } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { isForeignNonExhaustiveEnum } from '../inhabited.js';
import { isPointerSized } from '../scalars.js';
import type { TypedArm, TypedPattern } from '../typed-pattern.js';
import { suggestArm } from './added-arm.js';
import { noteDefinition } from './defined-here.js';
import { listMissing, type Missing, notCovered } from './witness-text.js';

export function explainNonExhaustive(
  mx: MatchContext,
  match: MatchExpr,
  type: Type,
  arms: readonly TypedArm[],
  missing: readonly Missing[],
): DiagnosticBuilder {
  const hasVariants = type.kind === 'adt' && type.def.kind === 'enum' && type.def.children.length > 0;
  if (arms.length === 0 && !hasVariants) return explainEmptyMatch(mx, match, type);
  const diagnostic = error(`non-exhaustive patterns: ${listMissing(mx, missing)} not covered`, 'E0004');
  diagnostic.primary(match.scrutinee.span, notCovered(mx, missing));
  noteDefinition(mx.cx, diagnostic, type, missing);
  diagnostic.note(`the matched value is of type \`${mx.cx.print(type)}\``);
  for (const unlisted of new Set(arms.length > 0 ? unlistedTypesIn(missing[0]) : [])) {
    const reason = whyWildcardIsNeeded(mx, unlisted);
    if (reason) diagnostic.note(reason);
  }
  noteEmptyReferent(mx, diagnostic, type);
  for (const { pattern } of arms) noteConstantLikeBinding(diagnostic, pattern);
  if (arms.length > 0 && arms.every(({ hasGuard }) => hasGuard))
    diagnostic.note("match arms with guards don't count towards exhaustivity");
  return suggestArm(mx, diagnostic, match, missing);
}

function explainEmptyMatch(mx: MatchContext, match: MatchExpr, type: Type): DiagnosticBuilder {
  const name = mx.cx.print(type);
  const diagnostic = error(`non-exhaustive patterns: type \`${name}\` is non-empty`, 'E0004').primary(
    match.scrutinee.span,
  );
  noteDefinition(mx.cx, diagnostic, type, []);
  diagnostic.note(
    `the matched value is of type \`${name}\`${isForeignNonExhaustiveEnum(type) ? ', which is marked as non-exhaustive' : ''}`,
  );
  noteEmptyReferent(mx, diagnostic, type);
  return suggestArm(mx, diagnostic, match, []);
}

/** The types of the parts of a witness that no pattern but a wildcard can name. */
function unlistedTypesIn(witness: Missing): Type[] {
  const isUnlisted = witness.kind === 'non-exhaustive' || witness.kind === 'never' || isPastLimits(witness);
  return [...(isUnlisted ? [witness.type] : []), ...witness.fields.flatMap(unlistedTypesIn)];
}

function isPastLimits(witness: Missing): boolean {
  if (witness.kind !== 'range' || !isPointerSized(witness.type)) return false;
  const { min, max } = limitsOf(witness.type);
  return (witness.low ?? min) > max || (witness.high ?? max) < min;
}

function whyWildcardIsNeeded({ cx, host }: MatchContext, type: Type): string | null {
  const name = cx.print(type);
  if (isPointerSized(type)) {
    const ends = type.signed ? `\`${name}::MIN\` and \`${name}::MAX\` are` : `\`${name}::MAX\` is`;
    return `${ends} not treated as exhaustive, so half-open ranges are necessary to match exhaustively`;
  }
  if (type.kind === 'str') return '`&str` cannot be matched exhaustively, so a wildcard `_` is necessary';
  if (isForeignNonExhaustiveEnum(type))
    return `\`${name}\` is marked as non-exhaustive, so a wildcard \`_\` is necessary to match exhaustively`;
  return host.isEmpty(type)
    ? `\`${name}\` is uninhabited but is not being matched by value, so a wildcard \`_\` is required`
    : null;
}

function noteEmptyReferent({ host }: MatchContext, diagnostic: DiagnosticBuilder, type: Type): void {
  if (type.kind === 'ref' && host.isEmpty(type.pointee)) diagnostic.note('references are always considered inhabited');
}

/** The constant that a pattern names, if it is a lone name that could pass for a new variable. */
export function constantLikeBinding({ constant, span, bindings }: TypedPattern): TypedPattern['constant'] {
  return constant?.kind === 'const' && bindings.length === 0 && /^[\p{L}\p{N}_]+$/u.test(textOf(span))
    ? constant
    : null;
}

function noteConstantLikeBinding(diagnostic: DiagnosticBuilder, pattern: TypedPattern): void {
  const constant = constantLikeBinding(pattern);
  if (!constant) return;
  const { name } = constant;
  diagnostic
    .label(
      pattern.span,
      `this pattern doesn't introduce a new catch-all binding, but rather pattern matches against the value of constant \`${name}\``,
    )
    .note(`constant \`${name}\` defined here`, headSpanOf(constant))
    .suggest(endOf(pattern.span), '_var', 'if you meant to introduce a binding, use a different name', {
      style: 'verbose',
    });
}
