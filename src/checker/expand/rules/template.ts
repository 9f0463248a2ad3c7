// Both sides of a macro rule are token trees in which `$` has a meaning.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { type Span, withRange } from '../../../source/span.js';
import type { Edition } from '../../session/options.js';
import type { Session } from '../../session/session.js';
import { editionOf, spanTo } from '../../syntax/spans.js';
import {
  type FragmentKind,
  type Group,
  isKeyword,
  makeToken,
  type Token,
  type TokenStream,
} from '../../syntax/tokens/token.js';
import {
  explainBadDollar,
  explainBadSpecifier,
  explainChangingExpression,
  explainMetavariableExpression,
  explainMissingSpecifier,
  explainNotInMatcher,
  gateMetavariableExpression,
} from './errors/definition.js';

export type Template =
  | { readonly kind: 'token'; readonly span: Span; readonly token: Token }
  | { readonly kind: 'group'; readonly span: Span; readonly group: Group; readonly parts: readonly Template[] }
  | Variable
  | Repetition;

export interface Variable {
  readonly kind: 'variable';
  readonly span: Span;
  readonly name: Token;
  /** As written. In a transcriber, where there is none, `tt`. */
  readonly specifier: FragmentKind;
  /** What the specifier means in its edition. */
  readonly fragment: FragmentKind;
}

export type RepeatOperator = '*' | '+' | '?';

export interface Repetition {
  readonly kind: 'repetition';
  /** The parentheses. */
  readonly span: Span;
  readonly parts: readonly Template[];
  readonly separator: Token | null;
  readonly operator: RepeatOperator;
  readonly operatorSpan: Span;
  readonly dollar: Span;
}

export interface Definition {
  readonly session: Session;
  readonly edition: Edition;
  report(diagnostic: Diagnostic): void;
  lint(name: string, diagnostic: DiagnosticBuilder): void;
}

interface Reader {
  readonly definition: Definition;
  readonly side: 'matcher' | 'transcriber';
  readonly trees: TokenStream;
  index: number;
}

// biome-ignore format: a table
const SPECIFIERS: readonly FragmentKind[] = [
  'block', 'expr', 'expr_2021', 'ident', 'item', 'lifetime', 'literal', 'meta', 'pat', 'pat_param', 'path', 'stmt', 'tt', 'ty', 'vis',
];

export function readTemplate(definition: Definition, side: Reader['side'], trees: TokenStream): Template[] {
  const reader: Reader = { definition, side, trees, index: 0 };
  const parts: Template[] = [];
  while (reader.index < trees.length) {
    const tree = trees[reader.index++];
    if (tree.kind === '$') parts.push(readAfterDollar(reader, tree));
    else if (tree.kind !== 'group') parts.push(plain(tree));
    else parts.push({ kind: 'group', span: tree.span, group: tree, parts: readTemplate(definition, side, tree.trees) });
  }
  return parts;
}

/** The variables in a template, at any depth, in order. */
export function variablesOf(parts: readonly Template[]): Variable[] {
  return parts.flatMap((part) => {
    if (part.kind === 'token') return [];
    return part.kind === 'variable' ? [part] : variablesOf(part.parts);
  });
}

export function isSameVariable({ name: a }: Variable, { name: b }: Variable): boolean {
  return a.text === b.text && a.nameSpan.expansion === b.nameSpan.expansion;
}

function plain(token: Token): Template {
  return { kind: 'token', span: token.span, token };
}

