import type { Span } from '../../../source/span.js';
import type { Def, TraitInScope } from '../../resolve/index.js';
import type { Node } from '../../syntax/ast/index.js';
import type { Cause } from '../../traits/index.js';
import type { Predicate, TraitRef, Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';

/** A search for a method or an associated value. */
export interface Search {
  readonly bx: BodyContext;
  /** `value.name()`, or `Type::name`. */
  readonly mode: 'method' | 'path';
  readonly name: string;
  readonly span: Span;
  /** The node whose traits in scope count; `all` for every trait there is; `null` for none. */
  readonly scope: Node | 'all' | null;
  /** Only a function that may return this will do. */
  readonly returnType?: Type | null;
  /** Gathers the bounds that kept candidates from applying. */
  readonly unsatisfied?: Unsatisfied[];
}

export interface Unsatisfied {
  readonly predicate: Predicate;
  /** What needed it. */
  readonly parent: Predicate | null;
  readonly cause: Cause;
}

/** An item of the right name, and the way in which the receiver might have it. */
export type Candidate =
  | { readonly kind: 'impl'; readonly item: Def; readonly impl: Def }
  /** Through a where clause, or as a method of a `dyn` type. */
  | { readonly kind: 'bound' | 'object'; readonly item: Def; readonly bound: TraitRef }
  | { readonly kind: 'trait'; readonly item: Def; readonly trait: Def; readonly imported: TraitInScope | null };

/** A type that the receiver can be turned into. */
export interface Step {
  readonly type: Type;
  readonly derefs: number;
  /** It only supplies candidates, as what a raw pointer points to does. */
  readonly isOutOfReach: boolean;
  /** An array, as a slice. */
  readonly unsizes: boolean;
}

/** What is done to the receiver after it has been dereferenced. */
export type Borrow = 'none' | 'shared' | 'mutable' | 'const-pointer';

export interface Pick {
  readonly kind: 'picked';
  readonly candidate: Candidate;
  readonly step: Step;
  readonly borrow: Borrow;
  /** The unstable items that would have won, were they stable. */
  readonly passedOver: readonly Def[];
}

export type Outcome =
  | Pick
  | { readonly kind: 'ambiguous'; readonly candidates: readonly Candidate[]; readonly receiver: Type }
  | { readonly kind: 'private'; readonly item: Def }
  /** `functions` have the name, but take no `self`. */
  | { readonly kind: 'missing'; readonly functions: readonly Candidate[] };
