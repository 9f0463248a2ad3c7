// A `?` whose error cannot be converted to that of the function.

import { contains } from '../../../../source/span.js';
import { headSpanOf } from '../../../resolve/index.js';
import { type Expr, type TryExpr, withoutParens } from '../../../syntax/ast/index.js';
import { isDiagnosticItem, isLangItem, type Type, typeAt } from '../../../types/index.js';
import { chainOf, rootReasonOf } from '../../cause.js';
import { verdictOn } from '../questions.js';
import { adjustedTypeOf, declarationOf, findNode } from '../syntax.js';
import type { Missing } from './context.js';

const CONVERTS =
  'the question mark operation (`?`) implicitly performs a conversion on the error value using the `From` trait';

export function isErrorConversion({ bound, reason }: Missing): boolean {
  return rootReasonOf(reason).kind === 'questionMark' && isDiagnosticItem(bound.def, 'From');
}

/** Rewords the error if it is about the conversion. Returns whether it has shown where the wrong type comes from. */
export function explainQuestionMark(missing: Missing): boolean {
  const { cx, inference, diagnostic, bound, self, reason } = missing;
  if (!isErrorConversion(missing)) {
    const isBehindFrom = chainOf(reason).some(
      (link) => link.kind === 'derived' && isDiagnosticItem(link.bound.def, 'From'),
    );
    if (!isBehindFrom || isLangItem(bound.def, 'FromResidual')) return false;
    diagnostic.message = `\`?\` couldn't convert the error: \`${cx.print(bound)}\` is not satisfied`;
    diagnostic.note(CONVERTS);
    return false;
  }
  diagnostic.message = `\`?\` couldn't convert the error to \`${cx.print(self)}\``;
  const node = inference.owner?.node;
  if (node?.kind === 'FnItem' && node.returnType)
    diagnostic.label(node.returnType.span, `expected \`${cx.print(self)}\` because of this`);
  const isNoted = noteLocalTypes(missing, typeAt(bound.args, 1));
  diagnostic.note(CONVERTS);
  const operand = tryExprOf(missing)?.operand;
  if (operand) labelChain(missing, operand);
  return isNoted;
}

function tryExprOf({ inference, span }: Missing): TryExpr | null {
  return findNode(
    inference.owner?.node,
    (node): node is TryExpr => node.kind === 'TryExpr' && node.span.end === span.end && contains(node.span, span),
  );
}

function noteLocalTypes({ cx, diagnostic, self }: Missing, source: Type): boolean {
  const [from, to] = [source, self].map((type) => cx.print(type));
  const [sourceSpan, targetSpan] = [source, self].map((type) =>
    type.kind === 'adt' && type.def.crate.isLocal ? headSpanOf(type.def) : null,
  );
  if (targetSpan) diagnostic.note(`\`${to}\` needs to implement \`From<${from}>\``, targetSpan);
  else if (sourceSpan) diagnostic.note(`\`${from}\` needs to implement \`Into<${to}>\``, sourceSpan);
  return Boolean(targetSpan ?? sourceSpan);
}

/** Labels each call in `a.b().c()?` that changes the type of the error. */
function labelChain(missing: Missing, operand: Expr): void {
  const { cx, inference, diagnostic, bound, self } = missing;
  const links = chainBefore(missing, operand).map((expr) => ({
    expr,
    error: errorTypeOf(adjustedTypeOf(inference, expr)),
  }));
  let previous: Type | null = null;
  for (const { expr, error } of links) {
    if (!error) continue;
    const span = expr.kind === 'MethodCallExpr' ? expr.callSpan : expr.span;
    const converts = verdictOn(inference, cx.traitRef(bound.def, [self, error])) === 'holds';
    const isNew = !previous || !inference.canEquate(previous, error);
    if (isNew)
      diagnostic.label(
        span,
        `this ${converts ? 'has' : "can't be annotated with `?` because it has"} type \`Result<_, ${cx.print(error)}>\``,
      );
    previous = error;
  }
}

function errorTypeOf(type: Type | null): Type | null {
  return type?.kind === 'adt' && isDiagnosticItem(type.def, 'Result') ? typeAt(type.args, 1) : null;
}

/** The start of a chain of method calls, then each call. */
function chainBefore(missing: Missing, last: Expr): Expr[] {
  const expr = withoutParens(last);
  if (expr.kind !== 'MethodCallExpr') return [expr];
  const declaration = declarationOf(missing.inference, expr.receiver);
  return [...chainBefore(missing, (declaration?.kind === 'LetStatement' && declaration.init) || expr.receiver), expr];
}
