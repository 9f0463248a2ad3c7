import type { Def } from '../../resolve/index.js';
import type { TraitRef } from '../../types/index.js';

/** One way in which a trait goal might hold. It holds no variables, so it can be cached. */
export type Candidate =
  | { readonly kind: 'impl'; readonly impl: Def }
  | { readonly kind: 'whereClause'; readonly bound: TraitRef }
  /** By its index among `aliasBoundsFor` or `objectBoundsFor` the goal. */
  | { readonly kind: 'aliasBound' | 'object'; readonly index: number }
  /** A coercion between `dyn` types, by the index of the target among the source's supertraits. */
  | { readonly kind: 'upcast'; readonly index: number }
  /** A rule of the language. A trivial one has no conditions. */
  | { readonly kind: 'builtin' | 'trivial' };

export type Choice = Candidate | 'ambiguous' | 'fails';

export const BUILTIN: Candidate = { kind: 'builtin' };
export const TRIVIAL: Candidate = { kind: 'trivial' };
