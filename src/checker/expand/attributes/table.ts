import type { Attribute } from '../../syntax/ast/index.js';
import type { Usage } from './errors/malformed.js';
import type { PlaceName } from './sites.js';
import { ATTRIBUTE_TABLE } from './table.generated.js';

/** `error`, or the name of a lint. */
export type Severity = string;

/** What rustc says of a built-in attribute. */
export interface AttributeFacts {
  readonly gate: { readonly feature: string; readonly message: string; readonly notes: readonly string[] } | null;
  /** It must be written `#[unsafe(..)]`. */
  readonly unsafe: boolean;
  /** The ways to write it, without the brackets. */
  readonly forms: readonly string[];
  readonly docs: string | null;
  readonly refusals: readonly {
    readonly severity: Severity;
    readonly help: string;
    readonly places: readonly PlaceName[];
  }[];
  /** Set if it belongs at the crate's root alone. */
  readonly rootOnly: Severity | null;
  /** Set if one node should not have it twice. */
  readonly repeats: {
    readonly severity: Severity;
    readonly blames: 'earlier' | 'later';
    readonly phasedOut: boolean;
  } | null;
}

/** Each name, with its facts as JSON. */
export const BUILTIN_ATTRIBUTES: ReadonlyMap<string, string> = new Map(
  ATTRIBUTE_TABLE.trim()
    .split('\n')
    .map((row) => [row.slice(0, row.indexOf('\t')), row.slice(row.indexOf('\t') + 1)]),
);

export function factsOf(name: string): AttributeFacts | null {
  const row = BUILTIN_ATTRIBUTES.get(name);
  return row ? JSON.parse(row) : null;
}

export function usageOf({ name, span, style, unsafe }: Attribute): Usage {
  const facts = factsOf(name);
  const opening = style === 'inner' ? '#!' : '#';
  // One that came out of a `cfg_attr` has no brackets of its own.
  const isBare = span.file.text[span.start] !== '#';
  const forms = (facts?.forms ?? [])
    .map((form) => (unsafe ? `unsafe(${form})` : form))
    .map((form) => (isBare ? form : `${opening}[${form}]`));
  return { name, noun: 'attribute', span, forms, docs: facts?.docs ?? null };
}
