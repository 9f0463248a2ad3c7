import { warning } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import { isUnit } from '../../types/index.js';
import type { LateLint } from '../late-context.js';
import { stdOwnerOf } from '../type-facts.js';

const LAZINESS =
  "`Iterator::map`, like many of the methods on `Iterator`, gets executed lazily, meaning that its effects won't be visible until it is iterated";
const OUTCOME =
  'after this call to map, the resulting iterator is `impl Iterator<Item = ()>`, which means the only information carried by the iterator is the number of items';

export const mapUnitFn: LateLint = {
  names: ['map_unit_fn'],
  checks: {
    ExprStatement(cx, { expr: call, semicolon }) {
      if (!semicolon || call.kind !== 'MethodCallExpr' || call.method.ident.name !== 'map' || call.args.length !== 1)
        return;
      const callee = cx.calleeOf(call)?.def;
      const [arg] = call.args;
      const type = cx.typeOf(arg);
      if (!callee || stdOwnerOf(cx, callee) !== 'Iterator' || (type.kind !== 'fnDef' && type.kind !== 'closure'))
        return;
      const { output } = type.kind === 'closure' ? type.signature : cx.types.signatureOf(type.def);
      if (!isUnit(output) && output.kind !== 'never') return;
      const diagnostic = warning("`Iterator::map` call that discard the iterator's values")
        .primary(call.callSpan)
        .label(
          type.def.crate.isLocal ? headSpanOf(type.def) : arg.span,
          'this function returns `()`, which is likely not what you wanted',
        )
        .label(arg.span, 'called `Iterator::map` with callable that returns `()`')
        .label(call.callSpan, OUTCOME)
        .note(LAZINESS)
        .suggest(call.method.ident.span, 'for_each', 'you might have meant to use `Iterator::for_each`', {
          style: 'verbose',
        });
      cx.lint('map_unit_fn', call, diagnostic);
    },
  },
};
