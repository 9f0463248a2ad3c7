// The bound would hold if a literal, an argument or the order of two operands were slightly different.

import { endOf, textOf } from '../../../../source/span.js';
import { isDiagnosticItem, isLangItem, printTraitPath } from '../../../types/index.js';
import { holdsFor, verdictOn } from '../questions.js';
import { exprAt, parentNodeOf, resolvedTypeOf } from '../syntax.js';
import type { Missing } from '../unimplemented/context.js';
import { VERBOSE, wrapping } from './edits.js';

export function suggestFloatLiteral({ diagnostic, bound, self, reason }: Missing): undefined {
  if (
    reason.kind !== 'operator' ||
    reason.right?.kind !== 'LiteralExpr' ||
    self.kind !== 'float' ||
    bound.args[1]?.kind !== 'intVariable'
  )
    return;
  diagnostic.suggest(
    endOf(reason.right.span),
    '.0',
    'consider using a floating-point literal by writing it with `.0`',
    VERBOSE,
  );
}

/** `-5`, where inference has made the literal unsigned. */
export function suggestSignedLiteral({ inference, diagnostic, bound, self, span }: Missing): boolean {
  const expr = isLangItem(bound.def, 'neg') && self.kind === 'int' ? exprAt(inference, span) : null;
  if (
    self.kind !== 'int' ||
    expr?.kind !== 'UnaryExpr' ||
    expr.operand.kind !== 'LiteralExpr' ||
    expr.operand.literal.suffix
  )
    return false;
  if (parentNodeOf(inference, expr)?.kind.endsWith('Pattern')) return false;
  diagnostic.suggest(
    endOf(expr.operand.span),
    `i${self.name.slice(1)}`,
    'consider specifying an integer type that can be negative',
    VERBOSE,
  );
  return true;
}

export function suggestUnaryTuple({ cx, inference, diagnostic, bound, self, reason }: Missing): undefined {
  if (reason.kind !== 'argument' || bound.def.attribute('lang')) return;
  const { argument } = reason;
  const type = resolvedTypeOf(inference, argument);
  if (!type || type.kind === 'tuple') return;
  const wrapped = cx.tuple([type]);
  const holds =
    type === self
      ? holdsFor(inference, bound, wrapped)
      : verdictOn(
          inference,
          cx.traitRef(
            bound.def,
            bound.args.map((arg) => (arg === type ? wrapped : arg)),
          ),
        ) === 'holds';
  if (holds) diagnostic.suggestEdits(wrapping(argument.span, '(', ',)'), 'use a unary tuple instead', VERBOSE);
}

export function suggestSwappingOperands({ cx, inference, diagnostic, bound, reason }: Missing): void {
  if (reason.kind !== 'operator' || !reason.right || !isDiagnosticItem(bound.def, 'PartialEq')) return;
  const swapped = cx.traitRef(bound.def, bound.args.toReversed());
  if (verdictOn(inference, swapped) !== 'holds') return;
  const { left, right } = reason;
  const edits = [
    { span: left.span, replacement: textOf(right.span) },
    { span: right.span, replacement: textOf(left.span) },
  ];
  diagnostic
    .note(`\`${cx.print(swapped.args[0])}\` implements \`${printTraitPath(cx, swapped)}\``)
    .suggestEdits(edits, 'consider swapping the equality', VERBOSE);
}
