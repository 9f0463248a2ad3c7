import type { Def } from '../resolve/index.js';
import type { Node } from '../syntax/ast/index.js';
import type { BodyFacts } from './body-facts.js';
import type { Const, Type, UnevaluatedConst } from './core/index.js';

/** The value of a constant, as far as a pattern can tell it. A reference is a branch with one field. */
export type ValueTree =
  | { readonly kind: 'scalar'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'branch'; readonly variant: number; readonly fields: readonly ValueTree[] }
  /** A union, a function, or a pointer to something. */
  | { readonly kind: 'unreadable' };

/** What types need to know of bodies. The checker's entry point supplies it, as bodies belong to later passes. */
export interface BodyQueries {
  /** The type that an opaque type stands for, in terms of the opaque type's own generics. */
  hiddenType(opaque: Def): Type;
  /** The inferred type of a closure, of an inline constant, or of the value of a function or constant typed `_`. */
  inferredType(def: Def): Type;
  /** What was inferred of the body that `def` is or lies in; `null` while that is still going on. */
  finishedBody(def: Def): BodyFacts | null;
  /** The value of a constant that is too complex to fold. */
  constantValue(constant: UnevaluatedConst): Const;
  /** The associated type `item` of `type`, as `owner` sees it, or `null` if the type lacks the trait. */
  associatedType(owner: Def, type: Type, item: Def): Type | null;
  /** The value of a constant of any type; `null` if it has none, which has been reported. */
  readConstant(constant: UnevaluatedConst): ValueTree | 'too-generic' | 'refers-to-mutable' | null;
  isDynCompatible(trait: Def): boolean;
  /** Reports a trait that cannot be a `dyn` type for this reason, and returns whether it did. */
  rejectDynTrait(owner: Def, trait: Def, written: Node, because: DynCheck): boolean;
}

/** What may be at fault: any part of a trait, only its supertraits, or only these associated types. */
export type DynCheck = 'anything' | 'supertraits' | readonly Def[];

/** What the real standard library makes public, whether or not the model has it. */
export interface StdIndex {
  /** Every public path that ends in `name`, shortest first. */
  pathsTo(name: string): readonly { readonly path: string; readonly kind: string; readonly unstable: boolean }[];
  traitPaths(): readonly string[];
  /** These two go by the name of a type, a trait or a primitive. */
  membersOf(name: string): readonly string[];
  traitsOf(name: string): readonly string[];
  countTraitsWith(member: string): number;
  /** How many different items have this name. */
  countNamed(name: string, namespace: 'type' | 'value'): number;
}
