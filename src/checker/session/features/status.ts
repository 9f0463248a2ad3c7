import { FEATURE_TABLE } from './table.generated.js';

/** What rustc says of a name in `#![feature]`. */
export type FeatureStatus =
  | { readonly kind: 'unstable' | 'incomplete' | 'internal'; readonly issue: string | null }
  | { readonly kind: 'stable'; readonly since: string }
  | { readonly kind: 'removed'; readonly notes: readonly string[] };

/** Few crates ask, so the table is searched as text and never parsed. */
export function featureStatus(name: string): FeatureStatus | null {
  const start = FEATURE_TABLE.indexOf(`\n${name}\t`);
  if (start < 0) return null;
  const [, kind, ...facts] = FEATURE_TABLE.slice(start + 1, FEATURE_TABLE.indexOf('\n', start + 1)).split('\t');
  if (kind === 'removed') return { kind, notes: facts };
  if (kind === 'stable') return { kind, since: facts[0] };
  return { kind: kind === 'incomplete' || kind === 'internal' ? kind : 'unstable', issue: facts[0] || null };
}

/** The note that links a feature's tracking issue, if it has one. */
export function trackingNote(name: string): string | null {
  const status = featureStatus(name);
  const issue = status && 'issue' in status ? status.issue : null;
  return issue && `see issue #${issue} <https://github.com/rust-lang/rust/issues/${issue}> for more information`;
}
