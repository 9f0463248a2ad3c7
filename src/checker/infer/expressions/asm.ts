import type { Span } from '../../../source/span.js';
import type { AsmOperand, Expr, InlineAsmExpr } from '../../syntax/ast/index.js';
import { HAS_VARIABLE, Has, has, isIntegral, isLangItem, isNumeric, reprWords, type Type } from '../../types/index.js';
import { metadataOf } from '../casts/pointers.js';
import type { BodyContext } from '../context.js';
import { demandCoercion, demandSubtype } from '../demand.js';
import {
  incompatibleInOut,
  invalidAsmOutput,
  invalidConstOperand,
  invalidRegisterOperand,
  invalidSymOperand,
  misplacedNakedAsm,
  widePointerOperand,
  wrongRegisterClass,
} from '../errors/asm.js';
import { checkExpr } from './check.js';
import { checkPlace } from './mutability.js';
import { isPlaceExpr } from './place-syntax.js';
import { classHolds, registerTypeOf } from './registers.js';

export function checkInlineAsm(bx: BodyContext, expr: InlineAsmExpr): Type {
  if (expr.macro === 'naked_asm' && !bx.frame.def.attribute('naked')) bx.report(misplacedNakedAsm(expr.span));
  let diverges = expr.macro === 'naked_asm' || expr.options.includes('noreturn');
  for (const operand of expr.operands) {
    if (operand.mode !== 'label') checkAsmOperand(bx, operand);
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

function checkAsmOperand(bx: BodyContext, operand: AsmOperand): void {
  const { mode, input, output, split, span } = operand;
  if (input && (mode === 'const' || mode === 'sym')) {
    const type = checkExpr(bx, input, null);
    bx.defer('last', () => checkCompileTimeOperand(bx, mode, span, input, bx.resolve(type)));
    return;
  }
  const read = input && checkRegisterOperand(bx, input, mode !== 'in' && !split);
  const written = output && checkRegisterOperand(bx, output, true);
  bx.defer('last', () => {
    const [from, to] = [read && bx.resolve(read), written && bx.resolve(written)];
    if (input && from && !checkRegisterType(bx, operand, input, from)) return;
    if (!output || !to) return;
    const [before, after] = [from && registerTypeOf(from), registerTypeOf(to)];
    if (input && from && before && after && before !== after)
      bx.report(incompatibleInOut(bx, [input, from], [output, to]));
    else checkRegisterType(bx, operand, output, to);
  });
}

function checkCompileTimeOperand(bx: BodyContext, mode: 'const' | 'sym', span: Span, value: Expr, type: Type): void {
  if (has(type, Has.Error | HAS_VARIABLE)) return;
  if (mode === 'const' && !isIntegral(type)) bx.report(invalidConstOperand(bx, span, value, type));
  const isStatic = bx.results.pathOf(value)?.def.kind === 'static';
  if (mode === 'sym' && type.kind !== 'fnDef' && !isStatic) bx.report(invalidSymOperand(bx, span, type));
}

function checkRegisterOperand(bx: BodyContext, expr: Expr, isWritten: boolean): Type {
  const { cx } = bx;
  const found = checkPlace(bx, expr, null, isWritten);
  bx.requireSized(found, expr.span, 'sizedAsmOperand');
  if (isWritten && !isPlaceExpr(bx, expr)) bx.report(invalidAsmOutput(expr.span));
  if (isWritten) return found;
  const type = bx.known(found, expr.span);
  if (type.kind === 'fnDef') return demandCoercion(bx, expr, type, cx.fnPointer(cx.signatureOf(type.def, type.args)));
  return type.kind === 'ref' ? demandCoercion(bx, expr, type, cx.pointer(type.pointee, type.mutable)) : type;
}

/** Returns whether the type fits. */
function checkRegisterType(bx: BodyContext, { register }: AsmOperand, { span }: Expr, type: Type): boolean {
  const held = registerTypeOf(type);
  if (has(type, Has.Error | HAS_VARIABLE)) return false;
  if (type.kind === 'pointer' && metadataOf(bx, type.pointee) !== 'thin') bx.report(widePointerOperand(bx, span, type));
  else if (!fitsRegister(type)) bx.report(invalidRegisterOperand(bx, span, type));
  else if (held && register && !register.explicit && !classHolds(register.name, held))
    bx.report(wrongRegisterClass(bx, span, type, register.name, held));
  else return true;
  return false;
}

function fitsRegister(type: Type): boolean {
  if (type.kind === 'adt') return isLangItem(type.def, 'maybe_uninit') || reprWords(type.def).includes('simd');
  return isNumeric(type) || type.kind === 'pointer' || type.kind === 'fnPointer' || type.kind === 'never';
}
