import type { Def } from '../../resolve/def.js';
import type { Interned } from './term.js';

/** Names include the quote, as in `'a`. An elided lifetime has the name `'_`. */
export type Region = SimpleRegion | RegionParam | BoundRegion | FreeRegion | RegionVariable | Placeholder;

/** An erased region stands for whichever region fits, as all do that a body leaves to inference. */
export type SimpleRegion = Interned<'region', 'static' | 'erased' | 'regionError'>;

/** An early-bound lifetime parameter. */
export interface RegionParam extends Interned<'region', 'regionParam'> {
  readonly index: number;
  readonly name: string;
  readonly def: Def | null;
}

/** A late-bound or `for<'a>` lifetime. Every `Signature` and every `Predicate` is a binder. */
export interface BoundRegion extends Interned<'region', 'bound'> {
  /** How many other binders lie between the region and its own. */
  readonly depth: number;
  /** Tells apart the regions of one binder. */
  readonly index: number;
  readonly name: string;
  readonly def: Def | null;
}

/** A late-bound lifetime as seen from inside its function, `scope`. */
export interface FreeRegion extends Interned<'region', 'free'> {
  readonly scope: Def;
  readonly bound: BoundRegion;
  readonly name: string;
}

export interface RegionVariable extends Interned<'region', 'regionVariable'> {
  readonly index: number;
}

/** Stands for every region at once, while something is proved of a binder's contents. */
export interface Placeholder extends Interned<'region', 'placeholder'> {
  /** Tells apart each opening of a binder. */
  readonly universe: number;
  readonly bound: BoundRegion;
  readonly name: string;
}
