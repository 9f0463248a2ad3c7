// What std's unsafe functions ask of their callers. The model's bodies take it for granted, so it is checked around them.
import type { Instance } from '../../infer/index.js';
import { type Type, typeAt, wrapTo } from '../../types/index.js';
import * as faults from '../errors/faults.js';
import type { Machine } from '../machine.js';
import type { ScalarValue } from '../memory.js';
import type { Routine } from '../runtime.js';
import { Fault } from '../stops.js';
import type { CheckedRuntime } from './runtime.js';
import { validate } from './validity.js';

interface Call {
  readonly machine: Machine;
  readonly runtime: CheckedRuntime;
  readonly name: string;
  /** The type of the first parameter, and that of the result. */
  readonly input: Type;
  readonly output: Type;
  /** The first generic argument: the `T` of `*const T`. */
  readonly element: () => { readonly size: number; readonly align: number };
}

type Precondition = (call: Call, ...args: ScalarValue[]) => void;

function requireOffset({ runtime: { space } }: Call, pointer: ScalarValue, bytes: bigint): void {
  if (bytes === 0n) return;
  if (BigInt.asIntN(64, bytes) !== bytes) throw faults.offsetOverflow();
  const [from, allocation] = [Number(pointer), space.find(Number(pointer))];
  if (!allocation?.holds(from, 0) || !allocation.holds(from + Number(bytes), 0))
    throw faults.outOfBounds(space, 'offset', from, bytes);
}

const moving =
  (direction: bigint): Precondition =>
  (call, pointer, count) =>
    requireOffset(call, pointer, direction * BigInt(count) * BigInt(call.element().size));

const requireAligned: Precondition = ({ runtime, element }, pointer) => {
  runtime.requireAligned(Number(pointer), element().size, element().align);
};

const requireSameAllocation: Precondition = ({ runtime: { space } }, first, second) => {
  const allocation = space.find(Number(first));
  if (allocation ? allocation !== space.find(Number(second)) : first !== second) throw faults.unrelatedPointers();
};

const requireDisjoint: Precondition = ({ runtime: { space }, element }, from, to, count) => {
  const allocation = space.find(Number(from));
  if (!allocation || allocation !== space.find(Number(to))) return;
  const distance = Math.abs(allocation.offsetOf(Number(from)) - allocation.offsetOf(Number(to)));
  if (distance < Number(count) * element().size) throw faults.overlappingCopy();
};

/** A pointer outside its allocation could be at any address that its alignment allows. */
const requireKnownNullness: Precondition = ({ runtime: { space } }, pointer) => {
  const allocation = space.find(Number(pointer));
  if (
    allocation &&
    !allocation.holds(Number(pointer), 0) &&
    allocation.alignmentOf(Number(pointer)) === allocation.align
  )
    throw faults.unknownNullness();
};

const POINTERS: Readonly<Record<string, Precondition>> = {
  offset: moving(1n),
  add: moving(1n),
  sub: moving(-1n),
  read: requireAligned,
  write: requireAligned,
  offset_from: requireSameAllocation,
  copy: () => {},
  copy_nonoverlapping: requireDisjoint,
  is_null: requireKnownNullness,
};

const fitting =
  (exact: (a: bigint, b: bigint) => bigint): Precondition =>
  ({ name, input }, a, b) => {
    const value = exact(BigInt(a), BigInt(b));
    if (input.kind === 'int' && wrapTo(input, value) !== value) throw faults.uncheckedOverflow(name);
  };

const requireInhabited: Precondition = ({ machine, output }) => {
  if (machine.layouts.of(output).isUninhabited) throw faults.instantiating(machine.cx, output);
};

const requireZeroIsValid: Precondition = (call) => {
  requireInhabited(call);
  const { machine, runtime, output } = call;
  const { size, align } = machine.layouts.of(output);
  const zeros = runtime.reserve(size, align);
  runtime.setBytes(zeros, new Uint8Array(size));
  try {
    validate(machine, runtime, output, zeros);
  } catch (stop) {
    throw stop instanceof Fault ? faults.zeroing(machine.cx, output) : stop;
  }
};

/** By the path of the model's module. */
const PRECONDITIONS: Readonly<Record<string, Readonly<Record<string, Precondition>>>> = {
  ptr: POINTERS,
  const_ptr: POINTERS,
  mut_ptr: POINTERS,
  mem: { zeroed: requireZeroIsValid },
  maybe_uninit: { assume_init: requireInhabited },
  num: {
    unchecked_add: fitting((a, b) => a + b),
    unchecked_sub: fitting((a, b) => a - b),
    unchecked_mul: fitting((a, b) => a * b),
  },
  hint: {
    assert_unchecked(_, holds) {
      if (!holds) throw faults.falseAssumption();
    },
    unreachable_unchecked() {
      throw faults.unreachable();
    },
  },
};

/** The rest blame their caller, as `#[track_caller]` has it. */
const SHOWN_IN_TRACES = new Set(['copy', 'copy_nonoverlapping', 'offset_from', 'is_null']);

/** The routine of a function of std, with its precondition checked on each call from the user's code. */
export function withPrecondition(machine: Machine, runtime: CheckedRuntime, instance: Instance, run: Routine): Routine {
  const { name, module } = instance.def;
  const table = Object.hasOwn(PRECONDITIONS, module.name) ? PRECONDITIONS[module.name] : {};
  if (!Object.hasOwn(table, name)) return run;
  const { inputs, output } = machine.types.signatureOf(instance);
  const element = () => machine.layouts.of(typeAt(instance.args, 0));
  const call = { machine, runtime, name, input: inputs[0], output, element };
  const first = machine.layouts.of(output).scalar ? 0 : 1;
  return (...args) => {
    if (runtime.sites[runtime.depth] === null) return run(...args);
    try {
      table[name](call, ...args.slice(first));
      return run(...args);
    } catch (stop) {
      if (stop instanceof Fault && SHOWN_IN_TRACES.has(name)) stop.inside = instance;
      throw stop;
    }
  };
}
