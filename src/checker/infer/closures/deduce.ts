// What the expected type of a closure says of its signature and its kind.

import type { Span } from '../../../source/span.js';
import { boundsOfAlias, callTraitOf, elaborate } from '../../traits/index.js';
import {
  CLOSURE_KINDS,
  type ClosureKind,
  dynBoundsFor,
  isLangItem,
  mentions,
  type Predicate,
  type ProjectionPredicate,
  parentOf,
  type Signature,
  type Type,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';

export interface Deduced {
  /** For an async closure, the output is that of its future. */
  readonly signature: Signature | null;
  readonly kind: ClosureKind | null;
  /** Where the bound that gave the signature is needed. */
  readonly source: Span | null;
}

export const NOTHING_DEDUCED: Deduced = { signature: null, kind: null, source: null };

interface Hint {
  readonly predicate: Predicate;
  readonly span: Span | null;
}

export function deduceClosure(bx: BodyContext, expected: Type, isAsync: boolean): Deduced {
  if (expected.kind === 'fnPointer' && !isAsync) {
    return {
      signature: bx.cx.signature(expected.signature.inputs, expected.signature.output),
      kind: 'Fn',
      source: null,
    };
  }
  let { signature, kind, source } = NOTHING_DEDUCED;
  for (const { predicate, span } of boundsOn(bx, expected)) {
    const trait =
      predicate.kind === 'projects' ? parentOf(predicate.alias.def) : predicate.kind === 'trait' ? predicate.def : null;
    const call = trait && callTraitOf(trait);
    if (!call || (call.isAsync && !isAsync)) continue;
    // A `dyn` type spells out the output of any `Fn` supertrait, which says nothing of which one it is.
    const showsKind = expected.kind !== 'dyn' || predicate.kind === 'trait';
    if (showsKind && (!kind || CLOSURE_KINDS.indexOf(call.kind) < CLOSURE_KINDS.indexOf(kind))) kind = call.kind;
    if (signature || predicate.kind !== 'projects' || predicate.alias.def.name !== 'Output') continue;
    const found = signatureFrom(bx, predicate, isAsync && !call.isAsync);
    if (found && !mentions(found, expected)) [signature, source] = [found, span];
  }
  return { signature, kind, source };
}

function boundsOn(bx: BodyContext, type: Type): Hint[] {
  const { cx, inference } = bx;
  const anywhere = (predicate: Predicate): Hint => ({
    predicate: bx.normalize(predicate, bx.owner.nameSpan),
    span: null,
  });
  if (type.kind === 'opaque') return boundsOfAlias(cx, type).map(anywhere);
  if (type.kind === 'dyn') return dynBoundsFor(cx, type, type).map(anywhere);
  if (type.kind !== 'variable') return [];
  const isOnType = (predicate: Predicate): boolean => {
    const self = predicate.kind === 'trait' || predicate.kind === 'projects' ? predicate.parts[0] : null;
    return self?.sort === 'type' && inference.shallow(self) === type;
  };
  const direct = bx.fulfillment.pending.filter(({ predicate }) => isOnType(predicate)).reverse();
  const implied = direct.flatMap(({ predicate, cause: { span } }) =>
    elaborate(cx, [predicate])
      .slice(1)
      .filter(isOnType)
      .map((each) => ({ predicate: bx.normalize(each, span), span })),
  );
  return [...direct.map(({ predicate, cause }) => ({ predicate, span: cause.span })), ...implied];
}

/** `returnsFuture`: an async closure is wanted as a plain one, so the bound's output is the future itself. */
function signatureFrom(bx: BodyContext, bound: ProjectionPredicate, returnsFuture: boolean): Signature | null {
  const { alias, type } = bx.inference.resolve(bound);
  const inputs = alias.args[1];
  if (inputs?.kind !== 'tuple') return null;
  return bx.cx.signature(inputs.elements, returnsFuture ? awaitedTypeOf(bx, type) : type);
}

function awaitedTypeOf(bx: BodyContext, future: Type): Type {
  for (const { predicate } of boundsOn(bx, future)) {
    if (predicate.kind === 'projects' && isLangItem(predicate.alias.def, 'future_output')) return predicate.type;
  }
  return bx.newType(bx.owner.nameSpan);
}
