// `cfg!` and `cfg_select!`

import { DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Expr } from '../../syntax/ast/index.js';
import { type Parser, parseExpr } from '../../syntax/index.js';
import { isBlockLike } from '../../syntax/precedence.js';
import { isKeyword, type TokenStream } from '../../syntax/tokens/token.js';
import { explainAfterWord } from '../attributes/errors/syntax.js';
import { type Meta, readMeta } from '../attributes/meta.js';
import { evaluate, type Outcome } from '../cfg/evaluate.js';
import { type Output, parseOutput } from '../output.js';
import { type BuiltinCall, literalOutput, parseArguments, reject } from './arguments.js';

const CFG_DOCS = 'https://doc.rust-lang.org/reference/conditional-compilation.html#the-cfg-attribute';

function test({ cx, pending, name }: BuiltinCall, predicate: Meta, span: Span): Outcome {
  const [forms, docs] = name === 'cfg' ? [['cfg!(predicate)'], CFG_DOCS] : [[], null];
  const usage = { name, noun: 'macro', span, forms, docs } as const;
  return evaluate({ configuration: cx.configuration, lintNode: pending.place.lintNode, usage }, predicate);
}

export function expandCfg(call: BuiltinCall): Expr | null {
  const { trees, span } = call;
  if (trees.length === 0)
    return reject(call, error('macro requires a cfg-pattern as an argument').primary(span, 'cfg-pattern required'));
  const reader = { trees, index: 0, end: span };
  const predicate = readMeta(reader);
  if (predicate instanceof DiagnosticBuilder) return reject(call, predicate);
  const outcome = test(call, predicate, call.pending.call.span);
  if (outcome === 'malformed') return null;
  if (trees.at(reader.index)?.kind === ',') reader.index++;
  if (reader.index < trees.length) return reject(call, error('expected 1 cfg-pattern').primary(span));
  return literalOutput(call, { kind: 'bool', text: String(outcome === true), suffix: null, hashes: null });
}

interface Branch {
  /** `null` for `_`. */
  readonly predicate: Meta | null;
  readonly predicateSpan: Span;
  readonly holds: boolean;
  readonly trees: TokenStream;
}

export function expandCfgSelect(call: BuiltinCall): Output | null {
  const { session, pending, span } = call;
  const branches = parseArguments(call, (parser) => parseBranches(call, parser));
  if (!branches) return null;
  lintUnreachable(call, branches);
  const chosen = branches.find(({ holds }) => holds);
  if (!chosen)
    return reject(call, error('none of the predicates in this `cfg_select` evaluated to true').primary(span));
  const parse = ({ trees }: Branch): Output | null => parseOutput(session, pending, { trees, arm: span, local: true });
  // The other branches must parse too.
  for (const branch of branches) if (branch !== chosen) parse(branch);
  return parse(chosen);
}

function parseBranches(call: BuiltinCall, parser: Parser): Branch[] | null {
  const branches: Branch[] = [];
  while (!parser.atEnd) {
    const reader = { trees: call.trees, index: parser.index, end: call.span };
    const predicate = isKeyword(parser.token, '_') ? null : readMeta(reader);
    if (predicate instanceof DiagnosticBuilder) return reject(call, predicate);
    const predicateSpan = predicate?.span ?? parser.bump().span;
    const outcome = predicate ? test(call, predicate, predicateSpan) : true;
    if (outcome === 'malformed') return null;
    while (parser.index < reader.index) parser.takeTree();
    if (predicate?.form === 'word' && !parser.at('=>'))
      return reject(call, explainAfterWord(parser.peekTree(0) ?? undefined, predicate, ['=>']));
    parser.expect('=>');
    branches.push({ predicate, predicateSpan, holds: outcome === true, trees: parseBranchBody(call, parser) });
  }
  return branches;
}

function parseBranchBody({ trees }: BuiltinCall, parser: Parser): TokenStream {
  const { group, index } = parser;
  if (group?.delimiter === '{') {
    parser.takeTree();
    parser.eat(',');
    return group.trees;
  }
  const expr = parseExpr(parser);
  const body = trees.slice(index, parser.index);
  if (!parser.eat(',') && !parser.atEnd && !isBlockLike(expr)) parser.unexpected();
  return body;
}

/** A lone name or its negation, as `unix` or `!unix`. */
function literalOf(predicate: Meta): string | null {
  const { form, name, items, literal } = predicate;
  if (form === 'word' || form === 'value') return `${name}=${literal?.text}`;
  return name === 'not' && items.length === 1 && items[0].form !== 'list' ? `!${literalOf(items[0])}` : null;
}

/** The first branch that cannot be reached, and the one before it if that always matches. */
function findUnreachable(branches: readonly Branch[]): readonly [number, Span | null] {
  const seen = new Set<string>();
  for (const [index, { predicate, predicateSpan }] of branches.entries()) {
    if (!predicate || (predicate.form === 'literal' && predicate.literal?.text === 'true'))
      return [index + 1, predicateSpan];
    const literal = literalOf(predicate);
    if (literal === null) continue;
    if (seen.has(literal)) return [index, null];
    if (seen.has(literal[0] === '!' ? literal.slice(1) : `!${literal}`)) return [index + 1, null];
    seen.add(literal);
  }
  return [branches.length, null];
}

function lintUnreachable({ session, pending }: BuiltinCall, branches: readonly Branch[]): void {
  const [first, catchAll] = findUnreachable(branches);
  for (const { predicateSpan } of branches.slice(first)) {
    const report = warning('unreachable configuration predicate').primary(
      predicateSpan,
      'this configuration predicate is never reached',
    );
    session.lint(
      'unreachable_cfg_select_predicates',
      pending.place.lintNode,
      catchAll ? report.label(catchAll, 'always matches') : report,
    );
  }
}
