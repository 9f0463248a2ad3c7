import type { Span } from '../../../source/span.js';
import type { BoxPattern, Expr, Param, Pattern, ReferencePattern } from '../../syntax/ast/index.js';
import { builtinDeref } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { reportPatternMismatch } from '../errors/patterns/mismatch.js';
import { dereferencedObject } from '../errors/patterns/shapes.js';
import type { BindingMode } from '../results.js';
import { type BarePattern, barePattern, subpatternsOf } from '../syntax.js';
import { checkLiteralPattern, checkRangePattern } from './literals.js';
import { checkName, checkTupleStructPattern, checkValuePattern } from './names.js';
import { checkSlicePattern, checkTuplePattern } from './sequences.js';
import { checkStructPattern } from './structs.js';

/** What a whole pattern is matched against. */
export interface PatternOrigin {
  /** Of the value, or of the type that is written for it. */
  readonly span: Span | null;
  readonly value: Expr | null;
  readonly param?: Param;
  /** Of the whole. `checkTopPattern` fills it in. */
  readonly type?: Type;
  /** The pattern is the left side of an assignment. */
  readonly isAssignee?: boolean;
}

export interface Matching {
  readonly bx: BodyContext;
  readonly origin: PatternOrigin;
  readonly top: Pattern;
  /** How a plain name binds here, given the references that have been looked through. */
  readonly mode: BindingMode;
}

export function checkTopPattern(bx: BodyContext, pattern: Pattern, expected: Type, origin: PatternOrigin): void {
  checkPattern({ bx, origin: { ...origin, type: expected }, top: pattern, mode: 'value' }, pattern, expected);
}

export function checkPattern(mx: Matching, written: Pattern, expected: Type): void {
  const pattern = barePattern(written);
  mx.bx.record(pattern, inferPattern(mx, pattern, expected));
}

/** After an error, the variables inside still need a type. */
export function checkPartsAlone(mx: Matching, pattern: Pattern): Type {
  const unknown = mx.bx.taint();
  for (const part of subpatternsOf(pattern)) checkPattern(mx, part, unknown);
  return unknown;
}

function inferPattern(mx: Matching, pattern: BarePattern, expected: Type): Type {
  const { bx } = mx;
  switch (pattern.kind) {
    case 'WildcardPattern':
    case 'RestPattern':
    case 'MissingPattern':
      return expected;
    case 'IdentPattern':
      return checkName(mx, pattern, expected);
    case 'PathPattern':
      return checkValuePattern(mx, pattern, expected);
    case 'LiteralPattern':
      return checkLiteralPattern(mx, pattern, expected);
    case 'RangePattern':
      return checkRangePattern(...peelReferences(mx, pattern, expected));
    case 'TuplePattern':
      return checkTuplePattern(...peelReferences(mx, pattern, expected));
    case 'TupleStructPattern':
      return checkTupleStructPattern(...peelReferences(mx, pattern, expected));
    case 'StructPattern':
      return checkStructPattern(...peelReferences(mx, pattern, expected));
    case 'SlicePattern':
      return checkSlicePattern(...peelReferences(mx, pattern, expected));
    case 'BoxPattern':
      return checkPointerPattern(...peelReferences(mx, pattern, expected));
    case 'ReferencePattern':
      if (mx.mode !== 'value') bx.results.mixedPatterns.add(mx.top.id);
      return checkPointerPattern({ ...mx, mode: 'value' }, pattern, expected);
    case 'OrPattern':
      for (const alternative of pattern.alternatives) checkPattern(mx, alternative, expected);
      return expected;
    case 'NeverPattern':
      return peelReferences(mx, pattern, expected)[2];
    case 'GuardPattern':
      // It is unstable, which is reported.
      checkPattern(mx, pattern.pattern, expected);
      return bx.taint();
    case 'DerefPattern':
      return bx.session.unsupported('this unstable kind of pattern', pattern.span);
    default:
      return bx.taint();
  }
}

/** Looks through the references around a value, after which its parts are bound by reference. */
export function peelReferences<P extends Pattern>(mx: Matching, pattern: P, expected: Type): [Matching, P, Type] {
  const { bx } = mx;
  const peeled: Type[] = [];
  let { mode } = mx;
  let type = bx.resolve(expected);
  for (; type.kind === 'ref'; type = type.pointee) {
    peeled.push(type);
    mode = type.mutable && mode !== 'ref' ? 'ref-mut' : 'ref';
  }
  if (peeled.length > 0) bx.results.peeledReferences.set(pattern.id, peeled);
  return [mode === mx.mode ? mx : { ...mx, mode }, pattern, type];
}

/** Returns whether a pattern of type `found` can match what is expected. */
export function demandPatternType(mx: Matching, pattern: Pattern, expected: Type, found: Type): boolean {
  const mismatch = mx.bx.inference.equate(expected, found);
  if (mismatch) reportPatternMismatch(mx, pattern, { span: pattern.span, expected, found, mismatch });
  return !mismatch;
}

function checkPointerPattern(mx: Matching, pattern: ReferencePattern | BoxPattern, given: Type): Type {
  const { bx } = mx;
  const expected = bx.resolve(given);
  const inner = barePattern(pattern.pattern);
  if (inner.kind === 'IdentPattern' && builtinDeref(expected, false)?.kind === 'dyn') {
    bx.report(dereferencedObject(bx, pattern, expected));
    return checkPartsAlone(mx, pattern);
  }
  const isAsExpected =
    pattern.kind === 'ReferencePattern' && expected.kind === 'ref' && expected.mutable === pattern.mutable;
  const pointee = isAsExpected ? expected.pointee : bx.newType(inner.span);
  const type =
    pattern.kind === 'BoxPattern'
      ? boxOf(bx, pointee, pattern.span)
      : isAsExpected
        ? expected
        : bx.refTo(pointee, pattern.mutable);
  demandPatternType(mx, pattern, expected, type);
  checkPattern(mx, inner, pointee);
  return type;
}

export function boxOf({ cx, inference }: BodyContext, content: Type, span: Span): Type {
  const def = cx.langItem('owned_box');
  return cx.adt(def, inference.freshArgs(def, span).with(0, content));
}
