// Which casts the language allows between types that do not coerce.

import type { Def } from '../../resolve/index.js';
import { hasDestructor, isIntegral, isNumeric, type RefType, type Type } from '../../types/index.js';
import { reborrow } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { isOpenEnded } from '../expressions/structs.js';
import type { Cast } from './casts.js';
import { findAddressFault, findPointerFault, findThinTargetFault, type PointerCastFault } from './pointers.js';

export type CastFault =
  | 'non-primitive'
  | 'invalid'
  | 'to-bool'
  | 'to-char'
  | 'enum-with-drop'
  | 'foreign-non-exhaustive'
  | 'needs-deref'
  | 'via-int'
  | 'via-pointer'
  | PointerCastFault;

type Category = 'int' | 'bool' | 'char' | 'enum' | 'float' | 'pointer' | 'function';

function categoryOf(type: Type): Category | null {
  if (isNumeric(type)) return isIntegral(type) ? 'int' : 'float';
  if (type.kind === 'bool' || type.kind === 'char' || type.kind === 'pointer') return type.kind;
  if (type.kind === 'fnPointer' || type.kind === 'fnDef') return 'function';
  return type.kind === 'adt' && isFieldless(type.def) ? 'enum' : null;
}

/** Variants such as `A()` count, unless they are given a discriminant. */
function isFieldless({ kind, children }: Def): boolean {
  const isPlain = ({ node }: Def): boolean =>
    node.kind === 'Variant' && node.fields.length === 0 && (node.shape === 'unit' || !node.discriminant);
  return kind === 'enum' && children.every(isPlain);
}

export function findCastFault(bx: BodyContext, cast: Cast): CastFault | null {
  const { expr, from, to } = cast;
  const [source, target] = [categoryOf(from), categoryOf(to)];
  if (!target || to.kind === 'fnDef') return 'non-primitive';
  if (from.kind === 'ref') return findReferenceFault(bx, cast, from, target);
  if (!source || target === 'enum' || target === 'function') return 'non-primitive';
  if (from.kind === 'fnDef') {
    const signature = bx.normalize(bx.cx.signatureOf(from.def, from.args), expr.span);
    bx.adjust(expr.operand, [{ kind: 'reify-fn', target: bx.cx.fnPointer(signature) }]);
  }
  if (from.kind === 'adt' && from.def.children.some((variant) => isOpenEnded(bx, variant)))
    return 'foreign-non-exhaustive';
  if (target === 'bool') return 'to-bool';
  if (target === 'char') return from === bx.cx.ints.u8 ? null : 'to-char';
  if (target === 'float')
    return isNumeric(from) ? null : source === 'pointer' || source === 'function' ? 'invalid' : 'via-int';
  if (to.kind !== 'pointer')
    return from.kind === 'pointer' ? findAddressFault(bx, from) : hasDestructor(bx.cx, from) ? 'enum-with-drop' : null;
  if (from.kind === 'pointer') return findPointerFault(bx, expr, from, to);
  return source === 'int' || source === 'function' ? findThinTargetFault(bx, to, source) : 'invalid';
}

/** The one cast of a reference that is no coercion takes an array to a pointer to its first element. */
function findReferenceFault(bx: BodyContext, { expr, to }: Cast, from: RefType, target: Category): CastFault | null {
  const { pointee } = from;
  if (target === 'function') return 'non-primitive';
  if (to.kind !== 'pointer') return isNumeric(pointee) ? 'needs-deref' : 'via-pointer';
  if (pointee.kind !== 'array' || (to.mutable && !from.mutable)) return 'invalid';
  if (findThinTargetFault(bx, to, 'int') === 'address-to-wide') return 'invalid';
  if (bx.inference.equate(to.pointee, pointee.element)) return 'invalid';
  bx.adjust(expr.operand, reborrow(pointee, bx.cx.pointer(pointee, from.mutable)));
  return null;
}
