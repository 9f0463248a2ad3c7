// The items of each derived impl.

import type { Type } from '../../syntax/ast/index.js';
import { literalToken, type TokenStream } from '../../syntax/tokens/token.js';
import { copyNode, type Quote, stringLiteral } from '../quote.js';
import {
  type Case,
  casesOf,
  construct,
  type Derive,
  discriminant,
  type Field,
  matchBoth,
  matchSelf,
} from './subject.js';

/** A statement that compiles only if each field's type meets the bound of `assertion`. */
function assertFields(derive: Derive, assertion: string): TokenStream {
  const seen = new Set<string | Type>();
  return casesOf(derive).flatMap(({ fields }) =>
    fields.flatMap(({ def: { type }, quote }) => {
      const key =
        type.kind === 'PathType' && type.path.segments.length === 1 && !type.path.segments[0].args
          ? type.path.segments[0].ident.name
          : type;
      if (seen.has(key)) return [];
      seen.add(key);
      return assertType(derive, quote, assertion, type);
    }),
  );
}

function assertType({ session, assembly, span }: Derive, quote: Quote, assertion: string, type: Type): TokenStream {
  return quote`let _: $crate::${assertion}<${assembly.embed(copyNode(session, type), span)}>;`;
}

export function cloneMethod(derive: Derive): TokenStream {
  return derive.quote`fn clone(&self) -> Self { ${cloneBody(derive)} }`;
}

function cloneBody(derive: Derive): TokenStream {
  const { item, quote, alsoCopy } = derive;
  if (item.kind === 'UnionItem') return quote`let _: $crate::clone::AssertParamIsCopy<Self>; *self`;
  if (alsoCopy && !item.generics.params.some(({ kind }) => kind === 'TypeParam'))
    return quote`${assertFields(derive, 'clone::AssertParamIsClone')} *self`;
  return matchSelf(derive, (subject) =>
    construct(derive, subject, (field) => field.quote`$crate::clone::Clone::clone(${field.own})`),
  );
}

export function debugMethod(derive: Derive): TokenStream {
  const body = matchSelf(derive, (subject) => debugCase(derive, subject));
  return derive.quote`fn fmt(&self, __f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result { ${body} }`;
}

function debugCase({ quote, span }: Derive, { node, fields }: Case): TokenStream {
  const text = (value: string) => literalToken(stringLiteral(value), span);
  const name = text(node.ident.name);
  if (fields.length === 0) return quote`$crate::fmt::Formatter::write_str(__f, ${name})`;
  const [builder, start] = fields[0].def.ident ? ['DebugStruct', 'debug_struct'] : ['DebugTuple', 'debug_tuple'];
  const steps = fields.flatMap((field, index) => {
    const label = field.def.ident ? quote`${text(field.def.ident.name)},` : '';
    // The last field may be unsized, and only a reference to it can become a `dyn Debug`.
    const value = index === fields.length - 1 ? field.quote`&${field.own}` : field.own;
    return quote`$crate::fmt::${builder}::field(__builder, ${label} ${value});`;
  });
  return quote`{ let __builder = &mut $crate::fmt::Formatter::${start}(__f, ${name}); ${steps} $crate::fmt::${builder}::finish(__builder) }`;
}

export function hashMethod(derive: Derive): TokenStream {
  const { item, quote } = derive;
  const feed = (write: Quote, value: TokenStream): TokenStream => write`$crate::hash::Hash::hash(${value}, __state);`;
  const tag =
    item.kind === 'EnumItem' && item.variants.length > 1 ? feed(quote, quote`&${discriminant(derive, 'self')}`) : '';
  const body = matchSelf(derive, ({ fields }) => quote`{ ${fields.flatMap((field) => feed(field.quote, field.own))} }`);
  return quote`fn hash<__H: $crate::hash::Hasher>(&self, __state: &mut __H) { ${tag} ${body} }`;
}

export function eqMethod(derive: Derive): TokenStream {
  return derive.quote`#[doc(hidden)] fn assert_fields_are_eq(&self) { ${assertFields(derive, 'cmp::AssertParamIsEq')} }`;
}

export function partialEqMethod(derive: Derive): TokenStream {
  const { item, quote } = derive;
  // A struct's fields are compared as places, and an enum's through the references that its patterns bind.
  const operand = (field: Field, value: TokenStream): TokenStream =>
    item.kind === 'EnumItem' ? value : derive.packed ? field.quote`(${value.slice(1)})` : value.slice(1);
  const compare = ({ fields }: Case): TokenStream =>
    fields.length === 0
      ? quote`true`
      : fields.flatMap(
          (field, index) =>
            field.quote`${index > 0 ? '&&' : ''} ${operand(field, field.own)} == ${operand(field, field.other)}`,
        );
  const body = matchBoth(derive, compare, quote`${discriminant(derive, 'self')} == ${discriminant(derive, '__other')}`);
  return quote`fn eq(&self, __other: &Self) -> $crate::primitive::bool { ${body} }`;
}

export function orderMethod(derive: Derive, trait: 'Ord' | 'PartialOrd'): TokenStream {
  const { quote } = derive;
  const isPartial = trait === 'PartialOrd';
  const method = isPartial ? 'partial_cmp' : 'cmp';
  const equal = isPartial
    ? '$crate::option::Option::Some($crate::cmp::Ordering::Equal)'
    : '$crate::cmp::Ordering::Equal';
  const order = (write: Quote, a: TokenStream, b: TokenStream): TokenStream =>
    write`$crate::cmp::${trait}::${method}(${a}, ${b})`;
  const compare = ({ fields }: Case): TokenStream => {
    const orders = fields.map((field) => order(field.quote, field.own, field.other));
    const last = orders.pop() ?? quote`${equal}`;
    return quote`{ ${orders.flatMap((step) => quote`match ${step} { ${equal} => {} __order => return __order }`)} ${last} }`;
  };
  const body = matchBoth(
    derive,
    compare,
    order(quote, quote`&${discriminant(derive, 'self')}`, quote`&${discriminant(derive, '__other')}`),
  );
  const result = isPartial ? '$crate::option::Option<$crate::cmp::Ordering>' : '$crate::cmp::Ordering';
  return quote`fn ${method}(&self, __other: &Self) -> ${result} { ${body} }`;
}
