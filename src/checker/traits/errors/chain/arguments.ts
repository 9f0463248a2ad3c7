import { endOf, sameSpan, startOf } from '../../../../source/span.js';
import { type Expr, withoutParens } from '../../../syntax/ast/index.js';
import { spanUntil } from '../../../syntax/spans.js';
import { Has, has } from '../../../types/index.js';
import type { ArgumentReason } from '../../cause.js';
import { callTraitOf } from '../../solve/builtin/calls.js';
import { VERBOSE } from '../suggestions/edits.js';
import { adjustedTypeOf, innermostTail } from '../syntax.js';
import { noteMethodChain } from './method-chain.js';
import type { Trail } from './notes.js';
import { suggestNotDereferencing } from './places.js';

export function noteArgument(trail: Trail, reason: ArgumentReason): void {
  const { diagnostic } = trail;
  const { argument, call } = reason;
  if (withoutParens(argument).kind === 'BlockExpr') noteBlock(trail, argument);
  else suggestNotDereferencing(trail, argument);
  noteMethodChain(trail, reason);
  const callee = call.kind === 'CallExpr' ? call.callee.span : call.method.ident.span;
  if (!sameSpan(callee, diagnostic.primarySpans[0]))
    diagnostic.label(callee, 'required by a bound introduced by this call');
}

function noteBlock({ cx, inference, diagnostic, predicate }: Trail, block: Expr): void {
  const tail = innermostTail(block);
  const type = adjustedTypeOf(inference, tail);
  const label = type && !has(type, Has.Error) ? `this tail expression is of type \`${cx.print(type, 'short')}\`` : '';
  if (!sameSpan(tail.span, diagnostic.primarySpans[0])) diagnostic.label(tail.span, label);
  const inputs = predicate.kind === 'trait' && callTraitOf(predicate.def) ? predicate.args[1] : null;
  if (inputs?.kind !== 'tuple') return;
  const first = block.kind === 'BlockExpr' ? block.block.statements.at(0) : null;
  const closure = first?.kind === 'ExprStatement' ? first.expr : null;
  if (closure?.kind === 'ClosureExpr') {
    const edits = [
      { span: spanUntil(block.span, closure.span), replacement: '' },
      { span: endOf(closure.headSpan), replacement: ' {' },
    ];
    diagnostic.suggestEdits(
      edits,
      'you might have meant to open the closure body instead of placing a closure within a block',
      VERBOSE,
    );
    return;
  }
  const message = 'you might have meant to create the closure instead of a block';
  diagnostic.suggest(startOf(block.span), `|${inputs.elements.map(() => '_').join(', ')}| `, message, VERBOSE);
}
