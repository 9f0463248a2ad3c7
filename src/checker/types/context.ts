import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { Def, Program } from '../resolve/index.js';
import { TYPE_STEPS_PER_NODE } from '../session/limits.js';
import type { Session } from '../session/session.js';
import { Aborted } from '../session/stop.js';
import { evaluateConst } from './constants/evaluate.js';
import {
  type Const,
  type GenericArgs,
  Interner,
  instantiate,
  SharedTerms,
  type Signature,
  type Term,
  type TraitRef,
  type Type,
} from './core/index.js';
import { explainCycle } from './errors/cycle.js';
import type { BodyQueries, StdIndex } from './hooks.js';
import { type PathStyle, printDefPath, printTerm } from './print/index.js';
import { type Variant, variantsQuery } from './queries/adts.js';
import { itemBoundsQuery } from './queries/alias-bounds.js';
import { type Generics, genericsQuery } from './queries/generics.js';
import { implsOfTrait, implTraitRefQuery, inherentImplsOf, likelyImplsOf } from './queries/impls.js';
import { type Clause, ownPredicatesQuery, predicatesQuery } from './queries/predicates.js';
import { signatureQuery } from './queries/signature.js';
import { impliedPredicatesQuery, superPredicatesQuery } from './queries/supertraits.js';
import { typeQuery } from './queries/type-of.js';
import { type Variance, variancesQuery } from './queries/variances.js';
import { type Query, QueryCache, type QueryFrame } from './query.js';

/** The terms of std and the facts about its items. One is kept for many checks. */
export class SharedTypes {
  readonly terms = new SharedTerms();
  readonly facts = new QueryCache();
  readonly index: StdIndex;

  constructor(index: StdIndex) {
    this.index = index;
  }
}

/** Makes the terms of one check and answers questions about items. Answers are generic and not normalised. */
export class TypeContext extends Interner {
  readonly program: Program;
  /** That of the crate being checked. */
  readonly session: Session;
  readonly bodies: BodyQueries;
  readonly stdIndex: StdIndex;
  readonly #sharedFacts: QueryCache;
  readonly #facts = new QueryCache();
  readonly #active: QueryFrame[] = [];
  /** The queries that a fatal error cut short. Asking one again is fatal too, but silently. */
  readonly #abandoned: QueryFrame[] = [];

  constructor(shared: SharedTypes, program: Program, bodies: BodyQueries) {
    super(shared.terms);
    this.program = program;
    this.session = program.local.session;
    this.stepsLeft += TYPE_STEPS_PER_NODE * this.session.nodeCount;
    this.bodies = bodies;
    this.stdIndex = shared.index;
    this.#sharedFacts = shared.facts;
  }

