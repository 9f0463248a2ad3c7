import { type BinaryExpr, type Expr, type IfExpr, type MatchExpr, withoutParens } from '../../syntax/ast/index.js';
import { moveOf, type Place } from '../body.js';
import { type Exit, Scope } from '../graph.js';
import { bindLeaf, bindOr, declareVariables, typedPatternOf } from './bindings.js';
import { lowerBlock } from './blocks.js';
import type { Builder } from './builder.js';
import { followTree, type Leaf } from './decisions.js';
import { lowerInto, lowerScrutinee } from './values.js';

/** Goes on if the condition holds, with its variables bound in the innermost scope; or leaves for `otherwise`. */
export function lowerCondition(b: Builder, written: Expr, otherwise: Exit): void {
  const expr = withoutParens(written);
  if (expr.kind === 'BinaryExpr' && expr.operator === '&&') {
    lowerCondition(b, expr.left, otherwise);
    lowerCondition(b, expr.right, otherwise);
  } else if (expr.kind === 'LetExpr') {
    bindOr(
      b,
      expr.pattern,
      lowerScrutinee(b, expr.scrutinee, [expr.pattern]),
      b.scopes[b.scopes.length - 1],
      otherwise,
    );
  } else {
    const holds = b.newLocal(b.cx.bool);
    b.withTemporaries(() => lowerInto(b, holds, expr));
    b.unless(moveOf(holds), b.blockTo(otherwise));
  }
}

export function lowerLogical(b: Builder, destination: Place, { operator, left, right }: BinaryExpr): void {
  const [undecided, end] = [b.newBlock(), b.newBlock()];
  b.withTemporaries(() => lowerInto(b, destination, left));
  b.end(
    {
      kind: 'switch',
      operand: b.consume(destination),
      cases: [[operator === '&&' ? 1n : 0n, undecided]],
      otherwise: end,
    },
    undecided,
  );
  b.withTemporaries(() => lowerInto(b, destination, right));
  b.goto(end, end);
}

export function lowerIf(b: Builder, destination: Place, expr: IfExpr): void {
  const { condition, consequent, alternative } = expr;
  const [otherwise, end] = [b.newExit(), b.newBlock()];
  // Before edition 2024, the temporaries of an `if let` outlive its `else`.
  b.inScope(new Scope(b.isEdition2024(expr)), () => {
    lowerCondition(b, condition, otherwise);
    b.withTemporaries(() => lowerBlock(b, destination, consequent));
  });
  b.goto(end, otherwise.block);
  if (alternative) b.withTemporaries(() => lowerInto(b, destination, alternative));
  b.goto(end, end);
}

export function lowerMatch(b: Builder, destination: Place, expr: MatchExpr): void {
  const scrutinee = lowerScrutinee(
    b,
    expr.scrutinee,
    expr.arms.map(({ pattern }) => pattern),
  );
  const arms = expr.arms.map((arm) => {
    const scope = new Scope(true);
    declareVariables(b, arm.pattern, scope);
    return {
      ...arm,
      pattern: typedPatternOf(b, arm.pattern, scrutinee),
      hasGuard: arm.guard !== null,
      scope,
      start: b.newBlock(),
    };
  });
  const lowerLeaf = (leaf: Leaf): void => {
    const { guard, scope, start } = arms[leaf.arm];
    const otherwise = leaf.otherwise && b.newExit(leaf.otherwise);
    b.scopes.push(scope);
    bindLeaf(b, leaf, () => guard && otherwise && lowerCondition(b, guard, otherwise));
    b.scopes.pop();
    b.goto(start);
  };
  const tree = b.at(expr.scrutinee, () => followTree(b, scrutinee, arms, null, lowerLeaf));
  b.matches.push({ span: expr.span, tree });
  const end = b.newBlock();
  for (const { body, scope, start } of arms) {
    if (!body) continue;
    b.current = start;
    b.inScope(scope, () => b.withTemporaries(() => lowerInto(b, destination, body)));
    b.goto(end);
  }
  b.current = end;
}
