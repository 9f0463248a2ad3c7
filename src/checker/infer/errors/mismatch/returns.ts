// A wrong value at the end of a block, or after `return`.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertBefore, surround } from '../../../../diagnostics/edits.js';
import { contains, endOf, type Span, sameRange, startOf, textOf } from '../../../../source/span.js';
import type { Block, FnItem, Node } from '../../../syntax/ast/index.js';
import { isBlockLike } from '../../../syntax/precedence.js';
import { findAncestor } from '../../../syntax/spans.js';
import {
  isTraitImpl,
  isUnit,
  mentions,
  type ParamType,
  paramNamedBy,
  type Term,
  type Type,
  wherePredicatesOn,
} from '../../../types/index.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import type { BareExpr } from '../../syntax.js';
import {
  CERTAIN,
  CERTAIN_INLINE,
  isInForeignMacro,
  isNameable,
  mayHaveEffects,
  VERBOSE,
  withDefaultNumbers,
} from '../advice.js';
import type { Advice } from './advise.js';

/** Whether nothing but blocks and branches lies between the node and the end of its function or closure. */
export function isReturned(bx: BodyContext, node: Node): boolean {
  let inner = node;
  for (const outer of bx.parents.above(node)) {
    if (outer.kind === 'ReturnExpr' || outer.id === bx.frame.def.node.id) return true;
    if (outer.kind === 'LetStatement' || (outer.kind === 'ExprStatement' && outer.semicolon)) return false;
    if (outer.kind === 'Block' && inner !== outer.statements.at(-1)) return false;
    inner = outer;
  }
  return false;
}

/** Returns whether it points at the return type. */
export function explainReturnType({ bx, diagnostic, expected, found }: Advice): boolean {
  const { def } = bx.frame;
  const { node } = def;
  if (node.kind !== 'FnItem' && node.kind !== 'ClosureExpr') return false;
  const { returnType } = node;
  if (!returnType) return node.kind === 'FnItem' && isUnit(expected) && suggestReturnType(bx, diagnostic, node, found);
  const declared = bx.results.signatures.get(def)?.output;
  if (!declared || !canCoerce(bx, expected, declared)) return false;
  diagnostic.label(returnType.span, `expected \`${bx.print(expected)}\` because of return type`);
  if (expected.kind !== 'param' || node.kind !== 'FnItem') return true;
  suggestImplReturnType(bx, diagnostic, node, expected);
  if (!mentions(found, expected) && expected.name !== 'Self') {
    diagnostic.note(
      `the caller chooses a type for \`${expected.name}\` which can be different from \`${bx.print(found)}\``,
    );
  }
  return true;
}

function suggestReturnType(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  { returnSpan }: FnItem,
  found: Type,
): boolean {
  const { owner } = bx;
  const type = withDefaultNumbers(bx, found);
  const isFixed =
    (owner.name === 'main' && !owner.parent?.parent) ||
    (owner.parent !== null && (isTraitImpl(owner.parent) || owner.parent.kind === 'trait'));
  if (isFixed) diagnostic.label(returnSpan, 'expected `()` because of default return type');
  else {
    const text = returnTypeText(bx, type);
    if (text) diagnostic.suggest(returnSpan, ` -> ${text}`, 'try adding a return type', CERTAIN_INLINE);
    else
      diagnostic.suggest(returnSpan, ' -> _', 'a return type might be missing here', {
        applicability: 'has-placeholders',
      });
  }
  return true;
}

function returnTypeText(bx: BodyContext, type: Type): string | null {
  const { cx } = bx;
  if (type.kind === 'fnDef') return bx.print(cx.fnPointer(cx.signatureOf(type.def, type.args)));
  if (type.kind !== 'closure') return isNameable(type) ? bx.print(type) : null;
  const { inputs, output } = type.signature;
  return [...inputs, output].every(isNameable)
    ? `impl Fn(${inputs.map((input) => bx.print(input)).join(', ')})${isUnit(output) ? '' : ` -> ${bx.print(output)}`}`
    : null;
}

/** A type parameter that only the result uses was probably meant as an `impl Trait`. */
function suggestImplReturnType(bx: BodyContext, diagnostic: DiagnosticBuilder, node: FnItem, param: ParamType): void {
  const { cx, owner } = bx;
  const declared = param.def.node;
  if (
    declared.kind !== 'TypeParam' ||
    param.def.parent !== owner ||
    !node.returnType ||
    paramNamedBy(bx.resolutions, node.returnType) !== param.def
  )
    return;
  const usesParam = (term: Term): boolean => mentions(term, param);
  const isUsedByOthers = cx
    .ownPredicatesOf(owner)
    .some(({ predicate }) => predicate.parts[0] !== param && usesParam(predicate.parts[0] ?? predicate));
  const bounds = [
    ...declared.bounds,
    ...wherePredicatesOn(owner, param.def).flatMap((predicate) => predicate.bounds),
  ].filter(({ kind }) => kind === 'TraitBound');
  if (bounds.length === 0 || isUsedByOthers || cx.signatureOf(owner).inputs.some(usesParam)) return;
  diagnostic.suggest(
    node.returnType.span,
    `impl ${bounds.map(({ span }) => textOf(span)).join(' + ')}`,
    'consider using an impl return type',
  );
}

