// A wrong value at the end of a block, or after `return`.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { contains, endOf, type Span, textOf } from '../../../../source/span.js';
import type { FnItem, Node } from '../../../syntax/ast/index.js';
import { causeAt, mayHold } from '../../../traits/index.js';
import {
  eraseBoundRegions,
  HAS_PARAM,
  Has,
  has,
  isTraitImpl,
  isUnit,
  mentions,
  type ParamType,
  paramNamedBy,
  type Term,
  type Type,
  wherePredicatesOn,
} from '../../../types/index.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { projectionOf } from '../../control/protocols.js';
import { CERTAIN_INLINE, INCOMPLETE } from '../advice.js';
import { isNameable, outputOfFuture, sampleValueOf, withDefaultNumbers } from '../types.js';
import type { Advice } from './advise.js';

/** Whether nothing but blocks and branches lies between the node and the end of its function or closure. */
export function isReturned(bx: BodyContext, node: Node): boolean {
  let inner = node;
  for (const outer of bx.parents.above(node)) {
    if (outer.kind === 'ReturnExpr' || outer.id === bx.frame.def.node.id) return true;
    if (outer.kind === 'LetStatement' || (outer.kind === 'ExprStatement' && outer.semicolon)) return false;
    if (
      outer.kind === 'LoopExpr' ||
      outer.kind === 'WhileExpr' ||
      outer.kind === 'ForExpr' ||
      (outer.kind === 'IfExpr' && !outer.alternative)
    )
      return false;
    if (outer.kind === 'Block' && inner !== outer.statements.at(-1)) return false;
    inner = outer;
  }
  return false;
}

/** Returns whether it points at the return type. */
export function explainReturnType({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const { def } = bx.frame;
  const { node } = def;
  if (node.kind !== 'FnItem' && node.kind !== 'ClosureExpr') return false;
  const { returnType } = node;
  if (!returnType)
    return (
      node.kind === 'FnItem' &&
      isUnit(expected) &&
      !(bx.frame.isAsync && outputOfFuture(bx, found)) &&
      suggestReturnType(bx, diagnostic, node, found)
    );
  const declared = bx.results.signatures.get(def)?.output;
  // To the code of an `async fn`, the return type is only known at the end of the body, and without lifetimes.
  const isOutOfSight =
    bx.frame.isAsync &&
    (bx.parents.of(expr)?.kind !== 'ExprStatement' || expr.kind === 'AwaitExpr' || has(expected, Has.FreeRegion));
  if (!declared || isOutOfSight || !canCoerce(bx, expected, declared)) return false;
  diagnostic.label(returnType.span, `expected \`${bx.print(expected)}\` because of return type`);
  if (expected.kind !== 'param' || node.kind !== 'FnItem') return true;
  suggestImplReturnType(bx, diagnostic, node, expected);
  if (!mentions(found, expected)) {
    diagnostic.note(
      `the caller chooses a type for \`${expected.name}\` which can be different from \`${bx.print(found)}\``,
    );
  }
  return true;
}

function suggestReturnType(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  { returnSpan }: FnItem,
  found: Type,
): boolean {
  const { owner } = bx;
  const type = withDefaultNumbers(bx, found);
  const isFixed =
    (owner.name === 'main' && !owner.parent?.parent) ||
    (owner.parent !== null && (isTraitImpl(owner.parent) || owner.parent.kind === 'trait'));
  if (isFixed) diagnostic.label(returnSpan, 'expected `()` because of default return type');
  else {
    const text = returnTypeText(bx, type);
    if (text) diagnostic.suggest(returnSpan, ` -> ${text}`, 'try adding a return type', CERTAIN_INLINE);
    else
      diagnostic.suggest(returnSpan, ' -> _', 'a return type might be missing here', {
        applicability: 'has-placeholders',
      });
  }
  return true;
}

function returnTypeText(bx: BodyContext, type: Type): string | null {
  const { cx } = bx;
  if (type.kind === 'fnDef') return bx.print(cx.fnPointer(cx.signatureOf(type.def, type.args)));
  if (isNameable(type)) return bx.print(type);
  if (type.kind !== 'closure') {
    const iterator = cx.langItem('iterator');
    const cause = causeAt(bx.owner.nameSpan);
    const item = mayHold(bx.inference, cx.traitRef(iterator, [type]))
      ? bx.resolve(projectionOf(bx, iterator, 'Item', type, cause))
      : null;
    return item && isNameable(item) ? `impl Iterator<Item = ${bx.print(item)}>` : null;
  }
  const { inputs, output } = eraseBoundRegions(cx, type.signature);
  const kind = cx.closureKindOf(type.kindMarker) ?? 'FnOnce';
  return [...inputs, output].every((part) => isNameable(part) && !bx.print(part).includes('impl '))
    ? `impl ${kind}(${inputs.map((input) => bx.print(input)).join(', ')})${isUnit(output) ? '' : ` -> ${bx.print(output)}`}`
    : null;
}

/** A type parameter that only the result uses was probably meant as an `impl Trait`. */
function suggestImplReturnType(bx: BodyContext, diagnostic: DiagnosticBuilder, node: FnItem, param: ParamType): void {
  const { cx, owner } = bx;
  const declared = param.def.node;
  if (
    declared.kind !== 'TypeParam' ||
    param.def.parent !== owner ||
    !node.returnType ||
    paramNamedBy(bx.resolutions, node.returnType) !== param.def
  )
    return;
  const usesParam = (term: Term): boolean => mentions(term, param);
  const isUsedByOthers = cx
    .ownPredicatesOf(owner)
    .some(({ predicate }) => predicate.parts[0] !== param && usesParam(predicate.parts[0] ?? predicate));
  const isRelied = cx
    .ownPredicatesOf(owner)
    .some(({ predicate }) => predicate.kind === 'projects' && has(predicate.type, HAS_PARAM));
  const bounds = [
    ...declared.bounds,
    ...wherePredicatesOn(owner, param.def).flatMap((predicate) => predicate.bounds),
  ].filter(({ kind }) => kind === 'TraitBound');
  if (bounds.length === 0 || isUsedByOthers || isRelied || cx.signatureOf(owner).inputs.some(usesParam)) return;
  diagnostic.suggest(
    node.returnType.span,
    `impl ${bounds.map(({ span }) => textOf(span)).join(' + ')}`,
    'consider using an impl return type',
  );
}

export function noteInferredReturnType({ bx, diagnostic, expr, expected }: Advice): void {
  const { def, firstReturn } = bx.frame;
  const isInferred = def.node.kind === 'AsyncBlockExpr' || (def.node.kind === 'ClosureExpr' && !def.node.returnType);
  if (!isInferred || !firstReturn || contains(firstReturn, expr.span) || !isReturned(bx, expr)) return;
  diagnostic.note(`return type inferred to be \`${bx.print(expected)}\` here`, firstReturn);
}

export function explainBareReturn(bx: BodyContext, span: Span, expected: Type): DiagnosticBuilder {
  const diagnostic = error('`return;` in a function whose return type is not `()`', 'E0069').primary(
    span,
    'return type is not `()`',
  );
  diagnostic.suggest(
    endOf(span),
    ` ${sampleValueOf(bx, expected)}`,
    'give the `return` a value of the expected type',
    INCOMPLETE,
  );
  const { node } = bx.frame.def;
  const written = node.kind === 'FnItem' ? node.returnType : null;
  return written
    ? diagnostic.label(written.span, `expected \`${textOf(written.span)}\` because of this return type`)
    : diagnostic;
}
