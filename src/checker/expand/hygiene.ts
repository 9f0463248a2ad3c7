import { type Expansion, makeSpan, type Span } from '../../source/span.js';
import type { Edition } from '../session/options.js';
import type { EditionedExpansion } from '../syntax/spans.js';
import type { Macro } from './macro.js';

/** One call of a macro. */
export interface Mark {
  readonly macro: Macro;
  /** The macro's path as it was called. */
  readonly name: string;
  readonly callSite: Span;
}

/**
 * The calls that wrote a token, latest first. Two names are the same local variable or label only if their contexts
 * are the same object. A token that was passed to a macro keeps the context that it had.
 */
export class SyntaxContext implements EditionedExpansion {
  readonly kind: Expansion['kind'];
  readonly name: string;
  readonly callSite: Span;
  readonly definition: Span | null;
  readonly unremarkable: boolean;
  readonly mark: Mark;
  /** The context that the token had in the macro's body: `null` unless another macro wrote that body. */
  readonly parent: SyntaxContext | null;

  constructor(mark: Mark, parent: SyntaxContext | null) {
    this.kind = mark.macro.kind;
    this.name = mark.name;
    this.callSite = mark.callSite;
    this.definition = mark.macro.span;
    this.unremarkable = mark.macro.unremarkable;
    this.mark = mark;
    this.parent = parent;
  }

  /** The edition whose rules apply to the token. */
  get edition(): Edition {
    return this.mark.macro.edition;
  }
}

/** Puts one call's mark on spans. Spans that shared a context before still share one after. */
export class Marker {
  readonly #context: SyntaxContext;
  #nested: Map<SyntaxContext, SyntaxContext> | null = null;

  constructor(mark: Mark) {
    this.#context = new SyntaxContext(mark, null);
  }

  apply(span: Span): Span {
    const parent = contextOf(span);
    return makeSpan(span.file, span.start, span.end, parent ? this.#nestedIn(parent) : this.#context);
  }

  /** Gives the span this mark alone, as a built-in macro does to the code that it makes up. */
  replace(span: Span): Span {
    return makeSpan(span.file, span.start, span.end, this.#context);
  }

  #nestedIn(parent: SyntaxContext): SyntaxContext {
    this.#nested ??= new Map();
    let context = this.#nested.get(parent);
    if (!context) {
      context = new SyntaxContext(this.#context.mark, parent);
      this.#nested.set(parent, context);
    }
    return context;
  }
}

/** `null` for code that was written out. */
export function contextOf(span: Span): SyntaxContext | null {
  return span.expansion instanceof SyntaxContext ? span.expansion : null;
}

/** The macro in whose body a `$crate` was first written. The token names that macro's crate. */
export function macroOfDollarCrate(span: Span): Macro | null {
  let context = contextOf(span);
  while (context?.parent) context = context.parent;
  return context?.mark.macro ?? null;
}

/** Whether the code may use unstable features: std's macros may, and `#[allow_internal_unstable]` is for them alone. */
export function allowsUnstable(span: Span): boolean {
  return contextOf(span)?.mark.macro.crate.isStd ?? false;
}

export function isFromDerive(span: Span): boolean {
  return span.expansion?.kind === 'derive';
}
