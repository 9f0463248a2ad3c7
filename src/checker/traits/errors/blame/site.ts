// Moves an error about a bound from the whole use of an item to the part of it that chose the type at fault.

import { contains, type Span } from '../../../../source/span.js';
import { type Def, defOfRes } from '../../../resolve/index.js';
import {
  type CallExpr,
  type MethodCallExpr,
  type Node,
  type PathExpr,
  type PathSegment,
  type StructExpr,
  withoutParens,
} from '../../../syntax/ast/index.js';
import {
  findTerm,
  type GenericArg,
  isFunction,
  type Predicate,
  type Term,
  type TypeContext,
} from '../../../types/index.js';
import { type BoundReason, type Cause, chainOf, type Reason, rootReasonOf } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';
import type { UnmetObligation } from '../../obligation.js';
import { parentNodeOf, spanOfUse, spanSeenFrom } from '../syntax.js';
import { drillInto, fieldChoosing, isChosenBy } from './drill.js';
import { blameWrittenType } from './written-types.js';

interface Suspects {
  readonly inference: Inference;
  readonly item: Def;
  readonly cause: Cause;
  /** The type that the bound is written on. */
  readonly subject: GenericArg | null;
  /** The generic parameters that may be at fault, the likeliest first. */
  readonly params: readonly GenericArg[];
}

export function blameExpressions(inference: Inference, all: readonly UnmetObligation[]): UnmetObligation[] {
  if (!inference.body) return [...all];
  const uses = all.map((unmet) => blameUse(inference, unmet));
  return all.map((unmet, index) => {
    const { predicate, cause: original } = unmet.obligation;
    // The same fault may also come up in the signature of the item, and must not be reported twice.
    const sibling = uses.find(
      (use, position) =>
        use?.narrowed && all[position].obligation.predicate === predicate && contains(use.whole.span, original.span),
    );
    const cause =
      uses[index]?.narrowed ??
      sibling?.narrowed ??
      uses[index]?.whole ??
      blameWrittenType(inference, unmet) ??
      atWholeUse(inference, unmet);
    return cause ? { ...unmet, obligation: { ...unmet.obligation, cause } } : unmet;
  });
}

/** What the signature of a callee needs is needed by the call. */
function atWholeUse(inference: Inference, { obligation: { cause }, root }: UnmetObligation): Cause | null {
  return rootReasonOf(cause.reason).kind === 'misc' && root.predicate.kind !== 'wellFormed'
    ? { ...cause, span: spanOfUse(inference, cause.span) }
    : null;
}

/** The cause at the whole call or path that uses an item, and at the part of it that is to blame, if one is. */
function blameUse(inference: Inference, unmet: UnmetObligation): { whole: Cause; narrowed: Cause | null } | null {
  const { span, reason } = unmet.obligation.cause;
  const root = rootReasonOf(reason);
  if (root.kind !== 'bound' || !root.site) return null;
  const call = callOf(inference, root.site);
  const whole = { span: call?.span ?? span, reason };
  const isShown =
    unmet.fault.kind === 'signature' && isClosureWithin(unmet.fault.found.args[0], (call ?? root.site).span);
  const suspects =
    isShown || unmet.fault.kind === 'cycle' || isInOwnFuture(inference, reason)
      ? null
      : suspectsOf(inference, unmet, root, whole);
  return { whole, narrowed: suspects && blameSite(suspects, root.site, call) };
}

/** What an async block of this body holds is known only once the whole body is, too late to tell arguments apart. */
function isInOwnFuture({ owner }: Inference, reason: Reason): boolean {
  return chainOf(reason).some((link) => {
    const self = link.kind === 'derived' ? link.bound.args[0] : null;
    return self?.kind === 'coroutine' && owner !== null && self.def.isWithin(owner);
  });
}

/** The error for such a closure points at it anyway. */
function isClosureWithin(type: GenericArg, span: Span): boolean {
  return type.kind === 'closure' && contains(span, type.def.node.span);
}

function callOf(inference: Inference, site: Node): CallExpr | null {
  const parent = site.kind === 'PathExpr' ? parentNodeOf(inference, site) : null;
  return parent?.kind === 'CallExpr' && withoutParens(parent.callee) === site ? parent : null;
}

function suspectsOf(
  inference: Inference,
  unmet: UnmetObligation,
  { item, index }: BoundReason,
  cause: Cause,
): Suspects | null {
  const { cx } = inference;
  const declared = cx.predicatesOf(item).at(index)?.predicate;
  if (!declared) return null;
  const subject = declared.kind === 'trait' ? declared.args[0] : null;
  const params =
    unmet.fault.kind === 'ambiguous'
      ? unknownParams(inference, item, unmet.root.predicate)
      : mentionedParams(cx, item, declared);
  return { inference, item, cause, subject, params };
}

/** One of the item's own parameters, then one of its parent's, then `Self`. */
function mentionedParams(cx: TypeContext, item: Def, declared: Predicate): GenericArg[] {
  const { parentCount, hasSelf } = cx.genericsOf(item);
  const args = declared.kind === 'projects' ? declared.alias.args : declared.parts;
  const groupOf = (index: number) => (index >= parentCount ? 0 : hasSelf && index === 0 ? 2 : 1);
  return [0, 1, 2].flatMap((group) => {
    const isInGroup = (term: Term): term is GenericArg =>
      (term.kind === 'param' || term.kind === 'constParam') && groupOf(term.index) === group;
    return args.flatMap((arg) => findTerm(arg, isInGroup) ?? []).slice(0, 1);
  });
}

