// Writes the table of `#![feature]` names by asking the installed rustc about each candidate.
// Run it after moving to another version of rustc: node scripts/index-features.js
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const OUTPUT = new URL('../src/checker/session/features/table.generated.ts', import.meta.url);
const print = (what) => execFileSync('rustc', ['--print', what], { encoding: 'utf8' }).trim();
const BOOK = `${print('sysroot')}/share/doc/rust/html/unstable-book`;

/** Language features that are stable or gone, which no page of the toolchain lists. */
const RETIRED = `
  abi_amdgpu_kernel abi_c_cmse_nonsecure_call abi_efiapi abi_sysv64 abi_thiscall adx_target_feature
  advanced_slice_patterns allocator allow_fail arbitrary_enum_discriminant asm asm_cfg asm_const asm_goto asm_sym
  associated_const_equality associated_consts associated_type_bounds associated_types async_await async_closure
  async_fn_in_trait attr_literals augmented_assignments avx512_target_feature await_macro bind_by_move_pattern_guards
  bindings_after_at box_syntax braced_empty_structs c_str_literals c_unwind capture_disjoint_fields cfg_attr_multi
  cfg_boolean_literals cfg_doctest cfg_panic cfg_target_abi cfg_target_feature cfg_target_vendor clone_closures
  collapse_debuginfo compile_error concat_idents conservative_impl_trait const_compare_raw_pointers const_constructor
  const_eval_limit const_evaluatable_checked const_extern_fn const_fn const_fn_floating_point_arithmetic
  const_fn_fn_ptr_basics const_fn_trait_bound const_fn_transmute const_fn_union const_fn_unsize const_generics
  const_generics_defaults const_if_match const_impl_trait const_in_array_repeat_expressions const_indexing const_let
  const_loop const_mut_refs const_panic const_raw_ptr_deref const_raw_ptr_to_usize_cast const_refs_to_cell
  const_refs_to_static const_trait_bound_opt_out copy_closures crate_in_paths crate_visibility_modifier
  custom_attribute custom_derive debugger_visualizer default_alloc_error_handler default_type_parameter_fallback
  default_type_params deprecated derive_default_enum derive_smart_pointer destructuring_assignment
  diagnostic_namespace do_not_recommend doc_alias doc_auto_cfg doc_cfg_hide doc_keyword doc_primitive doc_spotlight
  dotdot_in_tuple_patterns dotdoteq_in_patterns drop_types_in_const dropck_parametricity dyn_compatible_for_dispatch
  dyn_star dyn_trait effects exclusive_range_pattern exhaustive_integer_patterns existential_type
  explicit_generic_args_with_impl_trait expr_fragment_specifier_2024 extended_key_value_attributes
  extended_varargs_abi_support extern_absolute_paths extern_crate_item_prelude extern_crate_self extern_prelude
  extern_system_varargs external_doc f16c_target_feature ffi_returns_twice field_init_shorthand fn_must_use
  format_args_capture generator_clone generators generic_arg_infer generic_associated_types
  generic_associated_types_extended generic_param_attrs global_allocator global_asm globs half_open_range_patterns
  i128_type if_let if_let_guard if_while_or_patterns impl_header_lifetime_elision impl_trait_projections
  import_shadowing imported_main in_band_lifetimes inclusive_range_syntax infer_outlives_requirements
  infer_static_outlives_requirements inline_const inline_const_pat irrefutable_let_patterns isa_attribute
  issue_5723_bootstrap item_like_imports label_break_value lazy_normalization_consts let_chains let_else link_args
  lint_reasons loop_break_value macro_at_most_once_rep macro_attributes_in_derive_output macro_lifetime_matcher
  macro_literal_matcher macro_reexport macro_rules macro_vis_matcher macros_in_extern main managed_boxes match_beginning_vert
  match_default_bindings member_constraints min_const_fn min_const_generics min_const_unsafe_fn
  min_exhaustive_patterns min_type_alias_impl_trait more_struct_aliases move_ref_pattern mut_preserve_binding_mode_2024
  naked_functions native_link_modifiers native_link_modifiers_bundle native_link_modifiers_verbatim
  native_link_modifiers_whole_archive negate_unsigned never_type_fallback nll no_coverage no_debug no_sanitize
  no_stack_check no_std non_ascii_idents non_exhaustive non_modrs_mods object_safe_for_dispatch offset_of_nested
  omit_gdb_pretty_printer_section on_unimplemented opt_out_copy optin_builtin_traits or_patterns overlapping_marker_traits
  packed_bundled_libs panic_handler panic_implementation param_attrs pattern_parentheses platform_intrinsics plugin
  plugin_registrar precise_capturing precise_capturing_in_traits precise_pointer_size_matching proc_macro proc_macro_expr
  proc_macro_gen proc_macro_mod proc_macro_non_items proc_macro_path_invoc pub_macro_rules pub_restricted pushpop_unsafe
  quad_precision_float question_mark quote raw_dylib raw_identifiers raw_ref_op re_rebalance_coherence
  ref_pat_everywhere reflect register_attr relaxed_adts relaxed_struct_unsize repr128 repr_align repr_align_enum
  repr_packed repr_transparent result_ffi_guarantees return_position_impl_trait_in_trait rust1 rust_2018_preview
  rustc_diagnostic_macros rvalue_static_promotion sanitizer_runtime self_in_typedefs self_struct_ctor
  shorter_tail_lifetimes simd slice_patterns slicing_syntax start static_in_const static_nobundle static_recursion
  string_deref_patterns struct_field_attributes struct_inherit struct_variant target_feature target_feature_11
  termination_trait termination_trait_test test_2018_feature test_accepted_feature test_removed_feature tool_attributes
  tool_lints track_caller trait_upcasting transparent_enums tuple_indexing type_alias_enum_variants type_macros
  type_privacy_lints underscore_const_names underscore_imports underscore_lifetimes uniform_paths universal_impl_trait
  unmarked_api unnamed_fields unrestricted_attribute_tokens unsafe_attributes unsafe_block_in_unsafe_fn
  unsafe_extern_blocks unsafe_no_drop_flag unsized_locals unsized_tuple_coercion untagged_unions unwind_attributes
  use_extern_macros use_nested_groups used visible_private_types wasm_abi while_let windows_subsystem`;