function readAfterDollar(reader: Reader, dollar: Token): Template {
  const next = reader.trees.at(reader.index++);
  if (next === undefined) return plain(dollar);
  if (next.kind === 'group') return readRepetition(reader, next, dollar.span);
  if (next.kind === '$') {
    const { session, report } = reader.definition;
    if (reader.side === 'matcher') explainNotInMatcher(next, next.span).forEach(report);
    else report(gateMetavariableExpression(session, next.span));
    return plain(next);
  }
  if (next.kind !== 'ident') {
    reader.definition.report(explainBadDollar(next));
    if (reader.side === 'matcher') reader.definition.report(explainMissingSpecifier(next.span));
    return { kind: 'variable', span: next.span, name: next, specifier: 'tt', fragment: 'tt' };
  }
  const span = spanTo(dollar.span, next.span);
  if (isKeyword(next, 'crate')) return plain(makeToken('ident', '$crate', span, next.spacing));
  const variable: Variable = { kind: 'variable', span, name: next, specifier: 'tt', fragment: 'tt' };
  return reader.side === 'matcher' ? readSpecifier(reader, variable) : variable;
}

function readSpecifier(reader: Reader, variable: Variable): Variable {
  const { trees, definition } = reader;
  const colon = trees.at(reader.index)?.kind === ':' ? trees[reader.index++] : null;
  const word = colon && trees.at(reader.index);
  if (word?.kind !== 'ident') {
    definition.report(
      explainMissingSpecifier(word?.span ?? (colon ? spanTo(variable.span, colon.span) : variable.span)),
    );
    return variable;
  }
  reader.index++;
  const span = withRange(
    word.span,
    variable.span.file === word.span.file ? variable.span.start : word.span.start,
    word.span.end,
  );
  const specifier = SPECIFIERS.find((kind) => kind === word.text);
  if (!specifier) {
    definition.report(explainBadSpecifier(span, word));
    return { ...variable, span };
  }
  const fragment = inEdition(specifier, editionOf(span, definition.edition));
  if (specifier === 'expr' && fragment !== specifier)
    definition.lint('edition_2024_expr_fragment_specifier', explainChangingExpression(word));
  return { ...variable, span, specifier, fragment };
}

function inEdition(specifier: FragmentKind, edition: Edition): FragmentKind {
  if (specifier === 'pat' && edition < 2021) return 'pat_param';
  return specifier === 'expr' && edition < 2024 ? 'expr_2021' : specifier;
}

function readRepetition(reader: Reader, group: Group, dollar: Span): Template {
  const { definition, side } = reader;
  if (group.delimiter !== '(') {
    if (group.delimiter === '{' && side === 'transcriber') {
      const { diagnostic, wellFormed } = explainMetavariableExpression(definition.session, group);
      definition.report(diagnostic);
      return plain(
        makeToken('$', '$', wellFormed ? group.span : withRange(group.span, group.span.start - 1, group.span.start)),
      );
    }
    if (side === 'matcher') explainNotInMatcher(group.open, group.span).forEach(definition.report);
    else definition.report(error(`expected \`(\` or \`{\`, found \`${group.open.text}\``).primary(group.span));
  }
  const parts = readTemplate(definition, side, group.trees);
  return { kind: 'repetition', span: group.span, dollar, parts, ...readOperator(reader, group.span) };
}

function readOperator(reader: Reader, span: Span): Pick<Repetition, 'separator' | 'operator' | 'operatorSpan'> {
  const first = reader.trees.at(reader.index++);
  if (first && isOperator(first.kind)) return { separator: null, operator: first.kind, operatorSpan: first.span };
  let culprit = first?.span ?? span;
  if (first && first.kind !== 'group') {
    const second = reader.trees.at(reader.index++);
    if (second?.kind === '?') {
      reader.definition.report(
        error('the `?` macro repetition operator does not take a separator').primary(first.span),
      );
      return { separator: null, operator: '*', operatorSpan: second.span };
    }
    if (second && isOperator(second.kind))
      return { separator: first, operator: second.kind, operatorSpan: second.span };
    culprit = second?.span ?? first.span;
  }
  reader.definition.report(error('expected one of: `*`, `+`, or `?`').primary(culprit));
  return { separator: null, operator: '*', operatorSpan: culprit };
}

function isOperator(kind: string): kind is RepeatOperator {
  return kind === '*' || kind === '+' || kind === '?';
}
