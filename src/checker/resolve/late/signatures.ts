// Resolves the parameters and the return type of a function, and picks the lifetime that the return type may leave out.

import { isSelfParam, type Node, type Pattern, type Type, walk } from '../../syntax/ast/index.js';
import { missingLifetimes } from '../errors/lifetimes/missing.js';
import { defOfRes, type LifetimeRes, type Res } from '../res.js';
import { visit } from './visit.js';
import type { ElidedLifetime, InputLifetime, Walker } from './walker.js';

export interface Signature {
  /** The function, function pointer type or bound that owns the lifetimes that are left out. */
  readonly binder: Node;
  /** Only a function with a body has patterns that count. */
  readonly inputs: readonly { readonly type: Type; readonly pattern: Pattern | null }[];
  readonly output: Type | null;
}

/** A signature whose return type leaves out a lifetime that it may not. */
export interface ElisionFailure extends Signature {
  /** Those of each input. */
  readonly lifetimes: readonly (readonly InputLifetime[])[];
}

export function resolveSignature(w: Walker, signature: Signature): void {
  const { binder, inputs, output } = signature;
  const isFunction = binder.kind === 'FnItem';
  const lifetimes: InputLifetime[][] = [];
  w.withElision({ kind: 'fresh', binder, explicitPaths: isFunction && binder.header.coroutine !== null }, () =>
    w.withParametersOwner(isFunction ? binder : null, () => {
      for (const { type } of inputs) {
        w.inputs = [];
        lifetimes.push(w.inputs);
        visit(w, type);
      }
    }),
  );
  if (!output) return;
  const res = pickLifetime(w, signature, lifetimes);
  const omissions: ElidedLifetime[] = [];
  w.withElision(res ? { kind: 'known', res } : { kind: 'ambiguous', omissions }, () =>
    w.withParametersOwner(null, () => visit(w, output)),
  );
  if (omissions.length > 0) w.report(missingLifetimes(w, omissions, { ...signature, lifetimes }));
}

export function distinctLifetimes(lifetimes: readonly LifetimeRes[]): LifetimeRes[] {
  const keyOf = (res: LifetimeRes) => (res.kind === 'parameter' ? res.def : res.kind);
  return [...new Map(lifetimes.map((res) => [keyOf(res), res])).values()];
}

function pickLifetime(
  w: Walker,
  { binder, inputs }: Signature,
  lifetimes: readonly InputLifetime[][],
): LifetimeRes | null {
  const hasSelf = binder.kind === 'FnItem' && binder.params.length > 0 && isSelfParam(binder.params[0]);
  const ofSelf = hasSelf ? lifetimesOfSelf(w, inputs[0].type) : [];
  const carriers = lifetimes.slice(hasSelf ? 1 : 0).filter((list) => list.length > 0);
  if (ofSelf.length === 0 && carriers.length !== 1) return null;
  const candidates = distinctLifetimes(ofSelf.length > 0 ? ofSelf : carriers[0].map(({ res }) => res));
  return candidates.length === 1 ? candidates[0] : null;
}

/** Those of the references in a receiver's type that lead to `Self`. */
function lifetimesOfSelf(w: Walker, receiver: Type): LifetimeRes[] {
  const found: LifetimeRes[] = [];
  walk(receiver, (node) => {
    if (node.kind === 'ReferenceType' && mentionsSelf(w, node.type)) found.push(w.tables.ofLifetime(node));
    return node.kind !== 'AnonConst';
  });
  return found;
}

function mentionsSelf(w: Walker, type: Type): boolean {
  if (type.kind === 'ImplicitSelfType') return true;
  const impl = w.owner.parent?.node;
  const own = impl?.kind === 'ImplItem' ? resOfType(w, impl.selfType) : null;
  const isNominal = own?.kind === 'primitive' || ['struct', 'enum', 'union'].includes(defOfRes(own)?.kind ?? '');
  let found = false;
  walk(type, (node) => {
    const res = resOfType(w, node);
    found ||= res?.kind === 'self-alias' || res?.kind === 'self-parameter' || (isNominal && res === own);
    return node.kind !== 'AnonConst';
  });
  return found;
}

/** What a type that is a whole, unqualified path names. */
export function resOfType(w: Walker, type: Node): Res | null {
  const resolution = type.kind === 'PathType' && !type.qself ? w.tables.paths.get(type.path.id) : null;
  return resolution?.unresolvedSegments === 0 ? resolution.base : null;
}
