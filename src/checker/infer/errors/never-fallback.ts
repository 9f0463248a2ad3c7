// Code whose meaning depends on whether an open `!` becomes `()` or stays `!`, which edition 2024 changed.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { insertAfter, replace, surround } from '../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import { type Expr, isExpr, type Node } from '../../syntax/ast/index.js';
import { withEnd } from '../../syntax/spans.js';
import { Fulfillment, type Obligation, rootReasonOf } from '../../traits/index.js';
import { mentions, type Term, type Type, type TypeVariable } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { callOf } from '../expressions/paths.js';
import { localNamedBy } from '../expressions/place-syntax.js';
import { forEachNode } from '../syntax.js';
import { CERTAIN } from './advice.js';

/** `variables` are about to get their fallback. */
export function lintNeverFallback(bx: BodyContext, variables: readonly TypeVariable[]): void {
  const mentionedIn = (term: Term | null): TypeVariable[] =>
    variables.filter((variable) => term !== null && mentions(term, variable));
  forEachNode(bx.owner.node, (node) => {
    const use = isExpr(node) ? unsafeUseAt(bx, node) : null;
    const affected = mentionedIn(use?.type ?? null);
    if (!use || affected.length === 0) return;
    const diagnostic = warning(`never type fallback affects this ${use.noun}`)
      .primary(node.span)
      .help('specify the type explicitly');
    bx.session.lint('never_type_fallback_flowing_into_unsafe', node.id, suggestAnnotations(bx, diagnostic, affected));
  });
  if (bx.session.options.edition < 2024) lintDependencyOnUnit(bx, variables);
}

function unsafeUseAt(bx: BodyContext, expr: Expr): { readonly noun: string; readonly type: Type | null } | null {
  const isUnsafeFunction = (type: Type | null): boolean => type?.kind === 'fnDef' && bx.cx.signatureOf(type.def).unsafe;
  const type = bx.typeOf(expr);
  switch (expr.kind) {
    case 'CallExpr':
      return isUnsafeFunction(bx.typeOf(expr.callee)) ? { noun: 'call to an `unsafe` function', type } : null;
    case 'PathExpr':
      return isUnsafeFunction(type) && !callOf(bx, expr) && !localNamedBy(bx, expr)
        ? { noun: '`unsafe` function', type }
        : null;
    case 'MethodCallExpr': {
      const callee = bx.results.calleeOf(expr);
      return callee && bx.cx.signatureOf(callee.def).unsafe ? { noun: 'call to an `unsafe` method', type } : null;
    }
    case 'UnaryExpr':
      return expr.operator === '*' && bx.typeOf(expr.operand)?.kind === 'pointer'
        ? { noun: 'raw pointer dereference', type }
        : null;
    case 'FieldExpr': {
      const base = bx.typeOf(expr.base);
      return base?.kind === 'adt' && base.def.kind === 'union' ? { noun: 'union access', type } : null;
    }
    default:
      return null;
  }
}

function lintDependencyOnUnit(bx: BodyContext, variables: readonly TypeVariable[]): void {
  const { cx, inference, owner } = bx;
  const unmetWith = (fallback: Type): Obligation | undefined =>
    inference.probe(() => {
      for (const variable of variables) inference.bind(variable, fallback);
      const fulfillment = new Fulfillment(inference);
      fulfillment.register(bx.fulfillment.pending);
      const unmet = fulfillment.solve().at(0)?.obligation;
      return unmet && { ...unmet, predicate: inference.resolve(unmet.predicate) };
    });
  const broken = unmetWith(cx.never);
  if (!broken || unmetWith(cx.unit)) return;
  const diagnostic = warning('this function depends on never type fallback being `()`')
    .primary(headSpanOf(owner))
    .help('specify the types explicitly')
    .note(
      `in edition 2024, the requirement \`${cx.print(broken.predicate)}\` will fail`,
      placeOfObligation(bx, broken),
    );
  bx.session.lint(
    'dependency_on_unit_never_type_fallback',
    owner.node.id,
    suggestAnnotations(bx, diagnostic, variables),
  );
}

function placeOfObligation(bx: BodyContext, { cause }: Obligation): Span {
  const reason = rootReasonOf(cause.reason);
  const site = reason.kind === 'bound' ? reason.site : null;
  const call = site?.kind === 'PathExpr' ? callOf(bx, site) : null;
  return call?.span ?? cause.span;
}

/** Each variable is written out at the first place where it can be. */
function suggestAnnotations(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  variables: readonly TypeVariable[],
): DiagnosticBuilder {
  const edits = variables.flatMap((variable) => {
    let found: Edit[] = [];
    forEachNode(bx.owner.node, (node) => {
      if (found.length === 0) found = annotationAt(bx, node, variable);
    });
    return found;
  });
  return edits.length > 0
    ? diagnostic.suggestEdits(edits, 'use `()` annotations to avoid fallback changes', CERTAIN)
    : diagnostic;
}

function annotationAt(bx: BodyContext, node: Node, variable: TypeVariable): Edit[] {
  if (node.kind === 'InferType')
    return textOf(node.span) === '_' && bx.typeOf(node) === variable ? [replace(node.span, '()')] : [];
  if (node.kind === 'LetStatement')
    return !node.type && bx.typeOf(node) === variable ? [insertAfter(node.pattern.span, ': ()')] : [];
  const segment =
    node.kind === 'PathExpr' ? node.path.segments.at(-1) : node.kind === 'MethodCallExpr' ? node.method : null;
  const instance = segment && (bx.results.pathOf(node) ?? bx.results.calleeOf(node));
  if (!segment || !instance || segment.args) return [];
  const args = bx.inference.resolveArgs(instance.args);
  const { own, hasSelf } = bx.cx.genericsOf(instance.def);
  const written = own
    .filter(({ sort }) => sort !== 'region')
    .map(({ index }) => (args[index] === variable ? '()' : '_'));
  if (written.includes('()') && !own.some(({ synthetic }) => synthetic))
    return [insertAfter(segment.ident.span, `::<${written.join(', ')}>`)];
  const trait =
    node.kind === 'PathExpr' && !node.qself && hasSelf && args[0] === variable ? node.path.segments.at(-2) : null;
  return trait ? surround(withEnd(node.span, trait.span.end), '<() as ', '>') : [];
}
