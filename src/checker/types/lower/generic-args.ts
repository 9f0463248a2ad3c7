import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { isUnstableAt, unstableFeatureOf } from '../../resolve/stability.js';
import type * as ast from '../../syntax/ast/index.js';
import { type GenericArg, type GenericArgs, Has, has, instantiate, type Type } from '../core/index.js';
import { explainArgumentKind, explainArgumentOrder, explainUnstableArgument } from '../errors/argument-kind.js';
import { explainParenConstraint } from '../errors/paren-sugar.js';
import { explainConstraintNotAllowed } from '../errors/prohibited-args.js';
import { errorArgFor, type GenericParam } from '../queries/generics.js';
import { isTrait } from '../queries/items.js';
import { constDefaultOf, objectDefaultOf } from '../queries/param-defaults.js';
import { typeQuery } from '../queries/type-of.js';
import { checkArgumentCount } from './argument-count.js';
import { constantNamedBy, lowerConstArg, lowerNamedConstant } from './constants.js';
import { type Lowering, reject } from './lowering.js';
import { lowerConstPlaceholder, lowerPlaceholder } from './placeholders.js';
import { lowerLifetime, regionOfRes } from './regions.js';
import { lowerType } from './types.js';
import { NO_ARGS, type WrittenArgs, writtenArgsOf } from './written-args.js';

export interface ArgsRequest {
  /** In a `type` path, arguments that are left out take their defaults. Elsewhere they are inferred. */
  readonly position: 'type' | 'value' | 'method';
  /** The whole path or call, which is the origin of the variables. */
  readonly span: Span;
  /** Those of the parent's parameters. Without them they are inferred. */
  readonly parentArgs?: GenericArgs;
  /** The `Self` of a trait. Without it, it is inferred. */
  readonly selfType?: Type | null;
  /** The caller deals with `Item = T`. */
  readonly allowConstraints?: boolean;
  /** The segment names a type, though it may stand in an expression. */
  readonly isType?: boolean;
}

interface ArgsLowering {
  readonly lx: Lowering;
  readonly request: ArgsRequest;
  readonly written: WrittenArgs;
  /** Types and constants that are left out become variables, whatever their defaults. */
  readonly infers: boolean;
  /** The arguments do not fit, which has been reported. */
  isFaulty: boolean;
  readonly args: GenericArg[];
}

/** All the arguments of `def`, with its own taken from `segment`. Reports those that do not fit. */
export function lowerGenericArgs(
  lx: Lowering,
  def: Def,
  segment: ast.PathSegment | ast.AssocConstraint | null,
  request: ArgsRequest,
): GenericArgs {
  const { all, parentCount } = lx.cx.genericsOf(def);
  if (all.length === 0 && !segment?.args) return [];
  const given = writtenArgsOf(lx, segment, def);
  const miscounted = segment !== null && !checkArgumentCount(lx, def, segment, given, request.position);
  if (segment && !request.allowConstraints && given.constraints.length > 0) {
    const site = request.position === 'type' ? { def, segment } : null;
    reject(lx, explainConstraintNotAllowed(lx, given.constraints[0], site));
  }
  if (segment?.args?.kind === 'ParenArgs' && !request.allowConstraints && isTrait(def))
    reject(lx, explainParenConstraint(segment, segment.args));
  // With the wrong number of arguments there is no telling which was meant for what, so a value's are inferred.
  const written = miscounted && request.position === 'value' && !request.isType ? NO_ARGS : given;
  const infers = request.position !== 'type' && written.others.length === 0;
  const state: ArgsLowering = { lx, request, written, infers, isFaulty: miscounted, args: [] };
  let lifetimes = 0;
  let others = 0;
  for (const param of all) {
    if (param.index < parentCount) state.args.push(request.parentArgs?.[param.index] ?? inferArg(state, param));
    else if (param.def === def) state.args.push(request.selfType ?? inferArg(state, param));
    else if (param.sort === 'region') state.args.push(lowerLifetimeArg(state, param, lifetimes++));
    else state.args.push(lowerOtherArg(state, param, param.synthetic ? undefined : written.others[others++]));
  }
  if (!state.isFaulty) checkLifetimesComeFirst(state, def);
  if (miscounted && request.position === 'type') spoilDisplaced(state, def);
  return state.args;
}

/** rustc distrusts the parameter that stands where an excess argument does, which silences errors that would follow. */
function spoilDisplaced({ lx: { cx }, written, args }: ArgsLowering, def: Def): void {
  const { own } = cx.genericsOf(def);
  const lifetimes = own.filter(({ sort }) => sort === 'region').length;
  const others = own.filter((param) => param.sort !== 'region' && param.def !== def).length;
  for (const param of own) {
    const { index } = param;
    const isLifetimeThere = index >= lifetimes && index < written.lifetimes.length;
    const isOtherThere = index >= lifetimes + others && index < lifetimes + written.others.length;
    if (param.def !== def && (isLifetimeThere || isOtherThere)) args[index] = errorArgFor(cx, param);
  }
}

