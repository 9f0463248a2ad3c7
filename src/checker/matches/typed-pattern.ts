import type { Constructor, Pattern } from '../../patterns/index.js';
import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import { type IdentPattern, NONE, type Node } from '../syntax/ast/index.js';
import type { Type } from '../types/index.js';

/** What a pattern keeps of its source. */
export interface Origin {
  readonly type: Type;
  readonly span: Span;
  /** The variables that stand for the whole of what it matches. */
  readonly bindings: readonly IdentPattern[];
  /** The variables of a slice pattern's `rest @ ..`. */
  readonly restBindings: readonly IdentPattern[];
  /** The constant that it was written as. */
  readonly constant: Def | null;
  /** Written as `a..b`. */
  readonly isExclusiveRange: boolean;
}

/** A pattern with its references spelt out and its constants replaced by their values. */
export type TypedPattern = Pattern<Origin>;

export interface TypedArm {
  /** The arm, or the `let`, parameter or loop that has the pattern. */
  readonly node: Node;
  readonly pattern: TypedPattern;
  readonly hasGuard: boolean;
}

export function typedPattern(
  head: Constructor,
  type: Type,
  span: Span,
  fields: readonly (TypedPattern | undefined)[] = NONE,
): TypedPattern {
  // Several times faster than a spread that more properties follow.
  return Object.assign(
    { type, span, fields, bindings: NONE, restBindings: NONE, constant: null, isExclusiveRange: false },
    head,
  );
}

export function fieldsIn({ fields = NONE }: TypedPattern): TypedPattern[] {
  return fields.filter((field) => field !== undefined);
}

/** The pattern and all inside it, outer ones first. */
export function partsOf(pattern: TypedPattern, parts: TypedPattern[] = []): TypedPattern[] {
  parts.push(pattern);
  for (const field of pattern.fields ?? NONE) if (field) partsOf(field, parts);
  return parts;
}

interface Shape {
  readonly kind: Constructor['kind'];
  readonly fields?: readonly (Shape | undefined)[];
}

/** Whether a `!` inside it means that it matches nothing. */
export function isNeverPattern({ kind, fields = NONE }: Shape): boolean {
  const isNever = (field: Shape | undefined): boolean => field !== undefined && isNeverPattern(field);
  return kind === 'never' || (kind === 'or' ? fields.every(isNever) : fields.some(isNever));
}
