import type { Def } from '../../resolve/def.js';
import { TYPE_STEP_LIMIT } from '../../session/limits.js';
import { Unsupported } from '../../session/stop.js';
import type { Const, UnevaluatedConst } from './const.js';
import { LeafInterner, NONE } from './leaves.js';
import type {
  ConstHasTypePredicate,
  DynCompatiblePredicate,
  OutlivesPredicate,
  ProjectionPredicate,
  SubtypePredicate,
  TraitRef,
  WellFormedPredicate,
} from './predicate.js';
import type { Region } from './region.js';
import { type GenericArg, type GenericArgs, Has, type Term } from './term.js';
import {
  type AdtType,
  type ArrayType,
  type ClosureKind,
  type ClosureType,
  type CoroutineType,
  type DynType,
  type FnDefType,
  type FnPointerType,
  type OpaqueType,
  type PointerType,
  type ProjectionType,
  type RefType,
  RUST_HEADER,
  type Signature,
  type SignatureHeader,
  type SliceType,
  type TupleType,
  type Type,
} from './type.js';

/** From the kind that allows the most calls to the one that allows the fewest. */
export const CLOSURE_KINDS: readonly ClosureKind[] = ['Fn', 'FnMut', 'FnOnce'];

type Applied = Extract<Term, { readonly def: Def; readonly args: GenericArgs }>;

/** Makes every term of one check. It keeps the arrays that it is given, so they must not change afterwards. */
export class Interner extends LeafInterner {
  readonly unit: TupleType = this.tuple(NONE);
  protected stepsLeft = TYPE_STEP_LIMIT;

  /** Counts work on types, which a short program can make endless. */
  spendSteps(count: number): void {
    this.stepsLeft -= count;
    if (this.stepsLeft < 0) throw new Unsupported(`types that pass the limit of ${TYPE_STEP_LIMIT} type steps`, null);
  }

  adt(def: Def, args: GenericArgs): AdtType {
    return this.#applied<AdtType>('type', 'adt', 0, def, args);
  }

  fnDef(def: Def, args: GenericArgs): FnDefType {
    return this.#applied<FnDefType>('type', 'fnDef', 0, def, args);
  }

  projection(def: Def, args: GenericArgs): ProjectionType {
    return this.#applied<ProjectionType>('type', 'projection', Has.Projection, def, args);
  }

  opaque(def: Def, args: GenericArgs): OpaqueType {
    return this.#applied<OpaqueType>('type', 'opaque', Has.Opaque, def, args);
  }

  unevaluated(def: Def, args: GenericArgs): UnevaluatedConst {
    return this.#applied<UnevaluatedConst>('const', 'unevaluated', Has.Unevaluated, def, args);
  }

  traitRef(def: Def, args: GenericArgs): TraitRef {
    return this.#applied<TraitRef>('predicate', 'trait', 0, def, args);
  }

  ref(region: Region, pointee: Type, mutable: boolean): RefType {
    return this.table.intern<RefType>(
      { sort: 'type', kind: 'ref', id: 0, flags: 0, escapes: 0, parts: [region, pointee], region, pointee, mutable },
      null,
      Number(mutable),
    );
  }

  pointer(pointee: Type, mutable: boolean): PointerType {
    return this.table.intern<PointerType>(
      { sort: 'type', kind: 'pointer', id: 0, flags: 0, escapes: 0, parts: [pointee], pointee, mutable },
      null,
      Number(mutable),
    );
  }

  array(element: Type, length: Const): ArrayType {
    return this.table.intern<ArrayType>(
      { sort: 'type', kind: 'array', id: 0, flags: 0, escapes: 0, parts: [element, length], element, length },
      null,
      0,
    );
  }

  slice(element: Type): SliceType {
    return this.table.intern<SliceType>(
      { sort: 'type', kind: 'slice', id: 0, flags: 0, escapes: 0, parts: [element], element },
      null,
      0,
    );
  }

  tuple(elements: readonly Type[]): TupleType {
    return this.table.intern<TupleType>(
      { sort: 'type', kind: 'tuple', id: 0, flags: 0, escapes: 0, parts: elements, elements },
      null,
      0,
    );
  }

  signature(inputs: readonly Type[], output: Type, header: SignatureHeader = RUST_HEADER): Signature {
    const { unsafe, abi, variadic } = header;
    const parts = [...inputs, output];
    const bits = Number(unsafe) + 2 * Number(variadic);
    return this.table.intern<Signature>(
      {
        sort: 'signature',
        kind: 'signature',
        id: 0,
        flags: 0,
        escapes: 0,
        parts,
        inputs,
        output,
        unsafe,
        abi,
        variadic,
      },
      null,
      abi === 'Rust' ? bits : bits + abi,
    );
  }