/** The tracking issues that rustc's errors name and the book does not. */
const UNLISTED_ISSUES = { 'arbitrary-self-types-pointers.html': '44874' };

/** The unstable features, each with the number of its tracking issue or ''. */
function readBook(folder) {
  return readdirSync(`${BOOK}/${folder}`).map((page) => {
    const issue = /tracking issue for this feature is[^\n]*?issues\/(\d+)/.exec(
      readFileSync(`${BOOK}/${folder}/${page}`, 'utf8'),
    );
    return [page.replace('.html', '').replaceAll('-', '_'), issue?.[1] ?? UNLISTED_ISSUES[page] ?? ''];
  });
}

/** The names of stable library features are among the symbols in the library's metadata. */
function librarySymbols() {
  const folder = print('target-libdir');
  const files = readdirSync(folder).filter((name) => /^lib(core|alloc|std)-.*\.rmeta$/.test(name));
  return files.flatMap((name) => readFileSync(`${folder}/${name}`, 'latin1').match(/[a-z][a-z\d_]{2,46}(?=\xc1)/g));
}

/** The diagnostic that rustc gives for each name that gets one. */
function askRustc(names) {
  const input = `#![feature(\n${names.join(',\n')}\n)]`;
  const flags = ['-', '--crate-type=lib', '--emit=metadata=-', '--error-format=json'];
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1' };
  const { stderr } = spawnSync('rustc', flags, { input, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  const diagnostics = stderr.split('\n').filter(Boolean).map(JSON.parse);
  return new Map(diagnostics.map((found) => [names[found.spans[0]?.line_start - 2], found]));
}

function describe(diagnostic, issue) {
  const code = diagnostic?.code?.code;
  if (code === 'E0635') return null;
  if (code === 'E0557') return ['removed', ...diagnostic.children.map(({ message }) => message)];
  if (code === 'stable_features') return ['stable', /since ([\d.]+)/.exec(diagnostic.message)[1]];
  if (issue === undefined) return null;
  return [{ internal_features: 'internal', incomplete_features: 'incomplete' }[code] ?? 'unstable', issue];
}

const unstable = new Map([...readBook('library-features'), ...readBook('language-features')]);
const NOT_NAMES = new Set(['true', 'false', 'self', 'super', 'crate']);
const candidates = [...new Set([...unstable.keys(), ...RETIRED.trim().split(/\s+/), ...librarySymbols()])];
const names = candidates.filter((name) => !NOT_NAMES.has(name)).sort();
const answers = askRustc(names.map((name) => `r#${name}`));
const rows = names.flatMap((name) => {
  const facts = describe(answers.get(`r#${name}`), unstable.get(name));
  return facts ? [[name, ...facts].join('\t')] : [];
});
const table = JSON.stringify(`\n${rows.join('\n')}\n`)
  .slice(1, -1)
  .replaceAll('\\n', '\n')
  .replaceAll('`', '\\`');
writeFileSync(
  OUTPUT,
  `// Written by scripts/index-features.js.\n\nexport const FEATURE_TABLE: string = \`${table.replaceAll('\\t', '\t').replaceAll('${', '\\${')}\`;\n`,
);
