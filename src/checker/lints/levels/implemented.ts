// The lints that some pass raises. To turn on any other by name makes a check `unsupported`. Add yours when it works.

const NAMES = `
  absolute_paths_not_starting_with_crate
  ambiguous_associated_items
  ambiguous_glob_imports
  ambiguous_glob_reexports
  ambiguous_negative_literals
  ambiguous_panic_imports
  ambiguous_wide_pointer_comparisons
  anonymous_parameters
  array_into_iter
  async_fn_in_trait
  bad_asm_style
  bare_trait_objects
  bindings_with_variant_name
  boxed_slice_into_iter
  break_with_label_and_loop
  clashing_extern_declarations
  closure_returning_async_block
  conflicting_repr_hints
  const_item_mutation
  dangling_pointers_from_locals
  dangling_pointers_from_temporaries
  dead_code
  deprecated
  deprecated_in_future
  deprecated_where_clause_location
  deref_into_dyn_supertrait
  deref_nullptr
  double_negations
  drop_bounds
  dropping_copy_types
  dropping_references
  dyn_drop
  edition_2024_expr_fragment_specifier
  elided_lifetimes_in_associated_constant
  elided_lifetimes_in_paths
  ellipsis_inclusive_range_patterns
  enum_intrinsics_non_enums
  explicit_outlives_requirements
  ffi_unwind_calls
  for_loops_over_fallibles
  forbidden_lint_groups
  forgetting_copy_types
  forgetting_references
  function_casts_as_integer
  hidden_glob_reexports
  ill_formed_attribute_input
  impl_trait_overcaptures
  impl_trait_redundant_captures
  improper_ctypes
  improper_ctypes_definitions
  incomplete_features
  incomplete_include
  integer_to_ptr_transmutes
  internal_features
  invalid_atomic_ordering
  invalid_doc_attributes
  invalid_from_utf8
  invalid_from_utf8_unchecked
  invalid_macro_export_arguments
  invalid_nan_comparisons
  invalid_null_arguments
  invalid_reference_casting
  invalid_type_param_default
  invalid_value
  irrefutable_let_patterns
  keyword_idents_2018
  keyword_idents_2024
  late_bound_lifetime_arguments
  let_underscore_drop
  let_underscore_lock
  macro_expanded_macro_exports_accessed_by_absolute_paths
  macro_use_extern_crate
  malformed_diagnostic_attributes
  malformed_diagnostic_format_literals
  map_unit_fn
  meta_variable_misuse
  mismatched_lifetime_syntaxes
  misplaced_diagnostic_attributes
  missing_abi
  missing_copy_implementations
  missing_debug_implementations
  missing_docs
  missing_unsafe_on_extern
  mutable_transmutes
  named_arguments_used_positionally
  no_mangle_const_items
  no_mangle_generic_items
  non_ascii_idents
  non_camel_case_types
  non_contiguous_range_endpoints
  non_exhaustive_omitted_patterns
  non_fmt_panics
  non_local_definitions
  non_shorthand_field_patterns
  non_snake_case
  non_upper_case_globals
  noop_method_call
  out_of_scope_macro_calls
  overflowing_literals
  overlapping_range_endpoints
  path_statements
  patterns_in_fns_without_body
  ptr_to_integer_transmute_in_consts
  pub_use_of_private_extern_crate
  redundant_imports
  redundant_lifetimes
  redundant_semicolons
  refining_impl_trait_internal
  refining_impl_trait_reachable
  renamed_and_removed_lints
  rust_2021_incompatible_closure_captures
  rust_2021_incompatible_or_patterns
  rust_2021_prefixes_incompatible_syntax
  rust_2021_prelude_collisions
  rust_2024_guarded_string_incompatible_syntax
  rust_2024_prelude_collisions
  self_constructor_from_outer_item
  semicolon_in_expressions_from_macros
  single_use_lifetimes
  special_module_name
  stable_features
  static_mut_refs
  suspicious_double_ref_op
  trivial_casts
  trivial_numeric_casts
  type_alias_bounds
  tyvar_behind_raw_pointer
  uncommon_codepoints
  unconditional_recursion
  undropped_manually_drops
  unexpected_cfgs
  unfulfilled_lint_expectations
  uninhabited_static
  unit_bindings
  unknown_crate_types
  unknown_diagnostic_attributes
  unknown_lints
  unnecessary_transmutes
  unpredictable_function_pointer_comparisons
  unreachable_cfg_select_predicates
  unreachable_code
  unreachable_patterns
  unreachable_pub
  unsafe_attr_outside_unsafe
  unsafe_code
  unstable_features
  unstable_name_collisions
  unused_allocation
  unused_assignments
  unused_associated_type_bounds
  unused_attributes
  unused_braces
  unused_comparisons
  unused_doc_comments
  unused_extern_crates
  unused_import_braces
  unused_imports
  unused_labels
  unused_lifetimes
  absolute_paths_not_starting_with_crate bare_trait_objects bindings_with_variant_name irrefutable_let_patterns non_exhaustive_omitted_patterns late_bound_lifetime_arguments
  non_contiguous_range_endpoints overlapping_range_endpoints rust_2021_prefixes_incompatible_syntax
  rust_2024_guarded_string_incompatible_syntax unreachable_code unreachable_patterns unused_attributes unused_imports
  unused_labels unused_macros unused_unsafe

  break_with_label_and_loop missing_unsafe_on_extern patterns_in_fns_without_body text_direction_codepoint_in_comment
  text_direction_codepoint_in_literal

  ambiguous_negative_literals anonymous_parameters double_negations ellipsis_inclusive_range_patterns incomplete_features
  internal_features keyword_idents_2018 keyword_idents_2024 non_camel_case_types redundant_semicolons special_module_name
  unsafe_code unstable_features unused_braces unused_doc_comments unused_import_braces unused_parens while_true

  deprecated_where_clause_location elided_lifetimes_in_associated_constant elided_lifetimes_in_paths missing_abi
  macro_expanded_macro_exports_accessed_by_absolute_paths pub_use_of_private_extern_crate
  semicolon_in_expressions_from_macros tyvar_behind_raw_pointer unexpected_cfgs unstable_name_collisions
  unused_macro_rules
  unused_macros
  unused_must_use
  unused_mut
  unused_parens
  unused_qualifications
  unused_results
  unused_unsafe
  unused_variables
  unused_visibilities
  useless_deprecated
  useless_ptr_null_checks
  warnings
  while_true
`;

export const IMPLEMENTED_LINTS: ReadonlySet<string> = new Set(NAMES.match(/\w+/g));
