import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../../source/span.js';
import type { Edition } from '../../../session/options.js';
import type { Session } from '../../../session/session.js';
import type { MacroCall } from '../../../syntax/ast/index.js';
import { describeToken } from '../../../syntax/index.js';
import { spanBetween } from '../../../syntax/spans.js';
import { punctuationToken, type Token, type TokenStream } from '../../../syntax/tokens/token.js';
import { movePrimary, silently } from '../../errors/output.js';
import type { Macro } from '../../macro.js';
import type { Rule } from '../compile.js';
import { type Match, type Mismatch, matchRule } from '../match.js';
import type { Step } from '../matcher.js';

type MatchOf<Kind> = Extract<Match, { kind: Kind }>;

export function explainAmbiguity(
  call: MacroCall,
  macro: Macro,
  { token, fragments, others }: MatchOf<'ambiguous'>,
): DiagnosticBuilder {
  if (!token) return error('ambiguity: multiple successful parses').primary(call.span);
  const options = fragments.map(({ variable }) => `${variable.specifier} ('${variable.name.text}')`).join(' or ');
  const rest = others === 0 ? '' : ` or ${others} other option${others === 1 ? '' : 's'}`;
  return error(
    `local ambiguity when calling macro \`${macro.name}\`: multiple parsing options: built-in NTs ${options}${rest}.`,
  ).primary(token.span);
}

export function explainMalformedFragment({
  diagnostic,
  step: { variable },
  span,
}: MatchOf<'malformed'>): DiagnosticBuilder {
  if (diagnostic.primarySpans.length === 0) movePrimary(diagnostic, span);
  return diagnostic.label(variable.span, `while parsing argument for this \`${variable.specifier}\` macro fragment`);
}

function isFurther(a: readonly number[], b: readonly number[]): boolean {
  const level = a.findIndex((index, at) => index !== b[at]);
  return level >= 0 && (level >= b.length || a[level] > b[level]);
}

/** Blames the rule that got furthest. */
export function explainNoMatch(
  session: Session,
  call: MacroCall,
  macro: Macro,
  rules: readonly Rule[],
  mismatches: readonly Mismatch[],
): DiagnosticBuilder {
  const { edition } = session.options;
  const { input, expected } = mismatches.reduce((best, next) =>
    isFurther(next.input.position, best.input.position) ? next : best,
  );
  const { token } = input;
  const last = call.args.trees.at(-1);
  const report = token
    ? error(`no rules expected ${describeToken(token, edition)}`).primary(
        token.span,
        'no rules expected this token in macro call',
      )
    : error('unexpected end of macro invocation').primary(
        last ? endOf(last.span) : call.span,
        'missing tokens in macro arguments',
      );
  if (!macro.span.file.foreign) report.label(macro.span, 'when calling this macro');
  if (token?.kind === '#' || token?.kind === '!' || token?.kind === '[') labelDocComment(report, token.span);
  noteExpected(report, expected, edition);
  if (expected.kind === 'token' && (isFragment(expected.token) || isFragment(token)))
    noteOpaqueFragments(report, macro);
  return suggestComma(report, session, call, rules);
}

function isFragment(token: Token | null): boolean {
  return token?.kind === 'open-invisible';
}

function labelDocComment(report: DiagnosticBuilder, span: Span): void {
  const opener = span.file.text.slice(span.start, span.start + 3);
  if (opener[0] !== '/') return;
  const [style, attribute] = opener[2] === '!' ? ['inner', '#![doc = "..."]'] : ['outer', '#[doc = "..."]'];
  report.label(span, `${style} doc comments expand to \`${attribute}\`, which is what this macro attempted to match`);
}

function noteExpected(report: DiagnosticBuilder, step: Step, edition: Edition): void {
  const trying = 'while trying to match';
  if (step.kind === 'token') report.note(`${trying} ${describeToken(step.token, edition)}`, step.token.span);
  else if (step.kind === 'fragment') {
    const { name, specifier, span } = step.variable;
    report.note(`${trying} meta-variable \`$${name.text}:${specifier}\``, span);
  } else if (step.kind === 'round' && step.repetition.separator) {
    const { separator } = step.repetition;
    report.note(`${trying} ${describeToken(separator, edition)}`, separator.span);
  } else if (step.kind === 'end') report.note(`${trying} end of macro`);
  else report.note(`${trying} sequence ${step.kind === 'enter' ? 'start' : 'end'}`);
}

function noteOpaqueFragments(report: DiagnosticBuilder, macro: Macro): void {
  report
    .note('captured metavariables except for `:tt`, `:ident` and `:lifetime` cannot be compared to other tokens')
    .note(
      'see <https://doc.rust-lang.org/nightly/reference/macros-by-example.html#forwarding-a-matched-fragment> for more information',
    );
  if (!macro.span.file.foreign) report.help('try using `:tt` instead in the macro definition');
}

/** The last place where two values stand side by side. */
function findMissingComma(trees: TokenStream): number {
  return trees.findLastIndex((tree, index) => {
    const next = trees.at(index + 1);
    if (!next || next.kind === ',' || tree.kind === ',') return false;
    if (tree.kind === 'group') return true;
    const isValue = (kind: string): boolean => kind === 'ident' || kind === 'literal';
    return next.kind !== 'group' && isValue(tree.kind) && isValue(next.kind) && tree.spacing === 'alone';
  });
}

function suggestComma(
  report: DiagnosticBuilder,
  session: Session,
  call: MacroCall,
  rules: readonly Rule[],
): DiagnosticBuilder {
  const { trees } = call.args;
  const index = findMissingComma(trees);
  if (index < 0) return report;
  const gap = endOf(trees[index].span);
  const mended = trees.toSpliced(
    index + 1,
    0,
    punctuationToken(',', spanBetween(trees[index].span, trees[index + 1].span)),
  );
  const fits = silently(session, () =>
    rules.some(({ matcher }) => matchRule(session, matcher, mended, call.span).kind === 'matched'),
  );
  return fits
    ? report.suggest(gap, ', ', 'missing comma here', { style: 'inline-message', applicability: 'machine-applicable' })
    : report;
}