  /** Computes a query once for each definition. `span` is where a cycle through this use would be shown. */
  ask<Value>(query: Query<Value>, def: Def, span: Span | null = null): Value {
    const table = this.#tableOf(query, def);
    const known = table.get(def);
    if (known !== undefined) return known;
    if (this.#abandoned.some((frame) => frame.query === query && frame.def === def)) throw new Aborted();
    const frame = { query, def, span };
    const start = query.describe ? this.#active.findIndex((other) => other.query === query && other.def === def) : -1;
    if (start >= 0) {
      if (!query.isCycleHarmless)
        this.report(explainCycle(this, this.#active.slice(0, start), [...this.#active.slice(start), frame]));
      if (!query.recover) throw new Aborted();
      return query.recover(this, def);
    }
    this.#active.push(frame);
    const value = query.compute(this, def);
    this.#active.pop();
    table.set(def, value);
    return value;
  }

  /** Visits every item. A fatal error in one ends the check only once the others have had their turn. */
  forEachDespiteFatal(items: readonly Def[], visit: (item: Def) => void): void {
    const depth = this.#active.length;
    let fatal: Aborted | null = null;
    for (const item of items) {
      try {
        visit(item);
      } catch (stop) {
        if (!(stop instanceof Aborted)) throw stop;
        this.#abandoned.push(...this.#active.splice(depth));
        fatal = stop;
      }
    }
    if (fatal) throw fatal;
  }

  /** Gives a query its answer from outside, where that falls out of other work. */
  supply<Value>(query: Query<Value>, def: Def, value: Value): void {
    this.#tableOf(query, def).set(def, value);
  }

  isComputing(query: Query<unknown>, def: Def): boolean {
    return this.#active.some((frame) => frame.query === query && frame.def === def);
  }

  report(diagnostic: Diagnostic): void {
    this.session.report(diagnostic);
  }

  genericsOf(def: Def): Generics {
    return this.ask(genericsQuery, def);
  }

  /** Each generic parameter of `def`, standing for itself. */
  identityArgs(def: Def): GenericArgs {
    return this.genericsOf(def).identity;
  }

  /** For an impl, its `Self`; for an opaque type, the hidden type; for a type parameter, its default. */
  typeOf(def: Def, args?: GenericArgs): Type {
    const type = this.ask(typeQuery, def);
    return args ? instantiate(this, type, args) : type;
  }

  /** Of a function or a tuple constructor. An `async fn` returns an opaque type. */
  signatureOf(def: Def, args?: GenericArgs): Signature {
    const signature = this.ask(signatureQuery, def);
    return args ? instantiate(this, signature, args) : signature;
  }

  /** All that must hold to use `def`: its parents' clauses first, implicit `Sized` and a trait's `Self: Trait` included. */
  predicatesOf(def: Def): readonly Clause[] {
    return this.ask(predicatesQuery, def);
  }

  ownPredicatesOf(def: Def): readonly Clause[] {
    return this.ask(ownPredicatesQuery, def);
  }

  /** The bounds that a trait puts on `Self`. */
  superPredicatesOf(trait: Def): readonly Clause[] {
    return this.ask(superPredicatesQuery, trait);
  }

  /** Those, and the bounds that they put on associated types: `trait A: B<Item: C>`. */
  impliedPredicatesOf(trait: Def): readonly Clause[] {
    return this.ask(impliedPredicatesQuery, trait);
  }

  /** The declared bounds of an associated or opaque type, implicit `Sized` included, supertraits not. */
  itemBounds(alias: Def): readonly Clause[] {
    return this.ask(itemBoundsQuery, alias);
  }

  /** `null` for an inherent impl. */
  implTraitRef(impl: Def): TraitRef | null {
    return this.ask(implTraitRefQuery, impl);
  }

  /** A struct or a union has one. */
  variantsOf(adt: Def): readonly Variant[] {
    return this.ask(variantsQuery, adt);
  }

  /** One for each generic argument. */
  variancesOf(def: Def): readonly Variance[] {
    return this.ask(variancesQuery, def);
  }

  /** The impls that might be for `selfType`, judging by its outermost constructor; all of them for `null`. */
  implsOfTrait(trait: Def, selfType: Type | null): readonly Def[] {
    return implsOfTrait(this, trait, selfType);
  }

  /** Fewer still, for selecting one: a reference is judged by its pointee too. */
  likelyImplsOf(trait: Def, selfType: Type): readonly Def[] {
    return likelyImplsOf(this, trait, selfType);
  }

  /** Those of std are narrowed down to the ones that have `itemName`. */
  inherentImpls(type: Type, itemName: string | null): readonly Def[] {
    return inherentImplsOf(this, type, itemName);
  }

  /** Throws if the std model lacks it. To test a definition, use `isLangItem`, which loads nothing. */
  langItem(name: string): Def {
    return this.program.langItem(name) ?? this.session.unsupported(`the \`${name}\` language item`, null);
  }

  /** The value of a constant, or the constant itself while that depends on parameters or variables. */
  evaluate(constant: Const): Const {
    return constant.kind === 'unevaluated' ? evaluateConst(this, constant) : constant;
  }

  /** A type, region, constant, signature or predicate (`T: Trait`), as messages show it. */
  print(term: Term, style: PathStyle = 'trimmed'): string {
    return printTerm(this, term, style);
  }

  /** The path of a definition, with generic arguments if they are given. */
  printPath(def: Def, style: PathStyle = 'trimmed', args: GenericArgs = []): string {
    return printDefPath(this, def, style, args);
  }

  #tableOf<Value>(query: Query<Value>, def: Def): Map<Def, Value> {
    return (def.crate.isStd ? this.#sharedFacts : this.#facts).tableOf(query);
  }
}
