import type { Span } from '../../../source/span.js';
import type { AsmOperand, Expr, InlineAsmExpr } from '../../syntax/ast/index.js';
import { Has, has, isIntegral, isLangItem, isNumeric, reprWords, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { demandCoercion, demandSubtype } from '../demand.js';
import { invalidAsmOutput, invalidConstOperand, invalidRegisterOperand, invalidSymOperand } from '../errors/asm.js';
import { checkExpr } from './check.js';
import { checkPlace } from './mutability.js';
import { isPlaceExpr } from './place-syntax.js';

export function checkInlineAsm(bx: BodyContext, expr: InlineAsmExpr): Type {
  let diverges = expr.macro === 'naked_asm' || expr.options.includes('noreturn');
  for (const operand of expr.operands) {
    if (operand.mode !== 'label') checkOperand(bx, operand);
    else if (operand.input && !checkLabelBlock(bx, operand.input)) diverges = false;
  }
  return diverges ? bx.cx.never : bx.cx.unit;
}

/** Returns whether the block diverges. */
function checkLabelBlock(bx: BodyContext, block: Expr): boolean {
  const before = bx.divergence;
  const type = checkExpr(bx, block, null);
  bx.divergence = before;
  if (type.kind !== 'never') demandSubtype(bx, block.span, bx.cx.unit, type);
  return type.kind === 'never';
}

function checkOperand(bx: BodyContext, { mode, input, output, split, span }: AsmOperand): void {
  if (input && (mode === 'const' || mode === 'sym')) {
    const type = checkExpr(bx, input, null);
    bx.defer('last', () => checkCompileTimeOperand(bx, mode, span, input, bx.resolve(type)));
    return;
  }
  if (input) checkRegisterOperand(bx, input, mode !== 'in' && !split);
  if (output) checkRegisterOperand(bx, output, true);
}

function checkCompileTimeOperand(bx: BodyContext, mode: 'const' | 'sym', span: Span, value: Expr, type: Type): void {
  if (has(type, Has.Error)) return;
  if (mode === 'const' && !isIntegral(type)) bx.report(invalidConstOperand(bx, span, value, type));
  const isStatic = bx.results.pathOf(value)?.def.kind === 'static';
  if (mode === 'sym' && type.kind !== 'fnDef' && !isStatic) bx.report(invalidSymOperand(bx, span, value, type));
}

function checkRegisterOperand(bx: BodyContext, expr: Expr, isWritten: boolean): void {
  const { cx } = bx;
  const found = checkPlace(bx, expr, null, isWritten);
  bx.requireSized(found, expr.span, 'sizedAsmOperand');
  if (isWritten && !isPlaceExpr(bx, expr)) bx.report(invalidAsmOutput(expr.span));
  let type = isWritten ? found : bx.known(found, expr.span);
  if (!isWritten && type.kind === 'fnDef')
    type = demandCoercion(bx, expr, type, cx.fnPointer(cx.signatureOf(type.def, type.args)));
  if (!isWritten && type.kind === 'ref') type = demandCoercion(bx, expr, type, cx.pointer(type.pointee, type.mutable));
  bx.defer('last', () => {
    const resolved = bx.resolve(type);
    if (!has(resolved, Has.Error) && !fitsRegister(resolved))
      bx.report(invalidRegisterOperand(bx, expr.span, resolved));
  });
}

function fitsRegister(type: Type): boolean {
  if (type.kind === 'adt') return isLangItem(type.def, 'maybe_uninit') || reprWords(type.def).includes('simd');
  return isNumeric(type) || type.kind === 'pointer' || type.kind === 'fnPointer' || type.kind === 'never';
}