  fnPointer(signature: Signature): FnPointerType {
    return this.table.intern<FnPointerType>(
      { sort: 'type', kind: 'fnPointer', id: 0, flags: 0, escapes: 0, parts: [signature], signature },
      null,
      0,
    );
  }

  closure(def: Def, args: GenericArgs, signature: Signature, kindMarker: Type, captures: Type): ClosureType {
    const parts = [...args, signature, kindMarker, captures];
    return this.table.intern<ClosureType>(
      {
        sort: 'type',
        kind: 'closure',
        id: 0,
        flags: Has.Closure,
        escapes: 0,
        parts,
        def,
        args,
        signature,
        kindMarker,
        captures,
      },
      def,
      0,
    );
  }

  /** A closure's kind is inferred like a type, so each kind has a type that stands for it. */
  closureKindMarker(kind: ClosureKind): Type {
    return kind === 'Fn' ? this.ints.i8 : kind === 'FnMut' ? this.ints.i16 : this.ints.i32;
  }

  /** The kind that a resolved marker stands for, or `null` while it is a variable. */
  closureKindOf(marker: Type): ClosureKind | null {
    return CLOSURE_KINDS.find((kind) => this.closureKindMarker(kind) === marker) ?? null;
  }

  coroutine(def: Def, args: GenericArgs, output: Type, captures: Type): CoroutineType {
    const parts = [...args, output, captures];
    return this.table.intern<CoroutineType>(
      { sort: 'type', kind: 'coroutine', id: 0, flags: Has.Closure, escapes: 0, parts, def, args, output, captures },
      def,
      0,
    );
  }

  /** `bounds` are the projections and auto traits, in any order and with any repeats. */
  dyn(principal: TraitRef | null, bounds: readonly (TraitRef | ProjectionPredicate)[], region: Region): DynType {
    const unique = [...new Set(bounds)];
    const projections = unique
      .filter((bound) => bound.kind === 'projects')
      .sort((a, b) => byName(a.alias.def, b.alias.def));
    const autoTraits = unique.filter((bound) => bound.kind === 'trait').sort((a, b) => byName(a.def, b.def));
    const parts = [...(principal ? [principal] : NONE), ...projections, ...autoTraits, region];
    return this.table.intern<DynType>(
      { sort: 'type', kind: 'dyn', id: 0, flags: 0, escapes: 0, parts, principal, projections, autoTraits, region },
      null,
      Number(principal !== null),
    );
  }

  projects(alias: ProjectionType, type: Type): ProjectionPredicate {
    // The alias is what the predicate is about, not a type to normalise, so only its arguments are parts.
    const parts = [...alias.args, type];
    return this.table.intern<ProjectionPredicate>(
      { sort: 'predicate', kind: 'projects', id: 0, flags: 0, escapes: 0, parts, alias, type },
      alias.def,
      0,
    );
  }

  outlives(longer: Type | Region, shorter: Region): OutlivesPredicate {
    return this.table.intern<OutlivesPredicate>(
      { sort: 'predicate', kind: 'outlives', id: 0, flags: 0, escapes: 0, parts: [longer, shorter], longer, shorter },
      null,
      0,
    );
  }

  wellFormed(arg: GenericArg): WellFormedPredicate {
    return this.table.intern<WellFormedPredicate>(
      { sort: 'predicate', kind: 'wellFormed', id: 0, flags: 0, escapes: 0, parts: [arg], arg },
      null,
      0,
    );
  }

  constHasType(value: Const, type: Type): ConstHasTypePredicate {
    return this.table.intern<ConstHasTypePredicate>(
      { sort: 'predicate', kind: 'constHasType', id: 0, flags: 0, escapes: 0, parts: [value, type], value, type },
      null,
      0,
    );
  }

  dynCompatible(def: Def): DynCompatiblePredicate {
    return this.table.intern<DynCompatiblePredicate>(
      { sort: 'predicate', kind: 'dynCompatible', id: 0, flags: 0, escapes: 0, parts: NONE, def },
      def,
      0,
    );
  }

  subtype(kind: SubtypePredicate['kind'], sub: Type, sup: Type): SubtypePredicate {
    return this.table.intern<SubtypePredicate>(
      { sort: 'predicate', kind, id: 0, flags: 0, escapes: 0, parts: [sub, sup], sub, sup },
      null,
      0,
    );
  }

  #applied<T extends Applied>(sort: T['sort'], kind: T['kind'], flags: number, def: Def, args: GenericArgs): T {
    const parts: readonly Term[] = args;
    return this.table.intern({ sort, kind, id: 0, flags, escapes: 0, parts, def, args } as T, def, 0);
  }
}

function byName(a: Def, b: Def): number {
  if (a.name === b.name) return a.id - b.id;
  return a.name < b.name ? -1 : 1;
}
