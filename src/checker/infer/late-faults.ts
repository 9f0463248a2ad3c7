// Faults that inference comes upon, but that rustc finds with its borrow checker, and so reports later.

import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { contains, type Span } from '../../source/span.js';
import { type Node, walkBody } from '../syntax/ast/index.js';
import { explainShortfall, shortfallsOf } from '../traits/index.js';
import type { BodyContext } from './context.js';
import { findBadOpaqueUses } from './opaque-uses.js';

export function findLateFaults(bx: BodyContext): Diagnostic[] {
  return bx.inference.tainted ? [] : [...bx.results.lateFaults, ...findNarrowImpls(bx), ...findBadOpaqueUses(bx)];
}

function findNarrowImpls({ cx, inference, fulfillment, owner }: BodyContext): Diagnostic[] {
  const blamed = fulfillment.leaked.map(({ goal, root }) => ({
    goal,
    span: callAround(owner.node, root.cause.span),
    rank: Number(goal.predicate.kind === 'projects'),
  }));
  return blamed
    .sort((a, b) => a.span.end - b.span.end || a.rank - b.rank)
    .flatMap(({ goal, span }) => shortfallsOf(inference, goal).map((each) => explainShortfall(cx, each, span)));
}

/** The call whose function is named at `span`, or else `span` itself. */
function callAround(body: Node, span: Span): Span {
  let found = span;
  walkBody(body, (node) => {
    const callee = node.kind === 'CallExpr' ? node.callee : node.kind === 'MethodCallExpr' ? node.method : null;
    if (callee && (callee.kind === 'PathExpr' || callee.kind === 'PathSegment') && contains(callee.span, span))
      found = node.span;
  });
  return found;
}
