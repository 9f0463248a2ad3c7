import { type Expansion, type Span, startOf } from '../../source/span.js';
import type { Edition } from '../session/options.js';
import { findAttribute, type MacroDefItem } from '../syntax/ast/index.js';
import { editionOf, spanTo } from '../syntax/spans.js';
import type { Rule } from './rules/compile.js';

export type MacroKind = Exclude<Expansion['kind'], 'desugaring'>;

/** The crate that defines a macro, which its `$crate` names. */
export interface MacroCrate {
  readonly name: string;
  readonly isStd: boolean;
}

/** A macro definition. Making one is cheap: its rules are compiled on first use. */
export interface Macro {
  readonly kind: MacroKind;
  readonly name: string;
  readonly item: MacroDefItem;
  /** `macro_rules! name` */
  readonly span: Span;
  readonly crate: MacroCrate;
  readonly edition: Edition;
  /** The name of the built-in macro that it declares. */
  readonly builtin: string | null;
  /** With `#[macro_export(local_inner_macros)]`, `name!` in its body means `$crate::name!`. */
  readonly localInnerMacros: boolean;
  /** Diagnostics do not note that they originate in it. */
  readonly unremarkable: boolean;
  /** `undefined` until first use, and `null` if they are faulty. */
  rules: readonly Rule[] | null | undefined;
}

const BUILTIN_DERIVES = new Set('Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd'.split(' '));
const BUILTIN_ATTRIBUTE_MACROS = new Set(
  'alloc_error_handler bench cfg_accessible cfg_eval define_opaque derive derive_const global_allocator test test_case'.split(
    ' ',
  ),
);

export function defineMacro(item: MacroDefItem, crate: MacroCrate, crateEdition: Edition): Macro {
  const { name } = item.ident;
  const builtin = crate.isStd && item.attrs.some((attribute) => attribute.name === 'rustc_builtin_macro') ? name : null;
  return {
    kind: builtin === null ? 'macro' : kindOfBuiltin(builtin),
    name,
    item,
    span: spanTo(startOf(item.span), item.ident.span),
    crate,
    edition: editionOf(item.span, crateEdition),
    builtin,
    localInnerMacros: item.attrs.some(({ name, args }) => name === 'macro_export' && args.kind === 'delimited'),
    unremarkable: builtin === null ? findAttribute(item.attrs, 'rustc_diagnostic_item') !== null : name !== 'offset_of',
    rules: undefined,
  };
}

function kindOfBuiltin(name: string): MacroKind {
  if (BUILTIN_DERIVES.has(name)) return 'derive';
  return BUILTIN_ATTRIBUTE_MACROS.has(name) ? 'attribute' : 'macro';
}
