// A reference must be aligned, and a field of a packed type may not be.

import type { Span } from '../../source/span.js';
import type { Adjustment, BodyResults } from '../infer/index.js';
import { fieldsOf, hasFiniteSize } from '../items/index.js';
import type { Def } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import { forEachChild, walkBody, withoutParens } from '../syntax/ast/index.js';
import { causeAt, inferenceIn, normalizeFully } from '../traits/index.js';
import {
  discriminantTypeOf,
  isAdt,
  isScalar,
  type Query,
  reprNumber,
  reprWords,
  type Type,
  type TypeContext,
} from '../types/index.js';
import { explainUnalignedBorrow } from './errors.js';

export interface Packing {
  readonly adt: Def;
  readonly bytes: number;
}

const anyPackedQuery: Query<boolean> = {
  compute: ({ program }) =>
    program.crates.some(({ isStd, defs }) => !isStd && defs.some((def) => isAdt(def) && reprNumber(def, 'packed'))),
};

export function checkPackedBorrows(cx: TypeContext, body: BodyResults): void {
  if (body.hasErrors || !cx.ask(anyPackedQuery, cx.program.local.root)) return;
  const checkBorrow = (span: Span, type: Type | null, packing: Packing | null): void => {
    if (type && packing && alignmentOf(cx, body.owner, type) > packing.bytes)
      cx.report(explainUnalignedBorrow(span, packing));
  };
  const checkPlace = (span: Span, place: ast.Expr): void =>
    checkBorrow(span, body.typeOf(place), packingOf(body, place));
  const checkPattern = (pattern: ast.Node, outer: Packing | null): void => {
    const isBehindPointer =
      body.peeledReferencesOf(pattern).length > 0 || /^(Reference|Box)Pattern$/.test(pattern.kind);
    const packing = isBehindPointer ? null : outer;
    if (pattern.kind === 'IdentPattern' && body.bindingModeOf(pattern)?.startsWith('ref'))
      checkBorrow(pattern.span, body.typeOf(pattern), packing);
    const inner = pattern.kind === 'IdentPattern' ? packing : tighter(packing, body.typeOf(pattern));
    forEachChild(pattern, (child) => checkPattern(child, inner));
  };
  const copied = new Set<ast.Node>();
  walkBody(body.owner.node, (node) => {
    // A built-in operator takes its operands by value.
    if (node.kind === 'BinaryExpr' && isScalar(body.typeOf(node.left) ?? cx.error))
      copied.add(withoutParens(node.left)).add(withoutParens(node.right));
    if (copied.has(node)) return;
    if (node.kind === 'BorrowExpr' && !node.raw) checkPlace(node.span, node.operand);
    else if (node.kind === 'FormatArgument') checkPlace(node.value.span, node.value);
    else if ((node.kind === 'FieldExpr' || node.kind === 'IndexExpr') && borrowsAtOnce(body.adjustmentsOf(node)))
      checkPlace(node.span, node);
    for (const { pattern, place } of matchesIn(node)) checkPattern(pattern, place && packingOf(body, place));
  });
}

function borrowsAtOnce([first]: readonly Adjustment[]): boolean {
  return (
    first !== undefined &&
    (first.kind.startsWith('overloaded') || (first.kind.endsWith('borrow') && first.target.kind === 'ref'))
  );
}

function matchesIn(node: ast.Node): { readonly pattern: ast.Pattern; readonly place: ast.Expr | null }[] {
  if (node.kind === 'MatchExpr') return node.arms.map(({ pattern }) => ({ pattern, place: node.scrutinee }));
  if (node.kind === 'LetStatement') return [{ pattern: node.pattern, place: node.init }];
  if (node.kind === 'LetExpr') return [{ pattern: node.pattern, place: node.scrutinee }];
  return node.kind === 'Param' || node.kind === 'ForExpr' ? [{ pattern: node.pattern, place: null }] : [];
}

/** The most tightly packed type that a place lies in, with no pointer in between. */
function packingOf(body: BodyResults, written: ast.Expr): Packing | null {
  const place = withoutParens(written);
  if ((place.kind !== 'FieldExpr' && place.kind !== 'IndexExpr') || body.calleeOf(place)) return null;
  const outer = body.adjustmentsOf(place.base).length > 0 ? null : packingOf(body, place.base);
  return tighter(outer, body.adjustedTypeOf(place.base));
}

function tighter(outer: Packing | null, type: Type | null): Packing | null {
  const bytes = type?.kind === 'adt' ? reprNumber(type.def, 'packed') : null;
  return type?.kind === 'adt' && bytes !== null && (!outer || bytes < outer.bytes) ? { adt: type.def, bytes } : outer;
}

const POINTER_BYTES = 8;
const CHAR_BYTES = 4;

/** Infinite if it depends on a parameter. */
function alignmentOf(cx: TypeContext, owner: Def, declared: Type): number {
  const type = normalizeFully(inferenceIn(cx, owner), declared, causeAt(owner.nameSpan)) ?? cx.error;
  const greatest = (types: readonly Type[]): number =>
    Math.max(1, ...types.map((each) => alignmentOf(cx, owner, each)));
  switch (type.kind) {
    case 'int':
      return type.bits / 8;
    case 'float':
      return Number(type.name.slice(1)) / 8;
    case 'char':
      return CHAR_BYTES;
    case 'ref':
    case 'pointer':
    case 'fnPointer':
      return POINTER_BYTES;
    case 'array':
    case 'slice':
      return greatest([type.element]);
    case 'tuple':
      return greatest(type.elements);
    case 'adt': {
      const { def, args } = type;
      const fields = hasFiniteSize(cx, def) ? fieldsOf(cx, def).map((field) => cx.typeOf(field, args)) : [];
      const tag =
        def.kind === 'enum' && reprWords(def).some((word) => /^[iu](\d+|size)$/.test(word))
          ? [discriminantTypeOf(cx, def)]
          : [];
      return Math.min(
        Math.max(greatest([...fields, ...tag]), reprNumber(def, 'align') ?? 1),
        reprNumber(def, 'packed') ?? Infinity,
      );
    }
    default:
      return type.kind === 'param' || type.kind === 'projection' || type.kind === 'dyn' ? Infinity : 1;
  }
}
