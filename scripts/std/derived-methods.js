// The methods of the model's derived impls. `Clone` needs none: the evaluator clones field by field.
import { splitAt } from './trees.js';

const FMT = "fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result";
const EQUAL = 'core::cmp::Ordering::Equal';
const rank = (value) => `core::intrinsics::discriminant_value(${value})`;

/** A struct is one variant. Each has a `path`, its `name`, and the names or indices of its `fields`. */
export function variantsOf({ keyword, rest }) {
  const body = rest.findLast(({ text }, at) => text === '{' || (text === '(' && rest[at + 1]?.text !== '->'));
  if (keyword !== 'enum') return [{ path: 'Self', name: rest[0].text, ...fieldsOf(body) }];
  return listIn(body).map((trees) => {
    const [name, fields] = withoutAttributes(trees);
    const isDefault = trees.some((tree) => tree.trees?.[0]?.text === 'default');
    return { path: `Self::${name.text}`, name: name.text, isDefault, ...fieldsOf(fields?.trees && fields) };
  });
}

const listIn = (group) => splitAt(group?.trees ?? [], ',').filter((trees) => trees.length > 0);
const withoutAttributes = (trees) => (trees[0].text === '#' ? withoutAttributes(trees.slice(2)) : trees);

function fieldsOf(group) {
  const isNamed = group?.text === '{';
  const nameOf = (trees) => trees[trees.findIndex(({ text }) => text === ':') - 1].text;
  return { isNamed, fields: listIn(group).map((trees, index) => (isNamed ? nameOf(trees) : index)) };
}

const pattern = ({ path, fields }, prefix) => `${path} { ${fields.map((field, at) => `${field}: ${prefix}${at}`)} }`;
const each = (variants, arm) =>
  `match *self { ${variants.map((one) => `${pattern(one, 'ref a')} => ${arm(one)},`).join(' ')} }`;

/** Compares the fields of equal variants, and otherwise the variants. */
function pairwise(variants, compareFields, compareVariants) {
  const withFields = variants.filter(({ fields }) => fields.length > 0);
  const arms = withFields.map(
    (one) => `(${pattern(one, 'a')}, ${pattern(one, 'b')}) => ${compareFields([...one.fields.keys()])},`,
  );
  const otherwise =
    variants.length === arms.length && arms.length === 1 ? '' : `_ => ${compareVariants(rank('self'), rank('other'))}`;
  return `match (self, other) { ${arms.join(' ')} ${otherwise} }`;
}

function ordering(variants, call, equal) {
  const compare = (a, b) => `core::cmp::${call}(${a}, ${b})`;
  const chain = (fields) =>
    fields.reduceRight(
      (rest, at) => `match ${compare(`a${at}`, `b${at}`)} { ${equal} => ${rest}, order => order }`,
      equal,
    );
  return pairwise(variants, chain, (a, b) => compare(`&${a}`, `&${b}`));
}

function debug({ name, fields, isNamed }) {
  const shown = fields.map((field, at) => `.field(${isNamed ? `"${field}", ` : ''}&a${at})`);
  return `f.debug_${isNamed ? 'struct' : 'tuple'}("${name}")${shown.join('')}.finish()`;
}

function hash(variants) {
  const feed = (value) => `core::hash::Hash::hash(${value}, state);`;
  const fields = each(variants, (one) => `{ ${one.fields.map((_, at) => feed(`a${at}`)).join(' ')} }`);
  return `${variants.length > 1 ? feed(`&${rank('self')}`) : ''} ${fields}`;
}

function makeDefault(variants) {
  const { path, fields } = variants.find(({ isDefault }) => isDefault) ?? variants[0];
  return `${path} { ${fields.map((field) => `${field}: core::default::Default::default()`)} }`;
}

export const DERIVED_METHODS = {
  Debug: (variants) => `${FMT} { ${each(variants, debug)} }`,
  Default: (variants) => `fn default() -> Self { ${makeDefault(variants)} }`,
  Hash: (variants) => `fn hash<State: core::hash::Hasher>(&self, state: &mut State) { ${hash(variants)} }`,
  Ord: (variants) => `fn cmp(&self, other: &Self) -> core::cmp::Ordering { ${ordering(variants, 'Ord::cmp', EQUAL)} }`,
  PartialEq(variants) {
    const body = pairwise(
      variants,
      (fields) => fields.map((at) => `*a${at} == *b${at}`).join(' && '),
      (a, b) => `${a} == ${b}`,
    );
    return `fn eq(&self, other: &Self) -> bool { ${body} }`;
  },
  PartialOrd(variants) {
    const body = ordering(variants, 'PartialOrd::partial_cmp', `Some(${EQUAL})`);
    return `fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> { ${body} }`;
  },
};
