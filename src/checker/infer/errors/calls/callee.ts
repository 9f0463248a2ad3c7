import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { replace } from '../../../../diagnostics/edits.js';
import { type CallExpr, loneIdent, type PathExpr } from '../../../syntax/ast/index.js';
import { UNAMBIGUOUS } from '../../../syntax/precedence.js';
import { spanBetween, spanUntil, withStart } from '../../../syntax/spans.js';
import { Has, has, parentOf } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { findMethod } from '../../methods/index.js';
import { needsParens, VERBOSE } from '../advice.js';

export function argumentsAreNoTuple({ span }: CallExpr): DiagnosticBuilder {
  return error(
    'cannot use call notation; the first type parameter for the function trait is neither a tuple nor unit',
    'E0059',
  ).primary(span);
}

/** Resolution holds back the error for `name(value)`, as `value` may have a method of that name. */
export function releaseUnresolvedCallee(bx: BodyContext, call: CallExpr): void {
  const { callee, args } = call;
  if (callee.kind !== 'PathExpr') return;
  const diagnostic = bx.session.release(callee.path.id);
  if (diagnostic && callee.path.segments.length === 2) suggestInstanceMethod(bx, diagnostic, callee);
  const ident = loneIdent(callee.path);
  const type = args.length > 0 ? bx.typeOf(args[0]) : null;
  const method = diagnostic && ident && type && !has(type, Has.Error) ? findMethod(bx, type, ident.name, null) : null;
  if (!diagnostic || !method || !type) return;
  const [receiver, next] = args;
  const isBare = !needsParens(receiver, UNAMBIGUOUS);
  const edits = [
    replace(spanUntil(callee.span, receiver.span), isBare ? '' : '('),
    next
      ? replace(spanBetween(receiver.span, next.span), `${isBare ? '' : ')'}.${method.name}(`)
      : replace(withStart(call.span, receiver.span.end), `${isBare ? '' : ')'}.${method.name}()`),
  ];
  const owner = parentOf(method);
  const where = owner.kind === 'trait' ? `\`${bx.cx.printPath(method)}\` on` : `\`${method.name}\` on`;
  const [taken] = bx.cx.signatureOf(method).inputs;
  const isBorrowed = taken.kind === 'ref' && (type.kind !== 'ref' || owner.kind === 'trait');
  const passed = isBorrowed ? bx.refTo(type, taken.mutable) : type;
  diagnostic.suggestEdits(edits, `use the \`.\` operator to call the method ${where} \`${bx.print(passed)}\``, VERBOSE);
}

/** `variable::method()` */
function suggestInstanceMethod(bx: BodyContext, diagnostic: DiagnosticBuilder, { path }: PathExpr): void {
  const [first, second] = path.segments;
  const type = [...bx.results.localTypes].findLast(([local]) => local.ident.name === first.ident.name)?.[1];
  if (!type || !findMethod(bx, bx.inference.resolve(type), second.ident.name, null)) return;
  diagnostic.suggest(
    spanBetween(first.span, second.span),
    '.',
    'you may have meant to call an instance method',
    VERBOSE,
  );
}
