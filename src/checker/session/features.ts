import { type DiagnosticBuilder, error } from '../../diagnostics/builder.js';
import type { Span } from '../../source/span.js';
import { trackingNote } from './features/status.js';
import type { Session } from './session.js';

const RELEASE_DATE = '2026-04-14';

/** The error for using something unstable. */
export function explainGate(session: Session, feature: string, span: Span, message: string): DiagnosticBuilder {
  return addGateNotes(session, feature, error(message, 'E0658').primary(span));
}

/** Adds the notes on how to turn a feature on. */
export function addGateNotes(session: Session, feature: string, diagnostic: DiagnosticBuilder): DiagnosticBuilder {
  const tracking = trackingNote(feature);
  if (tracking) diagnostic.note(tracking);
  const date = session.options.uiTesting ? 'YYYY-MM-DD' : RELEASE_DATE;
  return diagnostic
    .help(`add \`#![feature(${feature})]\` to the crate attributes to enable`)
    .note(`this compiler was built on ${date}; consider upgrading it if it is out of date`);
}

/** Whether the code at `span` may use a feature. std's macros may use any. */
export function hasFeature(session: Session, feature: string, span: Span): boolean {
  return session.features.has(feature) || (span.expansion?.definition?.file.hidden ?? false);
}

/** Reports the use of a feature that is not turned on. Returns whether it is on. */
export function requireFeature(session: Session, feature: string, span: Span, message: string): boolean {
  if (hasFeature(session, feature, span)) return true;
  session.report(explainGate(session, feature, span, message));
  return false;
}
