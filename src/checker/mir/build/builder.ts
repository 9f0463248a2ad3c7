import type { BodyResults, Capture, Instance } from '../../infer/index.js';
import type { MatchContext } from '../../matches/index.js';
import type { Def, Local, Resolutions } from '../../resolve/index.js';
import type { NodeId } from '../../session/session.js';
import type { Expr, Node } from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import { implementsTrait } from '../../traits/index.js';
import { associatedItem, type GenericArgs, isScalar, isUnit, type Type, type TypeContext } from '../../types/index.js';
import { type CallSource, copyOf, moveOf, type Operand, type Place, type Step, withStep } from '../body.js';
import { type Exit, Graph, Scope } from '../graph.js';

/** The traits whose methods the language calls by itself, and the construct that calls each. */
const SOURCES = {
  IntoIterator: 'for',
  iterator: 'for',
  Try: 'try',
  FromResidual: 'try',
  deref: 'deref',
  deref_mut: 'deref',
} as const satisfies Record<string, CallSource>;

/** A loop or a labelled block that is being lowered. */
export interface Breakable {
  readonly result: Place;
  readonly end: Exit;
  readonly again: Exit;
}

/** What a closure holds of an outer variable, and where. */
export interface Upvar {
  readonly capture: Capture;
  readonly place: Place;
}

/** The state of lowering one function, closure or constant. */
export class Builder extends Graph {
  readonly mx: MatchContext;
  readonly cx: TypeContext;
  readonly results: BodyResults;
  readonly resolutions: Resolutions;
  readonly variables = new Map<Local, Place>();
  readonly breakables = new Map<NodeId, Breakable>();
  /** The scope of each temporary that a `let` or a constant keeps alive. `null` is for ever. */
  readonly extended = new Map<NodeId, Scope | null>();
  /** What the placeholders of a destructuring assignment matched. */
  readonly placeholders = new Map<NodeId, Place>();
  /** By the local that stands for the outer variable until enough of its parts are named. */
  readonly upvars = new Map<number, Upvar[]>();
  readonly result: Place;
  readonly return = this.newExit();
  readonly #isCopy = new Map<Type, boolean>();

  constructor(mx: MatchContext, def: Def, resultType: Type) {
    super(def.node.span);
    this.mx = mx;
    this.cx = mx.cx;
    this.results = mx.results;
    this.resolutions = mx.results.owner.bodyResolutions;
    this.result = this.newLocal(resultType);
  }

  /** Before adjustments. */
  typeOf(node: Node): Type {
    return this.results.typeOf(node) ?? this.cx.session.unsupported(`lowering this ${node.kind}`, node.span);
  }

  isEdition2024({ span }: Node): boolean {
    return editionOf(span, this.results.owner.crate.session.options.edition) >= 2024;
  }

  isCopy(type: Type): boolean {
    if (isScalar(type) || isUnit(type) || type.kind === 'never') return true;
    if (type.kind === 'ref') return !type.mutable;
    const answer = this.#isCopy.get(type) ?? implementsTrait(this.mx.inference, type, this.cx.langItem('copy'));
    this.#isCopy.set(type, answer);
    return answer;
  }

  consume(place: Place): Operand {
    return this.isCopy(place.type) ? copyOf(place) : moveOf(place);
  }

  /** Has the scope drop the place when it ends. */
  own(place: Place, scope: Scope): Place {
    if (place.type.kind !== 'ref' && !this.isCopy(place.type) && !scope.owned.includes(place)) scope.owned.push(place);
    return place;
  }

  get temporaryScope(): Scope {
    return this.scopes.findLast(({ holdsTemporaries }) => holdsTemporaries) ?? this.scopes[0];
  }

  /** The temporaries that `build` makes are dropped when it ends. */
  withTemporaries(build: () => void): void {
    this.inScope(new Scope(true), build);
  }

  /** Gives the steps that `build` adds the span of `node`. */
  at<Result>({ span }: Pick<Expr, 'span'>, build: () => Result): Result {
    const outer = this.span;
    this.span = span;
    const result = build();
    this.span = outer;
    return result;
  }

  project(place: Place, step: Step): Place {
    return this.throughCapture(withStep(place, step));
  }

  field(place: Place, variant: number, index: number): Place {
    const { host } = this.mx;
    const type = host.fieldsOf(host.normalize(place.type), { kind: 'variant', index: variant })[index];
    return this.project(place, { kind: 'field', variant, index, type });
  }

  /** The closure's own place for a part of an outer variable, if that very part is captured. */
  throughCapture(place: Place): Place {
    const isSame = ({ capture }: Upvar): boolean =>
      capture.place.projections.length === place.steps.length &&
      capture.place.projections.every((taken, at) => {
        const step = place.steps[at];
        return taken.kind === 'field' ? step.kind === 'field' && step.index === taken.index : taken.kind === step.kind;
      });
    return this.upvars.get(place.local)?.find(isSame)?.place ?? place;
  }

  functionOperand({ def, args }: Instance): Operand {
    return { kind: 'nothing', type: this.cx.fnDef(def, args) };
  }

  /** Calls a method of a trait that the language knows. */
  callMethod(
    result: Place,
    trait: keyof typeof SOURCES,
    name: string,
    args: GenericArgs,
    operands: readonly Operand[],
  ): void {
    const def =
      associatedItem(this.cx.langItem(trait), name, 'value') ??
      this.cx.session.unsupported(`\`${trait}::${name}\``, this.span);
    this.call(result, { def, args }, operands, SOURCES[trait]);
  }

  call(result: Place, callee: Instance, args: readonly Operand[], source: CallSource, span = this.span): void {
    const origin = { source, wholeSpan: this.span };
    this.perform({ kind: 'call', callee: this.functionOperand(callee), args, result, origin }, span);
  }

  refTo(type: Type, mutable: boolean): Type {
    return this.cx.ref(this.cx.erasedRegion, type, mutable);
  }

  borrow(place: Place, mutable: boolean): Operand {
    return this.compute(this.refTo(place.type, mutable), { kind: 'borrow', place });
  }

  use(destination: Place, operand: Operand): void {
    this.assign(destination, { kind: 'use', operand });
  }
}
