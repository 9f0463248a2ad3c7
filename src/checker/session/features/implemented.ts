// The unstable features that the checker implements. A crate that turns on any other is `unsupported`.

/** These only unlock syntax or attributes, or have their rules in a pass. */
const LANGUAGE = `
  arbitrary_self_types arbitrary_self_types_pointers associated_type_defaults type_alias_impl_trait
  alloc_error_handler allow_internal_unsafe allow_internal_unstable anonymous_lifetime_in_impl_trait asm_unwind box_patterns cfg_eval cfg_overflow_checks
  cfg_relocation_model cfg_sanitize cfg_target_compact cfg_target_has_atomic cfg_target_has_reliable_f16_f128
  cfg_target_thread_local cfg_ub_checks cfg_version concat_bytes coverage_attribute custom_inner_attributes
  deprecated_suggestion doc_cfg doc_masked doc_notable_trait fn_align format_args_nl large_assignments link_cfg linkage
  log_syntax native_link_modifiers_as_needed exhaustive_patterns never_patterns never_type non_exhaustive_omitted_patterns_lint optimize_attribute proc_macro_hygiene stmt_expr_attributes test
  thread_local used_with_arg where_clause_attrs`;

/** These only unlock items of std. An item that the model lacks is `unsupported` where it is used. */
const LIBRARY = `
  allocator_api box_into_boxed_slice core_intrinsics discriminant_kind exclusive_wrapper freeze
  panic_internals ptr_internals sync_unsafe_cell trusted_len variant_count`;

export const IMPLEMENTED_FEATURES: ReadonlySet<string> = new Set(`${LANGUAGE} ${LIBRARY}`.trim().split(/\s+/));
