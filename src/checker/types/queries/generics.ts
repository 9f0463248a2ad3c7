import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { GenericArg, GenericArgs } from '../core/index.js';
import type { Query } from '../query.js';
import { isFunction, isTrait, parentOf, writtenGenericsOf } from './items.js';
import { lateBoundLifetimesOf } from './late-bound.js';
import { capturedLateLifetimes, implTraitsIn, opaqueOwnerOf } from './opaques.js';

export interface GenericParam {
  /** For `Self`, the trait. */
  readonly def: Def;
  readonly owner: Def;
  readonly name: string;
  readonly index: number;
  readonly sort: GenericArg['sort'];
  readonly hasDefault: boolean;
  /** It stands for an `impl Trait` argument. */
  readonly synthetic: boolean;
}

export interface Generics {
  /** The item whose parameters come first. */
  readonly parent: Def | null;
  readonly parentCount: number;
  /** `Self`, then lifetimes, then types and constants. */
  readonly own: readonly GenericParam[];
  readonly all: readonly GenericParam[];
  readonly identity: GenericArgs;
  /** The first of `all` is a trait's `Self`. */
  readonly hasSelf: boolean;
  /** The lifetimes that a function's signature binds. They take no arguments. */
  readonly lateBound: readonly Def[];
}

export const genericsQuery: Query<Generics> = {
  compute(cx, def) {
    const parent = genericParentOf(def);
    const inherited = parent && cx.genericsOf(parent);
    const parentCount = inherited?.all.length ?? 0;
    const lateBound = isFunction(def) ? lateBoundLifetimesOf(cx, def) : [];
    const own = declaredParams(cx, def)
      .filter((param) => !lateBound.includes(param))
      .map((param, position) => describeParam(param, def, parentCount + position));
    return {
      parent,
      parentCount,
      own,
      all: [...(inherited?.all ?? []), ...own],
      identity: [...(inherited?.identity ?? []), ...own.map((param) => argOfParam(cx, param))],
      hasSelf: isTrait(def) || (inherited?.hasSelf ?? false),
      lateBound,
    };
  },
};

function genericParentOf(def: Def): Def | null {
  switch (def.kind) {
    case 'associated-function':
    case 'associated-const':
    case 'associated-type':
    case 'variant':
    case 'field':
    case 'constructor':
    case 'closure':
    case 'inline-const':
    case 'type-parameter':
    case 'const-parameter':
      return def.parent;
    case 'anonymous-const':
      // Most may not use their parent's parameters, which resolution enforces, but they may name its `Self`.
      return def.parent;
    case 'opaque-type':
      return opaqueOwnerOf(def);
    default:
      return null;
  }
}

function declaredParams(cx: TypeContext, def: Def): readonly Def[] {
  if (def.kind === 'opaque-type') return capturedLateLifetimes(cx, def);
  if (!writtenGenericsOf(def)) return [];
  const params = def.resolutions.parametersOf(def.node);
  const lifetimes = params.filter(({ kind }) => kind === 'lifetime-parameter');
  const others = params.filter(({ kind, node }) =>
    node.kind === 'ImplTraitType' ? implTraitsIn(cx, def).arguments.includes(node) : kind !== 'lifetime-parameter',
  );
  return isTrait(def) ? [def, ...lifetimes, ...others] : [...lifetimes, ...others];
}

function describeParam(def: Def, owner: Def, index: number): GenericParam {
  const { kind, node } = def;
  return {
    def,
    owner,
    name: def === owner ? 'Self' : def.name,
    index,
    sort: kind === 'lifetime-parameter' ? 'region' : kind === 'const-parameter' ? 'const' : 'type',
    hasDefault: (node.kind === 'TypeParam' || node.kind === 'ConstParam') && node.default !== null,
    synthetic: node.kind === 'ImplTraitType',
  };
}

function argOfParam(cx: TypeContext, { sort, index, name, def }: GenericParam): GenericArg {
  if (sort === 'region') return cx.regionParam(index, name, def);
  return sort === 'type' ? cx.param(index, name, def) : cx.constParam(index, name, def);
}

/** What the parameter `param` is inside `scope`, or `null` if it is not among the generics there. */
export function paramIn(cx: TypeContext, scope: Def, param: Def): GenericArg | null {
  const { all, identity } = cx.genericsOf(scope);
  const index = all.findIndex(({ def }) => def === param);
  return index < 0 ? null : identity[index];
}

/** The entry for a type or const parameter in the generics of the item that declares it. */
export function paramOfDef(cx: TypeContext, param: Def): GenericParam | null {
  return cx.genericsOf(isTrait(param) ? param : parentOf(param)).all.find(({ def }) => def === param) ?? null;
}

/** Builds the arguments of `def`, its parents' first. */
export function argsFor(
  cx: TypeContext,
  def: Def,
  choose: (param: GenericParam, earlier: GenericArgs) => GenericArg,
): GenericArgs {
  const args: GenericArg[] = [];
  for (const param of cx.genericsOf(def).all) args.push(choose(param, args));
  return args;
}

export function errorArgFor(cx: TypeContext, { sort }: GenericParam): GenericArg {
  return sort === 'region' ? cx.errorRegion : sort === 'type' ? cx.error : cx.errorConst;
}
