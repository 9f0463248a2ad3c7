// Turns what a macro wrote into the nodes that its position needs.

import type { Span } from '../../source/span.js';
import type { Session } from '../session/session.js';
import { type Expr, NONE, type Node } from '../syntax/ast/index.js';
import {
  attempt,
  ParseFailure,
  Parser,
  parseAssocItem,
  parseExpr,
  parseForeignItem,
  parseItem,
  parsePattern,
  parseStatement,
  parseType,
} from '../syntax/index.js';
import type { TokenStream } from '../syntax/tokens/token.js';
import { explainBadOutput, explainLeftover, explainTrailingSemicolon, explainWrongPosition } from './errors/output.js';
import { type PendingCall, type Place, type Position, setProperty } from './expander.js';

export interface Output {
  readonly nodes: readonly Node[];
  /** Where the nodes count as being, if not at the call: `include!` moves to another folder. */
  readonly place?: Place;
}

/** The tokens that a macro wrote. */
export interface WrittenTokens {
  readonly trees: TokenStream;
  /** The transcriber that they came from. */
  readonly arm: Span;
  /** The macro is this crate's own, so its author can act on a lint. */
  readonly local: boolean;
}

function parseAll(parseNext: () => Node | null): Node[] {
  const nodes: Node[] = [];
  for (let node = parseNext(); node; node = parseNext()) nodes.push(node);
  return nodes;
}

const PARSERS: Record<Position, (parser: Parser) => Node[]> = {
  expression: (parser) => [parseExpr(parser)],
  pattern: (parser) => [parsePattern(parser)],
  type: (parser) => [parseType(parser)],
  statement: (parser) => parseAll(() => (parser.atEnd ? null : parseStatement(parser))),
  item: (parser) => parseAll(() => parseItem(parser)),
  'trait item': (parser) => parseAll(() => parseAssocItem(parser, 'trait')),
  'impl item': (parser) => parseAll(() => parseAssocItem(parser, 'impl')),
  'foreign item': (parser) => parseAll(() => parseForeignItem(parser)),
};

export function parseOutput(session: Session, pending: PendingCall, written: WrittenTokens): Output | null {
  const { call, position, place } = pending;
  const { trees } = written;

  const last = trees.at(-1);
  const open = (): Parser =>
    new Parser(session, trees, { end: (last?.kind === 'group' ? last.close : last)?.span ?? call.span });
  const parser = open();
  const nodes = attempt(() => PARSERS[position](parser));
  if (nodes instanceof ParseFailure) {
    session.report(explainBadOutput(session, nodes.diagnostic, pending, written, { stopped: parser, fresh: open() }));
    return null;
  }
  if (position === 'expression' && parser.token.kind === ';') {
    if (written.local)
      session.lint(
        'semicolon_in_expressions_from_macros',
        place.lintNode,
        explainTrailingSemicolon(parser.token.span, pending),
      );
    parser.bump();
  }
  if (!parser.atEnd) session.report(explainLeftover(session, parser.token, pending));
  return { nodes: position === 'statement' ? withFinalCallAsStatement(session, nodes, trees) : nodes };
}

/** Unlike the last call of a block, that of a macro's output may expand to statements. */
function withFinalCallAsStatement(session: Session, nodes: Node[], trees: TokenStream): Node[] {
  const last = nodes.at(-1);
  const end = trees.at(-1);
  if (last?.kind !== 'ExprStatement' || last.expr.kind !== 'MacroCall' || last.semicolon) return nodes;
  if (end?.kind === 'group' && end.fragment === 'expr') return nodes;
  nodes[nodes.length - 1] = {
    kind: 'MacroStatement',
    id: session.nextNodeId(),
    span: last.span,
    call: last.expr,
    semicolon: false,
  };
  return nodes;
}

/** Fits the expression that a built-in macro made to its position. */
export function expressionOutput(session: Session, pending: PendingCall, expr: Expr): Output | null {
  const { position } = pending;
  const { span } = expr;
  if (position === 'expression') return { nodes: [expr] };
  if (position === 'statement')
    return { nodes: [{ kind: 'ExprStatement', id: session.nextNodeId(), span, expr, semicolon: false }] };
  if (position === 'pattern' && (expr.kind === 'LiteralExpr' || expr.kind === 'IncludedBytesExpr')) {
    return { nodes: [{ kind: 'LiteralPattern', id: session.nextNodeId(), span, value: expr }] };
  }
  session.report(explainWrongPosition(pending));
  return null;
}

/** What stands in for a call that failed. */
export function errorOutput(session: Session, { position, call: { span } }: PendingCall): readonly Node[] {
  const id = session.nextNodeId();
  if (position === 'pattern') return [{ kind: 'ErrorPattern', id, span }];
  if (position === 'type') return [{ kind: 'ErrorType', id, span }];
  const expr: Expr = { kind: 'ErrorExpr', id, span, attrs: NONE };
  if (position === 'expression') return [expr];
  return position === 'statement'
    ? [{ kind: 'ExprStatement', id: session.nextNodeId(), span, expr, semicolon: false }]
    : NONE;
}

/** The semicolon of `m!();` goes to the last statement of the output. */
export function withCallSemicolon({ slot }: PendingCall, nodes: readonly Node[]): readonly Node[] {
  const last = nodes.at(-1);
  const hasSemicolon = 'semicolon' in slot.node && slot.node.semicolon;
  if (hasSemicolon && (last?.kind === 'ExprStatement' || last?.kind === 'MacroStatement'))
    setProperty(last, 'semicolon', true);
  return nodes;
}
