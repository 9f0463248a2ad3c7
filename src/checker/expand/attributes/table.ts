import type { Attribute } from '../../syntax/ast/index.js';
import type { Usage } from './errors/malformed.js';

const NAMES = `
  allow allow_internal_unsafe allow_internal_unstable automatically_derived cfg cfg_attr cfi_encoding cold
  collapse_debuginfo compiler_builtins const_continue coroutine coverage crate_name crate_type custom_mir
  debugger_visualizer default_lib_allocator deny deprecated doc expect export_name export_stable feature ffi_const
  ffi_pure forbid fundamental ignore inline instruction_set lang link link_name link_ordinal link_section linkage
  loop_match macro_escape macro_export macro_use marker may_dangle move_size_limit must_not_suspend must_use naked
  needs_allocator needs_panic_runtime no_builtins no_core no_implicit_prelude no_link no_main no_mangle no_std
  non_exhaustive optimize panic_handler panic_runtime patchable_function_entry path pattern_complexity_limit pin_v2
  prelude_import proc_macro proc_macro_attribute proc_macro_derive profiler_runtime recursion_limit
  reexport_test_harness_main register_tool repr sanitize should_panic stable target_feature test_runner thread_local
  track_caller type_length_limit unstable unstable_feature_bound used warn windows_subsystem`;

export const BUILTIN_ATTRIBUTES: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));

const CFG_DOCS = 'https://doc.rust-lang.org/reference/conditional-compilation.html';

export function usageOf({ name, span, style }: Attribute): Usage {
  const form = `#${style === 'inner' ? '!' : ''}[${name}(predicate${name === 'cfg' ? '' : ', attr1, attr2, ...'})]`;
  return { name, noun: 'attribute', span, forms: [form], docs: `${CFG_DOCS}#the-${name}-attribute` };
}
