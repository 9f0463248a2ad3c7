import type { Span } from '../../../../source/span.js';
import { type Expr, type ExprField, NONE, type Path, type QualifiedSelf } from '../../ast/index.js';
import { parseOuterAttributes } from '../attributes.js';
import { parseFieldName, parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { pathOfIdent } from '../paths.js';
import { pathExpr } from './nodes.js';
import { parseExpr } from './operators.js';

/** From the `{`. */
export function parseStructExpr(p: Parser, qself: QualifiedSelf | null, path: Path): Expr {
  if (qself) p.gate('more_qualified_paths', path.span);
  p.bump();
  const fields: ExprField[] = [];
  let base: Expr | null = null;
  let rest: Span | null = null;
  while (!p.at('}')) {
    if (p.eat('..')) {
      if (p.at('}')) rest = p.previous.span;
      else base = parseExpr(p);
      break;
    }
    fields.push(parseExprField(p));
    if (!p.eat(',')) break;
  }
  p.expect('}');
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
    recovered: false,
  };
}

export function parseExprField(p: Parser): ExprField {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  const shorthand = p.peek(1).kind !== ':';
  const ident = shorthand ? parseIdent(p) : parseFieldName(p);
  if (!shorthand) p.bump();
  const value = shorthand ? pathExpr(p, null, pathOfIdent(p, ident)) : parseExpr(p);
  return { kind: 'ExprField', id: p.id(), span: p.since(start), attrs, ident, value, shorthand };
}
