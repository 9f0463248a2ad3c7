// Gives each function, constant and static of a program its code or its address, when it is first needed.
import type { Instance } from '../infer/index.js';
import { bodyOf, obeysConstRules } from '../mir/index.js';
import type { Def } from '../resolve/index.js';
import { PROGRAM_STACK_LIMIT } from '../session/limits.js';
import type { GenericArgs, Type, TypeContext } from '../types/index.js';
import { CheckedRuntime } from './checked/runtime.js';
import { compileBody } from './codegen/function.js';
import { ConcreteTypes } from './concrete.js';
import { Constants } from './constants.js';
import { alignUp } from './layout/layout.js';
import { Layouts } from './layout/layouts.js';
import { routineOf } from './routines.js';
import { type Routine, Runtime } from './runtime.js';
import { AlreadyReported } from './stops.js';

const FIRST_MEMORY_SIZE = PROGRAM_STACK_LIMIT + (1 << 18);

export class Machine {
  readonly cx: TypeContext;
  readonly types: ConcreteTypes;
  readonly layouts: Layouts;
  readonly runtime: Runtime;
  /** The same runtime, in the machine that evaluates constants for a check. */
  readonly checked: CheckedRuntime | null;
  readonly constants = new Constants(this);
  /** Is told of each body of the local crate, before that first runs. */
  readonly #onUse: (def: Def) => void;
  readonly #slots = new Map<unknown, number>();
  readonly #erased = new Map<Type, number>();

  constructor(cx: TypeContext, purpose: 'check' | 'run', onUse: (def: Def) => void = () => {}) {
    this.#onUse = onUse;
    this.cx = cx;
    this.checked = purpose === 'check' ? new CheckedRuntime() : null;
    this.runtime = this.checked ?? new Runtime(FIRST_MEMORY_SIZE);
    this.types = new ConcreteTypes(cx, (def, field) => this.constants.requireFinished(def, field));
    this.layouts = new Layouts(this.types);
    this.runtime.routines.push(() => cx.session.unsupported('a call through a null pointer', null));
  }

  /** The index of a function among the routines. Its code is made at its first call. */
  slotOf({ def, args }: Instance): number {
    return this.slotFor(this.cx.fnDef(def, args), () => routineOf(this, { def, args }));
  }

  slotFor(key: unknown, make: () => Routine): number {
    const known = this.#slots.get(key);
    if (known !== undefined) return known;
    const { routines } = this.runtime;
    const slot = routines.length;
    this.#slots.set(key, slot);
    routines.push((...args) => {
      routines[slot] = make();
      return routines[slot](...args);
    });
    return slot;
  }

  compile(def: Def, args: GenericArgs): Routine {
    const body = bodyOf(this.cx, def);
    if (!body || !obeysConstRules(this.cx, def)) throw new AlreadyReported();
    if (def.crate.isLocal) this.#onUse(def);
    return compileBody(this, body, args, def.crate.isStd ? null : def);
  }

  /** A function of the std model, by its path. */
  stdFunction(path: string, args: GenericArgs): Instance {
    return { def: this.cx.program.stdItem(path, 'value') ?? this.cx.session.unsupported(`\`${path}\``, null), args };
  }

  /** The number by which a pointer to `dyn` remembers a type. */
  erase(type: Type): number {
    const index = this.#erased.get(type) ?? this.runtime.erasedTypes.push(type) - 1;
    this.#erased.set(type, index);
    return index;
  }

  /** The type that the metadata of a pointer to `dyn` names. */
  typeBehind(metadata: number): Type {
    return this.runtime.erasedTypes[this.runtime.indexBehind('vtable', metadata)];
  }

  /** A field that ends in a `dyn` type is as aligned as the type behind that. `offset` is what its layout says. */
  offsetOfField(field: Type, offset: number, metadata: number): number {
    return this.layouts.of(field).tail?.kind === 'dyn' ? alignUp(offset, this.measure(field, metadata).align) : offset;
  }

  /** The size and alignment of a value, given the metadata of a pointer to it. */
  measure(type: Type, metadata: number): { readonly size: number; readonly align: number } {
    const layout = this.layouts.of(type);
    if (!layout.tail) return layout;
    if (type.kind === 'dyn') return this.layouts.of(this.typeBehind(metadata));
    if (type.kind === 'str' || type.kind === 'slice') {
      return { size: metadata * (type.kind === 'slice' ? this.layouts.of(type.element).size : 1), align: layout.align };
    }
    const { types, offsets } = layout.variants[0];
    const tail = this.measure(types[types.length - 1], metadata);
    const align = Math.max(layout.align, tail.align);
    return { size: alignUp(alignUp(offsets[offsets.length - 1], tail.align) + tail.size, align), align };
  }
}
