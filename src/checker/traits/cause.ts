import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import type { CallExpr, Expr, MethodCallExpr, Node, Param, Pattern } from '../syntax/ast/index.js';
import type { Const, TraitRef, Type } from '../types/index.js';

/** Where an obligation arose, and why. */
export interface Cause {
  readonly span: Span;
  readonly reason: Reason;
}

export type Reason = SimpleReason | BoundReason | DerivedReason | ArgumentReason | SizedReason | OtherReason;

/** The reasons that need no data. Most are places that take only `Sized` types. */
export interface SimpleReason {
  // biome-ignore format: a table
  readonly kind:
    | 'misc' | 'forLoop' | 'questionMark' | 'mainReturn' | 'sharedStatic' | 'trivialBound' | 'rustCall'
    | 'sizedReturn' | 'sizedCallReturn' | 'sizedAssignment' | 'sizedTupleLiteral' | 'sizedStructLiteral'
    | 'sizedConst' | 'sizedElement' | 'sizedTupleElement' | 'sizedAsmOperand';
}

/** A bound that `item` declares at `span`. */
export interface BoundReason {
  readonly kind: 'bound';
  readonly item: Def;
  readonly span: Span | null;
  /** Its place among the predicates of `item`. */
  readonly index: number;
  /** The path, method call or struct literal that names `item`, if that is in a body. */
  readonly site: Node | null;
}

/** Needed in order to prove `bound`, which was needed because of `parent`. */
export interface DerivedReason {
  readonly kind: 'derived';
  readonly bound: TraitRef;
  readonly parent: Reason;
  /** What asked for it: a clause of an impl, a rule of the language, or the well-formedness of `bound`. */
  readonly via: ImplClause | 'builtin' | 'wellFormed';
}

export interface ImplClause {
  readonly impl: Def;
  /** Its place among the predicates of `impl`. */
  readonly index: number;
  readonly span: Span | null;
}

/** `parent`, traced to one argument of a call. */
export interface ArgumentReason {
  readonly kind: 'argument';
  readonly argument: Expr;
  readonly call: CallExpr | MethodCallExpr;
  readonly parent: Reason;
}

export type SizedReason =
  | { readonly kind: 'sizedVariable'; readonly pattern: Pattern }
  /** `param` is `null` for an argument at a call. */
  | { readonly kind: 'sizedArgument'; readonly param: Param | null }
  | { readonly kind: 'sizedField'; readonly adt: Def; readonly typeSpan: Span; readonly isLast: boolean }
  | { readonly kind: 'sizedCapture'; readonly closure: Def; readonly variableSpan: Span };

export type OtherReason =
  /** `right` is `null` for a unary operator. `output` is the type expected of the result. */
  | { readonly kind: 'operator'; readonly left: Expr; readonly right: Expr | null; readonly output: Type | null }
  | { readonly kind: 'formatArgument'; readonly argument: Expr; readonly placeholder: Span | null }
  | { readonly kind: 'await'; readonly operand: Expr }
  | { readonly kind: 'coercion'; readonly source: Type; readonly target: Type }
  /** `[element; N]` needs `Copy`. `isConstable` if the element is a call of a `const fn` or a constructor. */
  | { readonly kind: 'repeatElement'; readonly element: Expr; readonly isConstable: boolean }
  | { readonly kind: 'arrayLength'; readonly array: Type; readonly length: Const }
  /** A bound of the `impl Trait` that a function returns. `returned` is the value that gave it its type. */
  | { readonly kind: 'opaqueReturn'; readonly returned: { readonly type: Type; readonly span: Span } | null }
  /** A clause of an impl's item, which the trait's item must imply. */
  | { readonly kind: 'compareImplItem'; readonly implItem: Def; readonly traitItem: Def };

export const MISC: Reason = { kind: 'misc' };

export function causeAt(span: Span, reason: Reason | SimpleReason['kind'] = MISC): Cause {
  return { span, reason: typeof reason === 'string' ? { kind: reason } : reason };
}

export function parentOf(reason: Reason): Reason | null {
  return reason.kind === 'derived' || reason.kind === 'argument' ? reason.parent : null;
}

/** `reason`, then what led to it, and so on. */
export function chainOf(reason: Reason): Reason[] {
  const chain: Reason[] = [];
  for (let link: Reason | null = reason; link; link = parentOf(link)) chain.push(link);
  return chain;
}

/** The reason at the start of the chain. */
export function rootReasonOf(reason: Reason): Reason {
  const parent = parentOf(reason);
  return parent ? rootReasonOf(parent) : reason;
}
