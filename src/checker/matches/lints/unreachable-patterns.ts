import { type DiagnosticBuilder, note, warning } from '../../../diagnostics/builder.js';
import type { MatchReport } from '../../../patterns/index.js';
import type { Span } from '../../../source/span.js';
import { nextPoint, withTrailingWhitespace } from '../../syntax/source-text.js';
import { withEnd } from '../../syntax/spans.js';
import type { Type } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { suggestIntendedConstant } from '../errors/intended-constant.js';
import type { Site } from '../sites.js';
import { fieldsIn, type Origin, type TypedArm, type TypedPattern } from '../typed-pattern.js';

const MOST_COVERS_SHOWN = 4;

/** Redundant alternatives come first, then whole arms. A pattern that must always match is never called unreachable. */
export function lintUnreachable(
  mx: MatchContext,
  site: Site,
  arms: readonly TypedArm[],
  report: MatchReport<Type, Origin>,
): void {
  const alternatives = report.redundant.filter(({ arm }) => report.isReachable[arm]);
  const wholeArms = site.kind === 'binding' ? [] : report.redundant.filter(({ arm }) => !report.isReachable[arm]);
  for (const { arm, pattern, coveredBy } of [...alternatives, ...wholeArms]) {
    const { node } = arms[arm];
    const diagnostic = warning('unreachable pattern');
    if (coveredBy.length > 0) explainCover(mx, diagnostic, pattern, coveredBy);
    else explainEmptiness(mx, diagnostic, pattern, node.kind === 'Arm' && !report.isReachable[arm] ? node.span : null);
    mx.lint('unreachable_patterns', node, diagnostic);
  }
}

function explainCover(
  mx: MatchContext,
  diagnostic: DiagnosticBuilder,
  { span }: TypedPattern,
  covers: readonly TypedPattern[],
): void {
  diagnostic.primary(span, 'no value can reach this');
  if (covers.length === 1) {
    diagnostic.label(
      covers[0].span,
      matchesAnything(covers[0]) ? 'matches any value' : 'matches all the relevant values',
    );
    suggestIntendedConstant(mx, diagnostic, covers[0]);
    return;
  }
  const together = note('multiple earlier patterns match some of the same values').primary(span);
  for (const cover of covers.slice(0, MOST_COVERS_SHOWN)) together.label(cover.span, 'matches some of the same values');
  const left = covers.length - MOST_COVERS_SHOWN;
  diagnostic.child(
    together.label(
      span,
      left > 0
        ? `...and ${left} other patterns collectively make this unreachable`
        : 'collectively making this unreachable',
    ),
  );
}

function matchesAnything(pattern: TypedPattern): boolean {
  return pattern.kind === 'wildcard' || (pattern.kind === 'single' && fieldsIn(pattern).every(matchesAnything));
}

function explainEmptiness(
  mx: MatchContext,
  diagnostic: DiagnosticBuilder,
  pattern: TypedPattern,
  arm: Span | null,
): void {
  const type = emptyTypesIn(mx, pattern).at(-1) ?? pattern.type;
  diagnostic
    .primary(pattern.span, `matches no values because \`${mx.cx.print(type)}\` is uninhabited`)
    .note('to learn more about uninhabited types, see https://doc.rust-lang.org/nomicon/exotic-sizes.html#empty-types');
  if (arm) diagnostic.suggest(withComma(arm), '', 'remove the match arm');
}

function emptyTypesIn(mx: MatchContext, pattern: TypedPattern): Type[] {
  if (mx.host.isEmpty(pattern.type)) return [pattern.type];
  return mx.host.mayHoldInvalid(pattern.type) ? [] : fieldsIn(pattern).flatMap((field) => emptyTypesIn(mx, field));
}

function withComma(arm: Span): Span {
  const next = nextPoint(withTrailingWhitespace(arm));
  return arm.file.text[next.start] === ',' ? withEnd(arm, next.end) : arm;
}
