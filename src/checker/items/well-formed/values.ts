// Functions, constants, statics and associated items.

import { error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { causeAt, clauseObligations } from '../../traits/index.js';
import {
  hasSelfParam,
  isLangItem,
  liberate,
  opaquesDefinedBy,
  type Signature,
  type Type,
  type TypeContext,
  typeQuery,
} from '../../types/index.js';
import { hasFiniteSize } from '../data/recursion.js';
import { Proof } from '../proof.js';
import { fnSyntaxOf, hasValue, typeSpanOf } from '../syntax.js';
import { beginProof, requireClause, requireClauses } from './clauses.js';
import { checkReceiver } from './receivers.js';

export function checkFunction(cx: TypeContext, fn: Def): void {
  const proof = beginProof(cx, fn);
  requireSignature(proof);
  proof.conclude();
}

function requireSignature(proof: Proof): Signature {
  const { cx, item } = proof;
  const { params, returnType, returnSpan, body } = fnSyntaxOf(item);
  const declared = liberate(cx, cx.signatureOf(item), item);
  const causes = declared.parts.map((_, index) => {
    const written = index < declared.inputs.length ? params[index].type : returnType;
    return proof.causeIn(written?.span ?? returnSpan, written ? [written] : []);
  });
  const types = [...declared.inputs, declared.output].map((type, index) => proof.normalize(type, causes[index]));
  for (const [index, type] of types.entries()) proof.requireWellFormed(type, causes[index]);
  requireClauses(proof);
  const signature = cx.signature(types.slice(0, -1), types[types.length - 1], declared);
  if (signature.abi === 'rust-call') requireTupledInputs(proof, signature.inputs);
  if (body && returnType) proof.requireTrait(signature.output, 'sized', causeAt(returnSpan, 'sizedReturn'));
  return signature;
}

function requireTupledInputs(proof: Proof, inputs: readonly Type[]): void {
  const { cx, item } = proof;
  const span = headSpanOf(item);
  const rest = inputs.slice(Number(hasSelfParam(item)));
  for (const trait of rest.length > 0 ? ['tuple_trait', 'sized'] : []) {
    proof.requireTrait(rest[0], trait, causeAt(span, 'rustCall'));
  }
  if (rest.length === 1) return;
  cx.report(error('functions with the "rust-call" ABI must take a single non-self tuple argument').primary(span));
}

export function checkConstant(cx: TypeContext, item: Def): void {
  const proof = beginProof(cx, item);
  const span = typeSpanOf(item);
  proof.requireTrait(proof.requireTypeOf(item, span), 'sized', causeAt(span, 'sizedConst'));
  requireClauses(proof);
  proof.conclude();
}

export function checkStatic(cx: TypeContext, item: Def): void {
  const proof = beginProof(cx, item);
  const span = typeSpanOf(item);
  const type = proof.requireTypeOf(item, span);
  const isForeign = item.parent?.kind === 'foreign-module';
  const isMutable = item.node.kind === 'StaticItem' && item.node.mutable;

  if (isForeign && item.attribute('linkage') && !canBeNull(type))
    cx.report(error('invalid type for variable with `#[linkage]` attribute', 'E0791').primary(headSpanOf(item)));
  if (!isForeign || tailOfStruct(cx, type).kind !== 'foreign') {
    proof.requireTrait(type, 'sized', causeAt(headSpanOf(item), 'sizedConst'));
  }
  // Its value is not checked against a type that makes no sense.
  if (!proof.conclude()) cx.supply(typeQuery, item, cx.error);
  else if (!isForeign && !isMutable && !item.attribute('thread_local')) {
    proof.requireTrait(type, 'sync', causeAt(span, 'sharedStatic'));
    proof.conclude();
  }
}

export function tailOfStruct(cx: TypeContext, type: Type): Type {
  const last = type.kind === 'adt' && type.def.kind === 'struct' ? type.def.children.at(-1) : null;
  return last && type.kind === 'adt' && hasFiniteSize(cx, type.def)
    ? tailOfStruct(cx, cx.typeOf(last, type.args))
    : type;
}

export function checkAssociatedItem(cx: TypeContext, item: Def): void {
  const proof = beginProof(cx, item);
  const span = headSpanOf(item);
  const inTrait = item.parent?.kind === 'trait';
  if (item.kind === 'associated-function') {
    const signature = requireSignature(proof);
    if (hasSelfParam(item) && !checkReceiver(proof, signature.inputs[0])) return;
  } else if (item.kind === 'associated-const') {
    const type = proof.requireTypeOf(item, span);
    if (hasValue(item)) proof.requireTrait(type, 'sized', causeAt(span, 'sizedConst'));
  } else {
    if (inTrait) for (const bound of cx.itemBounds(item)) requireClause(proof, bound);
    if (hasValue(item)) proof.requireTypeOf(item, span);
  }
  proof.conclude();
  if (inTrait && item.kind === 'associated-function') checkReturnedBounds(cx, item);
}

/** In a trait, each returned `impl Trait` is an associated type, whose bounds must make sense. */
function checkReturnedBounds(cx: TypeContext, method: Def): void {
  for (const opaque of opaquesDefinedBy(cx, method)) {
    const proof = new Proof(cx, method);
    for (const { predicate, span } of cx.itemBounds(opaque)) {
      proof.fulfillment.register(clauseObligations(proof.inference, predicate, causeAt(span)));
    }
    proof.conclude();
  }
}

/** A weak symbol may be absent, so its static holds its address: a raw pointer, or an `Option` of some other. */
function canBeNull(type: Type): boolean {
  if (type.kind === 'adt' && isLangItem(type.def, 'Option'))
    return ['ref', 'fnPointer', 'adt'].includes(type.args[0].kind);
  return type.kind === 'pointer' || type.kind === 'error';
}
