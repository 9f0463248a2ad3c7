import type { LiteralExpr } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { type Expectation, hintedType } from '../expectation.js';

export function checkLiteral(bx: BodyContext, { literal, span }: LiteralExpr, expectation: Expectation): Type {
  const { cx } = bx;
  if (literal.kind === 'str' && !literal.suffix) return cx.ref(cx.staticRegion, cx.str, false);
  const value = literalValue(literal);
  switch (value.kind) {
    case 'int':
      return value.suffix
        ? cx.ints[value.suffix]
        : (integerFor(bx, hintedType(bx, expectation)) ?? bx.inference.newInt(span));
    case 'float': {
      const hint = hintedType(bx, expectation);
      return value.suffix ? cx.floats[value.suffix] : hint?.kind === 'float' ? hint : bx.inference.newFloat(span);
    }
    case 'bool':
    case 'char':
      return cx[value.kind];
    case 'byte':
      return cx.ints.u8;
    case 'byte-str':
      return bytesType(bx, value.value.length);
    case 'c-str':
      return cx.ref(cx.staticRegion, cx.adt(cx.langItem('CStr'), []), false);
    default:
      return cx.error;
  }
}

/** The type of an integer that is meant to be, or to be cast to, `hint`. */
function integerFor({ cx }: BodyContext, hint: Type | null): Type | null {
  if (hint?.kind === 'int') return hint;
  if (hint?.kind === 'char') return cx.ints.u8;
  return hint?.kind === 'pointer' || hint?.kind === 'fnDef' || hint?.kind === 'fnPointer' ? cx.ints.usize : null;
}

export function bytesType({ cx }: BodyContext, length: number): Type {
  return cx.ref(cx.staticRegion, cx.array(cx.ints.u8, cx.usizeConst(length)), false);
}
