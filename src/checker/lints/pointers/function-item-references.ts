import { warning } from '../../../diagnostics/builder.js';
import type { Expr } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isCallOf } from '../type-facts.js';

/** `&function` is the address of a temporary, and not that of the code. */
export const functionItemReferences: LateLint = {
  names: ['function_item_references'],
  checks: {
    FormatArgsExpr(cx, { pieces, args }) {
      for (const piece of pieces) {
        if (typeof piece !== 'string' && piece.trait === 'Pointer') checkAddress(cx, args[piece.argument].value);
      }
    },
    CallExpr: (cx, call) => call.args.length === 1 && isCallOf(cx, call, 'transmute') && checkAddress(cx, call.args[0]),
  },
};

function checkAddress(cx: LateContext, address: Expr): void {
  const type = cx.typeOf(address);
  if (!('pointee' in type) || type.pointee.kind !== 'fnDef') return;
  const { def, args } = type.pointee;
  const { inputs } = cx.types.signatureOf(def);
  const written = def.node.kind === 'FnItem' ? def.node : null;
  const generics = args.filter((arg) => arg.sort !== 'region').map((arg) => cx.types.print(arg));
  const path = generics.length > 0 ? `${def.name}::<${generics.join(', ')}>` : def.name;
  const [qualifiers] = cx.types
    .print(cx.types.signatureOf(def))
    .replace(/^for<.*?> /, '')
    .split('fn(');
  const pointer = `${qualifiers}fn(${inputs.map(() => '_').join(', ')})${written?.returnType === null ? '' : ' -> _'}`;
  const diagnostic = warning('taking a reference to a function item does not give a function pointer')
    .primary(address.span)
    .suggest(address.span, `${path} as ${pointer}`, `cast \`${def.name}\` to obtain a function pointer`);
  cx.lint('function_item_references', address, diagnostic);
}
