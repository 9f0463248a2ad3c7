// The markers that a failed merge leaves in a file.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Span, withRange } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { textAfter } from '../source-text.js';
import { withEnd } from '../spans.js';

const MARKER = /^[ \t]*(\|{7,}|={7,}|>{7,})/gm;

/** Ends the check if a conflict starts at `span`. */
export function rejectConflictMarker(session: Session, span: Span): void {
  const { text } = span.file;
  const opener = /^<{7,}(?=\s)/.exec(text.slice(span.start))?.[0];
  if (!opener) return;
  const markers = new Map<string, Span>();
  for (const match of textAfter(span).matchAll(MARKER)) {
    if (match[1].length !== opener.length) continue;
    const end = span.end + match.index + match[0].length;
    markers.set(match[1][0], withRange(span, end - match[1].length, end));
    if (markers.has('>')) break;
  }
  session.fatal(explainConflict(withEnd(span, span.start + opener.length), markers));
}

function explainConflict(start: Span, markers: ReadonlyMap<string, Span>): DiagnosticBuilder {
  const [base, middle, end] = [markers.get('|'), markers.get('='), markers.get('>')];
  const diagnostic = error('encountered diff marker').primary(
    start,
    `between this marker and \`${base ? '|||||||' : '======='}\` is the code that you are merging into`,
  );
  if (base)
    diagnostic.label(base, 'between this marker and `=======` is the base code (what the two refs diverged from)');
  if (middle) diagnostic.label(middle, 'between this marker and `>>>>>>>` is the incoming code');
  if (end) diagnostic.primary(end, 'this marker concludes the conflict region');
  return diagnostic
    .note(
      'conflict markers indicate that a merge was started but could not be completed due to merge conflicts\nto resolve a conflict, keep only the code you want and then delete the lines containing conflict markers',
    )
    .help(
      'if you are in a merge, the top section is the code you already had checked out and the bottom section is the new code\nif you are in a rebase, the top section is the code being rebased onto and the bottom section is the code you had checked out which is being rebased',
    )
    .note(
      'for an explanation on these markers from the `git` documentation, visit <https://git-scm.com/book/en/v2/Git-Tools-Advanced-Merging#_checking_out_conflicts>',
    );
}
