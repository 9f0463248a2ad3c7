// Whether a type has values. That depends on who asks: a private field keeps its emptiness to its own module.
import { type Def, isVisibleFrom } from '../resolve/index.js';
import { type GenericArgs, Has, has, instantiate, type Query, type Type, type TypeContext } from '../types/index.js';

/** What it takes for a type to be inhabited, in terms of its generic parameters. */
type Condition =
  | boolean
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Condition[] }
  | { readonly kind: 'inhabited'; readonly type: Type }
  | { readonly kind: 'out-of-sight'; readonly field: Def };

/** Kinds of type that can be empty. Pointers and references count as inhabited whatever they point at. */
const MAY_BE_EMPTY = new Set<Type['kind']>(['never', 'adt', 'tuple', 'array', 'param', 'projection', 'opaque']);

/** A type that holds itself is an error, but may grow for ever on the way. */
const DEEPEST_TYPE = 64;

function combine(kind: 'all' | 'any', conditions: readonly Condition[]): Condition {
  const decisive = kind === 'any';
  if (conditions.includes(decisive)) return decisive;
  const parts = conditions.filter((condition) => condition !== !decisive);
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? !decisive);
}

function conditionOfField(cx: TypeContext, field: Def): Condition {
  const type = cx.typeOf(field);
  if (!MAY_BE_EMPTY.has(type.kind)) return true;
  const isPublic = field.visibility === 'public' || field.parent?.kind === 'variant';
  return combine('any', [!isPublic && { kind: 'out-of-sight', field }, { kind: 'inhabited', type }]);
}

/** Of a struct, an enum or a variant. */
const conditionQuery: Query<Condition> = {
  compute(cx, def) {
    const isEnum = def.kind === 'enum';
    const parts = def.children.map((child) => (isEnum ? cx.ask(conditionQuery, child) : conditionOfField(cx, child)));
    return combine(isEnum ? 'any' : 'all', parts);
  },
};

export function isForeignNonExhaustiveEnum(type: Type): boolean {
  return (
    type.kind === 'adt' && type.def.kind === 'enum' && !type.def.crate.isLocal && !!type.def.attribute('non_exhaustive')
  );
}

export class Inhabitedness {
  readonly #cx: TypeContext;
  readonly #viewer: Def | null;
  readonly #normalize: (type: Type) => Type;
  readonly #known = new Map<Type, boolean>();
  #depth = 0;

  /** A `viewer` of `null` sees every field. */
  constructor(cx: TypeContext, viewer: Def | null, normalize: (type: Type) => Type) {
    this.#cx = cx;
    this.#viewer = viewer;
    this.#normalize = normalize;
  }

  ofType(type: Type): boolean {
    if (!MAY_BE_EMPTY.has(type.kind) || has(type, Has.Error) || this.#depth > DEEPEST_TYPE) return true;
    const known = this.#known.get(type);
    if (known !== undefined) return known;
    // A type that is met again inside itself counts as inhabited.
    this.#known.set(type, true);
    this.#depth++;
    const answer = this.#decide(this.#normalize(type));
    this.#depth--;
    this.#known.set(type, answer);
    return answer;
  }

  ofVariant(variant: Def, args: GenericArgs): boolean {
    return this.#holds(this.#cx.ask(conditionQuery, variant), args);
  }

  #decide(type: Type): boolean {
    switch (type.kind) {
      case 'adt':
        return type.def.kind === 'union' || isForeignNonExhaustiveEnum(type) || this.ofVariant(type.def, type.args);
      case 'tuple':
        return type.elements.every((element) => this.ofType(element));
      case 'array':
        return type.length.kind !== 'constValue' || type.length.value === 0n || this.ofType(type.element);
      default:
        return type.kind !== 'never';
    }
  }

  #holds(condition: Condition, args: GenericArgs): boolean {
    if (typeof condition === 'boolean') return condition;
    switch (condition.kind) {
      case 'all':
        return condition.parts.every((part) => this.#holds(part, args));
      case 'any':
        return condition.parts.some((part) => this.#holds(part, args));
      case 'inhabited':
        return this.ofType(instantiate(this.#cx, condition.type, args));
      case 'out-of-sight':
        return this.#viewer !== null && !isVisibleFrom(condition.field.visibility, this.#viewer);
    }
  }
}
