// The lints about code that a later release or edition rejects, or reads differently.

import type { Edition } from '../../session/options.js';

export interface FutureChange {
  readonly kind: 'release' | 'edition';
  /** The text of the warning, given the crate's edition. */
  readonly warning: ((current: Edition) => string) | null;
  readonly reference: string;
  /** It also goes in the future-incompatibility report, even where it is allowed. */
  readonly reported: boolean;
  /** Its notes come before those of the lint itself. */
  readonly leads?: boolean;
}

const PHASED_OUT = 'this was previously accepted by the compiler but is being phased out; it will become a hard error';
const EVERYWHERE = 'in Rust 2024 and in a future release in all editions!';

function release(issue: number, warning = `${PHASED_OUT} in a future release!`): FutureChange {
  const reference = `issue #${issue} <https://github.com/rust-lang/rust/issues/${issue}>`;
  return { kind: 'release', warning: () => warning, reference, reported: false };
}

function reported(change: FutureChange): FutureChange {
  return { ...change, reported: true };
}

function edition(year: Edition, page: string, warning: FutureChange['warning']): FutureChange {
  const reference = `<https://doc.rust-lang.org/edition-guide/rust-${year}/${page}.html>`;
  return { kind: 'edition', warning, reference, reported: false };
}

function errorIn(year: Edition, page: string): FutureChange {
  const warning = (current: Edition) =>
    `this is accepted in the current edition (Rust ${current}) but is a hard error in Rust ${year}!`;
  return edition(year, page, warning);
}

function changesIn(year: Edition, page: string): FutureChange {
  return edition(year, page, () => `this changes meaning in Rust ${year}`);
}

export const FUTURE_CHANGES: ReadonlyMap<string, FutureChange> = new Map(
  Object.entries({
    aarch64_softfloat_neon: reported(release(134375)),
    ambiguous_associated_items: release(57644),
    ambiguous_derive_helpers: release(151276),
    ambiguous_glob_imported_traits: release(147992),
    ambiguous_glob_imports: reported(release(114095)),
    ambiguous_import_visibilities: release(149145),
    ambiguous_panic_imports: release(147319),
    coherence_leak_check: release(56105, 'the behavior may change in a future release'),
    conflicting_repr_hints: reported(release(68585)),
    const_evaluatable_unchecked: release(76200),
    elided_lifetimes_in_associated_constant: release(115010),
    forbidden_lint_groups: reported(release(81670)),
    ill_formed_attribute_input: reported(release(57571)),
    invalid_macro_export_arguments: reported(release(57571)),
    invalid_type_param_default: reported(release(36887)),
    late_bound_lifetime_arguments: release(42868),
    legacy_derive_helpers: reported(release(79202)),
    macro_expanded_macro_exports_accessed_by_absolute_paths: reported(release(52234)),
    out_of_scope_macro_calls: reported(release(124535)),
    patterns_in_fns_without_body: release(35203),
    proc_macro_derive_resolution_fallback: reported(release(83583)),
    pub_use_of_private_extern_crate: reported(release(127909)),
    repr_c_enums_larger_than_int: release(124403),
    repr_transparent_non_zst_fields: reported(release(78586)),
    self_constructor_from_outer_item: release(124186),
    semicolon_in_expressions_from_macros: reported(release(79813)),
    soft_unstable: reported(release(64266)),
    uncovered_param_in_projection: release(124559),
    uninhabited_static: { ...release(74840), leads: true },
    unstable_name_collisions: release(
      48919,
      'once this associated item is added to the standard library, the ambiguity may cause an error or change in behavior!',
    ),
    unstable_syntax_pre_expansion: release(
      65860,
      'unstable syntax can change at any point in the future, causing a hard error!',
    ),
    unsupported_calling_conventions: { ...release(137018), leads: true },
    varargs_without_pattern: release(145544),

    absolute_paths_not_starting_with_crate: errorIn(2018, 'path-changes'),
    anonymous_parameters: errorIn(2018, 'trait-fn-parameters'),
    keyword_idents_2018: errorIn(2018, 'new-keywords'),
    tyvar_behind_raw_pointer: errorIn(2018, 'tyvar-behind-raw-pointer'),

    array_into_iter: changesIn(2021, 'IntoIterator-for-arrays'),
    bare_trait_objects: errorIn(2021, 'warnings-promoted-to-error'),
    ellipsis_inclusive_range_patterns: errorIn(2021, 'warnings-promoted-to-error'),
    rust_2021_incompatible_or_patterns: errorIn(2021, 'or-patterns-macro-rules'),
    rust_2021_prefixes_incompatible_syntax: errorIn(2021, 'reserving-syntax'),
    rust_2021_prelude_collisions: errorIn(2021, 'prelude'),

    boxed_slice_into_iter: changesIn(2024, 'intoiterator-box-slice'),
    dependency_on_unit_never_type_fallback: reported(
      edition(2024, 'never-type-fallback', () => `${PHASED_OUT} ${EVERYWHERE}`),
    ),
    deprecated_safe_2024: errorIn(2024, 'newly-unsafe-functions'),
    edition_2024_expr_fragment_specifier: changesIn(2024, 'macro-fragment-specifiers'),
    if_let_rescope: changesIn(2024, 'temporary-if-let-scope'),
    impl_trait_overcaptures: changesIn(2024, 'rpit-lifetime-capture'),
    keyword_idents_2024: errorIn(2024, 'gen-keyword'),
    missing_unsafe_on_extern: errorIn(2024, 'unsafe-extern'),
    never_type_fallback_flowing_into_unsafe: reported(
      edition(2024, 'never-type-fallback', () => `this changes meaning ${EVERYWHERE}`),
    ),
    rust_2024_guarded_string_incompatible_syntax: errorIn(2024, 'reserved-syntax'),
    rust_2024_incompatible_pat: { ...changesIn(2024, 'match-ergonomics'), leads: true },
    rust_2024_prelude_collisions: errorIn(2024, 'prelude'),
    static_mut_refs: edition(2024, 'static-mut-references', null),
    tail_expr_drop_order: changesIn(2024, 'temporary-tail-expr-scope'),
    unsafe_attr_outside_unsafe: errorIn(2024, 'unsafe-attributes'),
    unsafe_op_in_unsafe_fn: edition(2024, 'unsafe-op-in-unsafe-fn', null),
  }),
);
