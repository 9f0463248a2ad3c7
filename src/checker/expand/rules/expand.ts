import { EXPANSION_SIZE_LIMIT, TOTAL_EXPANSION_LIMIT } from '../../session/limits.js';
import type { MacroDefItem } from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import { explainSizeLimit } from '../errors/limits.js';
import type { Expander, PendingCall } from '../expander.js';
import type { Marker } from '../hygiene.js';
import type { Macro } from '../macro.js';
import { type Output, parseOutput } from '../output.js';
import { compileRules, type Rule } from './compile.js';
import { explainAmbiguity, explainMalformedFragment, explainNoMatch } from './errors/matching.js';
import { type Binding, type Mismatch, matchRule } from './match.js';
import type { Definition } from './template.js';
import { type Transcription, transcribe } from './transcribe.js';

/** A call costs as much time as this many tokens, however little it writes. */
const COST_OF_CALL = 80;

/** Compiles one of the crate's own macros, and reports its faults. */
export function checkDefinition({ session, localMacros }: Expander, item: MacroDefItem): void {
  const edition = editionOf(item.span, session.options.edition);
  const definition: Definition = {
    session,
    edition,
    report: (fault) => session.report(fault),
    lint: (name, diagnostic) => session.lint(name, item.id, diagnostic),
  };
  const rules = compileRules(item, definition, true);
  localMacros.set(item, { rules, usedRules: new Set() });
}

function rulesOf({ session, localMacros }: Expander, macro: Macro): readonly Rule[] | null {
  if (macro.rules !== undefined) return macro.rules;
  const local = localMacros.get(macro.item);
  // Another crate's faults were reported with that crate.
  macro.rules = local
    ? local.rules
    : compileRules(macro.item, { session, edition: macro.edition, report: () => {}, lint: () => {} }, false);
  return macro.rules;
}

export function expandRules(cx: Expander, pending: PendingCall, macro: Macro, marker: Marker): Output | null {
  const { session } = cx;
  const { call } = pending;
  const rules = rulesOf(cx, macro);
  if (!rules) return null;
  const mismatches: Mismatch[] = [];
  const gatesBefore = session.gatedSyntax.length;
  for (const rule of rules) {
    // Unstable syntax counts only in the fragments of the rule that matches.
    if (session.gatedSyntax.length > gatesBefore) session.gatedSyntax.length = gatesBefore;
    const match = matchRule(session, rule.matcher, call.args.trees, call.span);
    if (match.kind === 'matched') return writeOut(cx, pending, macro, rule, match.bindings, marker);
    if (match.kind === 'mismatch') mismatches.push(match);
    else {
      session.report(
        match.kind === 'ambiguous' ? explainAmbiguity(call, macro, match) : explainMalformedFragment(match),
      );
      return null;
    }
  }
  session.report(explainNoMatch(session, call, macro, rules, mismatches));
  return null;
}

function writeOut(
  cx: Expander,
  pending: PendingCall,
  macro: Macro,
  rule: Rule,
  bindings: readonly Binding[],
  marker: Marker,
): Output | null {
  const { session } = cx;
  const start = cx.tokensWritten;
  const spend = (tokens: number): void => {
    cx.tokensWritten += tokens;
    if (cx.tokensWritten - start > EXPANSION_SIZE_LIMIT)
      session.fatal(explainSizeLimit(pending.call, 'one macro call', EXPANSION_SIZE_LIMIT));
    if (cx.tokensWritten > TOTAL_EXPANSION_LIMIT)
      session.fatal(explainSizeLimit(pending.call, "a crate's macro calls", TOTAL_EXPANSION_LIMIT));
  };
  spend(COST_OF_CALL);
  const transcription: Transcription = { rule, bindings, marker, rounds: [], spend, fault: null };
  const trees = transcribe(transcription, rule.transcriber);
  const local = cx.localMacros.get(macro.item);
  local?.usedRules.add(rule);
  if (!transcription.fault)
    return parseOutput(session, pending, { trees, arm: rule.transcriberSpan, local: local !== undefined });
  session.report(transcription.fault);
  return null;
}