export function adviseOnTail(advice: Advice, block: Block): void {
  const { bx, expr, expected } = advice;
  if (isUnit(expected)) suggestDiscardingValue(advice, block);
  const isExplained = isReturned(bx, expr) && explainReturnType(advice);
  if (!isUnit(expected)) return;
  if (!isExplained) labelBranching(advice);
  suggestLeavingWithValue(advice);
}

function suggestDiscardingValue({ bx, diagnostic, expr }: Advice, block: Block): void {
  if (isInForeignMacro(bx, expr.span)) return;
  const isStatementLike =
    expr.kind === 'CallExpr' ||
    expr.kind === 'MethodCallExpr' ||
    expr.kind === 'TryExpr' ||
    expr.kind === 'AwaitExpr' ||
    isBlockLike(expr);
  if (isStatementLike && mayHaveEffects(expr))
    diagnostic.suggest(endOf(expr.span), ';', 'consider using a semicolon here', CERTAIN_INLINE);
  else if ([...bx.parents.above(block)][1]?.kind === 'ClosureExpr') suggestIgnoring(diagnostic, expr);
}

export function suggestIgnoring(diagnostic: DiagnosticBuilder, expr: BareExpr): void {
  if (expr.kind === 'PathExpr' || expr.kind === 'LiteralExpr')
    diagnostic.suggest(startOf(expr.span), '_ = ', 'consider ignoring the value', CERTAIN);
}

/** Shows the `if` or the `match` that is used as a statement. */
function labelBranching({ bx, diagnostic, expr }: Advice): void {
  const holder = [...bx.parents.above(expr)].find(({ kind }) =>
    ['IfExpr', 'MatchExpr', 'LetStatement', 'WhileExpr', 'ForExpr', 'ClosureExpr'].includes(kind),
  );
  if ((holder?.kind !== 'IfExpr' && holder?.kind !== 'MatchExpr') || isInForeignMacro(bx, holder.span)) return;
  if (holder.kind === 'IfExpr' && !holder.alternative) {
    diagnostic.label(holder.span, '`if` expressions without `else` arms expect their inner expression to be `()`');
    return;
  }
  diagnostic.label(holder.span, 'expected this to be `()`');
  if (mayHaveEffects(expr))
    diagnostic.suggest(endOf(holder.span), ';', 'consider using a semicolon here', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
}

function suggestLeavingWithValue({ bx, diagnostic, expr, found }: Advice): void {
  const above = [...bx.parents.above(expr)];
  const span = findAncestor(expr.span, (ancestor) => ancestor.expansion === null) ?? expr.span;
  if (above.some(({ kind }) => kind === 'LoopExpr') && above.some(({ kind }) => kind === 'LetStatement')) {
    diagnostic.suggestEdits(
      surround(span, 'break ', ';'),
      'you might have meant to break the loop with this value',
      VERBOSE,
    );
    return;
  }
  const { def, returns } = bx.frame;
  const isDeclared = def.node.kind !== 'FnItem' || def.node.returnType !== null;
  if (!returns || !isDeclared || !canCoerce(bx, found, returns.expected)) return;
  const isArm = above.find((node) => contains(node.span, span) && !sameRange(node.span, span))?.kind === 'Arm';
  diagnostic.suggestEdits(
    isArm ? [insertBefore(span, 'return ')] : surround(span, 'return ', ';'),
    'you might have meant to return this value',
    VERBOSE,
  );
}

export function noteInferredReturnType({ bx, diagnostic, expr, expected }: Advice): void {
  const { def, firstReturn } = bx.frame;
  const isInferred = def.node.kind === 'AsyncBlockExpr' || (def.node.kind === 'ClosureExpr' && !def.node.returnType);
  if (!isInferred || !firstReturn || contains(firstReturn, expr.span) || !isReturned(bx, expr)) return;
  diagnostic.note(`return type inferred to be \`${bx.print(expected)}\` here`, firstReturn);
}

export function explainBareReturn(bx: BodyContext, span: Span): DiagnosticBuilder {
  const diagnostic = error('`return;` in a function whose return type is not `()`', 'E0069').primary(
    span,
    'return type is not `()`',
  );
  const { node } = bx.frame.def;
  const written = node.kind === 'FnItem' ? node.returnType : null;
  return written
    ? diagnostic.label(written.span, `expected \`${textOf(written.span)}\` because of this return type`)
    : diagnostic;
}
