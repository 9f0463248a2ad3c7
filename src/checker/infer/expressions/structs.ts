import type { Span } from '../../../source/span.js';
import { type Def, defOfRes } from '../../resolve/index.js';
import type { Expr, StructExpr, StructPattern } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { type AdtType, Has, has, lowerStructPath, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { checkCoercible, checkHasType, demandCoercion } from '../demand.js';
import * as errors from '../errors/fields/literals.js';
import { notAStruct } from '../errors/paths.js';
import { type Expectation, expectedType, expecting } from '../expectation.js';
import { checkExpr } from './check.js';
import { hasLostFields, isAccessible } from './fields.js';

export interface StructPath {
  readonly type: AdtType;
  /** The variant, or the struct or union itself. */
  readonly variant: Def;
}

/** Resolves and records what a struct literal or pattern names. `null` after an error. */
export function checkStructPath(bx: BodyContext, node: StructExpr | StructPattern): StructPath | null {
  const span = node.qself ? spanTo(node.qself.span, node.path.span) : node.path.span;
  const written = lowerStructPath(bx.lowering, node.qself, node.path);
  const type = bx.resolve(bx.normalize(written.type, span));
  const named = written.def ?? defOfRes(bx.resolutions.ofPath(node.path).base);
  const variant = named?.kind === 'variant' ? named : type.kind === 'adt' && type.def.kind !== 'enum' ? type.def : null;
  if (!variant || type.kind !== 'adt') {
    if (has(type, Has.Error)) bx.taint();
    else bx.report(notAStruct(bx, span, type));
    return null;
  }
  bx.results.paths.set(node.id, { def: variant, args: type.args });
  bx.requireBounds(type, span, node);
  return { type, variant };
}

/** Another crate's `#[non_exhaustive]` struct or variant may have more fields than it shows. */
export function isOpenEnded(bx: BodyContext, variant: Def): boolean {
  return variant.crate !== bx.owner.crate && variant.attribute('non_exhaustive') !== null;
}

export function checkStructLiteral(bx: BodyContext, expr: StructExpr, expectation: Expectation): Type {
  const path = checkStructPath(bx, expr);
  if (!path) {
    for (const { value } of expr.fields) checkExpr(bx, value, null);
    if (expr.base) checkExpr(bx, expr.base, null);
    return bx.cx.error;
  }
  const { type, variant } = path;
  if (isOpenEnded(bx, variant)) bx.report(errors.nonExhaustiveLiteral(expr, variant));
  const wanted = expectedType(bx, expectation);
  if (wanted?.kind === 'adt' && type.args.length > 0) bx.inference.subtype(wanted, type);
  if (type.def.kind === 'union' && expr.fields.length !== 1) bx.report(errors.unionFieldCount(expr));

  const missing = checkFields(bx, expr, path);
  if (!missing && expr.base) checkExpr(bx, expr.base, null);
  else if (expr.base) checkBase(bx, expr.base, type);
  else if (missing && expr.rest) {
    const haveDefaults = missing.length > 0 && missing.every(({ node }) => node.kind === 'FieldDef' && node.default);
    bx.report(
      errors.baseRequired(expr.rest, missing.length === 0, haveDefaults ? bx.cx.program.syntax.importSpan : null),
    );
  } else if (missing && missing.length > 0) reportMissing(bx, expr, path, missing);
  bx.requireSized(type, expr.span, 'sizedStructLiteral');
  return type;
}

/** Returns the fields that are not given, or `null` if a field was wrong. */
function checkFields(bx: BodyContext, expr: StructExpr, path: StructPath): Def[] | null {
  const { type, variant } = path;
  const given = new Map<string, Span>();
  let isWrong = false;
  for (const field of expr.fields) {
    const { name, span } = field.ident;
    const index = variant.children.findIndex((child) => child.name === name);
    const earlier = given.get(name);
    if (index >= 0 && !earlier) {
      given.set(name, field.span);
      bx.results.fieldIndices.set(field.id, index);
      const fieldType = bx.fieldType(variant.children[index], type.args, field.span);
      bx.requireWellFormed(fieldType, field.value.span);
      const found = checkExpr(bx, field.value, expecting(fieldType));
      // The error for the missing fields explains a `..base` that became part of a range.
      const isExplainedLater =
        given.size < variant.children.length && !expr.base && errors.isRangeToBase(bx, field.value);
      if (!isExplainedLater) demandCoercion(bx, field.value, found, fieldType);
      continue;
    }
    isWrong = true;
    if (earlier) bx.report(errors.repeatedField(name, span, earlier));
    else if (!hasLostFields(variant)) bx.report(errors.explainUnknownField(bx, expr, field, path));
    checkCoercible(bx, field.value, bx.cx.error);
  }
  return isWrong ? null : variant.children.filter((child) => !given.has(child.name));
}

function checkBase(bx: BodyContext, base: Expr, type: AdtType): void {
  checkHasType(bx, base, type);
  if (type.def.kind !== 'struct') bx.report(errors.updateOfNonStruct(base.span));
}

function reportMissing(bx: BodyContext, expr: StructExpr, path: StructPath, missing: readonly Def[]): void {
  const { type, variant } = path;
  if (type.def.kind === 'union' || expr.recovered || isOpenEnded(bx, variant) || hasLostFields(variant)) return;
  const hidden = variant.children.filter((field) => !isAccessible(bx, field));
  bx.report(
    hidden.length > 0
      ? errors.explainPrivateFields(bx, expr, path, hidden)
      : errors.explainMissingFields(bx, expr, path, missing),
  );
}
