// From Rust 2021 on a closure captures only the fields that it uses, which can change its traits and when things drop.

import { isPrefixOf, typeOfPlace } from '../../infer/closures/places.js';
import type { Capture, Place } from '../../infer/results.js';
import type { Def } from '../../resolve/index.js';
import type { Node } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { fieldTypesOf } from '../type-facts.js';
import { type CaptureChange, explainCaptureChanges } from './explain-captures.js';
import { hasSignificantDrop } from './significant-drop.js';

const WATCHED_TRAITS = [
  'clone::Clone',
  'panic::RefUnwindSafe',
  'marker::Send',
  'marker::Sync',
  'marker::Unpin',
  'panic::UnwindSafe',
];

export const closureCaptures: LateLint = {
  names: ['rust_2021_incompatible_closure_captures'],
  checks: onEach(['ClosureExpr', 'AsyncBlockExpr'], (cx: LateContext, closure) => {
    const [results, def] = [cx.resultsAt(closure), cx.defOf(closure)];
    const precise = results?.hasErrors ? null : results?.preciseCaptures.get(def);
    if (!precise) return;
    const changes = (results?.captures.get(def) ?? []).flatMap((whole) => {
      const parts = precise.filter(({ place }) => place.local === whole.place.local);
      return changesOf(cx, closure, whole, parts);
    });
    if (changes.length > 0)
      cx.lint('rust_2021_incompatible_closure_captures', closure, explainCaptureChanges(cx, closure, changes));
  }),
};

function changesOf(cx: LateContext, closure: Node, whole: Capture, parts: readonly Capture[]): CaptureChange[] {
  const moved = parts.filter(({ mode }) => mode === 'value');
  const isOwned = whole.mode === 'value' && (moved.length > 0 || parts.length === 0);
  const dropsLater = isOwned && leavesDestructor(cx, closure, whole.place, moved);
  if (parts.length === 0) return dropsLater ? [{ whole, part: null, dropsLater, lostTraits: [] }] : [];
  const traits = WATCHED_TRAITS.flatMap((path) => cx.program.stdItem(`core::${path}`, 'type') ?? []);
  const has = (trait: Def, { place, mode }: Capture) => {
    const type = typeOfPlace(place);
    return cx.implements(
      mode === 'value' ? type : cx.types.ref(cx.types.erasedRegion, type, mode !== 'shared'),
      trait,
      closure,
    );
  };
  return parts
    .map((part) => ({
      whole,
      part,
      dropsLater: dropsLater && part.mode === 'value',
      lostTraits: traits.filter((trait) => has(trait, whole) && !has(trait, part)),
    }))
    .filter((change) => change.dropsLater || change.lostTraits.length > 0);
}

/** Whether something with a destructor stays behind in the place once the `moved` parts are taken. */
function leavesDestructor(cx: LateContext, at: Node, place: Place, moved: readonly Capture[]): boolean {
  const type = typeOfPlace(place);
  const inside = moved.filter((part) => isPrefixOf(place, part.place));
  if (inside.length === 0) return hasSignificantDrop(cx, type, at);
  if (inside.some((part) => part.place.projections.length === place.projections.length)) return false;
  const next = inside[0].place.projections[place.projections.length];
  const fields = type.kind === 'tuple' ? type.elements : fieldTypesOf(cx, type);
  return (
    next.kind === 'field' &&
    fields.some((field, index) => {
      const projections = [...place.projections, { ...next, index, type: field }];
      return leavesDestructor(cx, at, { ...place, projections }, inside);
    })
  );
}
