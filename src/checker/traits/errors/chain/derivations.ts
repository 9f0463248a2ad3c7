// The steps that the solver took: "required for `A` to implement `B`", "required because it appears within".

import { note } from '../../../../diagnostics/builder.js';
import { overlaps, sameSpan } from '../../../../source/span.js';
import { isFromDerive } from '../../../expand/hygiene.js';
import { headSpanOf } from '../../../resolve/index.js';
import { counted } from '../../../session/wording.js';
import { withExpansion } from '../../../syntax/spans.js';
import { isLangItem, isTrait, printTraitPath, selfTypeOf, type TraitRef, type Type } from '../../../types/index.js';
import { type DerivedReason, type ImplClause, type Reason, rootReasonOf } from '../../cause.js';
import { callTraitOf } from '../../solve/builtin/calls.js';
import { isOpaqueFuture, nounOfCoroutine } from '../mismatch/nouns.js';
import type { Trail } from './notes.js';

/** Returns the next reason to explain. */
export function noteDerivation(trail: Trail, reason: DerivedReason): Reason | null {
  const bound = trail.inference.resolve(reason.bound);
  trail.predicate = bound;
  if (reason.via === 'wellFormed') return reason.parent;
  // Nobody wrote this bound: it is how `?` works.
  if (isLangItem(bound.def, 'FromResidual')) return null;
  if (reason.via !== 'builtin') {
    noteImpl(trail, bound, reason.via);
    return skipRepeats(trail, reason);
  }
  const container = selfTypeOf(bound);
  if (!callTraitOf(bound.def) || container.kind !== 'closure') noteContainer(trail, container);
  trail.containers.push(container);
  const { parent } = reason;
  const outer =
    parent.kind === 'derived' && parent.via === 'builtin' ? trail.inference.resolve(selfTypeOf(parent.bound)) : null;
  return outer && (trail.containers.includes(outer) || wrapsItself(outer)) ? rootReasonOf(parent) : parent;
}

function wrapsItself(type: Type): boolean {
  return type.kind === 'adt' && type.args.length === 1 && type.args[0].kind === 'adt' && type.args[0].def === type.def;
}

function requiredFor({ cx }: Trail, bound: TraitRef): string {
  return `required for \`${cx.print(bound.args[0])}\` to implement \`${printTraitPath(cx, bound)}\``;
}

function noteImpl(trail: Trail, bound: TraitRef, { impl, span }: ImplClause): void {
  const child = note(requiredFor(trail, bound));
  trail.diagnostic.child(child);
  const { node } = impl;
  if (impl.crate.isLocal && isTrait(impl)) child.primary(impl.nameSpan);
  if (!impl.crate.isLocal || node.kind !== 'ImplItem' || !node.trait) return;
  const name = printTraitPath(trail.cx, bound);
  if (isFromDerive(node.trait.span)) {
    child.primary(withExpansion(node.selfType.span, node.trait.span.expansion));
    if (span)
      child.label(
        span,
        isFromDerive(span) ? `type parameter would need to implement \`${name}\`` : 'unsatisfied trait bound',
      );
    if (name !== 'Copy') trail.diagnostic.help(`consider manually implementing \`${name}\` to avoid undesired bounds`);
    return;
  }
  child.primary(node.trait.span).primary(node.selfType.span);
  if (span && !overlaps(span, node.selfType.span)) {
    const isImplicit = node.generics.params.some((param) => sameSpan(param.span, span));
    child.label(span, `unsatisfied trait bound ${isImplicit ? 'implicitly ' : ''}introduced here`);
  }
}

/** A run of impls of traits that have been named already is shown by its last. */
function skipRepeats(trail: Trail, first: DerivedReason): Reason {
  trail.traits.add(first.bound.def);
  let last = first;
  let count = 0;
  while (
    last.parent.kind === 'derived' &&
    typeof last.parent.via !== 'string' &&
    trail.traits.has(last.parent.bound.def)
  ) {
    last = last.parent;
    count++;
  }
  if (count === 0) return first.parent;
  const bound = trail.inference.resolve(last.bound);
  trail.predicate = bound;
  trail.diagnostic.note(`${counted(count, 'redundant requirement')} hidden`).note(requiredFor(trail, bound));
  return last.parent;
}

function noteContainer({ cx, diagnostic, containers }: Trail, type: Type): void {
  const within = `required because it appears within the type \`${cx.print(type)}\``;
  switch (type.kind) {
    case 'adt':
      diagnostic.note(within, type.def.nameSpan);
      break;
    case 'opaque':
      if (!isOpaqueFuture(cx, type) || containers.at(-1)?.kind !== 'coroutine')
        diagnostic.note(within, headSpanOf(type.def));
      break;
    case 'coroutine': {
      const { node } = type.def;
      diagnostic.note(
        `required because it's used within this ${nounOfCoroutine(type)}`,
        node.kind === 'FnItem' ? node.body?.span : headSpanOf(type.def),
      );
      break;
    }
    case 'closure':
      diagnostic.note("required because it's used within this closure", headSpanOf(type.def));
      break;
    case 'str':
      diagnostic.note('`str` is considered to contain a `[u8]` slice for auto trait purposes');
      break;
    default:
      diagnostic.note(within);
  }
}
