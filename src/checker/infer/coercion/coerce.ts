// The implicit conversions of the reference's "Type coercions".

import type { Span } from '../../../source/span.js';
import { missingTargetFeatures } from '../../expand/index.js';
import { isLessGeneral } from '../../items/index.js';
import type { Expr } from '../../syntax/ast/index.js';
import {
  Autoderef,
  causeAt,
  type Mismatch,
  mayAllHold,
  mismatch,
  normalize,
  type Obligation,
} from '../../traits/index.js';
import {
  type ClosureType,
  type FnDefType,
  type FnPointerType,
  Has,
  has,
  isHigherRanked,
  type PointerType,
  type RefType,
  type Signature,
  type Type,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { derefSteps } from '../expressions/autoderef.js';
import { isRead } from '../expressions/place-syntax.js';
import type { Adjustment } from '../results.js';
import { coerceByUnsizing } from './unsize.js';

export interface Coercion {
  readonly sort: 'coercion';
  readonly adjustments: readonly Adjustment[];
  readonly type: Type;
  readonly obligations: readonly Obligation[];
}

export interface CoercionSite {
  readonly bx: BodyContext;
  readonly span: Span;
  /** An argument, whose `&mut` reborrow need not take effect until the call. */
  readonly twoPhase: boolean;
  /** A place of type `!` that is not read has no value to convert. */
  readonly convertsNever: boolean;
}

type Outcome = Coercion | Mismatch;

/** Coerces an expression of type `found`, and records how. Gives the type that it then has. */
export function coerce(bx: BodyContext, expr: Expr, found: Type, target: Type, twoPhase = false): Type | Mismatch {
  const source = found === target ? bx.inference.shallow(found) : bx.resolve(found);
  const convertsNever = source.kind === 'never' && isRead(bx, expr);
  const outcome = tryCoercion({ bx, span: expr.span, twoPhase, convertsNever }, source, target);
  if (outcome.sort === 'mismatch') return outcome;
  bx.fulfillment.register(outcome.obligations);
  bx.adjust(expr, outcome.adjustments);
  return has(source, Has.Error) ? bx.cx.error : outcome.type;
}

/** Whether a value of one type could be coerced to the other. It infers nothing. */
export function canCoerce(bx: BodyContext, source: Type, target: Type): boolean {
  const site = { bx, span: bx.owner.nameSpan, twoPhase: false, convertsNever: true };
  return bx.inference.probe(() => {
    const outcome = tryCoercion(site, bx.inference.resolve(source), target);
    return outcome.sort === 'coercion' && mayAllHold(bx.inference, outcome.obligations);
  });
}

/** Keeps what it infers only if it succeeds. The caller applies the adjustments. */
export function tryCoercion(site: CoercionSite, source: Type, target: Type): Outcome {
  const { inference } = site.bx;
  return inference.transaction(
    () => findCoercion(site, inference.shallow(source), inference.shallow(target)),
    (outcome) => outcome.sort === 'coercion',
  );
}

function findCoercion(site: CoercionSite, source: Type, target: Type): Outcome {
  if (source.kind === 'never' && site.convertsNever) return coercion([{ kind: 'never-to-any', target }], target);
  if (source.kind === 'variable' || target.kind === 'variable') return bySubtyping(site, source, target);
  const unsized = coerceByUnsizing(site, source, target);
  if (unsized) return unsized;
  if (target.kind === 'pointer') return toPointer(site, source, target);
  if (target.kind === 'ref' && source.kind === 'ref') return toReference(site, source, target);
  if (target.kind === 'fnPointer') {
    if (source.kind === 'fnDef') return fromFunction(site, source, target);
    if (source.kind === 'fnPointer') return fromSignature(site, source.signature, target, null);
    if (source.kind === 'closure' && capturesNothing(source)) return fromClosure(site, source, target);
  }
  return bySubtyping(site, source, target);
}

export function coercion(
  adjustments: readonly Adjustment[],
  type: Type,
  obligations: readonly Obligation[] = [],
): Coercion {
  return { sort: 'coercion', adjustments, type, obligations };
}

/** Succeeds if `adjusted`, which `adjustments` lead to, is a subtype of `target`. */
function bySubtyping(
  { bx }: CoercionSite,
  adjusted: Type,
  target: Type,
  adjustments: readonly Adjustment[] = [],
): Outcome {
  return bx.inference.subtype(target, adjusted) ?? coercion(adjustments, bx.inference.shallow(target));
}

function toPointer(site: CoercionSite, source: Type, target: PointerType): Outcome {
  if (source.kind !== 'ref' && source.kind !== 'pointer') return bySubtyping(site, source, target);
  if (target.mutable && !source.mutable) return mismatch('mutability', target, source);
  const pointer = site.bx.cx.pointer(source.pointee, target.mutable);
  if (source.kind === 'ref') return bySubtyping(site, pointer, target, reborrow(source.pointee, pointer));
  return bySubtyping(
    site,
    pointer,
    target,
    source === pointer ? [] : [{ kind: 'mut-to-const-pointer', target: pointer }],
  );
}

/** `&*value`, or its raw form. */
export function reborrow(pointee: Type, borrowed: Type): Adjustment[] {
  return [
    { kind: 'deref', target: pointee },
    { kind: 'borrow', target: borrowed },
  ];
}

/** `&T` to `&U`, for the first `U` that fits among those that `T` dereferences to. */
function toReference({ bx, span, twoPhase }: CoercionSite, source: RefType, target: RefType): Outcome {
  const { mutable } = target;
  if (mutable && !source.mutable) return mismatch('mutability', target, source);
  const autoderef = new Autoderef(bx.inference, source, span);
  let firstFault: Mismatch | null = null;
  while (autoderef.advance()) {
    const borrowed = bx.refTo(autoderef.type, mutable);
    const fault = bx.inference.subtype(target, borrowed);
    firstFault ??= fault;
    if (fault) continue;
    if (!source.mutable && autoderef.steps.length === 1) return coercion([], target);
    const borrow: Adjustment = { kind: mutable && twoPhase ? 'two-phase-borrow' : 'borrow', target: borrowed };
    return coercion([...derefSteps(autoderef), borrow], target, autoderef.obligations);
  }
  return firstFault ?? mismatch('types', target, source);
}

function fromFunction(site: CoercionSite, source: FnDefType, target: FnPointerType): Outcome {
  const { bx, span } = site;
  if (isIntrinsic(source)) return mismatch('intrinsic', target, source);
  if (needsTargetFeatures(bx, source) && !target.signature.unsafe) return mismatch('targetFeature', target, source);
  const obligations: Obligation[] = [];
  const signature = normalize(bx.inference, bx.cx.signatureOf(source.def, source.args), causeAt(span), obligations);
  const outcome = fromSignature(site, signature, target, { kind: 'reify-fn', target: bx.cx.fnPointer(signature) });
  return outcome.sort === 'mismatch' ? outcome : { ...outcome, obligations };
}

function fromSignature(
  site: CoercionSite,
  signature: Signature,
  target: FnPointerType,
  first: Adjustment | null,
): Outcome {
  const adjustments = first ? [first] : [];
  const pointer = site.bx.cx.fnPointer(withSafetyOf(site.bx, signature, target.signature));
  if (pointer.signature !== signature) adjustments.push({ kind: 'unsafe-fn-pointer', target: pointer });
  const { inference } = site.bx;
  const leaks =
    isHigherRanked(target.signature) &&
    inference.probe(() => !inference.subtype(target, pointer) && isLessGeneral(inference, target.signature, signature));
  return leaks ? mismatch('generality', target, pointer) : bySubtyping(site, pointer, target, adjustments);
}

function fromClosure(site: CoercionSite, source: ClosureType, target: FnPointerType): Outcome {
  const pointer = site.bx.cx.fnPointer(withSafetyOf(site.bx, source.signature, target.signature));
  return bySubtyping(site, pointer, target, [{ kind: 'closure-to-fn-pointer', target: pointer }]);
}

/** A safe function may always be taken for an unsafe one. */
export function withSafetyOf({ cx }: BodyContext, signature: Signature, other: Signature): Signature {
  const { inputs, output, abi, variadic } = signature;
  return other.unsafe && !signature.unsafe ? cx.signature(inputs, output, { unsafe: true, abi, variadic }) : signature;
}

export function capturesNothing({ def }: ClosureType): boolean {
  return [...def.resolutions.capturesOf(def)].length === 0;
}

/** It has no code of its own for a pointer to lead to. */
export function isIntrinsic(type: Type): boolean {
  return (
    type.kind === 'fnDef' &&
    type.def.crate.isStd &&
    type.def.module.name === 'intrinsics' &&
    type.def.name === 'transmute'
  );
}

/** A safe function with `#[target_feature]` is only safe to call where those features are on. */
function needsTargetFeatures({ cx, owner }: BodyContext, { def }: FnDefType): boolean {
  if (!def.attribute('target_feature') || cx.signatureOf(def).unsafe) return false;
  return missingTargetFeatures(def.attributes, owner.attributes).length > 0;
}
