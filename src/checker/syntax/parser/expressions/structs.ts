import { endOf, type Span } from '../../../../source/span.js';
import { CERTAIN_INLINE } from '../../../session/styles.js';
import { type Expr, type ExprField, loneIdent, NONE, type Path, type QualifiedSelf } from '../../ast/index.js';
import {
  hintFieldName,
  labelStruct,
  recoverThreeDotBase,
  rejectUnnamedField,
  reportEqualsInField,
  skipAfterBase,
} from '../../recovery/expressions/literals.js';
import { orReport, skipRestOfBlock } from '../../recovery/skipping.js';
import { isName } from '../../tokens/classify.js';
import { parseOuterAttributes } from '../attributes.js';
import { ParseFailure } from '../failure.js';
import { identOf, parseFieldName, parseIdentStrictly } from '../names.js';
import type { Parser } from '../parser.js';
import { pathOfIdent } from '../paths.js';
import { type ExprContext, IN_GUARD } from './context.js';
import { errorExpr, pathExpr } from './nodes.js';
import { parseExpr } from './operators.js';

export interface StructBody {
  readonly fields: ExprField[];
  base: Expr | null;
  rest: Span | null;
  recovered: boolean;
}

/** From the `{`. */
export function parseStructExpr(p: Parser, qself: QualifiedSelf | null, path: Path, context: ExprContext): Expr {
  // In a guard, the braces are more likely the body of the arm.
  const body =
    context & IN_GUARD
      ? p.explaining(
          () => parseStructBody(p, null),
          (diagnostic) => labelStruct(diagnostic, path),
        )
      : parseStructBody(p, path);
  return body.recovered && loneIdent(path)?.name === 'async'
    ? errorExpr(p, p.since(path.span))
    : structExpr(p, qself, path, body);
}

export function structExpr(
  p: Parser,
  qself: QualifiedSelf | null,
  path: Path,
  { fields, base, rest, recovered }: StructBody,
): Expr {
  if (qself) p.gate('more_qualified_paths', path.span);
  return {
    kind: 'StructExpr',
    id: p.id(),
    span: p.since(path.span),
    attrs: NONE,
    qself,
    path,
    fields,
    base,
    rest,
    recovered,
  };
}

/** With no `path` to blame, the first error is a failure. */
export function parseStructBody(p: Parser, path: Path | null): StructBody {
  p.bump();
  const body: StructBody = { fields: [], base: null, rest: null, recovered: false };
  while (!p.at('}') && !p.atEnd) {
    if (p.eat('..') || recoverThreeDotBase(p)) {
      parseBase(p, body, path !== null);
      break;
    }
    if (path) parseFieldRecovering(p, body, path);
    else {
      body.fields.push(parseExprField(p));
      expectFieldEnd(p);
    }
  }
  p.expect('}');
  return body;
}

function parseBase(p: Parser, body: StructBody, recovers: boolean): void {
  const dots = p.previous.span;
  if (p.at('}')) body.rest = dots;
  else body.base = recovers ? orReport(p, parseExpr) : parseExpr(p);
  if (!body.rest && !body.base) {
    body.recovered = true;
    skipRestOfBlock(p);
  }
  if (p.at(',')) skipAfterBase(p, dots);
}

function expectFieldEnd(p: Parser): void {
  if (!p.eat(',') && !p.check('}')) p.unexpected();
}

function parseFieldRecovering(p: Parser, body: StructBody, path: Path): void {
  const name = isName(p.token, p.edition) && p.peek(1).kind === ':' ? identOf(p.token) : null;
  const field = p.attempt(parseExprField);
  const failure = field instanceof ParseFailure ? field : p.attempt(expectFieldEnd);
  if (!(failure instanceof ParseFailure)) {
    if (!(field instanceof ParseFailure)) body.fields.push(field);
    return;
  }
  const diagnostic = labelStruct(failure.diagnostic, path);
  if (failure === field) hintFieldName(p, diagnostic);
  else if (name) diagnostic.suggest(endOf(p.previous.span), ',', 'try adding a comma', CERTAIN_INLINE);
  p.report(diagnostic);
  body.recovered ||= loneIdent(path)?.name === 'async';
  if (name)
    body.fields.push({
      kind: 'ExprField',
      id: p.id(),
      span: name.span,
      attrs: NONE,
      ident: name,
      value: errorExpr(p, name.span),
      shorthand: false,
    });
  skipRestOfBlock(p, true);
  p.eat(',');
}

function parseExprField(p: Parser): ExprField {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  rejectUnnamedField(p);
  const shorthand = p.peek(1).kind !== ':' && p.peek(1).kind !== '=';
  const ident = shorthand ? parseIdentStrictly(p) : parseFieldName(p);
  if (p.at('=')) reportEqualsInField(p, ident);
  if (!shorthand) p.bump();
  const value = shorthand ? pathExpr(p, null, pathOfIdent(p, ident)) : parseExpr(p);
  return { kind: 'ExprField', id: p.id(), span: p.since(start), attrs, ident, value, shorthand };
}
