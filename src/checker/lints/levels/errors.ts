// Faults in lint attributes and flags.

import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { addGateNotes } from '../../session/features.js';
import type { LintLevel } from '../../session/options.js';
import type { Session } from '../../session/session.js';
import { findSimilarName } from '../../session/similar-name.js';
import { allLintNames, type LintName, lookUpLint } from './registry.js';
import type { Expectation, Setting } from './scope.js';

/** `span` is `null` for a flag. */
export function explainBadName(name: string, found: LintName, span: Span | null): DiagnosticBuilder {
  if (found.kind === 'removed') return at(span, warning(`lint \`${name}\` has been removed: ${found.reason}`));
  if (found.kind === 'renamed') {
    const renamed = at(span, warning(`lint \`${name}\` has been renamed to \`${found.to}\``));
    if (!span) return renamed.help(`use the new name \`${found.to}\``);
    return renamed.suggest(span, found.to, 'use the new name', { applicability: 'machine-applicable' });
  }
  const unknown = at(span, warning(`unknown lint: \`${name}\``, span ? null : 'E0602'));
  const lowered = name.toLowerCase();
  const similar = lookUpLint(lowered).kind === 'known' ? lowered : findSimilarName(allLintNames(), lowered);
  if (!similar) return unknown;
  return span ? unknown.suggest(span, similar, 'did you mean') : unknown.help(`did you mean: \`${similar}\``);
}

function at(span: Span | null, diagnostic: DiagnosticBuilder): DiagnosticBuilder {
  return span ? diagnostic.primary(span) : diagnostic;
}

export function explainUnstableLint(session: Session, name: string, feature: string, span: Span): DiagnosticBuilder {
  const unknown = warning(`unknown lint: \`${name}\``).primary(span).note(`the \`${name}\` lint is unstable`);
  return addGateNotes(session, feature, unknown);
}

export function explainUnknownTool(tool: string, name: string, span: Span): DiagnosticBuilder {
  return error(`unknown tool name \`${tool}\` found in scoped lint: \`${name}\``, 'E0710')
    .primary(span)
    .help(`add \`#![register_tool(${tool})]\` to the crate root`);
}

export function explainMalformed(span: Span, label: string): DiagnosticBuilder {
  return error('malformed lint attribute input', 'E0452').primary(span, label);
}

export function explainOverruled(level: LintLevel, name: string, span: Span, forbid: Setting): DiagnosticBuilder {
  const overruled = error(`${level}(${name}) incompatible with previous forbid`);
  overruled.primary(span, 'overruled by previous forbid');
  if (forbid.from === 'flag') overruled.note(`\`forbid\` lint level was set on command line (\`-F ${forbid.name}\`)`);
  if (forbid.from === 'attribute') {
    overruled.label(forbid.span, '`forbid` level set here');
    if (forbid.reason) overruled.note(forbid.reason);
  }
  return overruled;
}

export function explainUnfulfilled({ name, span, reason }: Expectation): DiagnosticBuilder {
  const unfulfilled = warning('this lint expectation is unfulfilled').primary(span);
  if (reason) unfulfilled.note(reason);
  if (name !== 'unfulfilled_lint_expectations') return unfulfilled;
  return unfulfilled.note(`the \`${name}\` lint can't be expected and will always produce this message`);
}
