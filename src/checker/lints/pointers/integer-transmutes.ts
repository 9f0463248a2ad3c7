import { warning } from '../../../diagnostics/builder.js';
import { CERTAIN } from '../../session/styles.js';
import { spanUntil } from '../../syntax/spans.js';
import type { LateLint } from '../late-context.js';
import { isCallOf, isSized, isZeroSized } from '../type-facts.js';
import { isZeroLiteral } from './casts.js';

export const integerTransmutes: LateLint = {
  names: ['integer_to_ptr_transmutes'],
  checks: {
    CallExpr(cx, call) {
      if (call.args.length !== 1 || !isCallOf(cx, call, 'transmute')) return;
      const [arg] = call.args;
      const target = cx.typeOf(call);
      if (
        cx.typeOf(arg).kind !== 'int' ||
        !('pointee' in target) ||
        isZeroLiteral(arg) ||
        isZeroSized(cx, target.pointee)
      )
        return;
      const diagnostic = warning('transmuting an integer to a pointer creates a pointer without provenance')
        .primary(call.span)
        .note('this is dangerous because dereferencing the resulting pointer is undefined behavior')
        .note(
          'exposed provenance semantics can be used to create a pointer based on some previously exposed provenance',
        )
        .help('if you truly mean to create a pointer without provenance, use `std::ptr::without_provenance_mut`')
        .help(
          'for more information about transmute, see <https://doc.rust-lang.org/std/mem/fn.transmute.html#transmutation-between-pointers-and-integers>',
        )
        .help(
          'for more information about exposed provenance, see <https://doc.rust-lang.org/std/ptr/index.html#exposed-provenance>',
        );
      if (isSized(cx, target.pointee, call)) {
        const path = `std::ptr::with_exposed_provenance${target.mutable ? '_mut' : ''}`;
        const borrow = target.kind === 'pointer' ? '' : target.mutable ? '&mut *' : '&*';
        const replacement = `${borrow}${path}::<${cx.types.print(target.pointee)}>(`;
        diagnostic.suggest(
          spanUntil(call.span, arg.span),
          replacement,
          `use \`${path}\` instead to use a previously exposed provenance`,
          CERTAIN,
        );
      }
      cx.lint('integer_to_ptr_transmutes', call, diagnostic);
    },
  },
};
