// Written by scripts/index-lints.js.

export const LINT_TABLE: string = `
lint	aarch64_softfloat_neon	warn	warn	warn	warn
lint	absolute_paths_not_starting_with_crate	allow	allow	allow	allow
lint	ambiguous_associated_items	deny	deny	deny	deny
lint	ambiguous_derive_helpers	warn	warn	warn	warn
lint	ambiguous_glob_imported_traits	warn	warn	warn	warn
lint	ambiguous_glob_imports	warn	warn	warn	warn
lint	ambiguous_glob_reexports	warn	warn	warn	warn
lint	ambiguous_import_visibilities	warn	warn	warn	warn
lint	ambiguous_negative_literals	allow	allow	allow	allow
lint	ambiguous_panic_imports	warn	warn	warn	warn
lint	ambiguous_wide_pointer_comparisons	warn	warn	warn	warn
lint	anonymous_parameters	warn	warn	warn	warn
lint	arithmetic_overflow	deny	deny	deny	deny
lint	array_into_iter	warn	warn	warn	warn
lint	asm_sub_register	warn	warn	warn	warn
lint	async_fn_in_trait	warn	warn	warn	warn
lint	bad_asm_style	warn	warn	warn	warn
lint	bare_trait_objects	warn	warn	warn	warn
lint	binary_asm_labels	deny	deny	deny	deny
lint	bindings_with_variant_name	deny	deny	deny	deny
lint	boxed_slice_into_iter	warn	warn	warn	warn
lint	break_with_label_and_loop	warn	warn	warn	warn
lint	clashing_extern_declarations	warn	warn	warn	warn
lint	closure_returning_async_block	allow	allow	allow	allow
lint	coherence_leak_check	warn	warn	warn	warn
lint	conflicting_repr_hints	deny	deny	deny	deny
lint	confusable_idents	warn	warn	warn	warn
lint	const_evaluatable_unchecked	warn	warn	warn	warn
lint	const_item_interior_mutations	warn	warn	warn	warn
lint	const_item_mutation	warn	warn	warn	warn
lint	dangerous_implicit_autorefs	deny	deny	deny	deny
lint	dangling_pointers_from_locals	warn	warn	warn	warn
lint	dangling_pointers_from_temporaries	warn	warn	warn	warn
lint	dead_code	warn	warn	warn	warn
lint	default_overrides_default_fields	deny	deny	deny	deny
lint	dependency_on_unit_never_type_fallback	deny	deny	deny	deny
lint	deprecated	warn	warn	warn	warn
lint	deprecated_in_future	allow	allow	allow	allow
lint	deprecated_safe_2024	allow	allow	allow	allow
lint	deprecated_where_clause_location	warn	warn	warn	warn
lint	deref_into_dyn_supertrait	allow	allow	allow	allow
lint	deref_nullptr	deny	deny	deny	deny
lint	double_negations	warn	warn	warn	warn
lint	drop_bounds	warn	warn	warn	warn
lint	dropping_copy_types	warn	warn	warn	warn
lint	dropping_references	warn	warn	warn	warn
lint	duplicate_macro_attributes	warn	warn	warn	warn
lint	dyn_drop	warn	warn	warn	warn
lint	edition_2024_expr_fragment_specifier	allow	allow	allow	allow
lint	elided_lifetimes_in_associated_constant	deny	deny	deny	deny
lint	elided_lifetimes_in_paths	allow	allow	allow	allow
lint	ellipsis_inclusive_range_patterns	warn	warn	warn	warn
lint	enum_intrinsics_non_enums	deny	deny	deny	deny
lint	explicit_builtin_cfgs_in_flags	deny	deny	deny	deny
lint	explicit_outlives_requirements	allow	allow	allow	allow
lint	exported_private_dependencies	warn	warn	warn	warn
lint	ffi_unwind_calls	allow	allow	allow	allow
lint	for_loops_over_fallibles	warn	warn	warn	warn
lint	forbidden_lint_groups	warn	warn	warn	warn
lint	forgetting_copy_types	warn	warn	warn	warn
lint	forgetting_references	warn	warn	warn	warn
lint	function_casts_as_integer	warn	warn	warn	warn
lint	function_item_references	warn	warn	warn	warn
lint	fuzzy_provenance_casts	allow	allow	allow	allow
lint	hidden_glob_reexports	warn	warn	warn	warn
lint	if_let_rescope	allow	allow	allow	allow
lint	ill_formed_attribute_input	deny	deny	deny	deny
lint	impl_trait_overcaptures	allow	allow	allow	allow
lint	impl_trait_redundant_captures	allow	allow	allow	allow
lint	improper_ctypes	warn	warn	warn	warn
lint	improper_ctypes_definitions	warn	warn	warn	warn
lint	improper_gpu_kernel_arg	warn	warn	warn	warn
lint	incomplete_features	warn	warn	warn	warn
lint	incomplete_include	deny	deny	deny	deny
lint	ineffective_unstable_trait_impl	deny	deny	deny	deny
lint	inline_always_mismatching_target_features	warn	warn	warn	warn
lint	inline_no_sanitize	warn	warn	warn	warn
lint	integer_to_ptr_transmutes	warn	warn	warn	warn
lint	internal_eq_trait_method_impls	warn	warn	warn	warn
lint	internal_features	warn	warn	warn	warn
lint	invalid_atomic_ordering	deny	deny	deny	deny
lint	invalid_doc_attributes	warn	warn	warn	warn
lint	invalid_from_utf8	warn	warn	warn	warn
lint	invalid_from_utf8_unchecked	deny	deny	deny	deny
lint	invalid_macro_export_arguments	deny	deny	deny	deny
lint	invalid_nan_comparisons	warn	warn	warn	warn
lint	invalid_null_arguments	deny	deny	deny	deny
lint	invalid_reference_casting	deny	deny	deny	deny
lint	invalid_type_param_default	deny	deny	deny	deny
lint	invalid_value	warn	warn	warn	warn
lint	irrefutable_let_patterns	warn	warn	warn	warn
lint	keyword_idents_2018	allow	allow	allow	allow
lint	keyword_idents_2024	allow	allow	allow	allow
lint	large_assignments	warn	warn	warn	warn
lint	late_bound_lifetime_arguments	warn	warn	warn	warn
lint	legacy_derive_helpers	deny	deny	deny	deny
lint	let_underscore_drop	allow	allow	allow	allow
lint	let_underscore_lock	deny	deny	deny	deny
lint	linker_messages	allow	allow	allow	allow
lint	long_running_const_eval	deny	deny	deny	deny
lint	lossy_provenance_casts	allow	allow	allow	allow
lint	macro_expanded_macro_exports_accessed_by_absolute_paths	deny	deny	deny	deny
lint	macro_use_extern_crate	allow	allow	allow	allow
lint	malformed_diagnostic_attributes	warn	warn	warn	warn
lint	malformed_diagnostic_format_literals	warn	warn	warn	warn
lint	map_unit_fn	warn	warn	warn	warn
lint	meta_variable_misuse	allow	allow	allow	allow
lint	mismatched_lifetime_syntaxes	warn	warn	warn	warn
lint	misplaced_diagnostic_attributes	warn	warn	warn	warn
lint	missing_abi	warn	warn	warn	warn
lint	missing_copy_implementations	allow	allow	allow	allow
lint	missing_debug_implementations	allow	allow	allow	allow
lint	missing_docs	allow	allow	allow	allow
lint	missing_gpu_kernel_export_name	warn	warn	warn	warn
lint	missing_unsafe_on_extern	allow	allow	allow	allow
lint	mixed_script_confusables	warn	warn	warn	warn
lint	multiple_supertrait_upcastable	allow	allow	allow	allow
lint	must_not_suspend	allow	allow	allow	allow
lint	mutable_transmutes	deny	deny	deny	deny
lint	named_arguments_used_positionally	warn	warn	warn	warn
lint	named_asm_labels	deny	deny	deny	deny
lint	never_type_fallback_flowing_into_unsafe	deny	deny	deny	deny
lint	no_mangle_const_items	deny	deny	deny	deny
lint	no_mangle_generic_items	warn	warn	warn	warn
lint	non_ascii_idents	allow	allow	allow	allow
lint	non_camel_case_types	warn	warn	warn	warn
lint	non_contiguous_range_endpoints	warn	warn	warn	warn
lint	non_exhaustive_omitted_patterns	allow	allow	allow	allow
lint	non_fmt_panics	warn	warn	warn	warn
lint	non_local_definitions	warn	warn	warn	warn
lint	non_shorthand_field_patterns	warn	warn	warn	warn
lint	non_snake_case	warn	warn	warn	warn
lint	non_upper_case_globals	warn	warn	warn	warn
lint	noop_method_call	warn	warn	warn	warn
lint	opaque_hidden_inferred_bound	warn	warn	warn	warn
lint	out_of_scope_macro_calls	deny	deny	deny	deny
lint	overflowing_literals	deny	deny	deny	deny
lint	overlapping_range_endpoints	warn	warn	warn	warn
lint	path_statements	warn	warn	warn	warn
lint	patterns_in_fns_without_body	deny	deny	deny	deny
lint	private_bounds	warn	warn	warn	warn
lint	private_interfaces	warn	warn	warn	warn
lint	proc_macro_derive_resolution_fallback	deny	deny	deny	deny
lint	ptr_to_integer_transmute_in_consts	warn	warn	warn	warn
lint	pub_use_of_private_extern_crate	deny	deny	deny	deny
lint	redundant_imports	allow	allow	allow	allow
lint	redundant_lifetimes	allow	allow	allow	allow
lint	redundant_semicolons	warn	warn	warn	warn
lint	refining_impl_trait_internal	warn	warn	warn	warn
lint	refining_impl_trait_reachable	warn	warn	warn	warn
lint	renamed_and_removed_lints	warn	warn	warn	warn
lint	repr_c_enums_larger_than_int	warn	warn	warn	warn
lint	repr_transparent_non_zst_fields	deny	deny	deny	deny
lint	resolving_to_items_shadowing_supertrait_items	allow	allow	allow	allow
lint	rtsan_nonblocking_async	warn	warn	warn	warn
lint	rust_2021_incompatible_closure_captures	allow	allow	allow	allow
lint	rust_2021_incompatible_or_patterns	allow	allow	allow	allow
lint	rust_2021_prefixes_incompatible_syntax	allow	allow	allow	allow
lint	rust_2021_prelude_collisions	allow	allow	allow	allow
lint	rust_2024_guarded_string_incompatible_syntax	allow	allow	allow	allow
lint	rust_2024_incompatible_pat	allow	allow	allow	allow
lint	rust_2024_prelude_collisions	allow	allow	allow	allow
lint	self_constructor_from_outer_item	warn	warn	warn	warn
lint	semicolon_in_expressions_from_macros	deny	deny	deny	deny
lint	shadowing_supertrait_items	allow	allow	allow	allow
lint	single_use_lifetimes	allow	allow	allow	allow
lint	soft_unstable	deny	deny	deny	deny
lint	special_module_name	warn	warn	warn	warn
lint	stable_features	warn	warn	warn	warn
lint	static_mut_refs	warn	warn	warn	deny
lint	suspicious_double_ref_op	warn	warn	warn	warn
lint	tail_expr_drop_order	allow	allow	allow	allow
lint	test_unstable_lint	deny	deny	deny	deny
lint	text_direction_codepoint_in_comment	deny	deny	deny	deny
lint	text_direction_codepoint_in_literal	deny	deny	deny	deny
lint	trivial_bounds	warn	warn	warn	warn
lint	trivial_casts	allow	allow	allow	allow
lint	trivial_numeric_casts	allow	allow	allow	allow
lint	type_alias_bounds	warn	warn	warn	warn
lint	tyvar_behind_raw_pointer	warn	warn	warn	warn
lint	uncommon_codepoints	warn	warn	warn	warn
lint	unconditional_panic	deny	deny	deny	deny
lint	unconditional_recursion	warn	warn	warn	warn
lint	uncovered_param_in_projection	warn	warn	warn	warn
lint	undropped_manually_drops	deny	deny	deny	deny
lint	unexpected_cfgs	warn	warn	warn	warn
lint	unfulfilled_lint_expectations	warn	warn	warn	warn
lint	ungated_async_fn_track_caller	warn	warn	warn	warn
lint	uninhabited_static	warn	warn	warn	warn
lint	unit_bindings	allow	allow	allow	allow
lint	unknown_crate_types	deny	deny	deny	deny
lint	unknown_diagnostic_attributes	warn	warn	warn	warn
lint	unknown_lints	warn	warn	warn	warn
lint	unnameable_test_items	warn	warn	warn	warn
lint	unnameable_types	allow	allow	allow	allow
lint	unnecessary_transmutes	warn	warn	warn	warn
lint	unpredictable_function_pointer_comparisons	warn	warn	warn	warn
lint	unqualified_local_imports	allow	allow	allow	allow
lint	unreachable_cfg_select_predicates	warn	warn	warn	warn
lint	unreachable_code	warn	warn	warn	warn
lint	unreachable_patterns	warn	warn	warn	warn
lint	unreachable_pub	allow	allow	allow	allow
lint	unsafe_attr_outside_unsafe	allow	allow	allow	allow
lint	unsafe_code	allow	allow	allow	allow
lint	unsafe_op_in_unsafe_fn	allow	allow	allow	warn
lint	unstable_features	allow	allow	allow	allow
lint	unstable_name_collisions	warn	warn	warn	warn
lint	unstable_syntax_pre_expansion	warn	warn	warn	warn
lint	unsupported_calling_conventions	warn	warn	warn	warn
lint	unused_allocation	warn	warn	warn	warn
lint	unused_assignments	warn	warn	warn	warn
lint	unused_associated_type_bounds	warn	warn	warn	warn
lint	unused_attributes	warn	warn	warn	warn
lint	unused_braces	warn	warn	warn	warn
lint	unused_comparisons	warn	warn	warn	warn
lint	unused_crate_dependencies	allow	allow	allow	allow
lint	unused_doc_comments	warn	warn	warn	warn
lint	unused_extern_crates	allow	allow	allow	allow
lint	unused_features	warn	warn	warn	warn
lint	unused_import_braces	allow	allow	allow	allow
lint	unused_imports	warn	warn	warn	warn
lint	unused_labels	warn	warn	warn	warn
lint	unused_lifetimes	allow	allow	allow	allow
lint	unused_macro_rules	allow	allow	allow	allow
lint	unused_macros	warn	warn	warn	warn
lint	unused_must_use	warn	warn	warn	warn
lint	unused_mut	warn	warn	warn	warn
lint	unused_parens	warn	warn	warn	warn
lint	unused_qualifications	allow	allow	allow	allow
lint	unused_results	allow	allow	allow	allow
lint	unused_unsafe	warn	warn	warn	warn
lint	unused_variables	warn	warn	warn	warn
lint	unused_visibilities	warn	warn	warn	warn
lint	useless_deprecated	deny	deny	deny	deny
lint	useless_ptr_null_checks	warn	warn	warn	warn
lint	uses_power_alignment	warn	warn	warn	warn
lint	varargs_without_pattern	warn	warn	warn	warn
lint	variant_size_differences	allow	allow	allow	allow
lint	warnings	warn	warn	warn	warn
lint	while_true	warn	warn	warn	warn
group	deprecated_safe	deprecated_safe_2024
group	future_incompatible	internal_eq_trait_method_impls	aarch64_softfloat_neon	ambiguous_associated_items	ambiguous_derive_helpers	ambiguous_glob_imported_traits	ambiguous_glob_imports	ambiguous_import_visibilities	ambiguous_panic_imports	coherence_leak_check	conflicting_repr_hints	const_evaluatable_unchecked	elided_lifetimes_in_associated_constant	forbidden_lint_groups	ill_formed_attribute_input	invalid_macro_export_arguments	invalid_type_param_default	late_bound_lifetime_arguments	legacy_derive_helpers	macro_expanded_macro_exports_accessed_by_absolute_paths	out_of_scope_macro_calls	patterns_in_fns_without_body	proc_macro_derive_resolution_fallback	pub_use_of_private_extern_crate	repr_c_enums_larger_than_int	repr_transparent_non_zst_fields	self_constructor_from_outer_item	semicolon_in_expressions_from_macros	soft_unstable	uncovered_param_in_projection	uninhabited_static	unstable_name_collisions	unstable_syntax_pre_expansion	unsupported_calling_conventions	varargs_without_pattern
group	keyword_idents	keyword_idents_2018	keyword_idents_2024
group	let_underscore	let_underscore_drop	let_underscore_lock
group	nonstandard_style	non_camel_case_types	non_snake_case	non_upper_case_globals
group	refining_impl_trait	refining_impl_trait_reachable	refining_impl_trait_internal
group	rust_2018_compatibility	keyword_idents_2018	anonymous_parameters	absolute_paths_not_starting_with_crate	tyvar_behind_raw_pointer
group	rust_2018_idioms	bare_trait_objects	unused_extern_crates	ellipsis_inclusive_range_patterns	elided_lifetimes_in_paths	explicit_outlives_requirements
group	rust_2021_compatibility	ellipsis_inclusive_range_patterns	array_into_iter	non_fmt_panics	bare_trait_objects	rust_2021_incompatible_closure_captures	rust_2021_incompatible_or_patterns	rust_2021_prefixes_incompatible_syntax	rust_2021_prelude_collisions
group	rust_2024_compatibility	keyword_idents_2024	edition_2024_expr_fragment_specifier	boxed_slice_into_iter	impl_trait_overcaptures	if_let_rescope	static_mut_refs	dependency_on_unit_never_type_fallback	deprecated_safe_2024	missing_unsafe_on_extern	never_type_fallback_flowing_into_unsafe	rust_2024_guarded_string_incompatible_syntax	rust_2024_incompatible_pat	rust_2024_prelude_collisions	tail_expr_drop_order	unsafe_attr_outside_unsafe	unsafe_op_in_unsafe_fn
group	unknown_or_malformed_diagnostic_attributes	malformed_diagnostic_attributes	malformed_diagnostic_format_literals	misplaced_diagnostic_attributes	unknown_diagnostic_attributes
group	unused	unused_imports	unused_variables	unused_visibilities	unused_assignments	dead_code	unused_mut	unreachable_code	unreachable_patterns	unused_must_use	unused_unsafe	path_statements	unused_attributes	unused_macros	unused_macro_rules	unused_allocation	unused_doc_comments	unused_extern_crates	unused_features	unused_labels	unused_parens	unused_braces	redundant_semicolons	map_unit_fn
gate	default_overrides_default_fields	default_field_values
gate	fuzzy_provenance_casts	strict_provenance_lints
gate	lossy_provenance_casts	strict_provenance_lints
gate	multiple_supertrait_upcastable	multiple_supertrait_upcastable
gate	must_not_suspend	must_not_suspend
gate	non_exhaustive_omitted_patterns	non_exhaustive_omitted_patterns_lint
gate	resolving_to_items_shadowing_supertrait_items	supertrait_item_shadowing
gate	shadowing_supertrait_items	supertrait_item_shadowing
gate	test_unstable_lint	test_unstable_lint
gate	unqualified_local_imports	unqualified_local_imports
renamed	async_idents	keyword_idents_2018
renamed	bare_trait_object	bare_trait_objects
renamed	disjoint_capture_migration	rust_2021_incompatible_closure_captures
renamed	elided_lifetime_in_path	elided_lifetimes_in_paths
renamed	elided_named_lifetimes	mismatched_lifetime_syntaxes
renamed	exceeding_bitshifts	arithmetic_overflow
renamed	non_fmt_panic	non_fmt_panics
renamed	or_patterns_back_compat	rust_2021_incompatible_or_patterns
renamed	overlapping_patterns	overlapping_range_endpoints
renamed	redundant_semicolon	redundant_semicolons
renamed	repr_transparent_external_private_fields	repr_transparent_non_zst_fields
renamed	single_use_lifetime	single_use_lifetimes
renamed	static_mut_ref	static_mut_refs
renamed	temporary_cstring_as_ptr	dangling_pointers_from_temporaries
renamed	unstable_name_collision	unstable_name_collisions
renamed	unused_doc_comment	unused_doc_comments
renamed	unused_tuple_struct_fields	dead_code
removed	bad_repr	replaced with a generic attribute input check
removed	box_pointers	it does not detect other kinds of allocations, and existed only for historical reasons
removed	byte_slice_in_packed_struct_with_derive	converted into hard error, see issue #107457 <https://github.com/rust-lang/rust/issues/107457> for more information
removed	cenum_impl_drop_cast	converted into hard error, see <https://github.com/rust-lang/rust/issues/73333> for more information
removed	coinductive_overlap_in_coherence	converted into hard error, see PR #118649 <https://github.com/rust-lang/rust/pull/118649> for more information
removed	const_err	converted into hard error, see issue #71800 <https://github.com/rust-lang/rust/issues/71800> for more information
removed	const_eval_mutable_ptr_in_final_value	partially allowed now, otherwise turned into a hard error
removed	const_patterns_without_partial_eq	converted into hard error, see RFC #3535 <https://rust-lang.github.io/rfcs/3535-constants-in-patterns.html> for more information
removed	deprecated_attr	use \`deprecated\` instead
removed	deprecated_cfg_attr_crate_type_name	converted into hard error, see issue #91632 <https://github.com/rust-lang/rust/issues/91632> for more information
removed	drop_with_repr_extern	drop flags have been removed
removed	duplicate_macro_exports	converted into hard error, see issue #35896 <https://github.com/rust-lang/rust/issues/35896> for more information
removed	extra_requirement_in_impl	converted into hard error, see issue #37166 <https://github.com/rust-lang/rust/issues/37166> for more information
removed	fat_ptr_transmutes	was accidentally removed back in 2014
removed	hr_lifetime_in_assoc_type	converted into hard error, see issue #33685 <https://github.com/rust-lang/rust/issues/33685> for more information
removed	illegal_floating_point_constant_pattern	converted into hard error, see issue #36890 <https://github.com/rust-lang/rust/issues/36890> for more information
removed	illegal_floating_point_literal_pattern	no longer a warning, float patterns behave the same as \`==\`
removed	illegal_struct_or_enum_constant_pattern	converted into hard error, see issue #36891 <https://github.com/rust-lang/rust/issues/36891> for more information
removed	implied_bounds_entailment	converted into hard error, see PR #117984 <https://github.com/rust-lang/rust/pull/117984> for more information
removed	inaccessible_extern_crate	converted into hard error, see issue #36886 <https://github.com/rust-lang/rust/issues/36886> for more information
removed	incoherent_fundamental_impls	converted into hard error, see issue #46205 <https://github.com/rust-lang/rust/issues/46205> for more information
removed	indirect_structural_match	converted into hard error, see RFC #3535 <https://rust-lang.github.io/rfcs/3535-constants-in-patterns.html> for more information
removed	intra_doc_link_resolution_failure	use \`rustdoc::broken_intra_doc_links\` instead
removed	invalid_alignment	converted into hard error, see PR #104616 <https://github.com/rust-lang/rust/pull/104616> for more information
removed	legacy_constructor_visibility	converted into hard error, see issue #39207 <https://github.com/rust-lang/rust/issues/39207> for more information
removed	legacy_directory_ownership	converted into hard error, see issue #37872 <https://github.com/rust-lang/rust/issues/37872> for more information
removed	legacy_imports	converted into hard error, see issue #38260 <https://github.com/rust-lang/rust/issues/38260> for more information
removed	lifetime_underscore	converted into hard error, see issue #36892 <https://github.com/rust-lang/rust/issues/36892> for more information
removed	missing_fragment_specifier	converted into hard error, see <https://github.com/rust-lang/rust/issues/40107> for more information
removed	mutable_borrow_reservation_conflict	now allowed, see issue #59159 <https://github.com/rust-lang/rust/issues/59159> for more information
removed	negate_unsigned	cast a signed value instead
removed	nested_impl_trait	converted into hard error, see issue #59014 <https://github.com/rust-lang/rust/issues/59014> for more information
removed	nontrivial_structural_match	no longer needed, see RFC #3535 <https://rust-lang.github.io/rfcs/3535-constants-in-patterns.html> for more information
removed	overlapping_inherent_impls	converted into hard error, see issue #36889 <https://github.com/rust-lang/rust/issues/36889> for more information
removed	parenthesized_params_in_types_and_modules	converted into hard error, see issue #42238 <https://github.com/rust-lang/rust/issues/42238> for more information
removed	plugin_as_library	plugins have been deprecated and retired
removed	pointer_structural_match	converted into hard error, see RFC #3535 <https://rust-lang.github.io/rfcs/3535-constants-in-patterns.html> for more information
removed	private_in_public	replaced with another group of lints, see RFC <https://rust-lang.github.io/rfcs/2145-type-privacy.html> for more information
removed	private_no_mangle_fns	no longer a warning, \`#[no_mangle]\` functions always exported
removed	private_no_mangle_statics	no longer a warning, \`#[no_mangle]\` statics always exported
removed	ptr_cast_add_auto_to_object	converted into hard error, see issue #127323 <https://github.com/rust-lang/rust/issues/127323> for more information
removed	raw_pointer_derive	using derive with raw pointers is ok
removed	raw_pointer_deriving	using derive with raw pointers is ok
removed	rustdoc	use \`rustdoc::all\` instead
removed	safe_extern_statics	converted into hard error, see issue #36247 <https://github.com/rust-lang/rust/issues/36247> for more information
removed	safe_packed_borrows	converted into hard error, see issue #82523 <https://github.com/rust-lang/rust/issues/82523> for more information
removed	super_or_self_in_global_path	converted into hard error, see issue #36888 <https://github.com/rust-lang/rust/issues/36888> for more information
removed	suspicious_auto_trait_impls	no longer needed, see issue #93367 <https://github.com/rust-lang/rust/issues/93367> for more information
removed	transmute_from_fn_item_types	always cast functions before transmuting them
removed	unaligned_references	converted into hard error, see issue #82523 <https://github.com/rust-lang/rust/issues/82523> for more information
removed	undefined_naked_function_abi	converted into hard error, see PR #139001 <https://github.com/rust-lang/rust/issues/139001> for more information
removed	unknown_features	replaced by an error
removed	unsigned_negation	replaced by negate_unsigned feature gate
removed	unsupported_fn_ptr_calling_conventions	converted into hard error
removed	unsupported_naked_functions	converted into hard error, see RFC 2972 <https://github.com/rust-lang/rfcs/blob/master/text/2972-constrained-naked.md> for more information
removed	wasm_c_abi	the wasm C ABI has been fixed
removed	where_clauses_object_safety	converted into hard error, see PR #125380 <https://github.com/rust-lang/rust/pull/125380> for more information
removed	writes_through_immutable_pointer	converted into hard error
`;
