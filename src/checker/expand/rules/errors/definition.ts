import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../../source/span.js';
import { explainGate } from '../../../session/features.js';
import type { Edition } from '../../../session/options.js';
import type { Session } from '../../../session/session.js';
import type { MacroDefItem } from '../../../syntax/ast/index.js';
import { describeToken } from '../../../syntax/index.js';
import { spanTo } from '../../../syntax/spans.js';
import { type Group, isKeyword, type Token, type TokenTree } from '../../../syntax/tokens/token.js';
import { isDocComment } from '../matcher.js';
import type { Repetition, Template, Variable } from '../template.js';

const VALID_SPECIFIERS =
  'valid fragment specifiers are `ident`, `block`, `stmt`, `expr`, `pat`, `ty`, `lifetime`, `literal`, `path`, ' +
  '`meta`, `tt`, `item` and `vis`, along with `expr_2021` and `pat_param` for edition compatibility';

function written(token: Token): string {
  return token.raw && token.kind === 'ident' ? `r#${token.text}` : token.text;
}

export function explainMissingSpecifier(span: Span): DiagnosticBuilder {
  return error('missing fragment specifier')
    .primary(span)
    .note('fragment specifiers must be provided')
    .help(VALID_SPECIFIERS)
    .suggest(endOf(span), ':spec', 'try adding a specifier here', { style: 'verbose' });
}

export function explainBadSpecifier(span: Span, word: Token): DiagnosticBuilder {
  return error(`invalid fragment specifier \`${written(word)}\``)
    .primary(span)
    .help(VALID_SPECIFIERS);
}

export function explainBadDollar({ text, span }: Token): DiagnosticBuilder {
  return error(`expected identifier, found \`${text}\``).primary(span);
}

export function explainNotInMatcher({ text }: Token, span: Span): DiagnosticBuilder[] {
  const reason = note('`$$` and meta-variable expressions are not allowed inside macro parameter definitions');
  return [error(`unexpected token: ${text}`).primary(span), reason.primary(span)];
}

export function explainRulePunctuation(
  expected: string,
  previous: TokenTree,
  found: TokenTree | undefined,
  edition: Edition,
): DiagnosticBuilder {
  const label = `expected \`${expected}\``;
  const last = previous.kind === 'group' ? previous.close.span : previous.span;
  if (!found) return error(`${label}, found end of macro arguments`).primary(endOf(last), label);
  const token = found.kind === 'group' ? found.open : found;
  const report = error(`${label}, found ${describeToken(token, edition)}`);
  const { file, start } = token.span;
  if (file === last.file && file.lineAt(start) === file.lineAt(last.end)) return report.primary(token.span, label);
  return report.label(endOf(last), label).primary(token.span, 'unexpected token');
}

export function explainIncompleteRule(arrow: Span): DiagnosticBuilder {
  return error('macro definition ended unexpectedly').primary(endOf(arrow), 'expected right-hand side of macro rule');
}

export function explainDuplicateBinding(variable: Variable, first: Variable): DiagnosticBuilder {
  return error('duplicate matcher binding')
    .primary(variable.span, 'duplicate binding')
    .label(first.span, 'previous binding');
}

export function explainEmptyMatch({ span, parts, operator, operatorSpan, dollar }: Repetition): DiagnosticBuilder {
  const report = error('repetition matches empty token tree').primary(span);
  if (parts.length === 1 && parts[0].kind === 'variable' && operator === '?') {
    const opening = { ...span, start: dollar.start, end: parts[0].span.start };
    const closing = { ...span, start: parts[0].span.end, end: operatorSpan.end };
    report.note('a `vis` fragment can already be empty').suggestEdits(
      [opening, closing].map((part) => ({ span: part, replacement: '' })),
      'remove the `$(` and `)?`',
      { style: 'verbose' },
    );
  }
  return report;
}