function unknownParams(inference: Inference, item: Def, predicate: Predicate): GenericArg[] {
  const { all, identity } = inference.cx.genericsOf(item);
  const indexOf = (term: Term) =>
    term.kind === 'variable' ? all.findIndex(({ def }) => def === inference.originOf(term).param) : -1;
  const variable = findTerm(predicate, (term) => indexOf(term) >= 0);
  return variable ? [identity[indexOf(variable)]] : [];
}

function blameSite(suspects: Suspects, site: Node, call: CallExpr | null): Cause | null {
  const { subject, params } = suspects;
  if (site.kind === 'MethodCallExpr') return blameMethodCall(suspects, site);
  if (site.kind !== 'PathExpr' && site.kind !== 'StructExpr') return null;
  const written = (param: GenericArg | null) => at(suspects, param && writtenInPath(suspects, site, param));
  if (site.kind === 'StructExpr')
    return firstOf(params, (param) => blameField(suspects, site, param)) ?? firstOf([subject, ...params], written);
  const blamed =
    written(subject) ??
    (call && firstOf([subject, ...params], (param) => param && blameArgument(suspects, call, param))) ??
    firstOf(params, written);
  return (
    blamed ??
    (call && params.some((param) => inputsChoosing(suspects, param).length > 1)
      ? { ...suspects.cause, span: call.callee.span }
      : null)
  );
}

function blameMethodCall(suspects: Suspects, call: MethodCallExpr): Cause | null {
  const { item, subject, params, cause } = suspects;
  const written = (param: GenericArg | null | undefined) =>
    param ? at(suspects, writtenInSegment(suspects, item, call.method, param)) : null;
  const turbofish = written(subject);
  if (turbofish)
    return { span: turbofish.span, reason: { kind: 'argument', argument: call.receiver, call, parent: cause.reason } };
  return firstOf(params, (param) => blameArgument(suspects, call, param)) ?? written(params.at(0));
}

function firstOf<T>(items: readonly T[], blame: (item: T) => Cause | null): Cause | null {
  return items.reduce<Cause | null>((found, item) => found ?? blame(item), null);
}

function at({ cause }: Suspects, node: Node | null): Cause | null {
  return node && { span: spanSeenFrom(node, cause.span), reason: cause.reason };
}

function inputsChoosing({ inference, item }: Suspects, param: GenericArg): number[] {
  if (!isFunction(item) && item.kind !== 'constructor') return [];
  return inference.cx.signatureOf(item).inputs.flatMap((input, index) => (isChosenBy(input, param) ? [index] : []));
}

function blameArgument(suspects: Suspects, call: CallExpr | MethodCallExpr, param: GenericArg): Cause | null {
  const { inference, cause } = suspects;
  const inputs = inputsChoosing(suspects, param);
  const argument =
    inputs.length === 1 && (call.kind === 'CallExpr' ? call.args : [call.receiver, ...call.args]).at(inputs[0]);
  if (!argument) return null;
  const isReceiver = call.kind === 'MethodCallExpr' && argument === call.receiver;
  const inner = withoutParens(argument);
  const ofReceiver = inner.kind === 'RangeExpr' && !inner.inclusive ? inner.span : cause.span;
  const span = isReceiver ? ofReceiver : spanSeenFrom(drillInto(inference, argument, cause.reason), cause.span);
  return { span, reason: { kind: 'argument', argument, call, parent: cause.reason } };
}

function blameField(suspects: Suspects, literal: StructExpr, param: GenericArg): Cause | null {
  const { inference, cause } = suspects;
  const field = fieldChoosing(inference, literal, param);
  return field && at(suspects, drillInto(inference, field.value, cause.reason));
}

function writtenInPath(suspects: Suspects, { qself, path }: PathExpr | StructExpr, param: GenericArg): Node | null {
  const { inference, item } = suspects;
  const resolutions = inference.owner?.resolutions;
  const last = path.segments.length - 1;
  const isSelf = param.kind === 'param' && param.index === 0 && inference.cx.genericsOf(item).hasSelf;
  if (isSelf && qself) return qself.type;
  if (isSelf)
    return last > 0 && resolutions?.ofPath(path).unresolvedSegments ? prefixOf(path.segments.slice(0, last)) : null;
  for (const [index, segment] of [...path.segments.entries()].reverse()) {
    const def = index === last ? item : defOfRes(resolutions?.ofSegment(segment));
    const arg = def && writtenInSegment(suspects, def, segment, param);
    if (arg) return arg;
  }
  return null;
}

/** The type that comes before the last `::` of a path, as a node to point at. */
function prefixOf(segments: readonly PathSegment[]): Node {
  const [first, last] = [segments[0], segments[segments.length - 1]];
  const { file, start, expansion } = first.ident.span;
  const end = (last.args ?? last.ident).span.end;
  return { ...last, span: file === last.span.file && start <= end ? { file, start, end, expansion } : last.span };
}

function writtenInSegment({ inference }: Suspects, def: Def, { args }: PathSegment, param: GenericArg): Node | null {
  if (args?.kind !== 'AngleArgs' || !('def' in param)) return null;
  const owner = def.kind === 'constructor' || def.kind === 'variant' ? param.def?.parent : def;
  const own = owner
    ? inference.cx.genericsOf(owner).own.filter((each) => each.sort !== 'region' && each.def !== owner)
    : [];
  return (
    args.args.filter((arg) => arg.kind !== 'Lifetime' && arg.kind !== 'AssocConstraint')[
      own.findIndex((each) => each.def === param.def)
    ] ?? null
  );
}
