// The part of an error that tells two types apart: its label, and the note that shows both.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { type Span, sameSpan } from '../../../../source/span.js';
import { eraseRegions, Has, has, isVariable, type Term, type Type, type TypeContext } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import type { Mismatch, MismatchKind } from '../../inference/mismatch.js';
import { compareTerms } from './compare.js';
import { noteFunctionKinds } from './functions.js';
import { noteKinds } from './kinds.js';
import { mismatchLabel } from './label.js';
import { describeType, isOpaqueFuture, isSimpleText, nounOfType } from './nouns.js';
import { labelAnonymousTypes, noteSimilarNames } from './origins.js';

/** Two terms that would not relate. */
export interface Clash {
  readonly span: Span;
  /** Types, constants, signatures or trait references. */
  readonly expected: Term;
  readonly found: Term;
  readonly mismatch: Mismatch;
  /** Another place to label, such as "type in trait". */
  readonly secondary?: { readonly span: Span; readonly label: string; readonly swapped?: boolean } | null;
  /** Between simple types, use labels even away from the primary span. Otherwise those become notes. */
  readonly prefersLabels?: boolean;
  /** An impl's item is being compared with its trait's, so adding a bound would not help. */
  readonly comparesImpl?: boolean;
}

/** An E0308 with all that can be said from the types alone. */
export function mismatchError(inference: Inference, clash: Clash, message = 'mismatched types'): DiagnosticBuilder {
  const { kind, found } = clash.mismatch;
  const isSelfReferent = kind === 'cyclic' && (found.kind === 'closure' || found.kind === 'coroutine');
  const diagnostic = isSelfReferent
    ? error('closure/coroutine type that references itself', 'E0644')
    : error(message, 'E0308');
  return describeMismatch(inference, diagnostic.primary(clash.span), clash);
}

/** Adds the labels and notes of a mismatch to any diagnostic. */
export function describeMismatch(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  unresolved: Clash,
): DiagnosticBuilder {
  const { cx } = inference;
  const clash = resolveClash(inference, unresolved);
  const { expected, found, mismatch } = clash;
  if (mismatch.kind !== 'cyclic') labelAnonymousTypes(cx, diagnostic, clash);
  addLabels(cx, diagnostic, clash);
  if (mismatch.kind !== 'cyclic' && !noteSimilarNames(cx, diagnostic, mismatch)) noteBoth(cx, diagnostic, clash);
  if (expected.sort === 'type' && found.sort === 'type') noteFunctionKinds(inference, diagnostic, clash);
  noteKinds(inference, diagnostic, clash);
  return diagnostic;
}

/** Whether an error about these terms would only follow from an earlier one. */
export function involvesError(inference: Inference, ...terms: readonly Term[]): boolean {
  return terms.some((term) => has(inference.resolve(term), Has.Error));
}

function resolveClash(inference: Inference, clash: Clash): Clash {
  const { mismatch } = clash;
  return {
    ...clash,
    expected: inference.resolve(clash.expected),
    found: inference.resolve(clash.found),
    mismatch: { ...mismatch, expected: inference.resolve(mismatch.expected), found: inference.resolve(mismatch.found) },
  };
}

function isSimple({ expected, found }: Pick<Clash, 'expected' | 'found'>): boolean {
  return expected.sort === 'type' && found.sort === 'type' && isSimpleText(expected) && isSimpleText(found);
}

function addLabels(cx: TypeContext, diagnostic: DiagnosticBuilder, clash: Clash): void {
  const { span, secondary, expected, mismatch } = clash;
  const mark = (place: Span, text: string): void => {
    const isPrimary = diagnostic.primarySpans.length === 1 && sameSpan(diagnostic.primarySpans[0], place);
    if (isPrimary || (clash.prefersLabels && isSimple(clash))) diagnostic.label(place, text);
    else diagnostic.note(text, place);
  };
  if (!secondary) mark(span, wholeLabel(cx, clash) ?? mismatchLabel(cx, mismatch));
  else if (secondary.swapped) {
    mark(secondary.span, `expected this to be \`${cx.print(expected)}\``);
    mark(span, secondary.label);
  } else {
    mark(span, mismatchLabel(cx, mismatch));
    mark(secondary.span, secondary.label);
  }
}

/** Names the whole types rather than the parts that differ, if that tells them apart. */
function wholeLabel(cx: TypeContext, { expected, found, mismatch }: Clash): string | null {
  if (mismatch.kind !== 'types' || expected.sort !== 'type' || found.sort !== 'type') return null;
  const [wanted, got] = [expected, found].map((type) => describeType(cx, eraseRegions(cx, type), 'short'));
  return wanted === got ? null : `expected ${wanted}, found ${got}`;
}

/** Their labels say all that there is to say of simple types. */
const PLAIN_KINDS: ReadonlySet<MismatchKind> = new Set(['types', 'safety', 'abi', 'variadic', 'arraySize']);

function noteBoth(cx: TypeContext, diagnostic: DiagnosticBuilder, clash: Clash): void {
  const { expected, found, mismatch } = clash;
  const texts = compareTerms(cx, expected, found);
  if (
    mismatch.kind === 'types' &&
    mismatch.parameter === null &&
    mismatch.expected.sort === 'type' &&
    mismatch.found.sort === 'type'
  ) {
    if (found.sort !== 'type' || isOpaqueFuture(cx, found) || (isSimple(mismatch) && !differsDeeper(clash))) return;
    const parts = [mismatch.expected, mismatch.found];
    const lookAlike = texts[0] === texts[1] && describeType(cx, parts[0]) !== describeType(cx, parts[1]);
    const extras = parts.map((part) => (lookAlike ? ` (${describeType(cx, part)})` : ''));
    diagnostic.note(
      expectedFound(
        nounOf(cx, expected),
        `\`${texts[0]}\`${extras[0]}`,
        nounOf(cx, found),
        `\`${texts[1]}\`${extras[1]}`,
      ),
    );
  } else if (!isSimple(clash) || !PLAIN_KINDS.has(mismatch.kind)) {
    diagnostic.note(expectedFound(nounOf(cx, expected), `\`${texts[0]}\``, nounOf(cx, found), `\`${texts[1]}\``));
    if (found.kind === 'closure') diagnostic.note(`closure has signature: \`${cx.print(found.signature)}\``);
  }
}

/** Whether the types that differ lie inside those that were compared. */
function differsDeeper({ expected, found, mismatch }: Clash): boolean {
  if (!isVariable(expected as Type)) return expected !== mismatch.expected;
  return !isVariable(found as Type) && found !== mismatch.found;
}

function nounOf(cx: TypeContext, term: Term): string {
  if (term.sort === 'type') return nounOfType(cx, term);
  if (term.sort === 'region') return 'lifetime';
  return term.sort === 'const' ? 'constant' : term.sort === 'signature' ? 'signature' : 'trait';
}

/** Two lines, padded so that the two texts start in one column. */
export function expectedFound(expectedNoun: string, expected: string, foundNoun: string, found: string): string {
  const heads = [`expected ${expectedNoun}`.trimEnd(), `found ${foundNoun}`.trimEnd()];
  const width = Math.max(heads[0].length, heads[1].length);
  return `${heads[0].padStart(width)} ${expected}\n${heads[1].padStart(width)} ${found}`;
}
