// What rustc knows of each lint's name.

import type { Edition, LintLevel } from '../../session/options.js';
import { LINT_TABLE } from './table.generated.js';

/** Stands for every lint whose level is `warn`. */
export const WARNINGS = 'warnings';

export type LintName =
  /** One lint, or the members of a group. */
  | { readonly kind: 'known'; readonly lints: readonly string[] }
  | { readonly kind: 'renamed'; readonly to: string }
  | { readonly kind: 'removed'; readonly reason: string }
  | { readonly kind: 'unknown' };

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];

/** The facts in each row of the table, by its kind and its name. */
const rows = new Map<string, Map<string, readonly string[]>>();
for (const line of LINT_TABLE.trim().split('\n')) {
  const [kind, name, ...facts] = line.split('\t');
  rows.set(kind, (rows.get(kind) ?? new Map()).set(name, facts));
}

function table(kind: 'lint' | 'group' | 'gate' | 'renamed' | 'removed'): ReadonlyMap<string, readonly string[]> {
  return rows.get(kind) ?? new Map();
}

export function lookUpLint(name: string): LintName {
  // It moved to rustdoc, and its old name is passed over in silence.
  if (name === 'non_autolinks') return { kind: 'known', lints: [] };
  if (table('lint').has(name)) return { kind: 'known', lints: [name] };
  const members = table('group').get(name === 'bad_style' ? 'nonstandard_style' : name);
  if (members) return { kind: 'known', lints: members };
  const [to] = table('renamed').get(name) ?? [];
  if (to) return { kind: 'renamed', to };
  const [reason] = table('removed').get(name) ?? [];
  return reason ? { kind: 'removed', reason } : { kind: 'unknown' };
}

export function defaultLevel(lint: string, edition: Edition): LintLevel {
  const levels = table('lint').get(lint);
  if (!levels) throw new Error(`rustc has no lint \`${lint}\``);
  return levels[EDITIONS.indexOf(edition)] as LintLevel;
}

export function isGroup(name: string): boolean {
  return name === WARNINGS || name === 'bad_style' || table('group').has(name);
}

/** The group that a note names. Those about compatibility come first. */
export function mainGroupOf(lint: string): string | null {
  const groups = [...table('group')].filter(([, members]) => members.includes(lint)).map(([name]) => name);
  return groups.find((name) => name.includes('compatib')) ?? groups[0] ?? null;
}

/** The feature without which a lint cannot be named. */
export function gateOf(lint: string): string | null {
  return table('gate').get(lint)?.[0] ?? null;
}

export function allLintNames(): string[] {
  return [...table('group').keys(), ...table('lint').keys()];
}

const setOf = (names: string): ReadonlySet<string> => new Set(names.match(/\w+/g));

/** These look at the crate as a whole. */
export const CRATE_LEVEL_LINTS = setOf(`
  confusable_idents ill_formed_attribute_input macro_expanded_macro_exports_accessed_by_absolute_paths
  mixed_script_confusables non_ascii_idents uncommon_codepoints unknown_crate_types unused_crate_dependencies
  text_direction_codepoint_in_comment text_direction_codepoint_in_literal`);

/** Other lints are silent about code that a macro of another crate wrote. */
export const LOUD_IN_FOREIGN_MACROS = setOf(`
  arithmetic_overflow deprecated deprecated_in_future explicit_builtin_cfgs_in_flags ineffective_unstable_trait_impl
  invalid_null_arguments long_running_const_eval macro_use_extern_crate missing_docs named_arguments_used_positionally
  never_type_fallback_flowing_into_unsafe dependency_on_unit_never_type_fallback non_fmt_panics non_local_definitions
  unconditional_panic unexpected_cfgs unnameable_test_items unreachable_code
  unpredictable_function_pointer_comparisons`);
