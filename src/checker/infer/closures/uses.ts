// How the code of a closure uses each place: by reading it, by changing it or by moving it.

import type { Span } from '../../../source/span.js';
import {
  type AssignExpr,
  type Block,
  type CompoundAssignExpr,
  type Expr,
  forEachChild,
  isExpr,
  NONE,
  type Node,
  type StructExpr,
} from '../../syntax/ast/index.js';
import { implementsTrait } from '../../traits/index.js';
import type { BodyContext } from '../context.js';
import { isMutableBorrow } from '../expressions/mutability.js';
import type { Capture, CaptureMode, Place } from '../results.js';
import { type BareExpr, bare } from '../syntax.js';
import { notePatternUses } from './pattern-uses.js';
import { projected, typeOfPlace, unadjustedPlaceOf } from './places.js';

export interface Uses {
  readonly bx: BodyContext;
  readonly found: Capture[];
}

export function usesIn(bx: BodyContext, body: Expr | Block): Capture[] {
  const uses: Uses = { bx, found: [] };
  visitParts(uses, body);
  return uses.found;
}

export function noteUse({ found }: Uses, place: Place | null, mode: CaptureMode, span: Span): void {
  if (place) found.push({ place, mode, span });
}

/** Taking a value that is `Copy` only reads its place. */
export function noteTaken(uses: Uses, place: Place | null, span: Span): void {
  if (!place) return;
  const { cx, inference } = uses.bx;
  const isCopy = implementsTrait(inference, inference.resolve(typeOfPlace(place)), cx.langItem('copy'));
  noteUse(uses, place, isCopy ? 'shared' : 'value', span);
}

function take(uses: Uses, expr: Expr): void {
  noteTaken(uses, evaluatePlace(uses, expr), expr.span);
}

function borrow(uses: Uses, expr: Expr, mutable: boolean): void {
  noteUse(uses, evaluatePlace(uses, expr), mutable ? 'mutable' : 'shared', expr.span);
}

/** Notes all that evaluating the expression uses, short of the place that it ends in, which is returned. */
function evaluatePlace(uses: Uses, expr: Expr): Place | null {
  const { bx } = uses;
  visitOperands(uses, bare(expr));
  let place = unadjustedPlaceOf(bx, expr);
  const adjustments = bx.results.adjustmentsOf(expr);
  for (const [index, step] of adjustments.entries()) {
    if (step.kind === 'deref') {
      place = projected(place, { kind: 'deref', type: bx.inference.resolve(step.target) });
      continue;
    }
    if (!step.kind.includes('borrow') && !step.kind.includes('deref')) noteTaken(uses, place, expr.span);
    else {
      const isMutable = step.kind === 'overloaded-deref-mut' || adjustments.slice(index).some(isMutableBorrow);
      noteUse(uses, place, isMutable ? 'mutable' : 'shared', expr.span);
    }
    place = null;
  }
  return place;
}

function visitOperands(uses: Uses, expr: BareExpr): void {
  const { results, resolutions } = uses.bx;
  switch (expr.kind) {
    case 'FieldExpr':
      evaluatePlace(uses, expr.base);
      break;
    case 'IndexExpr':
      evaluatePlace(uses, expr.base);
      take(uses, expr.index);
      break;
    case 'UnaryExpr':
    case 'AscriptionExpr':
      if (expr.kind === 'AscriptionExpr' || expr.operator === '*') evaluatePlace(uses, expr.operand);
      else take(uses, expr.operand);
      break;
    case 'BorrowExpr':
      borrow(uses, expr.operand, expr.mutable);
      break;
    case 'FormatArgsExpr':
      for (const { value } of expr.args) borrow(uses, value, false);
      break;
    case 'AssignExpr':
    case 'CompoundAssignExpr':
      visitAssignment(uses, expr);
      break;
    case 'LetExpr':
      notePatternUses(uses, expr.pattern, evaluatePlace(uses, expr.scrutinee));
      break;
    case 'MatchExpr': {
      const place = evaluatePlace(uses, expr.scrutinee);
      if (expr.arms.length === 0) noteUse(uses, place, 'shared', expr.scrutinee.span);
      for (const arm of expr.arms) {
        notePatternUses(uses, arm.pattern, place);
        visitParts(uses, arm);
      }
      break;
    }
    case 'StructExpr':
      for (const { value } of expr.fields) take(uses, value);
      if (expr.base) takeRemainingFields(uses, expr, expr.base);
      break;
    case 'InlineAsmExpr':
      for (const { mode, input, output, split } of expr.operands) {
        if (input && (split || !mode.endsWith('out'))) take(uses, input);
        else if (input) borrow(uses, input, true);
        if (output) borrow(uses, output, true);
      }
      break;
    case 'ClosureExpr':
    case 'AsyncBlockExpr':
      for (const { place, mode, span } of results.captures.get(resolutions.defOf(expr)) ?? NONE) {
        if (mode === 'value') noteTaken(uses, place, span);
        else noteUse(uses, place, mode, span);
      }
      break;
    default:
      forEachChild(expr, (child) => visitParts(uses, child));
  }
}

/** For a node whose expressions are all taken by value. */
function visitParts(uses: Uses, node: Node): void {
  if (isExpr(node)) take(uses, node);
  else if (node.kind === 'LetStatement') {
    if (node.init) notePatternUses(uses, node.pattern, evaluatePlace(uses, node.init));
    if (node.else) visitParts(uses, node.else);
  } else if (node.kind === 'Block' || node.kind === 'ExprStatement' || node.kind === 'Arm') {
    forEachChild(node, (child) => visitParts(uses, child));
  }
}

function visitAssignment(uses: Uses, { id, left, right }: AssignExpr | CompoundAssignExpr): void {
  const { results } = uses.bx;
  const parts = results.destructurings.get(id)?.parts;
  if (parts) for (const { place } of parts) borrow(uses, place, true);
  else borrow(uses, left, true);
  take(uses, right);
}

function takeRemainingFields(uses: Uses, { fields, span }: StructExpr, base: Expr): void {
  const { bx } = uses;
  const place = evaluatePlace(uses, base);
  const container = bx.typeOf(base);
  if (!place || container?.kind !== 'adt' || container.def.kind !== 'struct') return;
  for (const [index, field] of container.def.children.entries()) {
    if (fields.some(({ ident }) => ident.name === field.name)) continue;
    const type = bx.resolve(bx.fieldType(field, container.args, span));
    noteTaken(uses, projected(place, { kind: 'field', type, index, variant: null }), base.span);
  }
}
