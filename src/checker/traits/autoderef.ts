import type { Span } from '../../source/span.js';
import { associatedItem, isLangItem, type Type, typeAt } from '../types/index.js';
import { causeAt } from './cause.js';
import { explainAutoderefOverflow } from './errors/overflow.js';
import { Fulfillment } from './fulfillment.js';
import type { Inference } from './inference/inference.js';
import type { Obligation } from './obligation.js';
import { mayHold } from './solve/evaluate.js';

export interface DerefStep {
  /** The type that was dereferenced. */
  readonly source: Type;
  /** Through `Deref`, as opposed to a reference, a box or a raw pointer. */
  readonly overloaded: boolean;
}

export interface AutoderefOptions {
  readonly rawPointers?: boolean;
  /** Follow `Receiver` rather than `Deref`, as the receivers of methods do under `arbitrary_self_types`. */
  readonly receivers?: boolean;
  /** Report no error at the recursion limit. */
  readonly silent?: boolean;
}

/** Iterates over a type and all that it dereferences to. Its fields describe the way to the type last yielded. */
export class Autoderef implements Iterable<Type> {
  /** The type last yielded. If it is a variable, there may be more that cannot be seen yet. */
  type: Type;
  readonly steps: DerefStep[] = [];
  /** To be registered by whoever keeps the steps. */
  readonly obligations: Obligation[] = [];
  reachedLimit = false;
  readonly #inference: Inference;
  readonly #span: Span;
  readonly #options: AutoderefOptions;

  constructor(inference: Inference, type: Type, span: Span, options: AutoderefOptions = {}) {
    this.type = inference.resolve(type);
    this.#inference = inference;
    this.#span = span;
    this.#options = options;
  }

  *[Symbol.iterator](): Iterator<Type> {
    do yield this.type;
    while (this.advance());
  }

  /** Takes one more step, if there is one. */
  advance(): boolean {
    const { cx } = this.#inference;
    const source = this.#inference.resolve(this.type);
    if (source.kind === 'variable' || source.kind === 'error') return false;
    if (this.steps.length > cx.session.recursionLimit) {
      if (!this.#options.silent) cx.report(explainAutoderefOverflow(cx, source, this.#span));
      this.reachedLimit = true;
      return false;
    }
    const builtin = builtinDeref(source, this.#options.rawPointers ?? false);
    const target = builtin ?? this.#overloadedTarget(source);
    if (!target) return false;
    this.steps.push({ source, overloaded: !builtin });
    this.type = this.#inference.resolve(target);
    return true;
  }

  #overloadedTarget(source: Type): Type | null {
    const inference = this.#inference;
    const { cx } = inference;
    const trait = cx.langItem(this.#options.receivers ? 'receiver' : 'deref');
    const target = associatedItem(trait, 'Target', 'type');
    if (!target || !mayHold(inference, cx.traitRef(trait, [source]))) return null;
    const fulfillment = new Fulfillment(inference);
    const type = fulfillment.normalize(cx.projection(target, [source]), causeAt(this.#span));
    if (fulfillment.solve().length > 0) return null;
    this.obligations.push(...fulfillment.pending);
    return type;
  }
}

/** What `*` gives without calling `Deref`. */
export function builtinDeref(type: Type, rawPointers: boolean): Type | null {
  if (type.kind === 'ref' || (type.kind === 'pointer' && rawPointers)) return type.pointee;
  return type.kind === 'adt' && isLangItem(type.def, 'owned_box') ? typeAt(type.args, 0) : null;
}
