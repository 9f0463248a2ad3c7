import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../../types/index.js';
import {
  type Const,
  type ConstVariable,
  type Folded,
  fold,
  type GenericArg,
  type GenericArgs,
  HAS_VARIABLE,
  Has,
  mapTerms,
  type Region,
  type RegionVariable,
  type Term,
  type Type,
  type TypeVariable,
} from '../../types/index.js';

export type Variable = TypeVariable | ConstVariable | RegionVariable;

export interface VariableOrigin {
  readonly span: Span | null;
  /** The generic parameter that the variable stands for. For a trait's `Self`, the trait. */
  readonly param: Def | null;
}

const NO_ORIGIN: VariableOrigin = { span: null, param: null };
const ANY_VARIABLE = HAS_VARIABLE | Has.RegionVariable;

export function isAnyVariable(term: Term): term is Variable {
  return term.parts.length === 0 && (term.flags & ANY_VARIABLE) !== 0;
}

/**
 * Inference variables of all sorts, numbered in one sequence, and what is known of them. A rollback forgets what was
 * learned but keeps the variables, so a type made in a probe is still safe to use after it.
 */
export class Variables {
  readonly cx: TypeContext;
  /** Grows whenever a variable gets a value, so that waiting work can tell when to try again. */
  progress = 0;
  readonly #variables: Variable[] = [];
  readonly #values: (GenericArg | null)[] = [];
  readonly #origins: VariableOrigin[] = [];
  /** For each change since the outermost open snapshot, the variable to clear or a way to undo it. */
  readonly #trail: (number | (() => void))[] = [];
  #openSnapshots = 0;

  constructor(cx: TypeContext) {
    this.cx = cx;
  }

  /** The index that the next variable will get. */
  get variableCount(): number {
    return this.#variables.length;
  }

  get inSnapshot(): boolean {
    return this.#openSnapshots > 0;
  }

  newType(span: Span | null, param: Def | null = null): TypeVariable {
    return this.#add(this.cx.variable('variable', this.variableCount), { span, param });
  }

  newInt(span: Span | null = null): TypeVariable {
    return this.#add(this.cx.variable('intVariable', this.variableCount), { span, param: null });
  }

  newFloat(span: Span | null = null): TypeVariable {
    return this.#add(this.cx.variable('floatVariable', this.variableCount), { span, param: null });
  }

  newConst(span: Span | null, param: Def | null = null): ConstVariable {
    return this.#add(this.cx.constVariable(this.variableCount), { span, param });
  }

  /** Takes the first region that it is equated with. Only the solver needs these: bodies use the erased region. */
  newRegion(): RegionVariable {
    return this.#add(this.cx.regionVariable(this.variableCount), NO_ORIGIN);
  }

  /** A variable for one of `cx.identityArgs(item)`; for a lifetime, the erased region. */
  freshArg(param: GenericArg, span: Span | null): GenericArg {
    if (param.kind === 'param') return this.newType(span, param.def);
    return param.kind === 'constParam' ? this.newConst(span, param.def) : this.cx.erasedRegion;
  }

  freshArgs(item: Def, span: Span | null): GenericArgs {
    return this.cx.identityArgs(item).map((param) => this.freshArg(param, span));
  }

  originOf(variable: Variable): VariableOrigin {
    return this.#origins[variable.index] ?? NO_ORIGIN;
  }

  isSolved(variable: Variable): boolean {
    return this.#values[variable.index] !== null;
  }

  /** The type variables that have no value, one for each set of unified ones. */
  unsolvedTypes(): TypeVariable[] {
    return this.#variables.filter(
      (variable): variable is TypeVariable => variable.sort === 'type' && !this.isSolved(variable),
    );
  }

  /** Gives an unsolved variable a value, unchecked. Prefer `equate`. */
  bind(variable: Variable, value: GenericArg): void {
    this.#values[variable.index] = value;
    this.progress++;
    if (this.inSnapshot) this.#trail.push(variable.index);
  }

  /** Looks through a variable at the top. An unsolved one becomes the oldest of those unified with it. */
  shallow(arg: Type): Type;
  shallow(arg: Const): Const;
  shallow(arg: Region): Region;
  shallow(arg: GenericArg): GenericArg;
  shallow(arg: GenericArg): GenericArg {
    let current = arg;
    while (isAnyVariable(current)) {
      const value = this.#values[current.index];
      if (!value) break;
      current = value;
    }
    return current;
  }

  /** Replaces every solved variable with its value. */
  resolve<T extends Term>(term: T): Folded<T> {
    return fold(this.cx, term, ANY_VARIABLE, this.#resolvePart);
  }

  resolveArgs(args: GenericArgs): GenericArgs {
    return mapTerms(args, (arg) => this.resolve(arg));
  }

  /** Runs `action`, then forgets all that it learned. */
  probe<T>(action: () => T): T {
    return this.transaction(action, () => false);
  }

  /** Runs `action`, and keeps what it learned only if it returns no fault. */
  commitIfOk<T>(action: () => T | null): T | null {
    return this.transaction(action, (fault) => fault === null);
  }

  /** Runs `action`, and keeps what it learned only if its result passes `keep`. */
  transaction<T>(action: () => T, keep: (result: T) => boolean): T {
    const mark = this.#trail.length;
    this.#openSnapshots++;
    const result = action();
    this.#openSnapshots--;
    if (!keep(result)) this.#rollBack(mark);
    else if (!this.inSnapshot) this.#trail.length = 0;
    return result;
  }

  /** Ties other state to the snapshots: `undo` runs if the current one is rolled back. */
  onRollback(undo: () => void): void {
    if (this.inSnapshot) this.#trail.push(undo);
  }

  readonly #resolvePart = (arg: GenericArg): GenericArg | null => {
    if (!isAnyVariable(arg)) return null;
    const value = this.shallow(arg);
    return value.parts.length === 0 ? value : this.resolve(value);
  };

  #add<T extends Variable>(variable: T, origin: VariableOrigin): T {
    this.#variables.push(variable);
    this.#values.push(null);
    this.#origins.push(origin);
    return variable;
  }

  #rollBack(mark: number): void {
    while (this.#trail.length > mark) {
      const change = this.#trail.pop();
      if (typeof change === 'number') this.#values[change] = null;
      else change?.();
    }
  }
}