/** One note for each run of doc comments. */
export function noteIgnoredComments(parts: readonly Template[]): DiagnosticBuilder[] {
  const runs: Span[] = [];
  for (const [index, part] of parts.entries()) {
    if (!isDocComment(part)) continue;
    const earlier = index > 0 && isDocComment(parts[index - 1]) ? runs.pop() : null;
    runs.push(earlier ? spanTo(earlier, part.span) : part.span);
  }
  return runs.map((span) => note('doc comments are ignored in matcher position').primary(span));
}

/** For a rule that starts `attr(..)` or `derive()`. */
export function gateRuleKind(
  session: Session,
  { span }: MacroDefItem,
  first: TokenTree,
  second: TokenTree | undefined,
): DiagnosticBuilder | null {
  if (second?.kind !== 'group') return null;
  if (isKeyword(first, 'attr'))
    return explainGate(session, 'macro_attr', span, '`macro_rules!` attributes are unstable');
  return isKeyword(first, 'derive')
    ? explainGate(session, 'macro_derive', span, '`macro_rules!` derives are unstable')
    : null;
}

function describePart(part: Template): string {
  if (part.kind === 'variable') return `$${part.name.text}:${part.specifier}`;
  return part.kind === 'token' ? written(part.token) : '';
}

export function explainBadFollower(
  variable: Variable,
  follower: Template,
  certain: boolean,
  allowed: readonly string[],
): DiagnosticBuilder {
  const { specifier, fragment, name } = variable;
  const next = describePart(follower);
  const report = error(
    `\`${describePart(variable)}\` ${certain ? 'is' : 'may be'} followed by \`${next}\`, which is not allowed for \`${specifier}\` fragments`,
  ).primary(follower.span, `not allowed after \`${specifier}\` fragments`);
  if (fragment === 'pat' && next === '|') {
    report.suggest(variable.span, `$${name.text}:pat_param`, 'try a `pat_param` fragment specifier instead');
  }
  return report.note(`allowed there are: ${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)}`);
}

export function gateMetavariableExpression(session: Session, span: Span): DiagnosticBuilder {
  return explainGate(session, 'macro_metavar_expr', span, 'meta-variable expressions are unstable');
}

const METAVARIABLE_FUNCTIONS = ['count', 'ignore', 'index', 'len', 'concat'];

/** `${...}` is unstable, so even a well-formed one is an error. */
export function explainMetavariableExpression(
  session: Session,
  { trees, span }: Group,
): { diagnostic: DiagnosticBuilder; wellFormed: boolean } {
  const [name, args]: readonly (TokenTree | undefined)[] = trees;
  const malformed = (diagnostic: DiagnosticBuilder) => ({ diagnostic, wellFormed: false });
  if (name?.kind !== 'ident') return malformed(error('expected identifier or string literal').primary(span));
  if (!METAVARIABLE_FUNCTIONS.includes(name.text)) {
    return malformed(
      error('unrecognized metavariable expression')
        .primary(name.span, 'not a valid metavariable expression')
        .note('valid metavariable expressions are `count`, `ignore`, `index`, `len`, and `concat`'),
    );
  }
  if (name.text !== 'concat') return { diagnostic: gateMetavariableExpression(session, span), wellFormed: true };
  if (args?.kind === 'group' && args.trees.length === 0)
    return malformed(error('expected identifier or string literal').primary(span));
  return {
    diagnostic: explainGate(
      session,
      'macro_metavar_expr_concat',
      span,
      'the `concat` meta-variable expression is unstable',
    ),
    wellFormed: true,
  };
}

export function explainChangingPattern({ name, span }: Variable): DiagnosticBuilder {
  return error('the meaning of the `pat` fragment specifier is changing in Rust 2021, which may affect this macro')
    .primary(span)
    .suggest(span, `$${name.text}:pat_param`, 'use pat_param to preserve semantics', {
      applicability: 'machine-applicable',
    });
}

export function explainChangingExpression({ span }: Token): DiagnosticBuilder {
  return error('the `expr` fragment specifier will accept more expressions in the 2024 edition')
    .primary(span)
    .suggest(span, 'expr_2021', 'to keep the existing behavior, use the `expr_2021` fragment specifier', {
      applicability: 'machine-applicable',
    });
}
