import { type Place, Scope, withStep } from '../../mir/index.js';
import { isBox, typeAt } from '../../types/index.js';
import { behind, type Shim } from './shim.js';

/** A value's destructor runs first, then those of its fields, in order, even if one of them panics. */
export function dropInPlace(s: Shim): void {
  const { cx, types } = s.machine;
  const value = behind(s.parameters[0]);
  const { type } = value;
  if (!types.needsDrop(type)) return;
  if (type.kind === 'array' || type.kind === 'slice') {
    const elements = s.compute(cx.pointer(cx.slice(type.element), true), {
      kind: 'cast',
      cast: 'unsize',
      operand: s.borrow(value, true),
    });
    s.call(s.result, s.machine.stdFunction('core::intrinsics::drop_elements', [type.element]), [elements]);
    return;
  }
  if (type.kind === 'adt' && isBox(type))
    s.perform({ kind: 'drop', place: withStep(value, { kind: 'deref', type: typeAt(type.args, 0) }) });
  const runDestructor = (): void => {
    if (types.hasDestructor(type)) s.callMethod(s.result, 'drop', 'drop', [type], [s.borrow(value, true)]);
  };
  const isEnum = type.kind === 'adt' && type.def.kind === 'enum';
  if (!isEnum) return dropAfter(s, types.dropsFields(type) ? s.fieldsOf(value) : [], runDestructor);
  // An enum's destructor may change its variant.
  runDestructor();
  s.forEachVariant(value, (variant) => dropAfter(s, s.fieldsOf(value, variant), () => {}));
}

function dropAfter(s: Shim, fields: readonly Place[], first: () => void): void {
  const scope = new Scope(false);
  scope.owned.push(...fields.toReversed());
  s.inScope(scope, first);
}
