// `clone`, `deref` and `borrow` of a reference, which only copy the reference.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../source/span.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { spanBetween } from '../../syntax/spans.js';
import { peelRefs, type Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { stdOwnerOf } from '../type-facts.js';

const TRAITS: Readonly<Record<string, string>> = { clone: 'Clone', deref: 'Deref', borrow: 'Borrow' };

export const noopMethodCall: LateLint = {
  names: ['noop_method_call', 'suspicious_double_ref_op'],
  checks: {
    MethodCallExpr(cx, call) {
      const { name } = call.method.ident;
      const callee = Object.hasOwn(TRAITS, name) ? cx.calleeOf(call) : null;
      const self = callee?.args[0];
      if (!callee || self?.kind !== 'ref' || self.mutable || stdOwnerOf(cx, callee.def) !== TRAITS[name]) return;
      const adjustments = cx.resultsAt(call)?.adjustmentsOf(call.receiver) ?? [];
      if (adjustments.some(({ kind }) => kind.startsWith('overloaded'))) return;
      const span = spanBetween(call.receiver.span, endOf(call.span));
      const [receiver, result] = [cx.typeOf(call.receiver), cx.typeOf(call)];
      if (receiver === result) cx.lint('noop_method_call', call, explainNoop(cx, name, span, peelRefs(result)));
      else if (name !== 'borrow') {
        const wanted = name === 'clone' ? 'cloning' : 'dereferencing';
        const message = `using \`.${name}()\` on a double reference, which returns \`${cx.types.print(result)}\` instead of ${wanted} the inner type`;
        cx.lint('suspicious_double_ref_op', call, warning(message).primary(span));
      }
    },
  },
};

function explainNoop(cx: LateContext, name: string, span: Span, type: Type): DiagnosticBuilder {
  const printed = cx.types.print(type);
  const diagnostic = warning(`call to \`.${name}()\` on a reference in this situation does nothing`)
    .primary(span)
    .note(
      `the type \`${printed}\` does not implement \`${TRAITS[name]}\`, so calling \`${name}\` on \`&${printed}\` copies the reference, which does not do anything and can be removed`,
    )
    .suggest(span, '', 'remove this redundant call', CERTAIN_INLINE);
  if (name !== 'clone' || type.kind !== 'adt' || !type.def.crate.isLocal) return diagnostic;
  return diagnostic.suggest(
    startOf(type.def.node.span),
    '#[derive(Clone)]\n',
    `if you meant to clone \`${printed}\`, implement \`Clone\` for it`,
  );
}
