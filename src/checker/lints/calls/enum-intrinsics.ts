import { warning } from '../../../diagnostics/builder.js';
import { HAS_PARAM, has } from '../../types/index.js';
import type { LateLint } from '../late-context.js';

export const enumIntrinsics: LateLint = {
  names: ['enum_intrinsics_non_enums'],
  checks: {
    CallExpr(cx, call) {
      const callee = cx.calleeOf(call);
      const name = callee?.def.crate.isStd ? callee.def.name : null;
      const type = callee?.args[0];
      if ((name !== 'discriminant' && name !== 'variant_count') || !type || has(type, HAS_PARAM)) return;
      if (type.kind === 'adt' && type.def.kind === 'enum') return;
      const printed = `\`${cx.types.print(type)}\`, which is not an enum`;
      const diagnostic = warning(
        `the return value of \`mem::${name}\` is unspecified when called with a non-enum type`,
      ).primary(call.span);
      if (name === 'variant_count')
        diagnostic.note(
          `the type parameter of \`${name}\` should be an enum, but it was instantiated with the type ${printed}`,
        );
      else
        diagnostic.note(
          `the argument to \`${name}\` should be a reference to an enum, but it was passed a reference to a ${printed}`,
          call.args[0].span,
        );
      cx.lint('enum_intrinsics_non_enums', call, diagnostic);
    },
  },
};
