// Values near the receiver that do have the method.

import { note } from '../../../../../diagnostics/builder.js';
import type { Local } from '../../../../resolve/index.js';
import { associatedItem, isUnit } from '../../../../types/index.js';
import { bare } from '../../../syntax.js';
import { findMethod, pickMethod } from '../../lookups.js';
import type { Missing } from '../failure.js';
import { noteChangeInPlace } from '../in-place.js';

/** In `a.b().c().name()`, labels each earlier link whose type has the method. */
export function labelEarlierLinks(missing: Missing): void {
  const { bx, call, name, diagnostic } = missing;
  if (!call) return;
  for (let link = bare(call.receiver); link.kind === 'MethodCallExpr'; link = bare(link.receiver)) {
    const source = bare(link.receiver);
    const adjusted = bx.results.adjustedTypeOf(source);
    const pick = adjusted && pickMethod(bx, bx.inference.resolve(adjusted), name, call);
    if (!pick) continue;
    // Only the traits that were candidates for the link's own method are searched.
    if (pick.candidate.kind === 'trait' && !associatedItem(pick.candidate.trait, link.method.ident.name, 'value'))
      continue;
    diagnostic.label(
      source.kind === 'MethodCallExpr' ? source.callSpan : source.span,
      `method \`${name}\` is available on \`${bx.print(adjusted)}\``,
    );
  }
  const previous = bare(call.receiver);
  if (previous.kind === 'MethodCallExpr' && isUnit(missing.receiver)) noteChangeInPlace(bx, diagnostic, previous, null);
}

export function noteShadowedBinding({ bx, call, name, receiver, diagnostic }: Missing): void {
  const value = call && name !== 'write_fmt' ? bare(call.receiver) : null;
  const res = value?.kind === 'PathExpr' ? bx.resolutions.ofPath(value.path).base : null;
  if (res?.kind !== 'local') return;
  const { ident, pattern } = res.local;
  const blocks = new Set(bx.parents.above(pattern));
  const isShadowed = (local: Local): boolean => {
    const statement = bx.parents.of(local.pattern);
    const block = statement?.kind === 'LetStatement' && statement.init ? bx.parents.of(statement) : null;
    return block !== null && blocks.has(block) && local.pattern.span.start < pattern.span.start;
  };
  const earlier = [...bx.results.localTypes].find(
    ([local, type]) =>
      local.ident.name === ident.name && isShadowed(local) && findMethod(bx, bx.inference.resolve(type), name, call),
  );
  if (!earlier) return;
  const described = `\`${ident.name}\` of type \`${bx.print(earlier[1])}\` that has method \`${name}\``;
  diagnostic.child(
    note(`there's an earlier shadowed binding ${described} available`)
      .primary(earlier[0].pattern.span, `${described} defined earlier here`)
      .label(pattern.span, `earlier \`${ident.name}\` shadowed here with type \`${bx.print(receiver)}\``),
  );
}
