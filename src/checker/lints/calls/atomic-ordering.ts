import { warning } from '../../../diagnostics/builder.js';
import type { Expr } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { stdOwnerOf } from '../type-facts.js';

const FAILURE_ARGUMENT: Readonly<Record<string, number>> = {
  compare_exchange: 3,
  compare_exchange_weak: 3,
  fetch_update: 1,
  try_update: 1,
  update: 1,
};

export const atomicOrdering: LateLint = {
  names: ['invalid_atomic_ordering'],
  checks: {
    MethodCallExpr(cx, call) {
      const { name } = call.method.ident;
      const callee =
        name === 'load' || name === 'store' || Object.hasOwn(FAILURE_ARGUMENT, name) ? cx.calleeOf(call)?.def : null;
      if (!callee || !stdOwnerOf(cx, callee)?.startsWith('Atomic')) return;
      const arg = call.args[name === 'load' ? 0 : name === 'store' ? 1 : FAILURE_ARGUMENT[name]];
      const [banned, allowed] = name === 'store' ? ['Acquire', 'Release'] : ['Release', 'Acquire'];
      if (![banned, 'AcqRel'].includes(orderingOf(cx, arg))) return;
      const diagnostic =
        name === 'load' || name === 'store'
          ? warning(`atomic ${name}s cannot have \`${banned}\` or \`AcqRel\` ordering`)
              .primary(arg.span)
              .help(`consider using ordering modes \`${allowed}\`, \`SeqCst\` or \`Relaxed\``)
          : warning(
              `\`${name}\`'s failure ordering may not be \`Release\` or \`AcqRel\`, since a failed \`${name}\` does not result in a write`,
            )
              .primary(arg.span, 'invalid failure ordering')
              .help('consider using `Acquire` or `Relaxed` failure ordering instead');
      cx.lint('invalid_atomic_ordering', call, diagnostic);
    },
    CallExpr(cx, call) {
      const callee = call.args.length === 1 ? cx.calleeOf(call)?.def : null;
      if (!callee?.crate.isStd || !callee.name.endsWith('fence') || orderingOf(cx, call.args[0]) !== 'Relaxed') return;
      const diagnostic = warning('memory fences cannot have `Relaxed` ordering').primary(call.args[0].span);
      cx.lint(
        'invalid_atomic_ordering',
        call,
        diagnostic.help('consider using ordering modes `Acquire`, `Release`, `AcqRel` or `SeqCst`'),
      );
    },
  },
};

function orderingOf(cx: LateContext, arg: Expr): string {
  const named = cx.namedBy(arg);
  return named?.crate.isStd ? named.name : '';
}
