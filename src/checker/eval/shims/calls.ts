// The `Fn` traits of closures, functions and function pointers.
import { environmentOf, moveOf, type Operand, type Place, Scope } from '../../mir/index.js';
import { type ClosureType, eraseBoundRegions, type Type } from '../../types/index.js';
import { compileBody } from '../codegen/function.js';
import type { Machine } from '../machine.js';
import { behind, Shim } from './shim.js';

/** The body of `call`, `call_mut` or `call_once`. */
export function callValue(s: Shim, takesSelf: boolean): void {
  const [receiver, tuple] = s.parameters;
  const callee = takesSelf ? receiver : behind(receiver);
  const args = s.fieldsOf(tuple).map(moveOf);
  if (callee.type.kind !== 'closure')
    return s.perform({ kind: 'call', callee: moveOf(callee), args, result: s.result });
  const scope = new Scope(false);
  if (takesSelf) scope.owned.push(receiver);
  const closure = callee.type;
  s.inScope(scope, () => callClosure(s, closure, callee, args));
}

function callClosure(s: Shim, type: ClosureType, closure: Place, args: readonly Operand[]): void {
  const { machine } = s;
  const slot = machine.slotFor(type, () => machine.compile(type.def, type.args));
  const callee: Operand = {
    kind: 'scalar',
    value: BigInt(machine.runtime.pointerTo('function', slot)),
    type: machine.cx.fnPointer(type.signature),
  };
  const environment = environmentOf(machine, type).kind === 'ref' ? s.borrow(closure, true) : moveOf(closure);
  s.perform({ kind: 'call', callee, args: [environment, ...args], result: s.result });
}

/** The function pointer for a closure that captures nothing. */
export function closurePointerOf(machine: Machine, type: Type): number {
  const { cx, types } = machine;
  if (type.kind !== 'closure') return types.giveUp(type);
  return machine.slotFor(cx.pointer(type, false), () => {
    const s = new Shim(machine, types.resolve(eraseBoundRegions(cx, type.signature), type.args));
    callClosure(s, type, s.newLocal(type), s.parameters.map(moveOf));
    return compileBody(machine, s.body, [], null);
  });
}
