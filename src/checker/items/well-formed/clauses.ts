// Where clauses, and the defaults of generic parameters.

import { contains } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import {
  causeAt,
  clauseObligations,
  elaborate,
  emptyEnv,
  isGlobal,
  obligation,
  ParamEnv,
  reportUnmet,
} from '../../traits/index.js';
import {
  type Clause,
  constDefaultOf,
  evaluateClosedConsts,
  type GenericArg,
  type GenericParam,
  HAS_PARAM,
  Has,
  has,
  instantiate,
  isLangItem,
  type TypeContext,
  walk as walkTerm,
  writtenGenericsOf,
} from '../../types/index.js';
import { Proof, withImplied } from '../proof.js';

/** Starts the proof that an item is well-formed, with what can be said of its assumptions alone. */
export function beginProof(cx: TypeContext, item: Def): Proof {
  const proof = new Proof(cx, item);
  checkAssumptions(cx, item);
  if (!cx.session.features.has('trivial_bounds')) requireGlobalBounds(proof);
  return proof;
}

export function checkOnlyClauses(cx: TypeContext, item: Def): boolean {
  const proof = beginProof(cx, item);
  requireClauses(proof);
  return proof.conclude();
}

/** The associated types that an item's bounds mention must exist. */
function checkAssumptions(cx: TypeContext, item: Def): void {
  const declared = cx.predicatesOf(item).map(({ predicate }) => predicate);
  if (!declared.some((predicate) => has(predicate, Has.Projection))) return;
  const clauses = elaborate(
    cx,
    declared.map((predicate) => evaluateClosedConsts(cx, predicate)),
  );
  const proof = new Proof(cx, item, new ParamEnv(clauses));
  const cause = causeAt(headSpanOf(item));
  for (const clause of clauses) if (clause.kind !== 'outlives') proof.normalize(clause, cause);
  if (!proof.conclude()) return;
  // Bounds on lifetimes may rely on the normal form of the others.
  const later = new Proof(cx, item);
  for (const clause of clauses) if (clause.kind === 'outlives') later.normalize(clause, cause);
  later.conclude();
}

/** A bound that names no parameter cannot be assumed: it is simply true or false. */
function requireGlobalBounds(proof: Proof): void {
  const { cx, item } = proof;
  const clauses = cx.ownPredicatesOf(item).filter(({ predicate }) => predicate.kind !== 'wellFormed');
  if (!clauses.some(({ predicate }) => isGlobal(predicate))) return;
  const unaided = new Proof(cx, item, emptyEnv(cx));
  const written = writtenGenericsOf(item)?.predicates ?? [];
  const obligations = clauses.map(({ predicate, span }) => obligation(predicate, causeAt(span)));
  for (const { predicate, cause } of withImplied(cx, obligations)) {
    if (!isGlobal(predicate)) continue;
    const span = written.find((each) => contains(each.span, cause.span))?.span ?? cause.span;
    unaided.require(proof.normalize(predicate, causeAt(cause.span)), causeAt(span, 'trivialBound'));
  }
  const unmet = unaided.fulfillment.solve();
  if (unmet.length > 0) reportUnmet(unaided.inference, unmet);
}

export function requireClauses(proof: Proof): void {
  const { cx, item } = proof;
  const defaults = cx.genericsOf(item).own.filter(({ hasDefault }) => hasDefault);
  for (const param of defaults) requireDefault(proof, param);
  for (const clause of cx.predicatesOf(item)) requireClause(proof, clause);
  if (defaults.length > 0) requireBoundsOfDefaults(proof, defaults);
}

export function requireClause(proof: Proof, { predicate, span }: Clause): void {
  if (predicate.kind === 'trait' && isLangItem(predicate.def, 'sized') && predicate.args[0].kind === 'param') return;
  proof.fulfillment.register(clauseObligations(proof.inference, predicate, causeAt(span)));
  proof.demandOf(predicate, span);
}

function defaultOf(cx: TypeContext, { sort, def }: GenericParam): GenericArg {
  return sort === 'const' ? constDefaultOf(cx, def) : cx.typeOf(def);
}

/** A default that names other parameters is checked where it is used. */
function requireDefault(proof: Proof, param: GenericParam): void {
  const { cx } = proof;
  const value = evaluateClosedConsts(cx, defaultOf(cx, param));
  const { span } = param.def.node;
  if (!has(value, HAS_PARAM)) {
    proof.requireWellFormed(value, causeAt(span));
  } else if (value.kind === 'constParam') proof.require(cx.constHasType(value, cx.typeOf(param.def)), causeAt(span));
}

/** A bound on just one parameter must hold of its default. */
function requireBoundsOfDefaults(proof: Proof, defaults: readonly GenericParam[]): void {
  const { cx, item } = proof;
  const args = [...cx.identityArgs(item)];
  for (const param of defaults) {
    const value = defaultOf(cx, param);
    if (!has(value, HAS_PARAM)) args[param.index] = value;
  }
  const clauses = cx.ownPredicatesOf(item);
  for (const [index, { predicate, span }] of clauses.entries()) {
    const terms = walkTerm(predicate);
    const params = terms.filter(({ kind }) => kind === 'param' || kind === 'constParam');
    if (params.length !== 1 || terms.some(({ sort }) => sort === 'region')) continue;
    const bound = instantiate(cx, predicate, args);
    if (has(bound, HAS_PARAM) || clauses.some((clause) => clause.predicate === bound)) continue;
    proof.require(
      proof.normalize(bound, causeAt(span)),
      causeAt(span, { kind: 'bound', item, span, index, site: null }),
    );
  }
}
