import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import type { AwaitExpr, ReturnExpr, TryExpr } from '../../syntax/ast/index.js';
import { type Clash, mismatchError } from '../../traits/index.js';
import type { BodyContext } from '../context.js';

export function returnOutsideFunction(bx: BodyContext, expr: ReturnExpr | TryExpr): DiagnosticBuilder {
  const diagnostic = error('return statement outside of function body', 'E0572').primary(expr.span);
  const { node } = bx.frame.def;
  let item = bx.frame.def;
  while (item.parent && ['anonymous-const', 'inline-const', 'closure'].includes(item.kind)) item = item.parent;
  if (node.kind === 'AnonConst' && item.node.kind === 'FnItem' && item.node.body) {
    diagnostic
      .label(node.value.span, 'the return is part of this body...')
      .label(item.node.span, '...not the enclosing function body');
  }
  return diagnostic;
}

export function awaitOutsideAsync({ frame: { def } }: BodyContext, { keywordSpan }: AwaitExpr): DiagnosticBuilder {
  const rule = 'only allowed inside `async` functions and blocks';
  const diagnostic = error(`\`await\` is ${rule}`, 'E0728').primary(keywordSpan, rule);
  return def.kind === 'const' || def.kind === 'static'
    ? diagnostic
    : diagnostic.label(headSpanOf(def), 'this is not `async`');
}

export function elseMustDiverge(bx: BodyContext, clash: Clash): DiagnosticBuilder {
  return mismatchError(bx.inference, clash, '`else` clause of `let...else` does not diverge')
    .help('try adding a diverging expression, such as `return` or `panic!(..)`')
    .help('...or use `match` instead of `let...else`');
}

export function yieldOutsideCoroutine(span: Span): DiagnosticBuilder {
  return error('yield expression outside of coroutine literal', 'E0627').primary(span);
}
