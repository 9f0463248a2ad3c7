import { TYPE_STEPS_PER_OBLIGATION } from '../session/limits.js';
import { type Folded, HAS_VARIABLE, Has, has, type Predicate, type Term, walk } from '../types/index.js';
import type { Cause } from './cause.js';
import type { Inference } from './inference/inference.js';
import { isAnyVariable, type Variable } from './inference/variables.js';
import { type Fault, type Obligation, obligation, type UnmetObligation } from './obligation.js';
import { isCoinductive } from './solve/evaluate.js';
import { normalize } from './solve/normalize.js';
import { advance } from './solve/step.js';

interface Task {
  obligation: Obligation;
  /** Its predicate when it was registered, by which repeats are recognised. */
  readonly key: Predicate;
  readonly parent: Task | null;
  /** There is no point in trying again until one of these is solved. Empty: try every time. */
  waitsFor: readonly Variable[];
}

/** The obligations of an inference problem that are not settled yet. Make a new one for work inside a probe. */
export class Fulfillment {
  readonly inference: Inference;
  /** The `for<'a>` goals that were proved once a placeholder had leaked, with what was registered for each. */
  readonly leaked: { readonly goal: Obligation; readonly root: Obligation }[] = [];
  #tasks: Task[] = [];
  readonly #registered = new Set<Predicate>();
  /** The trait goals that each settled obligation was reduced to. */
  readonly #needs = new Map<Predicate, Predicate[]>();

  constructor(inference: Inference) {
    this.inference = inference;
  }

  require(predicate: Predicate, cause: Cause): void {
    this.#add(obligation(predicate, cause), null);
  }

  register(obligations: readonly Obligation[]): void {
    for (const each of obligations) this.#add(each, null);
  }

  /** Normalises `term`, and takes on what that requires. */
  normalize<T extends Term>(term: T, cause: Cause): Folded<T> {
    const obligations: Obligation[] = [];
    const normal = normalize(this.inference, term, cause, obligations);
    this.register(obligations);
    return normal;
  }

  /** In the order they arose. Their predicates may hold variables that have been solved since. */
  get pending(): Obligation[] {
    return this.#tasks.map((task) => task.obligation);
  }

  /** Settles all that can be, and returns those that turned out false. Ambiguous ones stay. */
  solve(): UnmetObligation[] {
    const { inference } = this;
    const unmet: UnmetObligation[] = [];
    let before: number;
    do {
      before = inference.progress;
      if (inference.deferred.length > 0 && !inference.inSnapshot) this.register(inference.deferred.splice(0));
    } while (this.#pass(unmet) && inference.progress !== before);
    return unmet;
  }

  /** Like `solve`, but if none is false, those that stay ambiguous count as unmet. */
  solveAll(): UnmetObligation[] {
    const unmet = this.solve();
    return unmet.length > 0 ? unmet : this.takeAmbiguous();
  }

  takeAmbiguous(): UnmetObligation[] {
    return this.#tasks.splice(0).map((task) => this.#fail(task, { kind: 'ambiguous' }));
  }

  #add(added: Obligation, parent: Task | null): void {
    const key = this.inference.resolve(added.predicate);
    if (key.kind === 'outlives' || this.#registered.has(key)) return;
    this.inference.cx.spendSteps(TYPE_STEPS_PER_OBLIGATION);
    this.#registered.add(key);
    this.#tasks.push({ obligation: added, key, parent, waitsFor: [] });
  }

  /** Tries each task once, new ones included. Returns whether any was settled. */
  #pass(unmet: UnmetObligation[]): boolean {
    const tasks = this.#tasks;
    let kept = 0;
    for (let index = 0; index < tasks.length; index++) {
      const task = tasks[index];
      if (this.#isWaiting(task) || !this.#attempt(task, unmet)) tasks[kept++] = task;
    }
    const settledAny = kept < tasks.length;
    tasks.length = kept;
    return settledAny;
  }

  #isWaiting({ waitsFor }: Task): boolean {
    for (const variable of waitsFor) if (this.inference.isSolved(variable)) return false;
    return waitsFor.length > 0;
  }

  #attempt(task: Task, unmet: UnmetObligation[]): boolean {
    const { inference } = this;
    const predicate = inference.resolve(task.obligation.predicate);
    if (predicate !== task.obligation.predicate) task.obligation = { ...task.obligation, predicate };

    const outcome = advance(inference, task.obligation);
    if (inference.leaks > 0 && outcome.kind === 'follows' && has(predicate, Has.BoundRegion))
      this.leaked.push({ goal: task.obligation, root: rootOf(task).obligation });
    if (outcome.kind === 'ambiguous') {
      task.waitsFor = walk(inference.resolve(predicate), HAS_VARIABLE).filter(isAnyVariable);
      return false;
    }
    if (outcome.kind !== 'follows') unmet.push(this.#fail(task, outcome));
    else if (outcome.nested.some((nested) => this.#closesBadCycle(task, nested)))
      unmet.push(this.#fail(task, { kind: 'cycle' }));
    else for (const nested of outcome.nested) this.#add(nested, task);
    return true;
  }

  /** Records that `task` needs `nested`, and tells whether `nested` in turn needs it, in a way that proves nothing. */
  #closesBadCycle({ key }: Task, nested: Obligation): boolean {
    const needed = this.inference.resolve(nested.predicate);
    if (needed.kind !== 'trait') return false;
    if (!this.#needs.get(key)?.push(needed)) this.#needs.set(key, [needed]);
    if (!this.#registered.has(needed)) return false;
    // For each goal that can be reached, whether only coinductive ones lie on the way.
    const reached = new Map<Predicate, boolean>([[needed, isCoinductive(needed)]]);
    for (const [goal, coinductive] of reached) {
      if (goal === key) return !coinductive;
      for (const next of this.#needs.get(goal) ?? [])
        if (!reached.has(next)) reached.set(next, coinductive && isCoinductive(next));
    }
    return false;
  }

  #fail(task: Task, fault: Fault): UnmetObligation {
    let root = task;
    for (let link: Task | null = task; link; link = link.parent) {
      // Another place that needs the same thing gets an error of its own.
      this.#registered.delete(link.key);
      this.#needs.delete(link.key);
      root = link;
    }
    return { obligation: task.obligation, root: root.obligation, fault };
  }
}

function rootOf(task: Task): Task {
  return task.parent ? rootOf(task.parent) : task;
}

/** Whether none of `obligations` turns out false. It keeps what it infers, so call it in a probe. */
export function mayAllHold(inference: Inference, obligations: readonly Obligation[]): boolean {
  const fulfillment = new Fulfillment(inference);
  fulfillment.register(obligations);
  return fulfillment.solve().length === 0;
}

/** The normal form of `term`, or `null` if something that it relies on is false. */
export function normalizeFully<T extends Term>(inference: Inference, term: T, cause: Cause): Folded<T> | null {
  const fulfillment = new Fulfillment(inference);
  const normal: Term = fulfillment.normalize(term, cause);
  return fulfillment.solve().length === 0 ? (inference.resolve(normal) as Folded<T>) : null;
}
