import { warning } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import type { Node } from '../../syntax/ast/index.js';
import { loweringIn, lowerType, type Type } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { FfiCheck, isRustAbi } from './ffi-safety.js';

type Role = Parameters<FfiCheck['check']>[1];

export const improperCtypes: LateLint = {
  names: ['improper_ctypes', 'improper_ctypes_definitions'],
  checks: {
    FnItem(cx, fn) {
      const isForeign = cx.parentOf(fn)?.kind === 'ForeignModItem';
      if (!isForeign && !(fn.header.abi && fn.body)) return;
      const { abi, inputs, output } = cx.types.signatureOf(cx.defOf(fn));
      if (isRustAbi(abi) || abi === 'unadjusted') return;
      for (const [at, input] of inputs.entries()) check(cx, fn.params[at].type, input, 'parameter', isForeign);
      if (fn.returnType) check(cx, fn.returnType, output, 'result', isForeign);
    },
    StaticItem(cx, item) {
      const parent = cx.parentOf(item);
      if (parent?.kind !== 'ForeignModItem' || isRustAbi(parent.abi.name ?? 'C')) return;
      check(cx, item.type, cx.types.typeOf(cx.defOf(item)), 'static', true);
    },
    FnPointerType(cx, written) {
      if (!written.abi || isRustAbi(written.abi.name ?? 'C') || !isInPlainSignature(cx, written)) return;
      check(cx, written, lowerType(loweringIn(cx.types, cx.itemAt(written)), written), 'static', false);
    },
  },
};

/** Not in a body, nor where the whole of the type is checked already. */
function isInPlainSignature(cx: LateContext, written: Node): boolean {
  const outer = cx.tree.findAncestor(written, (node): node is Node =>
    /(Item|Expr|Block|Generics|FnPointerType)$/.test(node.kind),
  );
  if (!outer?.kind.endsWith('Item') || outer.kind === 'ImplItem' || cx.parentOf(outer)?.kind === 'ForeignModItem')
    return false;
  return outer.kind === 'FnItem'
    ? outer.body !== null && !outer.header.abi
    : !cx.defOf(outer).kind.startsWith('associated');
}

function check(cx: LateContext, written: Node, type: Type, role: Role, isForeign: boolean): void {
  const objection = new FfiCheck(cx, written, isForeign ? 'declaration' : 'definition').check(type, role);
  if (!objection) return;
  const message = `\`extern\` ${isForeign ? 'block' : 'fn'} uses type \`${cx.types.print(objection.type)}\`, which is not FFI-safe`;
  const diagnostic = warning(message).primary(written.span, 'not FFI-safe');
  if (objection.help) diagnostic.help(objection.help);
  diagnostic.note(objection.reason);
  if (objection.type.kind === 'adt' && objection.type.def.crate.isLocal)
    diagnostic.note('the type is defined here', headSpanOf(objection.type.def));
  cx.lint(isForeign ? 'improper_ctypes' : 'improper_ctypes_definitions', written, diagnostic);
}
