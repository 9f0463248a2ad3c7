// Branches that do not agree on a type.

import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { remove, replace } from '../../../../diagnostics/edits.js';
import { type Span, startOf, withRange } from '../../../../source/span.js';
import { quoted } from '../../../session/wording.js';
import { type Block, type Expr, type IfExpr, type MatchExpr, tailOf } from '../../../syntax/ast/index.js';
import { endPoint, isMultiline } from '../../../syntax/source-text.js';
import { spanTo, spanUntil, withStart } from '../../../syntax/spans.js';
import { describeMismatch } from '../../../traits/index.js';
import type { Type } from '../../../types/index.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { MergeFault } from '../../coercion/merge.js';
import type { BodyContext } from '../../context.js';
import { bare, blockAsExpr } from '../../syntax.js';
import { VERBOSE } from '../advice.js';
import { removableSemicolon, suggestReturningVariable } from './blocks.js';
import { reasonForType } from './expectations.js';
import { typeError } from './plain.js';
import { suggestBoxingAsObject, suggestBoxingBranches } from './remedies/objects.js';

export interface Branch {
  readonly block: Block | null;
  /** Of what gives the value. */
  readonly span: Span;
  readonly type: Type;
}

function branchOf(expr: Expr, type: Type): Branch {
  let inner = bare(expr);
  let block: Block | null = null;
  while (inner.kind === 'BlockExpr' && (block === null || inner.span.expansion === block.span.expansion)) {
    block = inner.block;
    const tail = tailOf(block);
    if (!tail) return { block, span: (block.statements.at(-1) ?? block).span, type };
    inner = bare(tail);
  }
  return { block, span: inner.span, type };
}

export function explainElse(bx: BodyContext, fault: MergeFault, expr: IfExpr, value: Expr): DiagnosticBuilder {
  const title = '`if` and `else` have incompatible types';
  const [first, second] = [branchOf(blockAsExpr(expr.consequent), fault.expected), branchOf(value, fault.found)];
  const diagnostic = typeError(bx, { ...fault, span: second.span }, title, [first.span]).label(
    first.span,
    'expected because of this',
  );
  if (isMultiline(expr.span)) {
    diagnostic.label(
      second.span.end === expr.span.end ? spanTo(startOf(expr.span), expr.condition.span) : expr.span,
      title,
    );
  }
  if (value.kind === 'IfExpr' && !value.alternative) {
    diagnostic
      .note('`if` expressions without `else` evaluate to `()`')
      .note('consider adding an `else` block that evaluates to the expected type');
  }
  suggestBoxingAsObject(bx, diagnostic, first, second);
  suggestAgreeing(bx, diagnostic, first, second);
  return diagnostic;
}

const MOST_ARMS_LABELLED = 4;

export function explainArm(
  bx: BodyContext,
  fault: MergeFault,
  expr: MatchExpr,
  index: number,
  value: Expr,
): DiagnosticBuilder {
  const title = '`match` arms have incompatible types';
  const { expected, found } = fault;
  const current = branchOf(value, found);
  const earlier = expr.arms
    .slice(0, index)
    .flatMap(({ body }) => (body && bx.typeOf(body)?.kind !== 'never' ? [branchOf(body, expected)] : []));
  const diagnostic = typeError(
    bx,
    { ...fault, span: current.span },
    title,
    earlier.map(({ span }) => span),
  );
  const name = quoted(bx.print(expected));
  const last = earlier.at(-1);
  if (last && earlier.length > MOST_ARMS_LABELLED)
    diagnostic.label(last.span, `this and all prior arms are found to be of type ${name}`);
  else for (const { span } of earlier) diagnostic.label(span, `this is found to be of type ${name}`);
  diagnostic.label(isMultiline(expr.span) ? expr.span : spanTo(startOf(expr.span), expr.scrutinee.span), title);
  if (last) suggestAgreeing(bx, diagnostic, last, current);
  noteDiscardedMatch(bx, diagnostic, expr, [expected, found]);
  return diagnostic;
}

function suggestAgreeing(bx: BodyContext, diagnostic: DiagnosticBuilder, first: Branch, second: Branch): void {
  const pairs = [
    [first, second],
    [second, first],
  ];
  for (const [{ block }, { type }] of pairs) {
    const semicolon = block && removableSemicolon(bx, block, type);
    if (!semicolon) continue;
    diagnostic.suggest(semicolon, '', 'consider removing this semicolon', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
    return;
  }
  if (!pairs.some(([{ block }, { type }]) => block && suggestReturningVariable(bx, diagnostic, block, type)))
    suggestBoxingBranches(bx, diagnostic, first, second);
}

/** Without its semicolon, the `match` would be returned, and each arm coerced to the return type. */
function noteDiscardedMatch(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  expr: MatchExpr,
  types: readonly Type[],
): void {
  const { node } = bx.frame.def;
  const statement = bx.parents.of(expr);
  const wanted = bx.frame.returns?.expected;
  if (
    node.kind !== 'FnItem' ||
    !node.returnType ||
    statement?.kind !== 'ExprStatement' ||
    !statement.semicolon ||
    node.body?.statements.at(-1) !== statement
  )
    return;
  if (!wanted || !types.every((type) => canCoerce(bx, type, wanted))) return;
  diagnostic.child(
    note('you might have meant to return the `match` expression')
      .primary(endPoint(statement.span), 'the `match` is a statement because of this semicolon, consider removing it')
      .label(expr.span, 'this could be implicitly returned but it is a statement, not a tail expression')
      .label(node.returnSpan, 'the `match` arms can conform to this return type'),
  );
}

export function explainMissingElse(bx: BodyContext, fault: MergeFault, expr: IfExpr): DiagnosticBuilder {
  const diagnostic = describeMismatch(
    bx.inference,
    error('`if` may be missing an `else` clause', 'E0317').primary(fault.span),
    fault,
  );
  const tail = tailOf(expr.consequent);
  const reason = reasonForType(bx, expr) ?? (tail && { span: tail.span, text: 'found here' });
  if (reason) diagnostic.label(reason.span, reason.text);
  diagnostic
    .note('`if` expressions without `else` evaluate to `()`')
    .help('consider adding an `else` block that evaluates to the expected type');
  const { condition, consequent } = expr;
  const tested = condition.kind === 'LetExpr' ? bx.typeOf(condition.pattern) : null;
  if (tail && tested?.kind === 'adt' && bx.cx.variantsOf(tested.def).length === 1) {
    const edits = [
      remove(spanUntil(expr.span, condition.span)),
      replace(withRange(expr.span, condition.span.end, consequent.span.start + 1), ';'),
      remove(withStart(consequent.span, tail.span.end)),
    ];
    diagnostic.suggestEdits(edits, 'consider using an irrefutable `let` binding instead', VERBOSE);
  }
  return diagnostic;
}
