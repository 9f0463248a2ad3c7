// A future lacks an auto trait because of something that it holds. That value says more than the chain of types does.

import { note } from '../../../../diagnostics/builder.js';
import { textOf } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import {
  type CoroutineType,
  eraseRegions,
  instantiate,
  isAutoTrait,
  isLangItem,
  selfTypeOf,
  type TraitRef,
  type Type,
} from '../../../types/index.js';
import { chainOf } from '../../cause.js';
import { factsAbout, heldAcrossAwaits } from '../../solve/builtin/suspensions.js';
import type { Missing } from './context.js';

/** Rewords the error around the value, if it can be found. Returns whether it could. */
export function explainByHeldValue(missing: Missing): boolean {
  const { cx, inference, diagnostic, bound, span, reason } = missing;
  const bounds = [
    bound,
    ...chainOf(reason).flatMap((link) => (link.kind === 'derived' ? [inference.resolve(link.bound)] : [])),
  ];
  const isFuture = (each: TraitRef) => selfTypeOf(each).kind === 'coroutine' && isAutoTrait(each.def);
  const innermost = bounds.findIndex(isFuture);
  if (innermost < 1) return false;
  const [inner, outer] = [bounds[innermost], bounds.findLast(isFuture) ?? bounds[innermost]].map(
    (each) => selfTypeOf(each) as CoroutineType,
  );
  const trait = bounds[innermost].def;
  const lacks =
    trait.crate.isStd && (trait.name === 'Send' || isLangItem(trait, 'sync'))
      ? `is not \`${trait.name}\``
      : `does not implement \`${cx.printPath(trait)}\``;
  const held = selfTypeOf(bounds[innermost - 1]);
  const child =
    inner.def.crate.isLocal &&
    (noteHeldValue(missing, inner, held, lacks) ?? noteCapture(missing, inner.def, held, lacks));
  if (!child) return false;
  diagnostic.child(child);
  if (!lacks.startsWith('is not')) return true;
  diagnostic.code = null;
  diagnostic.message = `future cannot be ${trait.name === 'Send' ? 'sent' : 'shared'} between threads safely`;
  diagnostic.labels = [{ span, text: `${describeFuture(outer.def)} ${lacks}` }];
  return true;
}

function describeFuture({ node, name }: Def): string {
  return node.kind === 'FnItem'
    ? `future returned by \`${name}\``
    : `future created by async ${node.kind === 'ClosureExpr' ? 'closure' : 'block'}`;
}

function isSameType({ cx, inference }: Missing, a: Type, b: Type): boolean {
  return eraseRegions(cx, inference.resolve(a)) === eraseRegions(cx, b);
}

function noteHeldValue(missing: Missing, { def, args }: CoroutineType, type: Type, lacks: string) {
  const values = heldAcrossAwaits(missing.inference, def).filter((value) =>
    isSameType(missing, instantiate(missing.cx, value.type, args), type),
  );
  const value = values.find(({ isAwaited }) => isAwaited) ?? values.at(0);
  if (!value) return null;
  const text = missing.cx.print(type);
  if (value.isAwaited)
    return note(`future ${lacks} as it awaits another future which ${lacks}`).primary(
      value.span,
      `await occurs here on type \`${text}\`, which ${lacks}`,
    );
  const source = textOf(value.span);
  return note(`future ${lacks} as this value is used across an await`)
    .primary(
      value.wait.keywordSpan,
      `await occurs here, with ${source.includes('\n') ? 'the value' : `\`${source}\``} maybe used later`,
    )
    .label(value.span, `has type \`${text}\` which ${lacks}`);
}

function noteCapture(missing: Missing, coroutine: Def, type: Type, lacks: string) {
  const { cx, inference } = missing;
  const body = factsAbout(inference, coroutine);
  const params = coroutine.node.kind === 'FnItem' ? coroutine.node.params : [];
  const captured = [
    ...(body?.captures.get(coroutine) ?? []).map(({ place, span }) => ({ type: place.localType, span })),
    ...params.map(({ pattern }) => ({ type: body?.typeOf(pattern) ?? cx.error, span: pattern.span })),
  ];
  const capture = captured.find(
    (each) =>
      isSameType(missing, each.type, type) || (type.kind === 'ref' && isSameType(missing, each.type, type.pointee)),
  );
  if (!capture) return null;
  const hasType = `has type \`${cx.print(type)}\` which ${lacks}`;
  if (type.kind !== 'ref') return note(`captured value ${lacks}`).primary(capture.span, hasType);
  const [borrow, needed] = type.mutable ? ['&mut', 'Send'] : ['&', 'Sync'];
  return note(
    `captured value ${lacks} because \`${borrow}\` references cannot be sent unless their referent is \`${needed}\``,
  ).primary(capture.span, `${hasType}, because \`${cx.print(type.pointee)}\` is not \`${needed}\``);
}
