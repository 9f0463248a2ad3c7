import type { Span } from '../../source/span.js';
import type { Def, Local } from '../resolve/index.js';
import type { NodeId } from '../session/session.js';
import type { Node } from '../syntax/ast/index.js';
import type { GenericArgs, Type } from './core/index.js';

export interface ItemUse {
  readonly def: Def;
  readonly args: GenericArgs;
}

export interface CapturedPlace {
  readonly place: {
    readonly local: Local;
    readonly localType: Type;
    readonly projections: readonly { readonly type: Type }[];
  };
  readonly span: Span;
}

/** What the solver and its errors need to know of a body. Its types may hold variables that are solved by now. */
export interface BodyFacts {
  readonly owner: Def;
  readonly captures: ReadonlyMap<Def, readonly CapturedPlace[]>;
  /** The use that keeps a closure from being `Fn`, and the text of the place that it uses. */
  readonly closureKindOrigins?: ReadonlyMap<Def, { readonly span: Span; readonly place: string }>;
  readonly localTypes: ReadonlyMap<Local, Type>;
  readonly impliedTypes: ReadonlyMap<NodeId, Type>;
  typeOf(node: Node): Type | null;
  adjustmentsOf(expr: Node): readonly { readonly kind: string; readonly target: Type }[];
  adjustedTypeOf(expr: Node): Type | null;
  pathOf(node: Node): ItemUse | null;
  calleeOf(expr: Node): ItemUse | null;
}
