// Moves an error about a type that a body writes out to the part of that type which is at fault.

import { contains } from '../../../../source/span.js';
import { defOfRes } from '../../../resolve/index.js';
import type { Node, PathType } from '../../../syntax/ast/index.js';
import type { Cause } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';
import type { UnmetObligation } from '../../obligation.js';
import { exprAt, findNode, nodeAt, resolvedTypeOf } from '../syntax.js';

export function blameWrittenType(inference: Inference, { obligation, root }: UnmetObligation): Cause | null {
  const { span, reason } = obligation.cause;
  const node = inference.owner?.node;
  if (node?.kind === 'FnItem' && contains(node.signatureSpan, span)) return null;
  const alias = nodeAt(inference, span, (node): node is PathType => node.kind === 'PathType' && node.qself !== null);
  if (alias) return blameAssociatedType(inference, alias, obligation.cause, root.predicate.kind === 'trait');
  const path = exprAt(inference, span);
  if (root.predicate.kind !== 'wellFormed' || path?.kind !== 'PathExpr') return null;
  const { arg } = root.predicate;
  const written = findNode(
    path,
    (node) => node.kind.endsWith('Type') && contains(span, node.span) && resolvedTypeOf(inference, node) === arg,
  );
  return written && { span: written.span, reason };
}

/** In `<T as Trait>::Name<U>`, a bound on `Self` is about `T`, and one on a parameter of `Name` is about `U`. */
function blameAssociatedType(
  { cx, owner }: Inference,
  { qself, path }: PathType,
  { reason }: Cause,
  isOfTrait: boolean,
): Cause | null {
  const item = defOfRes(owner?.resolutions.ofPath(path).base);
  if (!qself || item?.kind !== 'associated-type') return null;
  if (reason.kind !== 'bound') return isOfTrait && reason.kind === 'misc' ? { span: qself.type.span, reason } : null;
  const subject =
    reason.item === item || reason.item === item.parent ? cx.predicatesOf(item)[reason.index].predicate.parts[0] : null;
  if (!subject) return null;
  const args = path.segments.at(-1)?.args;
  const position = cx.genericsOf(item).own.findIndex(({ def }) => subject.kind === 'param' && def === subject.def);
  const written: Node = (args?.kind === 'AngleArgs' && args.args[position]) || qself.type;
  return { span: written.span, reason: { ...reason, item } };
}
