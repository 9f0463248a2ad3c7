// A body as a control-flow graph. It is as generic as its source, and keeps the span of every step.
import type { Decision } from '../../patterns/index.js';
import type { Span } from '../../source/span.js';
import type { Instance } from '../infer/index.js';
import type { Origin } from '../matches/index.js';
import type { Def } from '../resolve/index.js';
import type { ArithmeticOperator, ComparisonOperator } from '../syntax/ast/index.js';
import type { Const, Type } from '../types/index.js';

export interface Body {
  /** The result, then the parameters, then the rest. */
  readonly locals: readonly Variable[];
  readonly parameterCount: number;
  /** The entry comes first, and a jump to an earlier block is a loop. */
  readonly blocks: readonly BasicBlock[];
  /** The borrows whose operands were promoted, innermost first. */
  readonly promotions: readonly Span[];
  /** The tree that each `match` was lowered from. */
  readonly matches: readonly { readonly span: Span; readonly tree: MatchTree }[];
}

export type MatchTree = Decision<Type, Origin>;

export interface Variable {
  readonly type: Type;
  /** `null` for a temporary. */
  readonly name: string | null;
  readonly span: Span;
  /** A borrowed constant expression is `promoted`, and what a constant's value borrows is `extended`. Both live for ever. */
  storage: 'stack' | 'promoted' | 'extended';
}

/** A part of a value. `type` is that of the part. */
export type Step = { readonly type: Type } & (
  | { readonly kind: 'deref' }
  | { readonly kind: 'field'; readonly variant: number; readonly index: number }
  | { readonly kind: 'index'; readonly local: number }
  /** A negative index counts from the end. */
  | { readonly kind: 'element'; readonly index: number }
  | { readonly kind: 'subslice'; readonly prefix: number; readonly suffix: number }
);

export interface Place {
  readonly local: number;
  readonly steps: readonly Step[];
  readonly type: Type;
}

export type Constant = { readonly type: Type } & (
  | { readonly kind: 'scalar'; readonly value: bigint }
  | { readonly kind: 'float'; readonly value: number }
  /** A reference to text or to bytes. */
  | { readonly kind: 'data'; readonly value: string | Uint8Array }
  /** A value of no size, such as `()` or a function's name. */
  | { readonly kind: 'nothing' }
  | { readonly kind: 'named'; readonly instance: Instance; readonly span: Span }
  | { readonly kind: 'parameter'; readonly value: Const }
  /** Of a variant. Another variant's discriminant may need it, so it cannot wait for the enum's layout. */
  | { readonly kind: 'discriminant'; readonly variant: Def; readonly span: Span }
  /** A pointer to a static. */
  | { readonly kind: 'static'; readonly def: Def }
);

export type Operand = { readonly kind: 'copy' | 'move'; readonly place: Place; readonly type: Type } | Constant;

export type CastKind =
  /** Between numbers, characters, booleans and pointers; also from an enum to its discriminant. */
  | 'scalar'
  | 'unsize'
  /** From a function or a closure to a function pointer. */
  | 'reify'
  | 'transmute';

/** Arithmetic wraps. A `Check` before it makes it panic. */
export type Rvalue =
  | { readonly kind: 'use'; readonly operand: Operand }
  /** The destination's type says whether it is shared, mutable or raw. */
  | { readonly kind: 'borrow'; readonly place: Place }
  | { readonly kind: 'unary'; readonly operator: '-' | '!'; readonly operand: Operand }
  | {
      readonly kind: 'binary';
      readonly operator: ArithmeticOperator | ComparisonOperator;
      readonly left: Operand;
      readonly right: Operand;
    }
  | { readonly kind: 'cast'; readonly cast: CastKind; readonly operand: Operand }
  /** A struct, a variant, a tuple, an array or a closure. A union's `variant` is the index of its one field. */
  | { readonly kind: 'aggregate'; readonly variant: number; readonly fields: readonly Operand[] }
  | { readonly kind: 'repeat'; readonly operand: Operand }
  /** The index of an enum's variant, as a `u32`. */
  | { readonly kind: 'variant'; readonly place: Place }
  | { readonly kind: 'length'; readonly place: Place }
  | { readonly kind: 'offset-of'; readonly place: Place }
  /** Code that cannot be run. It is kept for the rules of constants, which forbid it. */
  | { readonly kind: 'not-lowered'; readonly construct: 'asm' | 'async' };

export interface Statement {
  readonly place: Place;
  readonly value: Rvalue;
  readonly span: Span;
}

export type Check =
  | {
      readonly kind: 'arithmetic';
      readonly operator: ArithmeticOperator;
      readonly left: Operand;
      readonly right: Operand;
    }
  | { readonly kind: 'negation'; readonly operand: Operand }
  | { readonly kind: 'bounds'; readonly index: Operand; readonly length: Operand };

/** What the user wrote that became a call. */
export type CallSource = 'written' | 'operator' | 'deref' | 'for' | 'try' | 'pattern';

export interface CallOrigin {
  readonly source: CallSource;
  /** A call's own span leaves out the receiver of a method, and what is indexed. */
  readonly wholeSpan: Span;
}

/** Steps that may panic. `unwind` is `null` if this body has nothing to drop then. */
export type Effect =
  | {
      readonly kind: 'call';
      readonly callee: Operand;
      readonly args: readonly Operand[];
      readonly result: Place;
      readonly origin?: CallOrigin;
    }
  /** Drops those parts of the place that hold a value. */
  | { readonly kind: 'drop'; readonly place: Place }
  | { readonly kind: 'check'; readonly check: Check };

export type Terminator =
  | { readonly kind: 'goto'; readonly next: BasicBlock; readonly span: Span }
  | {
      readonly kind: 'switch';
      readonly operand: Operand;
      readonly cases: readonly (readonly [bigint, BasicBlock])[];
      readonly otherwise: BasicBlock;
    }
  | (Effect & { readonly next: BasicBlock; readonly unwind: BasicBlock | null; readonly span: Span })
  /** `resume` goes on unwinding in the caller. */
  | { readonly kind: 'return' | 'resume' | 'unreachable' };

export interface BasicBlock {
  id: number;
  readonly statements: Statement[];
  terminator: Terminator;
  /** It runs only while a panic unwinds. */
  readonly isCleanup: boolean;
}

export function successorsOf(terminator: Terminator): BasicBlock[] {
  if (terminator.kind === 'switch') return [...terminator.cases.map(([, block]) => block), terminator.otherwise];
  if ('unwind' in terminator && terminator.unwind) return [terminator.next, terminator.unwind];
  return 'next' in terminator ? [terminator.next] : [];
}

export function withStep({ local, steps }: Place, step: Step): Place {
  return { local, steps: [...steps, step], type: step.type };
}

export function moveOf(place: Place): Operand {
  return { kind: 'move', place, type: place.type };
}

export function copyOf(place: Place): Operand {
  return { kind: 'copy', place, type: place.type };
}

export function operandsOf(step: Rvalue | Terminator | Check): readonly Operand[] {
  if ('operand' in step) return [step.operand];
  if ('left' in step) return [step.left, step.right];
  if (step.kind === 'call') return [step.callee, ...step.args];
  if (step.kind === 'check') return operandsOf(step.check);
  if (step.kind === 'bounds') return [step.index, step.length];
  return step.kind === 'aggregate' ? step.fields : [];
}
