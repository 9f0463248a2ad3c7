// The earlier code that decided a type which was open.

import { type DiagnosticBuilder, help } from '../../../../diagnostics/builder.js';
import { defOfRes } from '../../../resolve/index.js';
import { type Expr, NONE, type Node } from '../../../syntax/ast/index.js';
import { Has, has, mentions, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { localNamedBy } from '../../expressions/place-syntax.js';
import { forEachNode, isSameNode } from '../../syntax.js';
import { looksAlike } from '../types.js';
import type { Advice } from './advise.js';

/** A variable whose type was open at first: shows the use that closed it, and returns that. */
export function noteSourceOfType({ bx, diagnostic, expr, expected }: Advice): Expr | null {
  return labelDecidingUse(bx, diagnostic, expr, (type) => looksAlike(type, expected));
}

/** The type of an argument was set by an earlier use of the receiver. */
export function noteSourceOfParameter({ bx, diagnostic, expr, expected }: Advice): void {
  const call = bx.parents.of(expr);
  if (call?.kind !== 'MethodCallExpr' || isSameNode(call.receiver, expr) || has(expected, Has.TypeParam)) return;
  labelDecidingUse(bx, diagnostic, call.receiver, (type) => !mentions(type, expected));
}

/** `fits` tells whether a type that the variable had on the way could still have become the right one. */
function labelDecidingUse(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  expr: Expr,
  fits: (type: Type) => boolean,
): Expr | null {
  const local = localNamedBy(bx, expr);
  const declaration = local && bx.parents.of(local.pattern);
  if (!local || declaration?.kind !== 'LetStatement' || declaration.type) return null;
  const uses: Expr[] = [];
  forEachNode(bx.owner.node, (node) => {
    if (node.kind === 'PathExpr' && localNamedBy(bx, node) === local && node.span.start <= expr.span.start)
      uses.push(node);
  });
  // The recorded types are as they were known at the time.
  const fitted = (node: Node): boolean => fits(bx.results.typeOf(node) ?? bx.cx.error);
  const culprit = uses.find((use, index) => index + 1 < uses.length && fitted(use) && !fitted(uses[index + 1]));
  if (!culprit || (declaration.init && !fitted(declaration.init))) return null;

  const type = bx.results.typeOf(uses[uses.indexOf(culprit) + 1]) ?? bx.cx.error;
  const { name } = local.ident;
  const call = bx.parents.of(culprit);
  const args = call?.kind === 'MethodCallExpr' && isSameNode(call.receiver, culprit) ? call.args : NONE;
  const argument =
    args.find((arg) => mentions(bx.inference.resolve(type), bx.typeOf(arg) ?? bx.cx.error)) ?? args.at(-1);
  if (!argument) diagnostic.label(culprit.span, `here the type of \`${name}\` is inferred to be \`${bx.print(type)}\``);
  else {
    diagnostic
      .label(argument.span, `this argument has type \`${bx.print(bx.typeOf(argument) ?? type)}\`...`)
      .label(culprit.span, `... which causes \`${name}\` to have type \`${bx.print(type)}\``);
  }
  return argument ?? culprit;
}

/** The argument's parameter is a type parameter that is also in the result. */
export function noteInfluentialArgument({ bx, diagnostic, expr, found }: Advice): void {
  const call = bx.parents.of(expr);
  if (call?.kind !== 'CallExpr' && call?.kind !== 'MethodCallExpr') return;
  const path =
    call.kind === 'CallExpr' && call.callee.kind === 'PathExpr' ? bx.resolutions.ofPath(call.callee.path) : null;
  const def =
    call.kind === 'MethodCallExpr'
      ? bx.results.calleeOf(call)?.def
      : path?.unresolvedSegments === 0
        ? defOfRes(path.base)
        : null;
  const position = call.args.findIndex((arg) => isSameNode(arg, expr));
  if (!def || position < 0 || bx.cx.typeOf(def).kind !== 'fnDef') return;
  const { inputs, output } = bx.cx.signatureOf(def);
  const input = inputs.at(position + Number(call.kind === 'MethodCallExpr'));
  if (diagnostic.suggestions.some(({ message }) => message.includes('trailing comma'))) return;
  if (input?.kind !== 'param' || !mentions(output, input)) return;
  const isConstructor = def.kind === 'constructor';
  const name =
    call.kind === 'CallExpr' && call.callee.kind === 'PathExpr'
      ? call.callee.path.segments.at(-1)?.ident.name
      : def.name;
  const subject = isConstructor ? 'the type constructed contains' : 'the return type of this call is';
  diagnostic.child(
    help(`${subject} \`${bx.print(found)}\` due to the type of the argument passed`)
      .primary(call.span)
      .label(expr.span, `this argument influences the ${isConstructor ? '' : 'return '}type of \`${name}\``),
  );
}
