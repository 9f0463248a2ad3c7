// Picks the method for a receiver. At each step it tries the value, then `&` and `&mut` of it; for each of those,
// the type's own methods before those of the traits in scope.

import { type Def, isVisibleFrom } from '../../resolve/index.js';
import { definitionOfType, hasSelfParam, isFunction, isUnstableAt, parentOf, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { inherentCandidates, traitCandidates } from './candidates.js';
import { applies } from './match.js';
import type { Borrow, Candidate, Outcome, Search, Step } from './search.js';
import { hasArbitrarySelfTypes } from './steps.js';

const BORROWS: readonly Borrow[] = ['none', 'shared', 'mutable', 'const-pointer'];

export function probe(search: Search, steps: readonly Step[]): Outcome {
  const { bx, name, mode } = search;
  const groups = [inherentCandidates(bx, steps, name), traitCandidates(bx, search.scope, name)];
  const isCallable = ({ item }: Candidate): boolean => mode === 'path' || hasSelfParam(item);
  const isVisible = ({ item }: Candidate): boolean => isVisibleFrom(item.visibility, bx.owner);
  const usable = groups.map((group) => group.filter((candidate) => isCallable(candidate) && isVisible(candidate)));
  const picked = pick(search, steps, usable, true);
  if (picked) return picked;
  const all = groups.flat();
  const quiet = { ...search, unsatisfied: undefined };
  const hidden = pick(
    quiet,
    steps,
    all.filter((candidate) => isCallable(candidate) && !isVisible(candidate)).map((candidate) => [candidate]),
    false,
  );
  if (hidden?.kind === 'picked') return { kind: 'private', item: hidden.candidate.item };
  return {
    kind: 'missing',
    functions: all.filter((candidate) => !isCallable(candidate) && isFunction(candidate.item)),
  };
}

/** With `prefersStable`, an unstable item is only taken if no step has a stable one. */
function pick(
  search: Search,
  steps: readonly Step[],
  groups: readonly Candidate[][],
  prefersStable: boolean,
): Outcome | null {
  const { bx, span } = search;
  const passedOver: Def[] = [];
  for (const step of steps) {
    if (step.isOutOfReach || step.type.kind === 'error') continue;
    for (const borrow of BORROWS) {
      const receiver = borrowed(bx, step, borrow);
      if (!receiver) continue;
      for (const group of groups) {
        const fitting = group.filter((candidate) => applies(search, candidate, receiver));
        const stable = prefersStable ? fitting.filter(({ item }) => !isUnstableAt(bx.session, item, span)) : fitting;
        for (const candidate of fitting) if (!stable.includes(candidate)) passedOver.push(candidate.item);
        if (stable.length === 0) continue;
        const candidate = stable.length === 1 ? stable[0] : collapse(stable);
        const hidden = candidate && hasArbitrarySelfTypes(bx) ? hiddenBy(search, candidate, step, borrow, group) : null;
        if (candidate && hidden) return { kind: 'ambiguous', candidates: [candidate, hidden], receiver };
        return candidate
          ? { kind: 'picked', candidate, step, borrow, passedOver }
          : { kind: 'ambiguous', candidates: stable, receiver };
      }
    }
  }
  return passedOver.length > 0 ? pick(search, steps, groups, false) : null;
}

/** A smart pointer's own method may not hide one that its target has for a borrow of that pointer. */
function hiddenBy(
  search: Search,
  picked: Candidate,
  step: Step,
  borrow: Borrow,
  group: readonly Candidate[],
): Candidate | null {
  const { bx } = search;
  const ownerOf = (candidate: Candidate): Def | null =>
    candidate.kind === 'impl' ? definitionOfType(bx.cx.typeOf(candidate.impl)) : null;
  const pointer = definitionOfType(step.type);
  if (search.mode !== 'method' || !pointer || ownerOf(picked) !== pointer) return null;
  const receivers = BORROWS.slice(BORROWS.indexOf(borrow) + 1).flatMap((later) => borrowed(bx, step, later) ?? []);
  const rivals = group.filter((other) => other.kind === 'impl' && ownerOf(other) !== pointer);
  return rivals.find((other) => receivers.some((receiver) => applies(search, other, receiver))) ?? null;
}

export function borrowed(bx: BodyContext, { type, unsizes }: Step, borrow: Borrow): Type | null {
  if (borrow === 'none') return unsizes ? null : type;
  if (borrow !== 'const-pointer') return bx.refTo(type, borrow === 'mutable');
  return type.kind === 'pointer' && type.mutable ? bx.cx.pointer(type.pointee, false) : null;
}

/** Several bounds of one trait give the same method. Inference decides later which of them is meant. */
function collapse(candidates: readonly Candidate[]): Candidate | null {
  const [{ item, kind }] = candidates;
  const isOneMethod = kind !== 'impl' && candidates.every((other) => other.item === item);
  return isOneMethod ? { kind: 'trait', item, trait: parentOf(item), imported: null } : null;
}
