// Characters that reorder text on the screen, so that code reads differently from how it runs.

import { error } from '../../../diagnostics/builder.js';
import { remove, replace } from '../../../diagnostics/edits.js';
import { textOf } from '../../../source/span.js';
import { CERTAIN } from '../../session/styles.js';
import { plural } from '../../session/wording.js';
import { escapeCharacter } from './characters.js';
import type { Scanner } from './scanner.js';

const CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const DANGER =
  'these kind of unicode codepoints change the way text flows on applications that support them, but can cause confusion because they change the order of characters on the screen';
const REMOVE = "if their presence wasn't intentional, you can remove them";
const ESCAPE = 'if you want to keep them but make them visible in your source code, you can escape them';

export function containsDirectionControl(text: string): boolean {
  return text.search(CONTROLS) >= 0;
}

/** Checks the text from `start` to the current position. */
export function lintTextDirection(scanner: Scanner, start: number, what: 'comment' | 'doc comment' | 'literal'): void {
  const span = scanner.span(start);
  const escapes = Array.from(textOf(span).matchAll(CONTROLS), ({ 0: control, index }) =>
    replace(scanner.span(start + index, start + index + 1), escapeCharacter(control)),
  );
  if (escapes.length === 0) return;
  const label = `this ${what} contains ${escapes.length > 1 ? '' : 'an '}invisible unicode text flow control codepoint${plural(escapes.length)}`;
  const diagnostic = error(`unicode codepoint changing visible direction of text present in ${what}`)
    .primary(span, label)
    .note(DANGER);
  const quoted = escapes.map(({ replacement }) => `'${replacement}'`);
  if (what === 'doc comment') diagnostic.note(REMOVE).note(`${ESCAPE}: ${quoted.join(', ')}`);
  else {
    for (const [index, edit] of escapes.entries()) diagnostic.label(edit.span, quoted[index]);
    diagnostic.suggestEdits(
      escapes.map((edit) => remove(edit.span)),
      REMOVE,
      { style: 'message-only' },
    );
  }
  if (what === 'literal') diagnostic.suggestEdits(escapes, ESCAPE, CERTAIN);
  scanner.session.lint(`text_direction_codepoint_in_${what === 'comment' ? 'comment' : 'literal'}`, null, diagnostic);
}
