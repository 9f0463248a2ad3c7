import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { CERTAIN } from '../../session/styles.js';
import { isFunction, isNumeric, type Type } from '../../types/index.js';
import type { LateLint } from '../late-context.js';
import { isCallOf } from '../type-facts.js';

interface Replacement {
  readonly text: string;
  readonly help?: string;
}

export const unnecessaryTransmutes: LateLint = {
  names: ['unnecessary_transmutes', 'ptr_to_integer_transmute_in_consts'],
  checks: {
    CallExpr(cx, call) {
      if (call.args.length !== 1 || !isCallOf(cx, call, 'transmute')) return;
      const [from, to] = [cx.typeOf(call.args[0]), cx.typeOf(call)];
      const owner = cx.itemAt(call);
      if (from.kind === 'pointer' && to.kind === 'int' && (isConstFn(owner) || owner.kind === 'associated-const')) {
        cx.lint('ptr_to_integer_transmute_in_consts', call, explainAddressInConstant(call.span));
      }
      const isConstant =
        !isFunction(owner) ||
        isConstFn(owner) ||
        cx.tree.findAncestor(call, (outer) => outer.kind === 'AnonConst') !== null;
      const replacement = replacementFor(from, to, textOf(call.args[0].span), isConstant);
      if (!replacement) return;
      const diagnostic = warning('unnecessary transmute')
        .primary(call.span)
        .suggest(call.span, replacement.text, 'replace this with', CERTAIN);
      cx.lint('unnecessary_transmutes', call, replacement.help ? diagnostic.help(replacement.help) : diagnostic);
    },
  },
};

function isConstFn({ node }: Def): boolean {
  return node.kind === 'FnItem' && node.header.const !== null;
}

function explainAddressInConstant(span: Span): DiagnosticBuilder {
  return warning('pointers cannot be transmuted to integers during const eval')
    .primary(span)
    .note('at compile-time, pointers do not have an integer value')
    .note('avoiding this restriction via `union` or raw pointers leads to compile-time undefined behavior')
    .help('for more information, see https://doc.rust-lang.org/std/mem/fn.transmute.html');
}

function replacementFor(from: Type, to: Type, value: string, isConstant: boolean): Replacement | null {
  const [a, b] = [from, to].map((type) =>
    type.kind === 'int' || type.kind === 'float' ? type.name : isBytes(type) ? 'bytes' : type.kind,
  );
  const order = (direction: string) =>
    `there's also \`${direction}_le_bytes\` and \`${direction}_be_bytes\` if you expect a particular byte order`;
  if (a === 'bytes' && isNumeric(to)) return { text: `${b}::from_ne_bytes(${value})`, help: order('from') };
  if (b === 'bytes' && isNumeric(from)) return { text: `${a}::to_ne_bytes(${value})`, help: order('to') };
  const signing = to.kind === 'int' && to.signed ? '.cast_signed()' : '';
  const unsigned = (inner: string) => (from.kind === 'int' && from.signed ? `${a}::cast_unsigned(${inner})` : inner);
  if (to.kind === 'int') {
    if (from.kind === 'bool') return { text: isConstant ? `(${value}) as ${b}` : `${b}::from(${value})` };
    if (from.kind === 'char') return { text: `u32::from(${value})${signing}` };
    if (from.kind === 'float') return { text: `${a}::to_bits(${value})${signing}` };
    return from.kind === 'int' && from.signed !== to.signed
      ? { text: `${a}::cast_${to.signed ? '' : 'un'}signed(${value})` }
      : null;
  }
  if (from.kind !== 'int') return null;
  if (to.kind === 'float') return { text: `${b}::from_bits(${unsigned(value)})` };
  if (to.kind !== 'char') return null;
  return {
    text: `char::from_u32_unchecked(${unsigned(value)})`,
    help: `consider using \`char::from_u32(${unsigned('…')}).unwrap()\``,
  };
}

function isBytes(type: Type): boolean {
  return type.kind === 'array' && type.element.kind === 'int' && type.element.name === 'u8';
}
