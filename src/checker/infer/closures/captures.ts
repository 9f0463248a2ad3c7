// Works out what a closure captures and how, and from that which of the `Fn` traits it has.

import type { Span } from '../../../source/span.js';
import type { Def, Local } from '../../resolve/index.js';
import { NONE } from '../../syntax/ast/index.js';
import { implementsTrait } from '../../traits/index.js';
import { type ClosureKind, hasDestructor, reprWords, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Capture, CaptureMode, Projection } from '../results.js';
import type { PendingClosure } from './closures.js';
import { describePlace, isPrefixOf, placeOfLocal, typeOfPlace } from './places.js';
import { usesIn } from './uses.js';

const STRENGTH: Readonly<Record<CaptureMode, number>> = { shared: 0, unique: 1, mutable: 2, value: 3 };

export function analyzeCaptures(bx: BodyContext, { node, def, kindMarker, captures }: PendingClosure): void {
  const { cx, inference } = bx;
  const mentioned = [...bx.resolutions.capturesOf(def)];
  const isPrecise = bx.editionAt(node.span) >= 2021;
  const all = mentioned.length === 0 ? [] : usesIn(bx, node.kind === 'ClosureExpr' ? node.body : node.block);
  const uses = all.filter(({ place }) => mentioned.includes(place.local)).map((use) => capturable(bx, use));
  if (kindMarker && inference.shallow(kindMarker).kind === 'variable')
    inference.equate(kindMarker, cx.closureKindMarker(inferKind(bx, def, uses)));

  const wholes = isPrecise
    ? []
    : mentioned.map(
        (local): Capture => ({
          place: placeOfLocal(bx, local),
          mode: 'shared',
          span: firstUseOf(local, uses) ?? node.span,
        }),
      );
  const merged = (parts: readonly Capture[]) =>
    withoutOverlaps(parts.map((use) => (node.move || use.mode === 'value' ? byValue(bx, use) : use)));
  const captured = merged([...wholes, ...uses]);
  if (wholes.length > 0 && bx.session.lintLevel?.('rust_2021_incompatible_closure_captures', node.id) !== 'allow')
    bx.results.preciseCaptures.set(def, merged(uses));
  const variables = isPrecise ? captured.map(({ place }) => place.local) : mentioned;
  captured.sort(
    ({ place: a }, { place: b }) =>
      variables.indexOf(a.local) - variables.indexOf(b.local) || byField(a.projections, b.projections),
  );
  bx.results.captures.set(def, captured);
  inference.equate(captures, cx.tuple(captured.map((capture) => storedTypeOf(bx, def, capture))));
  for (const resume of bx.pendingCalls.get(def) ?? NONE) resume();
}

/** The parts of one variable are dropped in the order of their declaration. */
function byField(first: readonly Projection[], second: readonly Projection[]): number {
  const indexOf = (step: Projection | undefined): number => (step?.kind === 'field' ? step.index : 0);
  return first.map((step, at) => indexOf(step) - indexOf(second[at])).find((order) => order !== 0) ?? 0;
}

function firstUseOf(local: Local, uses: readonly Capture[]): Span | undefined {
  return uses.find(({ place }) => place.local === local)?.span;
}

function inferKind(bx: BodyContext, closure: Def, uses: readonly Capture[]): ClosureKind {
  const decisive = uses.find(({ mode }) => mode === 'value') ?? uses.find(({ mode }) => mode !== 'shared');
  if (!decisive) return 'Fn';
  const place =
    bx.editionAt(closure.node.span) >= 2021 ? describePlace(decisive.place) : decisive.place.local.ident.name;
  bx.results.closureKindOrigins.set(closure, { span: decisive.span, place });
  return decisive.mode === 'value' ? 'FnOnce' : 'FnMut';
}

/** Keeps `count` projections. Writing through a `&mut` that is cut off needs only that no one else uses it. */
function truncated(capture: Capture, count: number): Capture {
  const { place, mode, span } = capture;
  if (count < 0 || count >= place.projections.length) return capture;
  const isThroughReference = place.projections.some(
    ({ kind }, index) => index >= count && kind === 'deref' && typeOfPlace(place, index).kind === 'ref',
  );
  return {
    place: { ...place, projections: place.projections.slice(0, count) },
    mode: mode === 'mutable' && isThroughReference ? 'unique' : mode,
    span,
  };
}

function positionOf({ place }: Capture, test: (step: Projection, container: Type) => boolean): number {
  return place.projections.findIndex((step, index) => test(step, typeOfPlace(place, index)));
}

/** Cuts a use short of what a closure cannot hold apart, or need not. */
function capturable(bx: BodyContext, use: Capture): Capture {
  const isBehindPointer = positionOf(use, (_, container) => container.kind === 'pointer') >= 0;
  const isInseparable = ({ kind }: Projection, container: Type): boolean => {
    if (kind === 'index' || kind === 'subslice' || container.kind === 'pointer') return true;
    if (container.kind !== 'adt' || kind !== 'field') return false;
    return container.def.kind === 'union' || (use.mode !== 'value' && reprWords(container.def).includes('packed'));
  };
  const safe = truncated(isBehindPointer ? { ...use, mode: 'shared' } : use, positionOf(use, isInseparable));
  const lastDeref = safe.place.projections.findLastIndex(({ kind }) => kind === 'deref');
  const pointer = lastDeref < 0 ? null : bx.inference.resolve(typeOfPlace(safe.place, lastDeref));
  return pointer?.kind === 'ref' && !pointer.mutable ? truncated(safe, lastDeref + 1) : safe;
}

/** Nothing can be moved from behind a pointer, or out of a value that has a destructor. */
function byValue(bx: BodyContext, use: Capture): Capture {
  const owned = truncated(
    { ...use, mode: 'value' },
    positionOf(use, ({ kind }) => kind === 'deref'),
  );
  if (
    owned.place.projections.length === 0 ||
    implementsTrait(bx.inference, typeOfPlace(owned.place), bx.cx.langItem('copy'))
  )
    return owned;
  return truncated(
    owned,
    positionOf(owned, (_, container) => hasDestructor(bx.cx, container)),
  );
}

/** A place takes in the uses of its parts, and is captured in the strongest of their modes. */
function withoutOverlaps(uses: readonly Capture[]): Capture[] {
  const merge = (outer: Capture, inner: Capture): Capture => {
    const part = truncated(inner, outer.place.projections.length);
    return STRENGTH[part.mode] > STRENGTH[outer.mode] ? part : outer;
  };
  let kept: Capture[] = [];
  for (const use of uses) {
    const holder = kept.findIndex(({ place }) => isPrefixOf(place, use.place));
    if (holder >= 0) kept[holder] = merge(kept[holder], use);
    else {
      const parts = kept.filter(({ place }) => isPrefixOf(use.place, place));
      kept = [...kept.filter((capture) => !parts.includes(capture)), parts.reduce(merge, use)];
    }
  }
  return kept;
}

function storedTypeOf(bx: BodyContext, closure: Def, { place, mode, span }: Capture): Type {
  const type = typeOfPlace(place);
  if (mode !== 'value') return bx.refTo(type, mode !== 'shared');
  if (place.projections.length > 0)
    bx.requireSized(type, span, { kind: 'sizedCapture', closure, variableSpan: place.local.ident.span });
  return type;
}
