import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import { HAS_PARAM, has, type Term } from '../core/index.js';
import type { Query } from '../query.js';
import { isAdt, isFunction, isLangItem } from './items.js';
import { capturesLifetime } from './opaques.js';

export type Variance = 'covariant' | 'contravariant' | 'invariant' | 'bivariant';

/** The variance of a place that is `inner` within a place that is `outer`. */
export function composeVariance(outer: Variance, inner: Variance): Variance {
  if (outer === 'covariant') return inner;
  if (outer !== 'contravariant') return outer;
  return inner === 'covariant' ? 'contravariant' : inner === 'contravariant' ? 'covariant' : inner;
}

function joinVariance(a: Variance, b: Variance): Variance {
  if (a === 'bivariant') return b;
  return b === 'bivariant' || a === b ? a : 'invariant';
}

/** The items that are being solved together, as types may mention one another, with what is known so far. */
interface Solver {
  readonly cx: TypeContext;
  readonly root: Def;
  readonly estimates: Map<Def, Variance[]>;
  changed: boolean;
}

export const variancesQuery: Query<readonly Variance[]> = {
  compute(cx, root) {
    if (!isAdt(root) && !isFunction(root) && root.kind !== 'constructor') {
      return cx.genericsOf(root).all.map(({ sort, def }) => {
        const isUnused = root.kind === 'opaque-type' && sort === 'region' && !capturesLifetime(root, def);
        return isUnused ? 'bivariant' : 'invariant';
      });
    }
    const solver: Solver = { cx, root, estimates: new Map(), changed: true };
    const result = estimateOf(solver, root);
    while (solver.changed) {
      solver.changed = false;
      for (const [def, variances] of solver.estimates) {
        for (const term of contentsOf(cx, def)) constrain(solver, variances, term, 'covariant');
      }
    }
    // A function may ignore a parameter, and still differ for each argument.
    return isAdt(root) ? result : result.map((variance) => (variance === 'bivariant' ? 'invariant' : variance));
  },
};

function estimateOf(solver: Solver, def: Def): readonly Variance[] {
  const { cx, root, estimates } = solver;
  if (def.crate.isStd && !root.crate.isStd) return cx.variancesOf(def);
  let estimate = estimates.get(def);
  if (!estimate) {
    const start = isLangItem(def, 'phantom_data')
      ? 'covariant'
      : isLangItem(def, 'unsafe_cell')
        ? 'invariant'
        : 'bivariant';
    estimate = cx.genericsOf(def).all.map(({ sort }) => (sort === 'const' ? 'invariant' : start));
    estimates.set(def, estimate);
    solver.changed = true;
  }
  return estimate;
}

function contentsOf(cx: TypeContext, def: Def): Term[] {
  if (!isAdt(def)) return [cx.signatureOf(def)];
  return cx.variantsOf(def).flatMap(({ fields }) => fields.map((field) => cx.typeOf(field)));
}

function constrain(solver: Solver, variances: Variance[], term: Term, variance: Variance): void {
  if (!has(term, HAS_PARAM) || variance === 'bivariant') return;
  if (term.kind === 'param' || term.kind === 'regionParam') {
    const joined = joinVariance(variances[term.index], variance);
    solver.changed ||= joined !== variances[term.index];
    variances[term.index] = joined;
  }
  for (const [index, part] of term.parts.entries()) {
    const inner = varianceOfPart(term, index, (adt) => estimateOf(solver, adt));
    constrain(solver, variances, part, composeVariance(variance, inner));
  }
}

/** The variance of `term` in its part at `index`. */
export function varianceOfPart(term: Term, index: number, variancesOf: (adt: Def) => readonly Variance[]): Variance {
  const part = term.parts[index];
  switch (term.kind) {
    case 'adt':
      return variancesOf(term.def)[index];
    case 'ref':
    case 'pointer':
      return term.mutable && part.sort === 'type' ? 'invariant' : 'covariant';
    case 'signature':
      return index < term.inputs.length ? 'contravariant' : 'covariant';
    case 'dyn':
      return part.sort === 'region' ? 'covariant' : 'invariant';
    case 'array':
    case 'slice':
    case 'tuple':
    case 'fnPointer':
      return 'covariant';
    default:
      return 'invariant';
  }
}