function inferArg({ lx, request }: ArgsLowering, param: GenericParam): GenericArg {
  const { cx, inference } = lx;
  if (!inference) return errorArgFor(cx, param);
  if (param.sort === 'region') return cx.erasedRegion;
  return param.sort === 'type' ? inference.freshType(request.span, param) : inference.freshConst(request.span, param);
}

function lowerLifetimeArg(state: ArgsLowering, param: GenericParam, position: number): GenericArg {
  const { lx, written } = state;
  if (position < written.lifetimes.length) return lowerLifetime(lx, written.lifetimes[position]);
  if (position < written.hiddenLifetimes.length) return regionOfRes(lx, written.hiddenLifetimes[position]);
  return state.isFaulty && state.request.position === 'type' ? lx.cx.errorRegion : inferArg(state, param);
}

function lowerOtherArg(
  state: ArgsLowering,
  param: GenericParam,
  node: WrittenArgs['others'][number] | undefined,
): GenericArg {
  const { lx, args } = state;
  const { cx } = lx;
  if (!node) return omittedArg(state, param);
  if (param.def.crate.isStd && param.hasDefault) checkStable(lx, param, node, state.written);
  if (node.kind === 'ParenArgs') return cx.tuple(node.inputs.map((input) => lowerType(lx, input)));
  if (node.kind === 'ErrorType') return errorArgFor(cx, param);
  if (node.kind === 'ParenType' && param.sort === 'const' && isPlaceholder(node))
    return lowerOtherArg(state, param, node.type);
  if (node.kind === 'InferType') {
    return param.sort === 'const'
      ? lowerConstPlaceholder(lx, node.span, param)
      : lowerPlaceholder(lx, node.span, param);
  }
  const named = node.kind === 'PathType' ? constantNamedBy(lx, node) : null;
  if (param.sort === 'const') {
    if (node.kind === 'AnonConst') return lowerConstArg(lx, node, cx.typeOf(param.def));
    if (named && node.kind === 'PathType') return lowerNamedConstant(lx, named, node);
  } else if (node.kind !== 'AnonConst' && !named) {
    return lowerType(lx, node, objectDefaultOf(cx, param, args));
  }
  if (!state.isFaulty) reject(lx, explainArgumentKind(lx, node, param));
  state.isFaulty = true;
  return errorArgFor(cx, param);
}

function isPlaceholder(node: ast.Type): boolean {
  return node.kind === 'ParenType' ? isPlaceholder(node.type) : node.kind === 'InferType';
}

/** A parameter whose default is unstable, as the allocator of `Vec` is, is unstable too. */
function checkStable({ cx, owner }: Lowering, param: GenericParam, node: ast.Node, written: WrittenArgs): void {
  const { session } = owner.crate;
  const fallback = !owner.crate.isStd && param.sort === 'type' ? cx.typeOf(param.def) : null;
  const feature =
    fallback?.kind === 'adt' && isUnstableAt(session, fallback.def, node.span) && unstableFeatureOf(fallback.def);
  if (feature) session.report(explainUnstableArgument(session, feature, param, node, written));
}

function omittedArg(state: ArgsLowering, param: GenericParam): GenericArg {
  const { lx, args, request } = state;
  const { cx } = lx;
  if (state.infers || param.synthetic) return inferArg(state, param);
  if (!param.hasDefault) return request.position === 'type' ? errorArgFor(cx, param) : inferArg(state, param);
  const type = cx.ask(typeQuery, param.def, request.span);
  const fallback = param.sort === 'type' ? type : has(type, Has.Error) ? cx.errorConst : constDefaultOf(cx, param.def);
  // A default that mentions a later parameter has been reported.
  const known = cx.genericsOf(param.owner).all.map((other) => args[other.index] ?? errorArgFor(cx, other));
  return instantiate(cx, fallback, known);
}

function checkLifetimesComeFirst({ lx, written }: ArgsLowering, def: Def): void {
  const start = written.all.findIndex(({ kind }) => kind !== 'Lifetime');
  const offset = start < 0 ? -1 : written.all.slice(start).findIndex(({ kind }) => kind === 'Lifetime');
  if (offset < 0) return;
  const params = lx.cx.genericsOf(def).own.filter((param) => param.def !== def);
  const met = params.filter(({ sort }) => sort !== 'region').at(offset);
  if (met) reject(lx, explainArgumentOrder(lx, written.all[start + offset], met, params));
  else if (params[start]?.sort === 'region') reject(lx, explainArgumentKind(lx, written.all[start], params[start]));
}
