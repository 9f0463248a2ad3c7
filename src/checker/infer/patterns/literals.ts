import type { Span } from '../../../source/span.js';
import type { Expr, LiteralPattern, RangePattern } from '../../syntax/ast/index.js';
import { causeAt } from '../../traits/index.js';
import { Has, has, isFloating, isNumeric, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { reportRangeMismatch } from '../errors/patterns/mismatch.js';
import { unorderedRange } from '../errors/patterns/shapes.js';
import { bytesType, checkLiteral } from '../expressions/literals.js';
import { checkPathExpr } from '../expressions/paths.js';
import { bare } from '../syntax.js';
import { demandPatternType, type Matching, peelReferences } from './check.js';

export function checkLiteralPattern(mx: Matching, pattern: LiteralPattern, given: Type): Type {
  const { bx } = mx;
  // Only a macro can put a path here, which is reported.
  if (pattern.value.kind === 'PathExpr') return bx.taint();
  const written = checkPatternValue(bx, pattern.value);
  const expected = written.kind === 'ref' ? bx.resolve(given) : peelReferences(mx, pattern, given)[2];
  // A byte string matches a slice as well as an array.
  const isSlice =
    written.kind === 'ref' &&
    written.pointee.kind === 'array' &&
    expected.kind === 'ref' &&
    expected.pointee.kind === 'slice';
  const type = isSlice ? bx.refTo(bx.cx.slice(bx.cx.ints.u8), false) : written;
  demandPatternType(mx, pattern, expected, type);
  return type;
}

/** Anything but a literal or a path has been reported as no pattern. */
function checkPatternValue(bx: BodyContext, written: Expr): Type {
  const value = bare(written);
  if (value.kind === 'UnaryExpr' && value.operator === '-' && bare(value.operand).kind === 'LiteralExpr') {
    const type = checkPatternValue(bx, value.operand);
    if (!isFloating(type)) bx.require(bx.cx.traitRef(bx.cx.langItem('neg'), [type]), causeAt(value.span));
    return bx.record(value, type);
  }
  if (value.kind === 'LiteralExpr') return bx.record(value, checkLiteral(bx, value, null));
  if (value.kind === 'IncludedBytesExpr') return bx.record(value, bytesType(bx, value.bytes.length));
  return bx.record(value, value.kind === 'PathExpr' ? checkPathExpr(bx, value) : bx.cx.error);
}

export interface RangeEnd {
  readonly span: Span;
  readonly type: Type;
}

export function checkRangePattern(mx: Matching, pattern: RangePattern, expected: Type): Type {
  const { bx } = mx;
  const ends = [pattern.start, pattern.end].flatMap((end) =>
    end ? [{ span: end.span, type: bx.resolve(checkPatternValue(bx, end)) }] : [],
  );
  if (ends.some(({ type }) => has(type, Has.Error))) return bx.taint();
  const unordered = ends.filter(({ type }) => !isNumeric(type) && type.kind !== 'char' && type.kind !== 'variable');
  if (unordered.length > 0) return bx.report(unorderedRange(bx, pattern, ends, unordered));
  for (const end of ends) {
    const mismatch = bx.inference.equate(expected, end.type);
    const other = ends.find((each) => each !== end) ?? null;
    if (mismatch) reportRangeMismatch(mx, other, { span: end.span, expected, found: end.type, mismatch });
  }
  const type = bx.known(expected, pattern.span);
  const isOrdered =
    isNumeric(type) ||
    type.kind === 'char' ||
    has(type, Has.Error) ||
    ends.every((end) => end.type.kind !== 'variable');
  if (isOrdered) return type;
  const settled = ends.map(({ span }) => ({ span, type }));
  return bx.report(unorderedRange(bx, pattern, settled, settled));
}
