// Asks the installed rustc for its lints, and writes their table. Run it after moving to another version of rustc.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const OUTPUT = new URL('../src/checker/lints/levels/table.generated.ts', import.meta.url);
const EDITIONS = [2015, 2018, 2021, 2024];
/** rustc lists no lint that it once had, so these are tried by name. */
const FORMER_NAMES = `
  async_idents bad_repr bare_trait_object box_pointers broken_intra_doc_links byte_slice_in_packed_struct_with_derive
  cenum_impl_drop_cast coinductive_overlap_in_coherence const_err const_eval_mutable_ptr_in_final_value
  const_patterns_without_partial_eq deprecated_attr deprecated_cfg_attr_crate_type_name disjoint_capture_migration
  drop_with_repr_extern duplicate_macro_exports duplicate_matcher_binding elided_lifetime_in_path elided_named_lifetimes
  exceeding_bitshifts extra_requirement_in_impl fat_ptr_transmutes hr_lifetime_in_assoc_type
  illegal_floating_point_constant_pattern illegal_floating_point_literal_pattern illegal_struct_or_enum_constant_pattern
  implied_bounds_entailment inaccessible_extern_crate incoherent_fundamental_impls indirect_structural_match
  intra_doc_link_resolution_failure invalid_alignment invalid_codeblock_attributes invalid_html_tags
  legacy_constructor_visibility legacy_directory_ownership legacy_imports lifetime_underscore missing_crate_level_docs
  missing_doc_code_examples missing_fragment_specifier mutable_borrow_reservation_conflict negate_unsigned
  nested_impl_trait non_autolinks non_fmt_panic nontrivial_structural_match order_dependent_trait_objects
  or_patterns_back_compat overlapping_inherent_impls overlapping_patterns parenthesized_params_in_types_and_modules
  plugin_as_library pointer_structural_match private_doc_tests private_in_public private_intra_doc_links
  private_no_mangle_fns private_no_mangle_statics proc_macro_back_compat ptr_cast_add_auto_to_object raw_pointer_derive
  raw_pointer_deriving redundant_semicolon repr_transparent_external_private_fields rustdoc safe_extern_statics
  safe_packed_borrows single_use_lifetime static_mut_ref super_or_self_in_global_path suspicious_auto_trait_impls
  temporary_cstring_as_ptr transmute_from_fn_item_types unaligned_references undefined_naked_function_abi
  unions_with_drop_fields unknown_features unsigned_negation unsized_in_tuple unstable_name_collision
  unsupported_fn_ptr_calling_conventions unsupported_naked_functions unused_doc_comment unused_tuple_struct_fields
  wasm_c_abi where_clauses_object_safety writes_through_immutable_pointer`.match(/\w+/g);

function rustc(args, input = '') {
  const { stdout, stderr } = spawnSync('rustc', args, {
    input,
    encoding: 'utf8',
    env: { ...process.env, RUSTC_BOOTSTRAP: '1' },
  });
  return stdout + stderr;
}

/** The rows of one table of `-W help`, each as its words. */
function rowsOf(help, title) {
  const table = help.split(title)[1].split('\n\n')[1];
  return table
    .split('\n')
    .slice(2)
    .map((row) => row.replaceAll('-', '_').match(/\w+/g));
}

const helps = EDITIONS.map((edition) => rustc(['-W', 'help', '--edition', String(edition)]));
const defaults = helps.map((help) => new Map(rowsOf(help, 'Lint checks provided')));
const lints = [...defaults[0].keys()].sort();
const groups = rowsOf(helps[0], 'Lint groups provided').filter(([name]) => name !== 'warnings');

const probe = [...lints, ...FORMER_NAMES].map((name) => `#![allow(${name})]\n`).join('');
const flags = ['-', '--crate-type=lib', '--emit=metadata=-', '--force-warn=unknown_lints', '--error-format=short'];
const answers = rustc([...flags, '--force-warn=renamed_and_removed_lints'], probe);
const gates = rustc(flags.slice(0, -1), probe).matchAll(/the `(\w+)` lint is unstable[\s\S]*?feature\((\w+)\)/g);

const rows = [
  ...lints.map((name) => ['lint', name, ...defaults.map((levels) => levels.get(name))]),
  ...groups.map((words) => ['group', ...words]),
  ...[...gates].map(([, name, feature]) => ['gate', name, feature]),
  ...[...answers.matchAll(/lint `(\w+)` has been renamed to `([\w:]+)`/g)].map(([, from, to]) => ['renamed', from, to]),
  ...[...answers.matchAll(/lint `(\w+)` has been removed: (.*)/g)].map(([, name, why]) => ['removed', name, why]),
];
const text = rows.map((row) => row.join('\t').replaceAll('`', '\\`')).join('\n');
writeFileSync(OUTPUT, `// Written by scripts/index-lints.js.\n\nexport const LINT_TABLE: string = \`\n${text}\n\`;\n`);
