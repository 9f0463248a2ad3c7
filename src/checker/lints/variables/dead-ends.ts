import { warning } from '../../../diagnostics/builder.js';
import type { BodyResults } from '../../infer/results.js';
import type { Expr, Node } from '../../syntax/ast/index.js';
import type { LateContext } from '../late-context.js';
import { isUninhabited } from '../type-facts.js';
import type { Flow } from './flow.js';

/** Code after a call whose type has no values. Inference only sees this where the type is `!`. */
export function checkDeadEnds(cx: LateContext, results: BodyResults, flow: Flow): void {
  for (const inner of flow.inner) checkDeadEnds(cx, results, inner);
  const output = flow.deadEnds.length > 0 ? results.signatures.get(cx.defOf(flow.owner))?.output : null;
  // A function that cannot return has to end somehow.
  if (output && isUninhabited(cx, output, flow.owner)) return;
  for (const { node: call, block } of flow.deadEnds) {
    const next = block.runs ? stepAfter(cx, call) : null;
    if (!next) continue;
    const message = `unreachable ${next.kind.endsWith('Pattern') ? 'definition' : 'expression'}`;
    const diagnostic = warning(message)
      .primary(next.span, message)
      .label(call.span, 'any code following this expression is unreachable')
      .note(`this expression has type \`${cx.types.print(cx.typeOf(call))}\`, which is uninhabited`, call.span);
    cx.lint('unreachable_code', next, diagnostic);
  }
}

function stepAfter(cx: LateContext, expr: Expr): Node | null {
  const user = cx.userOf(expr);
  if (user?.kind === 'LetStatement' && user.pattern.kind === 'IdentPattern') return user.pattern;
  if (user?.kind === 'CallExpr' || user?.kind === 'MethodCallExpr') return user;
  const block = user?.kind === 'ExprStatement' || user?.kind === 'LetStatement' ? cx.parentOf(user) : null;
  if (block?.kind !== 'Block') return null;
  const next = block.statements.find((_, at) => block.statements[at - 1] === user);
  const value = next?.kind === 'ExprStatement' ? next.expr : next?.kind === 'LetStatement' ? next.init : null;
  return value && firstStepOf(value);
}

function firstStepOf(expr: Expr): Expr {
  if (expr.kind === 'MethodCallExpr') return firstStepOf(expr.receiver);
  const operand = expr.kind === 'CallExpr' ? expr.args.find(({ kind }) => kind !== 'LiteralExpr') : null;
  return operand ? firstStepOf(operand) : expr;
}
