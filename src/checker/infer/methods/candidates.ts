import type { Def } from '../../resolve/index.js';
import {
  associatedItem,
  parentOf,
  supertraitsOf,
  type Type,
  traitValuesNamed,
  withSelfType,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Candidate, Search, Step } from './search.js';

/** The items of a trait or an impl that are looked for: those called `name`, or all values for `null`. */
function itemsOf(container: Def, name: string | null): Def[] {
  if (name === null) return container.children.filter(({ kind }) => kind !== 'associated-type');
  const item = associatedItem(container, name, 'value');
  return item ? [item] : [];
}

/** What the types of the steps have of their own: by inherent impls, by being `dyn`, or by where clauses. */
export function inherentCandidates(bx: BodyContext, steps: readonly Step[], name: string | null): Candidate[] {
  const found: Candidate[] = [];
  for (const { type } of steps) {
    addBoundCandidates(bx, type, name, found);
    for (const impl of bx.cx.inherentImpls(type, name)) {
      if (found.some((other) => other.kind === 'impl' && other.impl === impl)) continue;
      for (const item of itemsOf(impl, name)) found.push({ kind: 'impl', item, impl });
    }
  }
  return found;
}

function addBoundCandidates({ cx, inference }: BodyContext, type: Type, name: string | null, found: Candidate[]): void {
  if (type.kind === 'dyn' && type.principal) {
    for (const bound of supertraitsOf(cx, withSelfType(cx, type.principal, type))) {
      for (const item of itemsOf(bound.def, name)) found.push({ kind: 'object', item, bound });
    }
  } else if (type.kind === 'param') {
    for (const bound of inference.env.clauses) {
      if (bound.kind !== 'trait' || bound.args[0] !== type) continue;
      for (const item of itemsOf(bound.def, name)) found.push({ kind: 'bound', item, bound });
    }
  }
}

export function traitCandidates({ cx, owner }: BodyContext, scope: Search['scope'], name: string | null): Candidate[] {
  const found: Candidate[] = [];
  if (scope === 'all') {
    for (const item of traitValuesNamed(cx, name))
      found.push({ kind: 'trait', item, trait: parentOf(item), imported: null });
  } else if (scope) {
    for (const imported of cx.program.traitsInScope(owner, scope, name)) {
      const { trait } = imported;
      if (found.some(({ item }) => item.parent === trait)) continue;
      for (const item of itemsOf(trait, name)) found.push({ kind: 'trait', item, trait, imported });
    }
  }
  return found;
}
