// Values near the receiver that do have the method.

import { note } from '../../../../../diagnostics/builder.js';
import type { Local } from '../../../../resolve/index.js';
import type { Expr } from '../../../../syntax/ast/index.js';
import { isUnit } from '../../../../types/index.js';
import { bare } from '../../../syntax.js';
import { findMethod } from '../../lookups.js';
import type { Missing } from '../failure.js';

/** In `a.b().c().name()`, labels each earlier link whose type has the method. */
export function labelEarlierLinks(missing: Missing): void {
  const { bx, call, name, diagnostic } = missing;
  if (!call) return;
  for (let link = bare(call.receiver); link.kind === 'MethodCallExpr'; link = bare(link.receiver)) {
    const source = bare(link.receiver);
    const adjusted = bx.results.adjustedTypeOf(source);
    if (!adjusted || !findMethod(bx, bx.inference.resolve(adjusted), name, call)) continue;
    diagnostic.label(
      source.kind === 'MethodCallExpr' ? source.callSpan : source.span,
      `method \`${name}\` is available on \`${bx.print(adjusted)}\``,
    );
  }
  noteMutationInPlace(missing, call.receiver);
}

function noteMutationInPlace({ bx, name, call, receiver, diagnostic }: Missing, expr: Expr): void {
  const link = bare(expr);
  if (!isUnit(receiver) || link.kind !== 'MethodCallExpr') return;
  const taken = bx.results.adjustedTypeOf(link.receiver);
  if (taken?.kind !== 'ref' || !taken.mutable || !findMethod(bx, bx.inference.resolve(taken), name, call)) return;
  const { ident } = link.method;
  const subject = bare(link.receiver);
  const variable = subject.kind === 'PathExpr' ? `\`${subject.path.segments[0].ident.name}\`` : null;
  const message = `method \`${ident.name}\` modifies its receiver in-place`;
  const child = note(variable ? message : `${message}, it is not meant to be used in method chains.`).primary(
    ident.span,
    `this call modifies ${variable ?? 'its receiver'} in-place`,
  );
  if (variable) child.label(subject.span, 'you probably want to use this value after calling the method...');
  diagnostic.child(child);
  if (variable) diagnostic.note(`...instead of the \`()\` output of method \`${ident.name}\``);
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
