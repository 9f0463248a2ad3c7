import type { Instance } from '../../infer/index.js';
import { type Body, copyOf, moveOf, withStep } from '../../mir/index.js';
import { callTraitOf, implementsTrait } from '../../traits/index.js';
import { isLangItem, typeAt, variantIndexOf } from '../../types/index.js';
import { isIntrinsic } from '../instances.js';
import type { Machine } from '../machine.js';
import { callValue } from './calls.js';
import { dropInPlace } from './drops.js';
import { applyMethod } from './operators.js';
import { behind, Shim } from './shim.js';

/** The functions of the std model that have no body because Rust cannot say what they do. */
const INTRINSICS: Readonly<Record<string, (s: Shim, instance: Instance) => void>> = {
  drop_in_place: dropInPlace,
  forget: () => {},
  read: (s) => s.moveTo(s.result, behind(s.parameters[0])),
  write: (s) => s.moveTo(behind(s.parameters[0]), s.parameters[1]),
  transmute: (s) => s.assign(s.result, { kind: 'cast', cast: 'transmute', operand: moveOf(s.parameters[0]) }),
  length_of: (s) => s.assign(s.result, { kind: 'length', place: behind(s.parameters[0]) }),
  offset(s, { args }) {
    const { cx } = s.machine;
    const [pointer, count] = s.parameters;
    const type = typeAt(args, 0);
    const elements = s.newLocal(cx.pointer(cx.array(type, cx.usizeConst(0)), false));
    s.assign(elements, { kind: 'cast', cast: 'scalar', operand: copyOf(pointer) });
    s.assign(s.result, {
      kind: 'borrow',
      place: withStep(behind(elements), { kind: 'index', local: count.local, type }),
    });
  },
  call_once_in_place(s, { args }) {
    const callee = s.newLocal(typeAt(args, 0));
    s.moveTo(callee, behind(s.parameters[0]));
    s.callMethod(s.result, 'fn_once', 'call_once', args, [moveOf(callee), moveOf(s.parameters[1])]);
  },
  discriminant_value(s) {
    const value = behind(s.parameters[0]);
    const isEnum = value.type.kind === 'adt' && value.type.def.kind === 'enum';
    s.assign(
      s.result,
      isEnum
        ? { kind: 'cast', cast: 'scalar', operand: copyOf(value) }
        : { kind: 'use', operand: { kind: 'scalar', value: 0n, type: s.result.type } },
    );
  },
};

/** The body that the language supplies for a constructor or for a function of std, if it does. */
export function shimOf(machine: Machine, instance: Instance): Body | null {
  const { def } = instance;
  const isTraitMethod = def.parent?.kind === 'trait';
  const isSupplied = isIntrinsic(def) && Object.hasOwn(INTRINSICS, def.name);
  if (!isTraitMethod && !isSupplied && def.kind !== 'constructor') return null;
  const s = new Shim(machine, machine.types.signatureOf(instance));
  if (isTraitMethod) return supplyMethod(s, instance) ? s.body : null;
  if (isSupplied) INTRINSICS[def.name](s, instance);
  else
    s.assign(s.result, {
      kind: 'aggregate',
      variant: variantIndexOf(machine.cx, def),
      fields: s.parameters.map(moveOf),
    });
  return s.body;
}

function supplyMethod(s: Shim, { def, args }: Instance): boolean {
  const trait = def.parent ?? def;
  const self = typeAt(args, 0);
  const call = callTraitOf(trait);
  if (call && !call.isAsync && ['closure', 'fnDef', 'fnPointer'].includes(self.kind)) {
    callValue(s, call.kind === 'FnOnce');
    return true;
  }
  if (isLangItem(trait, 'clone') && def.name === 'clone') return cloneValue(s);
  return s.parameters.length > 0 && applyMethod(s, def.name);
}

/** Serves tuples and closures, and each impl of the model that lists no method: a copy, or a clone of each field. */
function cloneValue(s: Shim): boolean {
  const { cx, types } = s.machine;
  const value = behind(s.parameters[0]);
  if (implementsTrait(types.newInference(), value.type, cx.langItem('copy'))) s.moveTo(s.result, value);
  else if (types.hasDestructor(value.type) || !['tuple', 'closure', 'adt'].includes(value.type.kind)) return false;
  else {
    s.forEachVariant(value, (variant) => {
      const fields = s.fieldsOf(value, variant).map((field) => {
        const clone = s.newLocal(field.type);
        s.callMethod(clone, 'clone', 'clone', [field.type], [s.borrow(field, false)]);
        return moveOf(clone);
      });
      s.assign(s.result, { kind: 'aggregate', variant, fields });
    });
  }
  return true;
}
