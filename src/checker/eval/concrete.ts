// Types with no parameters, aliases or lifetimes left, and what running code needs to know of them.
import type { Instance } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import { causeAt, Inference, normalizeFully, revealingEnv } from '../traits/index.js';
import {
  eraseBoundRegions,
  eraseRegions,
  type Folded,
  type GenericArgs,
  HAS_ALIAS,
  HAS_PARAM,
  Has,
  has,
  hasDestructor,
  instantiate,
  isLangItem,
  type Signature,
  type Term,
  type Type,
  type TypeContext,
} from '../types/index.js';
import { AlreadyReported, TooGeneric } from './stops.js';

/** Is told of a discriminant, or of the length of an array that is a field, before that is evaluated. */
type BeforeEvaluating = (constant: Def, field: Type | null) => void;

export class ConcreteTypes {
  readonly cx: TypeContext;
  readonly #normal = new Map<Term, Term>();
  readonly #fields = new Map<Type, readonly (readonly Type[])[]>();
  readonly #needsDrop = new Map<Type, boolean>();
  readonly #hasCell = new Map<Type, boolean>();
  readonly #beforeEvaluating: BeforeEvaluating;

  constructor(cx: TypeContext, beforeEvaluating: BeforeEvaluating = () => {}) {
    this.cx = cx;
    this.#beforeEvaluating = beforeEvaluating;
  }

  newInference(): Inference {
    return new Inference(this.cx, revealingEnv(this.cx), { owner: this.cx.program.local.root });
  }

  resolve<T extends Term>(generic: T, args: GenericArgs): Folded<T> {
    const term: Term = instantiate(this.cx, generic, args);
    if (!has(term, HAS_ALIAS | Has.FreeRegion | Has.Error)) return term as Folded<T>;
    const normal = this.#normal.get(term) ?? this.#normalize(term);
    this.#normal.set(term, normal);
    return normal as Folded<T>;
  }

  signatureOf({ def, args }: Instance): Signature {
    return this.resolve(eraseBoundRegions(this.cx, this.cx.signatureOf(def)), args);
  }

  /** Stops at a term that should have been concrete. */
  giveUp(term: Term): never {
    if (has(term, Has.Error)) throw new AlreadyReported();
    if (has(term, HAS_PARAM)) throw new TooGeneric();
    if (this.cx.session.errorCount > 0) throw new AlreadyReported();
    return this.cx.session.unsupported(`running code that uses \`${this.cx.print(term)}\``, null);
  }

  /** The value of a constant of an integer type that uses no generic parameter. */
  integerOf(def: Def): bigint {
    this.#beforeEvaluating(def, null);
    const value = this.cx.evaluate(this.cx.unevaluated(def, this.cx.identityArgs(def)));
    return value.kind === 'constValue' ? value.value : this.giveUp(value);
  }

  /** For each variant. A closure's fields are what it captures. */
  fieldsOf(type: Type): readonly (readonly Type[])[] {
    if (type.kind === 'closure') return this.fieldsOf(type.captures);
    if (type.kind !== 'adt') return [type.kind === 'tuple' ? type.elements : []];
    const fields =
      this.#fields.get(type) ??
      this.cx.variantsOf(type.def).map((variant) => variant.fields.map((field) => this.#typeOfField(field, type.args)));
    this.#fields.set(type, fields);
    return fields;
  }

  hasDestructor(type: Type): boolean {
    return hasDestructor(this.cx, type);
  }

  needsDrop(type: Type): boolean {
    if (type.kind === 'array' && type.length.kind === 'constValue' && type.length.value === 0n) return false;
    if (type.kind === 'array' || type.kind === 'slice') return this.needsDrop(type.element);
    if (type.kind !== 'adt' && type.kind !== 'tuple' && type.kind !== 'closure')
      return type.kind === 'dyn' || type.kind === 'coroutine';
    const known = this.#needsDrop.get(type);
    if (known !== undefined) return known;
    this.#needsDrop.set(type, false);
    const answer =
      this.hasDestructor(type) ||
      (this.dropsFields(type) && this.fieldsOf(type).some((fields) => fields.some((field) => this.needsDrop(field))));
    this.#needsDrop.set(type, answer);
    return answer;
  }

  /** Whether a value may change behind a shared reference. */
  hasCell(type: Type): boolean {
    if (type.kind === 'array' || type.kind === 'slice') return this.hasCell(type.element);
    if (type.kind !== 'adt' && type.kind !== 'tuple' && type.kind !== 'closure')
      return type.kind === 'dyn' || type.kind === 'coroutine';
    const known = this.#hasCell.get(type);
    if (known !== undefined) return known;
    this.#hasCell.set(type, false);
    const answer =
      (type.kind === 'adt' && isLangItem(type.def, 'unsafe_cell')) ||
      this.fieldsOf(type).some((fields) => fields.some((field) => this.hasCell(field)));
    this.#hasCell.set(type, answer);
    return answer;
  }

  dropsFields(type: Type): boolean {
    return type.kind !== 'adt' || (type.def.kind !== 'union' && !isLangItem(type.def, 'manually_drop'));
  }

  #typeOfField(field: Def, args: GenericArgs): Type {
    const type = this.cx.typeOf(field);
    if (type.kind === 'array' && type.length.kind === 'unevaluated') this.#beforeEvaluating(type.length.def, type);
    return this.resolve(type, args);
  }

  #normalize(term: Term): Term {
    const cause = causeAt(this.cx.program.syntax.span);
    const normal = has(term, HAS_ALIAS) ? normalizeFully(this.newInference(), term, cause) : term;
    return normal && !has(normal, Has.Error) ? eraseRegions(this.cx, normal) : this.giveUp(normal ?? term);
  }
}
