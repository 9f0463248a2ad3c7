import type { Span } from '../../../source/span.js';
import { type Def, defOfRes, isVisibleFrom, type Res } from '../../resolve/index.js';
import type { CallExpr, PathExpr, PathPattern, PathSegment, TupleStructPattern } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { mayHold } from '../../traits/index.js';
import {
  type ArgsRequest,
  adtOf,
  eraseBoundRegions,
  type FnDefType,
  type GenericArgs,
  Has,
  has,
  isLangItem,
  isScalar,
  isUnit,
  lowerGenericArgs,
  lowerPathPrefix,
  lowerType,
  paramIn,
  parentOf,
  prohibitGenericArgs,
  type Type,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';
import {
  explicitDestructorCall,
  privateConstructor,
  selfIsNoConstructor,
  selfIsNoPattern,
  structVariantAsValue,
} from '../errors/paths.js';
import { resolveAssociatedValue } from '../methods/index.js';
import type { Instance } from '../results.js';
import { isSameNode } from '../syntax.js';

export type ValuePath = PathExpr | PathPattern | TupleStructPattern;

/** A function, a constant, a static or a constructor; or a variant that has none, which is no value. */
export interface NamedValue {
  readonly def: Def;
  /** The `T` of `T::name` or `Self`, where only types could resolve the path. */
  readonly selfType: Type | null;
}

export function checkPathExpr(bx: BodyContext, expr: PathExpr): Type {
  const { base, unresolvedSegments } = bx.resolutions.ofPath(expr.path);
  if (base.kind === 'local' && unresolvedSegments === 0) {
    if (expr.path.segments[0].args)
      prohibitGenericArgs(bx.lowering, expr.path.segments, { kind: 'local', name: base.local.ident.name });
    return bx.typeOfLocal(base.local);
  }
  const value = resolveValuePath(bx, expr);
  if (!value) {
    if (!callOf(bx, expr)) bx.session.release(expr.path.id);
    return bx.cx.error;
  }
  if (value.def.kind === 'variant') return bx.report(structVariantAsValue(bx, expr, value.def));
  const type = instantiateValue(bx, expr, value);
  if (type.kind === 'fnDef') bx.defer('after-captures', () => requireSizedSignature(bx, expr, type));
  return type;
}

/** `null` after an error. */
export function resolveValuePath(bx: BodyContext, node: ValuePath): NamedValue | null {
  const { base, unresolvedSegments } = bx.resolutions.ofPath(node.path);
  if (unresolvedSegments === 0) return valueOfRes(bx, node, base);
  const written = lowerPathPrefix(bx.lowering, node.qself, node.path);
  const selfType = bx.resolve(bx.normalize(written, node.span));
  const requirePrefix = (): void => bx.requireWellFormed(written, node.qself?.type.span ?? prefixSpan(node));
  // A `dyn` type may be a bare trait that lacks the item, and then that is the only error.
  if (selfType.kind !== 'dyn') requirePrefix();
  const def = has(selfType, Has.Error) ? null : resolveAssociatedValue(bx, selfType, node.path, node);
  if (!def) bx.taint();
  else if (selfType.kind === 'dyn') requirePrefix();
  return def && { def, selfType };
}

function prefixSpan({ path: { segments } }: ValuePath): Span {
  return spanTo(segments[0].span, (segments.at(-2) ?? segments[0]).span);
}

export function valueOfRes(bx: BodyContext, node: ValuePath, res: Res): NamedValue | null {
  if (res.kind === 'def') return { def: res.def, selfType: null };
  if (res.kind !== 'self-constructor') {
    bx.taint();
    return null;
  }
  const selfType = bx.resolve(bx.normalize(bx.cx.typeOf(res.impl), node.span));
  const def = selfType.kind === 'adt' ? selfType.def.constructorDef : null;
  if (!def && !has(selfType, Has.Error)) {
    if (node.kind !== 'PathPattern')
      bx.report(selfIsNoConstructor(((node.kind === 'PathExpr' && callOf(bx, node)) || node).span, selfType));
    if (node.kind !== 'PathExpr') bx.report(selfIsNoPattern(node));
  }
  if (def && !isVisibleFrom(def.visibility, bx.owner))
    bx.report(privateConstructor(bx, ((node.kind === 'PathExpr' && callOf(bx, node)) || node).span, def));
  return def && { def, selfType };
}

/** Gives the value its generic arguments, requires its bounds, and records it for `node`. */
export function instantiateValue(bx: BodyContext, node: ValuePath, value: NamedValue): Type {
  const { cx } = bx;
  const { def } = value;
  const span = node.kind === 'TupleStructPattern' ? node.path.span : node.span;
  if (def.kind === 'const-parameter' && !paramIn(cx, bx.owner, def)) return cx.error;
  if (def.name === 'drop' && def.parent && isLangItem(def.parent, 'drop')) bx.report(explicitDestructorCall(span));
  const written = argsOfValue(bx, node, value, span);
  const instance: Instance = { def, args: written.map((arg) => bx.normalize(arg, span)) };
  bx.results.paths.set(node.id, instance);
  if (written.length > 0 || def.kind === 'function' || def.kind === 'associated-function')
    bx.requireBounds(instance, span, node);
  for (const arg of written) if (arg.kind !== 'variable' && arg.sort !== 'region') bx.requireWellFormed(arg, span);
  return def.kind === 'const-parameter' ? cx.typeOf(def) : bx.normalize(cx.typeOf(def, instance.args), span);
}

function argsOfValue(bx: BodyContext, node: ValuePath, { def, selfType }: NamedValue, span: Span): GenericArgs {
  const { segments } = node.path;
  const last = segments[segments.length - 1];
  const lower = (item: Def, segment: PathSegment | null, more: Partial<ArgsRequest> = {}): GenericArgs =>
    lowerGenericArgs(bx.lowering, item, segment, { position: 'value', span, ...more });
  switch (def.kind) {
    case 'constructor':
      return argsOfConstructor(bx, segments, def, selfType, span);
    case 'associated-function':
    case 'associated-const': {
      const container = parentOf(def);
      if (selfType) return lower(def, last, { parentArgs: argsOfContainer(bx, container, selfType, span) });
      prohibitGenericArgs(bx.lowering, segments.slice(0, -2));
      const parentArgs = lower(container, segments.at(-2) ?? null, {
        selfType: node.qself && lowerType(bx.lowering, node.qself.type),
        position: node.qself ? 'type' : 'value',
      });
      return lower(def, last, { parentArgs });
    }
    case 'const-parameter':
      prohibitGenericArgs(bx.lowering, segments, { kind: 'parameter', def });
      return [];
    default:
      prohibitGenericArgs(bx.lowering, segments.slice(0, -1));
      return lower(def, last);
  }
}

/** The arguments of the trait or the impl in which `selfType::name` was found. */
function argsOfContainer(bx: BodyContext, container: Def, selfType: Type, span: Span): GenericArgs {
  const args = bx.inference.freshArgs(container, span);
  if (container.kind !== 'impl') return args.with(0, selfType);
  bx.inference.equate(bx.normalize(bx.cx.typeOf(container, args), span), selfType);
  return args;
}

/** An enum's arguments may be on either segment of `Enum::Variant`, but not on both. */
function argsOfConstructor(
  bx: BodyContext,
  segments: readonly PathSegment[],
  def: Def,
  selfType: Type | null,
  span: Span,
): GenericArgs {
  const last = segments[segments.length - 1];
  if (selfType?.kind === 'adt') {
    prohibitGenericArgs(bx.lowering, [last]);
    return selfType.args;
  }
  const adt = adtOf(def);
  const before = segments.at(-2);
  const generic = before?.args && defOfRes(bx.resolutions.ofSegment(before)) === adt ? before : last;
  const others = segments.filter((segment) => segment !== generic);
  if (others.length > 0)
    prohibitGenericArgs(bx.lowering, others, adt.kind === 'enum' ? { kind: 'variant', segments } : undefined);
  return lowerGenericArgs(bx.lowering, adt, generic, { position: 'value', span });
}

/** A function may be declared with unsized parameters or an unsized result, but then it cannot be used. */
function requireSizedSignature(bx: BodyContext, expr: PathExpr, type: FnDefType): void {
  const { cx, inference } = bx;
  const { inputs, output } = eraseBoundRegions(cx, cx.signatureOf(type.def, inference.resolveArgs(type.args)));
  const mayBeUnsized = (part: Type): boolean => !isPlainlySized(bx, part);
  if (!inputs.some(mayBeUnsized) && !mayBeUnsized(output)) return;
  const call = callOf(bx, expr);
  for (const [index, input] of inputs.entries()) {
    const span = call?.args[index]?.span ?? expr.span;
    bx.requireSized(bx.normalize(input, span), span, { kind: 'sizedArgument', param: null });
  }
  bx.requireSized(bx.normalize(output, expr.span), (call ?? expr).span, 'sizedCallReturn');
}

function isPlainlySized(bx: BodyContext, type: Type): boolean {
  if (type.kind === 'ref' || isScalar(type) || isUnit(type) || type.kind === 'never') return true;
  return !has(type, Has.Projection) && mayHold(bx.inference, bx.cx.traitRef(bx.cx.langItem('sized'), [type]));
}

export function callOf(bx: BodyContext, callee: PathExpr): CallExpr | null {
  const parent = bx.parents.of(callee);
  return parent?.kind === 'CallExpr' && isSameNode(parent.callee, callee) ? parent : null;
}
