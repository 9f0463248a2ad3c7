// Calling what is no function.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore } from '../../../../diagnostics/edits.js';
import { contains, endOf, type Span } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { quoted } from '../../../session/wording.js';
import type { CallExpr, Expr } from '../../../syntax/ast/index.js';
import { printExpr } from '../../../syntax/index.js';
import { isMultiline } from '../../../syntax/source-text.js';
import { withStart } from '../../../syntax/spans.js';
import { mayHold } from '../../../traits/index.js';
import type { Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { localNamedBy } from '../../expressions/place-syntax.js';
import { callableOf } from '../../methods/errors/callable.js';
import { type BareExpr, bare } from '../../syntax.js';
import { CERTAIN, VERBOSE } from '../advice.js';

interface BadCall {
  readonly bx: BodyContext;
  readonly diagnostic: DiagnosticBuilder;
  readonly call: CallExpr;
  readonly callee: BareExpr;
  readonly type: Type;
  /** `struct` or `enum variant`, if the callee is one of those and needs only to lose its empty parentheses. */
  readonly unitNoun: string | null;
}

const EXPLANATIONS: readonly ((bad: BadCall) => void)[] = [
  suggestParenthesizedClosure,
  suggestDroppingParentheses,
  labelShadowedFunctions,
  (bad) => suggestComma(bad) || labelCall(bad),
  labelDefinition,
];

export function notCallable(bx: BodyContext, call: CallExpr, type: Type): DiagnosticBuilder {
  const callee = bare(call.callee);
  const def = definitionOf(bx, callee);
  const isUnit = def?.kind === 'constructor' && call.args.length === 0 && contains(call.span, callee.span);
  const unitNoun = isUnit ? (def.parent?.kind === 'variant' ? 'enum variant' : 'struct') : null;
  const found = unitNoun ? `${unitNoun} ${quoted(printExpr(callee))}` : quoted(bx.print(type));
  const diagnostic = error(`expected function, found ${found}`, 'E0618').primary(callee.span);
  for (const explain of EXPLANATIONS) explain({ bx, diagnostic, call, callee, type, unitNoun });
  return diagnostic;
}

function definitionOf(bx: BodyContext, expr: Expr): Def | null {
  return bare(expr).kind === 'PathExpr' ? (bx.results.pathOf(expr)?.def ?? null) : null;
}

function argumentListOf({ call, callee }: BadCall): Span {
  return withStart(call.span, callee.span.end);
}

/** `|| {}()` calls the body. */
function suggestParenthesizedClosure({ bx, diagnostic, call, callee }: BadCall): void {
  const closure = bx.parents.of(call);
  if (closure?.kind !== 'ClosureExpr' || callee.kind !== 'BlockExpr') return;
  diagnostic.suggestEdits(
    [insertBefore(closure.headSpan, '('), insertAfter(callee.span, ')')],
    'if you meant to create this closure and immediately call it, surround the closure with parentheses',
    VERBOSE,
  );
}

function suggestDroppingParentheses(bad: BadCall): void {
  const { diagnostic, callee, unitNoun } = bad;
  if (!unitNoun) return;
  const message = `\`${printExpr(callee)}\` is a unit ${unitNoun}, and does not take parentheses to be constructed`;
  diagnostic.suggest(argumentListOf(bad), '', message, CERTAIN);
}

function labelShadowedFunctions({ bx, diagnostic, callee }: BadCall): void {
  const name = localNamedBy(bx, callee)?.ident.name;
  const text = "this function of the same name is available here, but it's shadowed by the local binding";
  for (const def of bx.owner.crate.defs) {
    if (def.kind === 'function' && def.name === name && def.parent?.kind !== 'foreign-module')
      diagnostic.label(headSpanOf(def), text);
  }
}

/** `[(1, 2) (3, 4)]` */
function suggestComma({ bx, diagnostic, call, callee }: BadCall): boolean {
  const isTwoTuples = callee.kind === 'TupleExpr' && callee.elements.length === call.args.length;
  if (!isTwoTuples || bx.parents.of(call)?.kind !== 'ArrayExpr') return false;
  diagnostic.suggest(endOf(callee.span), ',', 'consider separating array elements with a comma');
  return true;
}

function labelCall(bad: BadCall): void {
  const { bx, diagnostic, call, callee, type } = bad;
  if (call.span.expansion === callee.span.expansion && isMultiline(argumentListOf(bad)))
    diagnostic.suggest(endOf(callee.span), ';', 'consider using a semicolon here to finish the statement');
  const callable = callableOf(bx, type);
  if (!callable || mayHold(bx.inference, bx.cx.traitRef(bx.cx.langItem('sized'), [callable.output]))) {
    diagnostic.label(call.span, 'call expression requires function');
    return;
  }
  const { noun, def, output } = callable;
  diagnostic.label(
    callee.span,
    `this ${noun} returns an unsized value \`${bx.print(output)}\`, so it cannot be called`,
  );
  if (def?.crate.isLocal) diagnostic.label(headSpanOf(def), 'the callable type is defined here');
}

function labelDefinition({ bx, diagnostic, callee, type, unitNoun }: BadCall): void {
  const path = callee.kind === 'CallExpr' ? callee.callee : callee;
  const [local, def] = [localNamedBy(bx, path), definitionOf(bx, path)];
  const span = local?.pattern.span ?? (def?.crate.isLocal ? headSpanOf(def) : null);
  if (!span) return;
  const written = quoted(printExpr(bare(path)));
  if (unitNoun) diagnostic.label(span, `${unitNoun} ${written} defined here`);
  else if (path !== callee) diagnostic.label(span, `${written} defined here returns \`${bx.print(type)}\``);
  else if (def) diagnostic.label(span, `\`${bx.cx.printPath(def)}\` defined here`);
  else diagnostic.label(span, `${written} has type \`${bx.print(type)}\``);
}
