// The type that derives a trait, as the bodies of its methods see it.

import type { Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import type { EnumItem, FieldDef, StructItem, UnionItem, Variant } from '../../syntax/ast/index.js';
import type { TokenStream } from '../../syntax/tokens/token.js';
import type { Marker } from '../hygiene.js';
import { type Assembly, nameToken, type Quote, quoteAt } from '../quote.js';

export type DataItem = StructItem | EnumItem | UnionItem;

export interface Derive {
  readonly session: Session;
  readonly item: DataItem;
  /** The trait's name in the attribute, marked as the macro's output. */
  readonly span: Span;
  readonly quote: Quote;
  readonly marker: Marker;
  readonly assembly: Assembly;
  /** Its fields may be unaligned, so they are copied out and never borrowed. */
  readonly packed: boolean;
  readonly alsoCopy: boolean;
}

/** One field. What is written with its `quote` is blamed on the field. */
export interface Field {
  readonly def: FieldDef;
  readonly quote: Quote;
  readonly name: TokenStream;
  /** A reference to the field in `self`, and to that in `__other`. */
  readonly own: TokenStream;
  readonly other: TokenStream;
}

/** A struct, or one variant of an enum. */
export interface Case {
  readonly node: DataItem | Variant;
  readonly path: TokenStream;
  readonly fields: readonly Field[];
}

export function casesOf(derive: Derive): Case[] {
  const { item, quote, span } = derive;
  const type = nameToken({ name: item.ident.name, span });
  if (item.kind !== 'EnumItem') return [{ node: item, path: [type], fields: fieldsOf(derive, item.fields) }];
  return item.variants.map((node) => ({
    node,
    path: quote`${type}::${nameToken({ name: node.ident.name, span })}`,
    fields: fieldsOf(derive, node.fields),
  }));
}

function fieldsOf({ item, marker, packed }: Derive, defs: readonly FieldDef[]): Field[] {
  return defs.map((def, index) => {
    const span = marker.replace(def.span);
    const quote = quoteAt(span);
    const name = [nameToken({ name: def.ident?.name ?? String(index), span })];
    const borrow = (base: string): TokenStream => {
      if (item.kind === 'EnumItem') return quote`${`__${base.replace('__', '')}_${index}`}`;
      return packed ? quote`&{ ${base}.${name} }` : quote`&${base}.${name}`;
    };
    return { def, quote, name, own: borrow('self'), other: borrow('__other') };
  });
}

/** `Path { field: value, .. }`, as an expression or a pattern. */
export function construct(
  { quote }: Derive,
  { path, fields }: Case,
  partOf: (field: Field) => TokenStream,
): TokenStream {
  return quote`${path} { ${fields.flatMap((field) => field.quote`${field.name}: ${partOf(field)},`)} }`;
}

/** The body for whichever case `self` is. */
export function matchSelf(derive: Derive, bodyOf: (subject: Case) => TokenStream): TokenStream {
  const { item, quote } = derive;
  const cases = casesOf(derive);
  if (item.kind !== 'EnumItem') return bodyOf(cases[0]);
  if (cases.length === 0) return quote`match *self {}`;
  return quote`match self { ${cases.flatMap((subject) => quote`${construct(derive, subject, ({ own }) => own)} => ${bodyOf(subject)},`)} }`;
}

/** The body for when `self` and `__other` are the same case and have fields, and `otherwise` for the rest. */
export function matchBoth(derive: Derive, bodyOf: (subject: Case) => TokenStream, otherwise: TokenStream): TokenStream {
  const { item, quote } = derive;
  const cases = casesOf(derive);
  if (item.kind !== 'EnumItem') return bodyOf(cases[0]);
  if (cases.length === 0) return quote`match *self {}`;
  const arms = cases
    .filter(({ fields }) => fields.length > 0 || cases.length === 1)
    .flatMap(
      (subject) =>
        quote`(${construct(derive, subject, ({ own }) => own)}, ${construct(derive, subject, ({ other }) => other)}) => ${bodyOf(subject)},`,
    );
  if (arms.length === 0) return otherwise;
  return quote`match (self, __other) { ${arms} ${cases.length > 1 ? quote`_ => ${otherwise},` : ''} }`;
}

export function discriminant({ quote }: Derive, of: 'self' | '__other'): TokenStream {
  return quote`$crate::intrinsics::discriminant_value(${of})`;
}
