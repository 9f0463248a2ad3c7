import { warning } from '../../../diagnostics/builder.js';
import type { LateLint } from '../late-context.js';
import { isStdType, stdOwnerOf } from '../type-facts.js';

export const unusedAllocation: LateLint = {
  names: ['unused_allocation'],
  checks: {
    CallExpr(cx, call) {
      const callee = cx.calleeOf(call)?.def;
      if (callee?.name !== 'new' || stdOwnerOf(cx, callee) !== 'Box') return;
      for (const { kind, target } of cx.resultsAt(call)?.adjustmentsOf(call) ?? []) {
        if (!kind.endsWith('borrow') || target.kind !== 'ref' || isStdType(target.pointee, 'owned_box')) continue;
        const message = `unnecessary allocation, use \`${target.mutable ? '&mut' : '&'}\` instead`;
        cx.lint('unused_allocation', call, warning(message).primary(call.span));
      }
    },
  },
};
