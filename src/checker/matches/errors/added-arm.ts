// The arm that would make a match exhaustive.
import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { endOf } from '../../../source/span.js';
import type { MatchExpr } from '../../syntax/ast/index.js';
import { extendWhile, indentationOf, isMultiline, isWhitespace } from '../../syntax/source-text.js';
import { findAncestorInSameContext, spanBetween, withEnd } from '../../syntax/spans.js';
import type { MatchContext } from '../context.js';
import { isNeverPattern } from '../typed-pattern.js';
import { type Missing, witnessText } from './witness-text.js';

const MOST_SPELT_OUT = 3;

export function suggestArm(
  mx: MatchContext,
  diagnostic: DiagnosticBuilder,
  match: MatchExpr,
  missing: readonly Missing[],
): DiagnosticBuilder {
  const edit = insertArm(match, armText(mx, missing));
  const message = `ensure that all possible cases are being handled by adding a match arm with a wildcard pattern${otherWays(missing.length, edit !== null)}`;
  return edit
    ? diagnostic.suggestEdits([edit], message, { style: 'verbose', applicability: 'has-placeholders' })
    : diagnostic.help(message);
}

function otherWays(count: number, isShown: boolean): string {
  const shown = isShown ? ' as shown' : '';
  if (count <= 1) return `${count === 1 ? ' or an explicit pattern' : ''}${shown}`;
  if (!isShown) return ' or multiple match arms';
  return `${count <= MOST_SPELT_OUT ? ', a match arm with multiple or-patterns' : ''} as shown, or multiple match arms`;
}

function armText(mx: MatchContext, missing: readonly Missing[]): string {
  if (missing.length === 0 || missing.length > MOST_SPELT_OUT) return '_ => todo!()';
  const pattern = missing.map((witness) => witnessText(mx, witness)).join(' | ');
  return mx.hasFeature('never_patterns') && missing.every(isNeverPattern) ? pattern : `${pattern} => todo!()`;
}

function insertArm(match: MatchExpr, arm: string): Edit | null {
  const [last, previous] = [match.arms.at(-1), match.arms.at(-2)];
  if (!last) return fillBraces(match, arm);
  if (previous && previous.span.expansion !== last.span.expansion) return null;
  const around = previous
    ? spanBetween(previous.span, last.span)
    : extendWhile(last.span, (next) => next === ',' || isWhitespace(next));
  return {
    span: endOf(last.span),
    replacement: `,${isMultiline(around) ? `\n${indentationOf(last.span)}` : ' '}${arm}`,
  };
}

function fillBraces({ scrutinee, span, postfix }: MatchExpr, arm: string): Edit | null {
  const written = findAncestorInSameContext(scrutinee.span, span);
  if (!written) return null;
  const newLine = `\n${indentationOf(scrutinee.span)}`;
  return {
    span: withEnd(endOf(written), span.end),
    replacement: `${postfix ? '.match' : ''} {${newLine}    ${arm},${newLine}}`,
  };
}
