import { warning } from '../../../diagnostics/builder.js';
import { defOfRes } from '../../resolve/index.js';
import type { LateLint } from '../late-context.js';

export const mutableTransmutes: LateLint = {
  names: ['mutable_transmutes'],
  checks: {
    PathExpr(cx, path) {
      const def = defOfRes(cx.resolutions.ofPath(path.path).base);
      if (def?.name !== 'transmute' || !def.crate.isStd) return;
      const [from, to] = cx.resultsAt(path)?.pathOf(path)?.args ?? [];
      if (from?.kind !== 'ref' || to?.kind !== 'ref' || from.mutable || !to.mutable) return;
      const message =
        'transmuting &T to &mut T is undefined behavior, even if the reference is unused, consider instead using an UnsafeCell';
      cx.lint('mutable_transmutes', path, warning(message).primary(path.span));
    },
  },
};
