// One kind of number where another is wanted.

import { insertAfter, surround } from '../../../../../diagnostics/edits.js';
import { textOf, withRange } from '../../../../../source/span.js';
import { spanUntil } from '../../../../syntax/spans.js';
import { type IntType, isDiagnosticItem, isFloating, typeAt } from '../../../../types/index.js';
import { canCoerce } from '../../../coercion/coerce.js';
import type { BodyContext } from '../../../context.js';
import { isSameNode } from '../../../syntax.js';
import {
  appendTo,
  CERTAIN,
  CERTAIN_INLINE,
  inField,
  isInForeignMacro,
  isStdType,
  typeWithArticle,
  VERBOSE,
} from '../../advice.js';
import type { Advice } from '../advise.js';

/** `usize` and `isize` may be as narrow as 16 bits, and as wide as any other. */
function isLossless(from: IntType, to: IntType): boolean {
  const isSized = ({ name }: IntType): boolean => !name.endsWith('size');
  if ((from.signed && !to.signed) || !isSized(from)) return false;
  if (!isSized(to)) return from.bits === 8 || (from.bits === 16 && from.signed === to.signed);
  return from.bits < to.bits;
}

export function suggestNumericConversion(advice: Advice): boolean {
  const { bx, diagnostic, expr, expected, found } = advice;
  if (expr.span.expansion && isInForeignMacro(bx, expr.span)) return false;
  if (expr.kind === 'CallExpr' && bx.results.pathOf(expr.callee)?.def.name === 'from') return false;
  const change = `${typeWithArticle(bx, found)} to ${typeWithArticle(bx, expected)}`;
  const convert = (suffix: string, message: string): void => {
    diagnostic.suggestEdits(
      inField(bx, expr, suffix[0] === '.' ? appendTo(expr, suffix) : [insertAfter(expr.span, suffix)]),
      message,
      CERTAIN,
    );
  };
  if (found.kind === 'char' && expected.kind === 'int' && expected.bits >= 32 && !expected.name.endsWith('size')) {
    convert(` as ${expected.name}`, `you can cast ${change}, since a \`char\` always occupies 4 bytes`);
    return true;
  }
  if ((expected.kind !== 'int' && expected.kind !== 'float') || (found.kind !== 'int' && found.kind !== 'float'))
    return false;
  const widens =
    expected.kind === 'float' &&
    !found.name.endsWith('size') &&
    Number(found.name.slice(1)) < Number(expected.name.slice(1));
  const literal = expr.kind === 'LiteralExpr' && expr.literal.suffix ? expr : null;
  const float = ', producing the floating point representation of the integer';
  if (widens && !(literal && found.kind === 'float'))
    convert('.into()', `you can convert ${change}${found.kind === 'int' ? float : ''}`);
  else if (literal) {
    const digits = textOf(literal.span).slice(0, -found.name.length);
    const replacement = (expected.kind === 'int' ? digits.split('.')[0] : digits) + expected.name;
    diagnostic.suggest(
      literal.span,
      replacement,
      `change the type of the numeric literal from \`${found.name}\` to \`${expected.name}\``,
      CERTAIN,
    );
  } else if (found.kind === 'int' && expected.kind === 'float') {
    convert(
      ` as ${expected.name}`,
      `you can ${found.signed ? 'convert' : 'cast'} ${change}${float}, rounded if necessary`,
    );
  } else if (found.kind === 'int' && expected.kind === 'int' && !isInConstant(bx)) {
    if (isLossless(found, expected)) convert('.into()', `you can convert ${change}`);
    else if (!adviseOnLossyConversion(advice, found, expected)) {
      convert('.try_into().unwrap()', `you can convert ${change} and panic if the converted value doesn't fit`);
    }
  }
  return true;
}

function isInConstant({ frame: { def } }: BodyContext): boolean {
  return def.node.kind === 'FnItem' ? def.node.header.const !== null : def.kind !== 'closure';
}

/** Returns whether there is something better to say than to convert and perhaps panic. */
function adviseOnLossyConversion({ bx, diagnostic, expr }: Advice, found: IntType, expected: IntType): boolean {
  const parent = bx.parents.of(expr);
  if (parent?.kind === 'AssignExpr') return true;
  if (parent?.kind === 'BinaryExpr' && isSameNode(parent.right, expr) && isLossless(expected, found)) {
    const { span } = parent.left;
    const message = `you can convert \`${textOf(span)}\` from \`${expected.name}\` to \`${found.name}\`, matching the type of \`${textOf(expr.span)}\``;
    diagnostic.suggestEdits(surround(span, `${found.name}::from(`, ')'), message, CERTAIN);
  } else if (
    !expected.signed &&
    expr.kind === 'UnaryExpr' &&
    expr.operator === '-' &&
    expr.operand.kind === 'LiteralExpr'
  ) {
    diagnostic.note(`\`${textOf(expr.span)}\` cannot fit into type \`${expected.name}\``);
  } else return false;
  return true;
}

export function suggestFloatLiteral({ diagnostic, expr, expected }: Advice): boolean {
  if (!isFloating(expected)) return false;

  if (expr.kind !== 'RangeExpr' || expr.inclusive) return false;
  const { start, end, span } = expr;
  const message = `remove the unnecessary \`.\` operator ${start ? '' : 'and add an integer part '}for a floating point literal`;
  if (start) diagnostic.suggest(withRange(span, start.span.end, end?.span.start ?? span.end), '.', message, VERBOSE);
  else if (end) diagnostic.suggest(spanUntil(span, end.span), '0.', message, VERBOSE);
  return start !== null || end !== null;
}

export function suggestNonZero({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const isOptional = isStdType(expected, 'Option');
  const number = isOptional ? typeAt(expected.args, 0) : expected;
  if (!isStdType(number, 'NonZero') || !canCoerce(bx, found, typeAt(number.args, 0))) return false;
  diagnostic.suggestEdits(
    surround(expr.span, 'NonZero::new(', isOptional ? ')' : ').unwrap()'),
    'consider calling `NonZero::new`',
    VERBOSE,
  );
  return true;
}

export function suggestNullPointer({ bx, diagnostic, expr, expected }: Advice): boolean {
  const callee =
    expr.kind === 'CallExpr' && bx.parents.of(expr)?.kind === 'CallExpr' ? bx.results.pathOf(expr.callee)?.def : null;
  if (expected.kind === 'pointer' && expected.mutable && callee && isDiagnosticItem(callee, 'ptr_null')) {
    diagnostic.suggest(expr.span, 'core::ptr::null_mut()', 'consider using `core::ptr::null_mut` instead', CERTAIN);
    return true;
  }
  if (
    expected.kind !== 'pointer' ||
    expr.kind !== 'LiteralExpr' ||
    expr.literal.kind !== 'int' ||
    expr.literal.text !== '0'
  )
    return false;
  const call = `std::ptr::null${expected.mutable ? '_mut' : ''}()`;
  diagnostic.suggest(expr.span, call, `if you meant to create a null pointer, use \`${call}\``, CERTAIN_INLINE);
  return true;
}
