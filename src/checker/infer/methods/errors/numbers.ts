import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore } from '../../../../diagnostics/edits.js';
import { endOf, textOf } from '../../../../source/span.js';
import type { Local } from '../../../resolve/index.js';
import { type Node, withoutParens } from '../../../syntax/ast/index.js';
import { traitValuesNamed } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { findMethod } from '../lookups.js';
import { type Failure, VERBOSE } from './failure.js';

/** E0689: some kind of number has the method, but the receiver could still be any. */
export function explainAmbiguousNumber({ search, receiver, site }: Failure): DiagnosticBuilder | null {
  const { bx, name, span } = search;
  const { cx } = bx;
  if (site.kind !== 'MethodCallExpr' || (receiver.kind !== 'intVariable' && receiver.kind !== 'floatVariable'))
    return null;
  const numbers = [cx.ints.i32, cx.ints.u32, cx.ints.u8, cx.floats.f32, cx.floats.f64];
  const isInherent = numbers.some((type) => cx.inherentImpls(type, name).length > 0);
  if (!isInherent && traitValuesNamed(cx, name).length === 0) return null;

  const diagnostic = error(
    `can't call method \`${name}\` on ambiguous numeric type \`${cx.print(receiver)}\``,
    'E0689',
  ).primary(span);
  const concrete = receiver.kind === 'intVariable' ? 'i32' : 'f32';
  const value = withoutParens(site.receiver);
  const res = value.kind === 'PathExpr' ? bx.resolutions.ofPath(value.path).base : null;
  if (res?.kind === 'local') adviseOnBinding(bx, diagnostic, res.local, concrete);
  else if (value.kind === 'LiteralExpr') {
    const message = `you must specify a concrete type for this numeric value, like \`${concrete}\``;
    diagnostic.suggest(value.span, `${textOf(value.span).replace(/\.$/, '')}_${concrete}`, message, VERBOSE);
  }
  return diagnostic;
}

function adviseOnBinding(bx: BodyContext, diagnostic: DiagnosticBuilder, { pattern }: Local, concrete: string): void {
  const message = 'you must specify a type for this binding';
  const above = [...bx.parents.above(pattern)];
  const depth = above.findIndex(({ kind }) => kind !== 'ReferencePattern');
  const holder = above[depth];
  if (holder?.kind === 'LetStatement' && depth === 0) {
    const type = holder.type ? holder.type.span : endOf(pattern.span);
    diagnostic.suggest(type, holder.type ? concrete : `: ${concrete}`, `${message}, like \`${concrete}\``, VERBOSE);
  } else if (holder?.kind === 'Param' && depth > 0) {
    const references = above.slice(0, depth).map((node) => ('mutable' in node && node.mutable ? '&mut ' : '&'));
    diagnostic
      .label(pattern.span, message)
      .suggest(
        endOf(holder.pattern.span),
        `: ${references.reverse().join('')}${concrete}`,
        'specify the type in the closure argument list',
        VERBOSE,
      );
  } else diagnostic.label(pattern.span, `${message}, like \`${concrete}\``);
}

/** E0689: in `0..n.rev()`, the method was meant for the whole range. */
export function explainUnwrappedRange({ search, receiver, site }: Failure): DiagnosticBuilder | null {
  const { bx, name, span } = search;
  let end: Node = site;
  let range = bx.parents.of(end);
  for (; range?.kind === 'MethodCallExpr' && range.receiver === end; range = bx.parents.of(end)) end = range;
  if (site.kind !== 'MethodCallExpr' || range?.kind !== 'RangeExpr' || range.end !== end || !range.start) return null;
  const whole = bx.cx.adt(bx.cx.langItem(range.inclusive ? 'RangeInclusive' : 'Range'), [receiver]);
  if (!findMethod(bx, whole, name, null)) return null;
  const message = `can't call method \`${name}\` on type \`${bx.print(receiver)}\``;
  return error(message, 'E0689')
    .primary(span, message)
    .suggestEdits(
      [insertBefore(range.span, '('), insertAfter(site.receiver.span, ')')],
      `you must surround the range in parentheses to call its \`${name}\` function`,
      VERBOSE,
    );
}
