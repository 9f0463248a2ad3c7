import type { Span } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import type { Attribute, Ident } from './common.js';
import type { Block, Statement } from './control-flow.js';
import type { Expr } from './expressions.js';
import type { Param } from './items.js';
import type { Node } from './node.js';
import { PATH_ROOT, type Path } from './paths.js';
import { forEachChild } from './visit.js';

/** The expression that gives a block its value. */
export function tailOf(block: Block): Expr | null {
  const last = block.statements.at(-1);
  return last?.kind === 'ExprStatement' && !last.semicolon ? last.expr : null;
}

export function withoutParens(expr: Expr): Expr {
  let inner = expr;
  while (inner.kind === 'ParenExpr') inner = inner.inner;
  return inner;
}

export function isSelfParam({ pattern }: Param): boolean {
  return pattern.kind === 'IdentPattern' && pattern.ident.name === 'self';
}

/** The names of a path, without generic arguments. */
export function pathText(path: Path): string {
  if (path.segments.length === 1) return path.segments[0].ident.name;
  return path.segments.map(({ ident }) => (ident.name === PATH_ROOT ? '' : ident.name)).join('::');
}

/** The name, if the path is one name with no generic arguments. */
export function loneIdent({ segments }: Path): Ident | null {
  return segments.length === 1 && segments[0].args === null ? segments[0].ident : null;
}

export function findAttribute(attrs: readonly Attribute[], name: string): Attribute | null {
  return attrs.find((attribute) => attribute.name === name) ?? null;
}

/** A block whose statements are computed when they are first read. The bodies of foreign functions seldom are. */
export class LazyBlock implements Block {
  readonly kind = 'Block';
  readonly id: NodeId;
  readonly span: Span;
  readonly unsafe = false;
  #statements: readonly Statement[] | (() => readonly Statement[]);

  constructor(id: NodeId, span: Span, compute: () => readonly Statement[]) {
    this.id = id;
    this.span = span;
    this.#statements = compute;
  }

  get statements(): readonly Statement[] {
    if (typeof this.#statements === 'function') this.#statements = this.#statements();
    return this.#statements;
  }
}

/** Whether a `!` inside it means that it matches nothing. */
export function matchesNothing(pattern: Node): boolean {
  if (pattern.kind === 'OrPattern') return pattern.alternatives.every(matchesNothing);
  let found = pattern.kind === 'NeverPattern';
  forEachChild(pattern, (part) => {
    found ||= part.kind.includes('Pattern') && matchesNothing(part);
  });
  return found;
}

export function isExpr(node: Node): node is Expr {
  return node.kind.endsWith('Expr');
}
