import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Expr } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { TYPES_OF_CLASS } from '../expressions/registers.js';
import { typeWithArticle } from './advice.js';

export function invalidAsmOutput(span: Span): DiagnosticBuilder {
  return error('invalid asm output').primary(span, 'cannot assign to this expression');
}

export function invalidConstOperand(bx: BodyContext, span: Span, value: Expr, type: Type): DiagnosticBuilder {
  return error('invalid type for `const` operand')
    .primary(span)
    .label(value.span, `is ${typeWithArticle(bx, type)}`)
    .help('`const` operands must be of an integer type');
}

export function invalidSymOperand(bx: BodyContext, span: Span, type: Type): DiagnosticBuilder {
  return error('invalid `sym` operand')
    .primary(span, `is ${typeWithArticle(bx, type)}`)
    .help('`sym` operands must refer to either a function or a static');
}

export function widePointerOperand(bx: BodyContext, span: Span, type: Type): DiagnosticBuilder {
  return error(`cannot use value of unsized pointer type \`${bx.print(type)}\` for inline assembly`)
    .primary(span)
    .note('only sized pointers can be used in inline assembly');
}

export function wrongRegisterClass(
  bx: BodyContext,
  span: Span,
  type: Type,
  registerClass: string,
  held: string,
): DiagnosticBuilder {
  const diagnostic = error(`type \`${bx.print(type)}\` cannot be used with this register class`)
    .primary(span)
    .note(`register class \`${registerClass}\` supports these types: ${TYPES_OF_CLASS.get(registerClass)}`);
  return held === 'i8' && registerClass.startsWith('reg')
    ? diagnostic.help('consider using the `reg_byte` register class instead')
    : diagnostic;
}

export function incompatibleInOut(bx: BodyContext, ...sides: readonly (readonly [Expr, Type])[]): DiagnosticBuilder {
  const diagnostic = error('incompatible types for asm inout argument');
  for (const [{ span }, type] of sides) diagnostic.primary(span, `type \`${bx.print(type)}\``);
  return diagnostic.note(
    'asm inout arguments must have the same type, unless they are both pointers or integers of the same size',
  );
}

export function invalidRegisterOperand(bx: BodyContext, span: Span, type: Type): DiagnosticBuilder {
  return error(`cannot use value of type \`${bx.print(type)}\` for inline assembly`)
    .primary(span)
    .note(
      'only integers, floats, SIMD vectors, pointers and function pointers can be used as arguments for inline assembly',
    );
}

export function misplacedNakedAsm(span: Span): DiagnosticBuilder {
  const message = 'the `naked_asm!` macro can only be used in functions marked with `#[unsafe(naked)]`';
  return error(message).primary(span.expansion?.callSite ?? span);
}
