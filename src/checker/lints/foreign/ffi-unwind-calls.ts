import { warning } from '../../../diagnostics/builder.js';
import type { LateLint } from '../late-context.js';

export const ffiUnwindCalls: LateLint = {
  names: ['ffi_unwind_calls'],
  checks: {
    CallExpr(cx, call) {
      const type = cx.typeOf(call.callee);
      const isForeign = type.kind === 'fnDef' && type.def.parent?.kind === 'foreign-module';
      const signature = type.kind === 'fnPointer' ? type.signature : isForeign ? cx.types.signatureOf(type.def) : null;
      if (!signature?.abi.endsWith('-unwind')) return;
      const message = `call to ${isForeign ? 'foreign function' : 'function pointer'} with FFI-unwind ABI`;
      cx.lint('ffi_unwind_calls', call, warning(message).primary(call.span, message));
    },
  },
};
