import {
  type BoundRegion,
  boundRegionsOf,
  type Folded,
  fold,
  type GenericArg,
  HAS_ALIAS,
  HAS_VARIABLE,
  Has,
  has,
  mapParts,
  type OpaqueType,
  type Predicate,
  type ProjectionType,
  type Region,
  shiftIn,
  type Term,
  type Type,
  type TypeContext,
} from '../../types/index.js';
import type { Cause } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import { nestedIn, type Obligation, type Origin, obligation } from '../obligation.js';
import { evaluateConst } from './constants.js';
import { checkDepth } from './overflow.js';
import { project } from './project.js';

/**
 * Replaces each projection in `term` with the type that it stands for, and each constant with its value. A projection
 * that cannot be decided yet becomes a variable. What all that relies on is added to `out`.
 */
export function normalize<T extends Term>(
  inference: Inference,
  term: T,
  cause: Cause,
  out: Obligation[],
  depth = 0,
): Folded<T> {
  const { cx, env } = inference;
  const flags = env.revealsOpaques ? HAS_ALIAS : Has.Projection | Has.Unevaluated;
  const resolved = inference.resolve(term) as T;
  if (!has(resolved, flags)) return resolved as Folded<T>;

  const origin = { cause, depth };
  const visit = <Part extends Term>(part: Part): Folded<Part> => fold(cx, part, flags, replace);
  const replace = (arg: GenericArg): GenericArg | null => {
    if (arg.kind === 'unevaluated') return evaluateConst(inference, mapParts(cx, arg, visit));
    if (arg.kind === 'opaque' && env.revealsOpaques) return reveal(inference, mapParts(cx, arg, visit), origin, out);
    if (arg.kind !== 'projection') return null;
    if (arg.escapes > 0) return normalizeUnderBinder(inference, arg, origin, out) ?? mapParts(cx, arg, visit);
    return normalizeProjection(inference, mapParts(cx, arg, visit), origin, out);
  };
  return visit(resolved);
}

/** Normalises something that came up in the proof of another obligation. */
export function normalizeFor<T extends Term>(
  inference: Inference,
  term: T,
  origin: Origin,
  out: Obligation[],
): Folded<T> {
  return normalize(inference, term, origin.cause, out, origin.depth + 1);
}

function normalizeProjection(inference: Inference, alias: ProjectionType, origin: Origin, out: Obligation[]): Type {
  const known = project(inference, alias, origin, out);
  if (known) return known;
  const variable = inference.newType(origin.cause.span);
  out.push(nestedIn(origin, inference.cx.projects(alias, variable)));
  return variable;
}

/** No variable can stand for a type that names bound regions, so this gives `null` unless it is decided at once. */
function normalizeUnderBinder(
  inference: Inference,
  alias: ProjectionType,
  origin: Origin,
  out: Obligation[],
): Type | null {
  const { cx } = inference;
  const universe = inference.newUniverse();
  const opened = fold(cx, alias, Has.BoundRegion, (arg, depth) => {
    if (arg.escapes <= depth) return arg;
    return arg.kind === 'bound' ? cx.placeholder(universe, shiftOut(inference, arg, depth)) : null;
  });
  const nested: Obligation[] = [];
  const inner = mapParts(cx, opened as ProjectionType, (part) =>
    normalize(inference, part, origin.cause, nested, origin.depth),
  );
  const projected = project(inference, inner, origin, nested);
  if (!projected) return null;
  const type = settle(inference, projected, nested);
  for (const each of nested)
    out.push({ ...each, predicate: bindPlaceholders(cx, inference.resolve(each.predicate), universe) });
  return fold(cx, type, Has.Placeholder, (arg, depth): Region | null =>
    arg.kind === 'placeholder' && arg.universe === universe ? shiftIn(cx, arg.bound, depth) : null,
  );
}

/** Makes a predicate that is about placeholders, of one universe or of any, hold for all regions instead. */
export function bindPlaceholders<T extends Predicate>(cx: TypeContext, predicate: T, universe: number | null): T {
  if (!has(predicate, Has.Placeholder)) return predicate;
  const first = Math.max(-1, ...boundRegionsOf(predicate).map(({ index }) => index)) + 1;
  const seen: GenericArg[] = [];
  return fold(cx, predicate, Has.Placeholder, (arg, depth) => {
    if (arg.kind !== 'placeholder' || (universe !== null && arg.universe !== universe)) return null;
    if (!seen.includes(arg)) seen.push(arg);
    return cx.boundRegion(depth - 1, first + seen.indexOf(arg), arg.name, arg.bound.def);
  }) as T;
}

function shiftOut({ cx }: Inference, region: BoundRegion, depth: number): BoundRegion {
  return cx.boundRegion(region.depth - depth, region.index, region.name, region.def);
}

/** Infers what the nested projections say of `type` now, while their placeholders can still be mapped back. */
function settle(inference: Inference, type: Type, nested: readonly Obligation[]): Type {
  for (const { predicate, cause, depth } of nested) {
    if (predicate.kind !== 'projects' || !has(inference.resolve(type), HAS_VARIABLE)) continue;
    const { alias, type: wanted } = inference.openWithPlaceholders(inference.resolve(predicate));
    const found = project(inference, alias, { cause, depth }, []);
    if (found) inference.unify(wanted, found);
  }
  return inference.resolve(type);
}

function reveal(inference: Inference, opaque: OpaqueType, origin: Origin, out: Obligation[]): Type {
  const { cx } = inference;
  checkDepth(inference, obligation(cx.wellFormed(opaque), origin.cause, origin.depth));
  return normalizeFor(inference, cx.typeOf(opaque.def, opaque.args), origin, out);
}
