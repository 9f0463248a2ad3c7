// What the other passes, and `spanwise run`, ask of evaluation.
import type { Span } from '../../source/span.js';
import type { Instance } from '../infer/index.js';
import { isLiteral, lintKnownPanics, runsAtCompileTime } from '../mir/index.js';
import type { Def } from '../resolve/index.js';
import {
  type Const,
  eraseRegions,
  Has,
  has,
  type Type,
  type TypeContext,
  type UnevaluatedConst,
  type ValueTree,
} from '../types/index.js';
import { Machine } from './machine.js';
import { runProgram } from './program.js';
import type { Console } from './runtime.js';
import { AlreadyReported, Fault, NoLayout, TooGeneric } from './stops.js';
import { readValue } from './value-trees.js';

const isLintedOnUse = (def: Def): boolean =>
  def.kind === 'associated-const' || (def.node.kind === 'FnItem' && runsAtCompileTime(def));

export class Evaluator {
  readonly #cx: TypeContext;
  /** The lints on the order in which a body runs. */
  lintFlow: (def: Def) => void = () => {};
  #machine: Machine | null = null;
  readonly #linted = new Set<Def>();

  constructor(cx: TypeContext) {
    this.#cx = cx;
  }

  /** `null` if it has no value, which has been reported. */
  read(constant: Instance): ValueTree | 'too-generic' | 'refers-to-mutable' | null {
    return this.#attempt((machine) => {
      const { address, type } = this.#locate(machine, constant);
      try {
        return readValue(machine, type, address);
      } catch (stop) {
        if (stop instanceof Fault) return 'refers-to-mutable';
        throw stop;
      }
    });
  }

  /** The value of an array's length or of a const argument. */
  valueOf(constant: UnevaluatedConst): Const {
    const cx = this.#cx;
    const value = this.read(constant);
    if (value === 'too-generic') return constant;
    if (value === null) return cx.errorConst;
    const type = this.#attempt((machine) => this.#locate(machine, constant).type);
    if (value !== 'refers-to-mutable' && value.kind === 'scalar' && type && type !== 'too-generic')
      return cx.constValue(type, value.value);
    return cx.session.errorCount > 0
      ? cx.errorConst
      : cx.session.unsupported('a const argument that is no scalar', constant.def.nameSpan);
  }

  /** Evaluates a free constant or a static, for the errors that this may give. Any other body waits until it is used. */
  check(def: Def): void {
    const args = this.#cx.identityArgs(def);
    if ((def.kind !== 'const' && def.kind !== 'static') || args.length > 0 || isLiteral(def)) return;
    this.#attempt((machine) =>
      def.kind === 'static' ? machine.constants.evaluateStatic(def) : this.#locate(machine, { def, args }),
    );
  }

  /** A `const fn` or an associated constant has its turn early if it is evaluated, as in rustc. */
  lintOnce(def: Def): void {
    if (this.#linted.has(def)) return;
    this.#linted.add(def);
    this.lintFlow(def);
    if (isLintedOnUse(def) && !isLiteral(def)) lintKnownPanics(this.#cx, def, (constant) => this.#integerIn(constant));
  }

  #integerIn({ instance, span }: { readonly instance: Instance; readonly span: Span }): bigint | 'runtime' | 'unsure' {
    if (instance.args.some((arg) => has(arg, Has.TypeParam | Has.ConstParam))) return 'runtime';
    const value = this.#attempt((machine) => {
      const { address, type } = this.#locate(machine, instance, span);
      return type.kind === 'int' || type.kind === 'bool' ? readValue(machine, type, address) : null;
    });
    return typeof value === 'object' && value?.kind === 'scalar' ? value.value : 'unsure';
  }

  /** `null` if a constant that the program turned out to need has an error. */
  run(main: Def, console: Console): number | null {
    const status = this.#attempt((machine) => runProgram(machine, main, console), new Machine(this.#cx, 'run'));
    return status === 'too-generic'
      ? this.#cx.session.unsupported('running code whose types are not all known', null)
      : status;
  }

  #locate(
    { cx, types, constants }: Machine,
    { def, args: written }: Instance,
    usedAt: Span | null = null,
  ): { readonly address: number; readonly type: Type } {
    const args = written.map((arg) => eraseRegions(cx, arg));
    const type = types.resolve(cx.typeOf(def), args);
    return { address: constants.addressOf({ def, args }, type, usedAt), type };
  }

  /** Most checks evaluate nothing, and so need none. */
  get #checking(): Machine {
    this.#machine ??= new Machine(this.#cx, 'check', (def) => isLintedOnUse(def) && this.lintOnce(def));
    return this.#machine;
  }

  #attempt<Result>(evaluate: (machine: Machine) => Result, machine = this.#checking): Result | 'too-generic' | null {
    try {
      return evaluate(machine);
    } catch (stop) {
      if (stop instanceof TooGeneric) return 'too-generic';
      if (stop instanceof AlreadyReported) return null;
      if (stop instanceof NoLayout) this.#cx.session.unsupported('the layout of so large a type', null);
      const isStray = stop instanceof RangeError && /offset|bounds/i.test(stop.message);
      if (isStray) this.#cx.session.unsupported("undefined behaviour: an access outside the program's memory", null);
      throw stop;
    }
  }
}
