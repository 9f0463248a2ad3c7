import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { groupBetween, invisibleGroup } from '../../syntax/tokens/group.js';
import {
  type FragmentKind,
  punctuationToken,
  respan,
  type Token,
  type TokenStream,
  type TokenTree,
} from '../../syntax/tokens/token.js';
import type { Marker } from '../hygiene.js';
import type { Rule } from './compile.js';
import {
  explainEmptyRepetition,
  explainNothingRepeats,
  explainStillRepeating,
  explainUnequalRepetitions,
} from './errors/transcription.js';
import type { Binding } from './match.js';
import type { Repetition, Template, Variable } from './template.js';

export interface Transcription {
  readonly rule: Rule;
  readonly bindings: readonly Binding[];
  readonly marker: Marker;
  /** The current round of each repetition that is being written out, outermost first. */
  readonly rounds: number[];
  /** Told of every tree that is written, so that it can stop a runaway. */
  readonly spend: (trees: number) => void;
  fault: Diagnostic | null;
}

/** Writes the templates out, with the matched fragments in place of the variables. Stops at the first fault. */
export function transcribe(cx: Transcription, parts: readonly Template[], output: TokenTree[] = []): TokenTree[] {
  cx.spend(parts.length);
  for (const part of parts) {
    if (cx.fault) break;
    if (part.kind === 'token') output.push(marked(cx, part.token));
    else if (part.kind === 'variable') substitute(cx, part, output);
    else if (part.kind === 'repetition') repeat(cx, part, output);
    else {
      const { open, close, fragment } = part.group;
      output.push(groupBetween(marked(cx, open), marked(cx, close), transcribe(cx, part.parts), fragment));
    }
  }
  return output;
}

function marked({ marker }: Transcription, token: Token): Token {
  const span = marker.apply(token.span);
  return respan(token, span, token.nameSpan === token.span ? span : marker.apply(token.nameSpan));
}

function currentBinding({ bindings, rounds }: Transcription, slot: number): Binding {
  let binding = bindings[slot];
  for (const round of rounds) if (Array.isArray(binding)) binding = binding[round];
  return binding;
}

function substitute(cx: Transcription, variable: Variable, output: TokenTree[]): void {
  const slot = cx.rule.slots.get(variable);
  if (slot === undefined) {
    // It may be a variable of a macro that this one defines.
    output.push(punctuationToken('$', cx.marker.apply(variable.span), 'touching'), marked(cx, variable.name));
    return;
  }
  const binding = currentBinding(cx, slot);
  if (Array.isArray(binding)) {
    cx.fault = explainStillRepeating(variable);
    return;
  }
  const { fragment } = cx.rule.matcher.variables[slot].variable;
  const first = binding.trees[0];
  cx.spend(sizeOf(binding.trees));
  if (fragment === 'tt') output.push(first);
  else if ((fragment === 'ident' || fragment === 'lifetime') && first.kind !== 'group') {
    output.push(respan({ ...first, spacing: 'alone' }, cx.marker.apply(variable.span), first.nameSpan));
  } else {
    const kind = fragment === 'expr_2021' ? 'expr' : fragment;
    output.push(invisibleGroup(kind, unwrapped(binding.trees, kind), cx.marker.apply(variable.span)));
  }
}

function sizeOf(trees: TokenStream): number {
  let size = trees.length;
  for (const tree of trees) if (tree.kind === 'group') size += sizeOf(tree.trees);
  return size;
}

/** A fragment that is handed from macro to macro keeps a single pair of invisible delimiters. */
function unwrapped(trees: TokenStream, kind: FragmentKind): TokenStream {
  const [only] = trees;
  return trees.length === 1 && only.kind === 'group' && only.fragment === kind ? only.trees : trees;
}

function repeat(cx: Transcription, repetition: Repetition, output: TokenTree[]): void {
  const count = countRounds(cx, repetition);
  if (count === 0 && repetition.operator === '+') cx.fault ??= explainEmptyRepetition(repetition);
  const level = cx.rounds.length;
  for (let round = 0; round < count && !cx.fault; round++) {
    if (round > 0 && repetition.separator) output.push(marked(cx, repetition.separator));
    cx.rounds[level] = round;
    transcribe(cx, repetition.parts, output);
  }
  cx.rounds.length = level;
}

/** All the variables inside that still repeat must do so equally often. */
function countRounds(cx: Transcription, repetition: Repetition): number {
  let leader: { readonly variable: Variable; readonly count: number } | null = null;
  for (const { variable, slot } of cx.rule.repeated.get(repetition) ?? []) {
    const binding = currentBinding(cx, slot);
    if (!Array.isArray(binding)) continue;
    leader ??= { variable, count: binding.length };
    if (leader.count === binding.length) continue;
    cx.fault = explainUnequalRepetitions(repetition, leader, { variable, count: binding.length });
    return 0;
  }
  if (leader === null) cx.fault = explainNothingRepeats(repetition, cx.rule.matcher);
  return leader?.count ?? 0;
}
