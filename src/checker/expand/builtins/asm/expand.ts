import type { BuiltinCall } from '../arguments.js';

export function expandInlineAsm({ session, span }: BuiltinCall, macro: string): null {
  return session.unsupported(`the \`${macro}!\` macro`, span);
}

export const expandGlobalAsm = (call: BuiltinCall): null => expandInlineAsm(call, 'global_asm');
