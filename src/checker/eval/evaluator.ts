// What the other passes, and `spanwise run`, ask of evaluation.
import type { Instance } from '../infer/index.js';
import { isLiteral } from '../mir/index.js';
import type { Def } from '../resolve/index.js';
import {
  type Const,
  eraseRegions,
  type Type,
  type TypeContext,
  type UnevaluatedConst,
  type ValueTree,
} from '../types/index.js';
import { Machine } from './machine.js';
import { runProgram } from './program.js';
import type { Console } from './runtime.js';
import { AlreadyReported, TooGeneric } from './stops.js';
import { readValue } from './value-trees.js';

export class Evaluator {
  readonly #cx: TypeContext;
  #machine: Machine | null = null;

  constructor(cx: TypeContext) {
    this.#cx = cx;
  }

  /** `null` if it has no value, which has been reported. */
  read(constant: Instance): ValueTree | 'too-generic' | null {
    return this.#attempt((machine) => {
      const { address, type } = this.#locate(machine, constant);
      return readValue(machine, type, address);
    });
  }

  /** The value of an array's length or of a const argument. */
  valueOf(constant: UnevaluatedConst): Const {
    const cx = this.#cx;
    const value = this.read(constant);
    if (value === 'too-generic') return constant;
    if (value === null) return cx.errorConst;
    const type = this.#attempt((machine) => this.#locate(machine, constant).type);
    if (value.kind === 'scalar' && type && type !== 'too-generic') return cx.constValue(type, value.value);
    return cx.session.errorCount > 0
      ? cx.errorConst
      : cx.session.unsupported('a const argument that is no scalar', constant.def.nameSpan);
  }

  /** Evaluates a free constant or a static, for the errors that this may give. Any other body waits until it is used. */
  check(def: Def): void {
    const args = this.#cx.identityArgs(def);
    if ((def.kind !== 'const' && def.kind !== 'static') || args.length > 0 || isLiteral(def)) return;
    this.#attempt((machine) =>
      def.kind === 'static' ? machine.constants.addressOfStatic(def) : this.#locate(machine, { def, args }),
    );
  }

  /** `null` if a constant that the program turned out to need has an error. */
  run(main: Def, console: Console): number | null {
    const status = this.#attempt((machine) => runProgram(machine, main, console));
    return status === 'too-generic'
      ? this.#cx.session.unsupported('running code whose types are not all known', null)
      : status;
  }

  #locate(
    { cx, types, constants }: Machine,
    { def, args: written }: Instance,
  ): { readonly address: number; readonly type: Type } {
    const args = written.map((arg) => eraseRegions(cx, arg));
    const type = types.resolve(cx.typeOf(def), args);
    return { address: constants.addressOf({ def, args }, type), type };
  }

  #attempt<Result>(evaluate: (machine: Machine) => Result): Result | 'too-generic' | null {
    // Most checks evaluate nothing, and so need no memory.
    this.#machine ??= new Machine(this.#cx);
    try {
      return evaluate(this.#machine);
    } catch (stop) {
      if (stop instanceof TooGeneric) return 'too-generic';
      if (stop instanceof AlreadyReported) return null;
      const isStray = stop instanceof RangeError && /offset|bounds/i.test(stop.message);
      if (isStray) this.#cx.session.unsupported("undefined behaviour: an access outside the program's memory", null);
      throw stop;
    }
  }
}
