import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Expr } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { typeWithArticle } from './advice.js';

export function invalidAsmOutput(span: Span): DiagnosticBuilder {
  return error('invalid asm output').primary(span, 'cannot assign to this expression');
}

export function invalidConstOperand(bx: BodyContext, span: Span, value: Expr, type: Type): DiagnosticBuilder {
  return invalidOperand(bx, 'invalid type for `const` operand', span, value, type).help(
    '`const` operands must be of an integer type',
  );
}

export function invalidSymOperand(bx: BodyContext, span: Span, value: Expr, type: Type): DiagnosticBuilder {
  return invalidOperand(bx, 'invalid `sym` operand', span, value, type).help(
    '`sym` operands must refer to either a function or a static',
  );
}

function invalidOperand(bx: BodyContext, message: string, span: Span, value: Expr, type: Type): DiagnosticBuilder {
  return error(message)
    .primary(span)
    .label(value.span, `is ${typeWithArticle(bx, type)}`);
}

export function invalidRegisterOperand(bx: BodyContext, span: Span, type: Type): DiagnosticBuilder {
  return error(`cannot use value of type \`${bx.print(type)}\` for inline assembly`)
    .primary(span)
    .note(
      'only integers, floats, SIMD vectors, pointers and function pointers can be used as arguments for inline assembly',
    );
}
