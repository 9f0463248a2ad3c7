// Finds the code of a function: its own body, a body that the language supplies, or a native of ours.
import type { Instance } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import { tailOf } from '../syntax/ast/index.js';
import { selfTypeOf } from '../types/index.js';
import { withPrecondition } from './checked/preconditions.js';
import { compileBody } from './codegen/function.js';
import { isIntrinsic, resolveInstance } from './instances.js';
import type { Machine } from './machine.js';
import { nativeOf } from './natives/index.js';
import type { Routine } from './runtime.js';
import { shimOf } from './shims/index.js';

/** The intrinsics that take a pointer to `dyn` as they would a receiver. */
const DISPATCHED = new Set(['drop_in_place', 'call_once_in_place']);

export function routineOf(machine: Machine, used: Instance): Routine {
  const resolved = resolveInstance(machine.types, used);
  const isDispatched = isIntrinsic(used.def) && DISPATCHED.has(used.def.name) && used.args[0].kind === 'dyn';
  if (resolved.kind === 'virtual' || isDispatched) return dispatcherOf(machine, used);
  const instance = resolved.kind === 'item' ? resolved : used;
  const routine = codeOf(machine, instance, used);
  return machine.checked && instance.def.crate.isStd
    ? withPrecondition(machine, machine.checked, instance, routine)
    : routine;
}

function codeOf(machine: Machine, instance: Instance, used: Instance): Routine {
  const { def, args } = instance;
  const shim = def.crate.isStd || def.kind === 'constructor' ? shimOf(machine, instance) : null;
  if (shim) return compileBody(machine, shim, [], null);
  if (hasBody(def)) return machine.compile(def, args);
  const native = def.crate.isStd ? nativeOf(machine, instance) : null;
  return (
    native ??
    machine.cx.session.unsupported(
      `running \`${machine.cx.printPath(used.def, 'trimmed', used.args)}\``,
      machine.runtime.trace().at(-1)?.span ?? null,
    )
  );
}

/** The std model writes `native!()` for a provided method that it has no body for. */
function hasBody({ node, crate }: Def): boolean {
  return node.kind === 'FnItem' && node.body !== null && !(crate.isStd && tailOf(node.body)?.kind === 'MacroCall');
}

/** Calls the function again with the type that the receiver really has. */
function dispatcherOf(machine: Machine, { def, args }: Instance): Routine {
  const { runtime, types, layouts, cx } = machine;
  const { inputs, output } = types.signatureOf({ def, args });
  if (inputs[0] === selfTypeOf({ args })) cx.session.unsupported('passing an unsized value', null);
  const receiver = layouts.of(output).scalar ? 0 : 1;
  const becomesScalar = inputs[0].kind === 'ref' || inputs[0].kind === 'pointer';
  const slots: number[] = [];
  return (...values) => {
    const wide = Number(values[receiver]);
    const erased = runtime.indexBehind('vtable', runtime.address(wide + 8));
    slots[erased] ??= machine.slotOf({ def, args: args.with(0, runtime.erasedTypes[erased]) });
    // A smart pointer starts with its address, so the callee can read it where it is.
    if (becomesScalar) values[receiver] = runtime.address(wide);
    return runtime.routines[slots[erased]](...values);
  };
}
