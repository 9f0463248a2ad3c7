// Where an unknown type comes from.

import { outermostCallSite, type Span, textOf } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import { type Expr, forEachChild, type Node } from '../../../syntax/ast/index.js';
import type { GenericArg } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { isAnyVariable } from '../../inference/variables.js';
import { resolvedTypeOf } from '../syntax.js';
import { reveals } from './sites.js';

/** The generic parameter that a variable stands for, if its name would mean something to the reader. */
export function paramBehind(inference: Inference, unknown: GenericArg): Def | null {
  if (!isAnyVariable(unknown)) return null;
  const { param, span } = inference.originOf(unknown);
  const isWritten = span !== null && (span.expansion !== null || textOf(span) === '_');
  return param && param.node.kind !== 'ImplTraitType' && param.kind !== 'trait' && !isWritten ? param : null;
}

/** The first value that was passed on, stored or returned while a part of its type was `unknown`. */
export function firstUseOf(inference: Inference, unknown: GenericArg): Span | null {
  const search = (node: Node): Expr | null => {
    const used = usedValuesOf(node);
    let found: Expr | null = null;
    forEachChild(node, (child) => {
      if (found || child.kind === 'ItemStatement') return;
      const value = used.find((each) => each === child);
      const type = value && resolvedTypeOf(inference, value);
      found = search(child) ?? (value && type && type !== unknown && reveals(type, unknown) ? value : null);
    });
    return found;
  };
  const value = inference.owner && search(inference.owner.node);
  return value && outermostCallSite(value.span);
}

function usedValuesOf(node: Node): readonly (Expr | null)[] {
  switch (node.kind) {
    case 'LetStatement':
      return [node.init];
    case 'AssignExpr':
      return [node.right];
    case 'CallExpr':
    case 'MethodCallExpr':
      return node.args;
    case 'ExprField':
    case 'ReturnExpr':
      return [node.value];
    case 'ClosureExpr':
      return [node.body];
    case 'ExprStatement':
      return node.semicolon ? [] : [node.expr];
    default:
      return [];
  }
}
