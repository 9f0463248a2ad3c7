// The parts of std that can run at compile time only behind a feature. The model marks just what is `const` on stable.
import type { Def } from '../../resolve/index.js';
import { type FnDefType, isScalar, type Type, typesIn } from '../../types/index.js';

const OPERATORS = 'Add Sub Mul Div Rem BitAnd BitOr BitXor Shl Shr'.split(' ');

const byName = (features: Readonly<Record<string, string>>): ReadonlyMap<string, string> =>
  new Map(Object.entries(features).flatMap(([feature, names]) => names.split(' ').map((name) => [name, feature])));

const TRAITS = byName({
  const_cmp: 'PartialEq Eq PartialOrd Ord',
  const_clone: 'Clone',
  const_default: 'Default',
  const_convert: 'From Into TryFrom TryInto AsRef AsMut Borrow BorrowMut Deref DerefMut FromStr',
  const_ops: `Neg Not ${OPERATORS.map((name) => `${name} ${name}Assign`).join(' ')}`,
  const_index: 'Index IndexMut',
  const_try: 'Try FromResidual',
  const_iter: 'Iterator IntoIterator',
  const_trait_impl: 'Fn FnMut FnOnce',
});

const COMBINATORS = 'and or and_then or_else map map_or map_or_else unwrap_or unwrap_or_else unwrap_or_default';
const within = (module: string, names: string): string => names.replace(/\w+/g, `${module}::$&`);

/** By the name of the module and that of the function. */
const FUNCTIONS = byName({
  const_cmp: 'cmp::min cmp::max',
  const_destruct: 'mem::drop',
  const_option_ops: within('option', `${COMBINATORS} xor zip filter ok_or ok_or_else is_some_and is_none_or`),
  const_result_trait_fn: within('result', `${COMBINATORS} ok err map_err is_ok_and is_err_and`),
});

const CONTAINERS = /^(Option|Result|ControlFlow|Ordering|Range\w*)$/;

/** The feature that makes a trait of std `const`. */
export function featureOfTrait({ crate, name }: Def): string | null {
  return crate.isStd ? (TRAITS.get(name) ?? null) : null;
}

/** The feature under which the call would be allowed. */
export function featureOfCall({ def, args }: FnDefType): string | null {
  const trait = def.parent?.kind === 'trait' ? def.parent : null;
  if (!trait) return def.crate.isStd ? (FUNCTIONS.get(`${def.module.name}::${def.name}`) ?? null) : null;
  const feature = featureOfTrait(trait);
  const types = typesIn(args);
  if (feature === 'const_iter' || feature === 'const_trait_impl') return null;
  // These ask nothing of what the container holds.
  const isShallow = feature === 'const_try' || feature === 'const_index';
  return (isShallow ? isBuiltIn(types[0]) : types.every(isPlain)) ? feature : null;
}

/** Whether std's impls for the type are `const`, given that those for its parts are. */
export function isBuiltIn(type: Type): boolean {
  if (type.kind === 'adt') return type.def.crate.isStd && CONTAINERS.test(type.def.name);
  return isScalar(type) || ['str', 'ref', 'slice', 'array', 'tuple'].includes(type.kind);
}

function isPlain(type: Type): boolean {
  return isBuiltIn(type) && partsOf(type).every(isPlain);
}

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'adt') return typesIn(type.args);
  if (type.kind === 'tuple') return type.elements;
  return type.kind === 'ref' ? [type.pointee] : 'element' in type ? [type.element] : [];
}
