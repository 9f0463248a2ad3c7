// Common slips in one call of an iterator chain, which give its items the wrong type.

import { type ClosureExpr, type MethodCallExpr, withoutParens } from '../../../syntax/ast/index.js';
import { endPoint } from '../../../syntax/source-text.js';
import { isUnit, type Type, writtenGenericsOf } from '../../../types/index.js';
import type { Trail } from '../chain/notes.js';
import { hasLangTrait } from '../questions.js';
import { resolvedTypeOf } from '../syntax.js';
import { addingPredicate } from './constrain.js';
import { VERBOSE } from './edits.js';

/** `item` is what the chain yields after `call`, and `involved` the other type that the bound names. */
export function suggestMendingLink(trail: Trail, call: MethodCallExpr, item: Type, involved: Type): void {
  const { cx, inference, diagnostic } = trail;
  const { name, span } = call.method.ident;
  const [mapper] = call.args;
  if (name === 'map' && mapper?.kind === 'ClosureExpr') {
    if (isUnit(item)) suggestKeepingValue(trail, mapper);
    else if (item.kind === 'ref') noteClonedReference(trail, mapper, item);
  }
  const source =
    name === 'into_iter' &&
    involved.kind === 'ref' &&
    inference.canEquate(involved.pointee, item) &&
    resolvedTypeOf(inference, call.receiver);
  if (source)
    diagnostic.suggest(
      span,
      involved.mutable ? 'iter_mut' : 'iter',
      `consider not consuming the \`${cx.print(source)}\` to construct the \`Iterator\``,
      VERBOSE,
    );
}

/** `.map(|x| { f(x); })` */
function suggestKeepingValue({ inference, diagnostic }: Trail, { body }: ClosureExpr): void {
  const last = body.kind === 'BlockExpr' ? body.block.statements.at(-1) : null;
  if (last?.kind !== 'ExprStatement' || !last.semicolon) return;
  const type = resolvedTypeOf(inference, last.expr);
  if (type && !isUnit(type)) diagnostic.suggest(endPoint(last.span), '', 'consider removing this semicolon', VERBOSE);
}

/** `.map(|x| x.clone())`, where only the reference can be cloned. */
function noteClonedReference(
  { cx, inference, diagnostic }: Trail,
  mapper: ClosureExpr,
  item: Extract<Type, { kind: 'ref' }>,
): void {
  const body = withoutParens(mapper.body);
  if (
    body.kind !== 'MethodCallExpr' ||
    body.method.ident.name !== 'clone' ||
    hasLangTrait(inference, item.pointee, 'clone')
  )
    return;
  const pointee = cx.print(item.pointee);
  diagnostic.label(
    body.callSpan,
    `this method call is cloning the reference \`&${pointee}\`, not \`${pointee}\` which doesn't implement \`Clone\``,
  );
  const generics = item.pointee.kind === 'param' && inference.owner && writtenGenericsOf(inference.owner);
  if (generics)
    diagnostic.suggestEdits(
      [addingPredicate(generics, `${pointee}: Clone`)],
      `consider further restricting type parameter \`${pointee}\``,
      VERBOSE,
    );
}
