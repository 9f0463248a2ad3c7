import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf } from '../../../../source/span.js';
import type { Expr } from '../../../syntax/ast/index.js';
import type { FnDefType, Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { CERTAIN } from '../advice.js';

export function invalidVariadicArgument(bx: BodyContext, arg: Expr, type: Type): DiagnosticBuilder {
  if (type.kind === 'fnDef') return functionItemArgument(bx, arg, type);
  const promoted = type.kind === 'float' ? 'c_double' : type.kind === 'int' && !type.signed ? 'c_uint' : 'c_int';
  return error(`can't pass \`${bx.print(type)}\` to variadic function`, 'E0617')
    .primary(arg.span)
    .suggest(endOf(arg.span), ` as ${promoted}`, `cast the value to \`${promoted}\``, CERTAIN);
}

function functionItemArgument(bx: BodyContext, { span }: Expr, { def, args }: FnDefType): DiagnosticBuilder {
  const pointer = bx.print(bx.cx.fnPointer(bx.cx.signatureOf(def, args)));
  return error("can't pass a function item to a variadic function", 'E0617')
    .primary(span)
    .help('a function item is zero-sized and needs to be cast into a function pointer to be used in FFI')
    .note('for more information on function items, visit https://doc.rust-lang.org/reference/types/function-item.html')
    .suggest(endOf(span), ` as ${pointer}`, 'use a function pointer instead', CERTAIN);
}
