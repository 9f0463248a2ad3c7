import { error } from '../../diagnostics/builder.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import { wordsOf } from './conditions.js';
import type { Directive } from './directives.js';
import { closest } from './mistakes.js';

export interface Revisions {
  readonly declared: readonly string[];
  /** Those that directives and annotations may name: the declared ones, and those set aside as unused. */
  readonly known: readonly string[];
  readonly errors: readonly Diagnostic[];
}

export function readRevisions(directives: readonly Directive[]): Revisions {
  const declared: string[] = [];
  const unused: string[] = [];
  const errors: Diagnostic[] = [];
  for (const { name, value, span } of directives) {
    if (name === 'unused-revision-names') unused.push(...wordsOf(value ?? ''));
    if (name !== 'revisions') continue;
    for (const revision of wordsOf(value ?? '')) {
      if (declared.includes(revision)) {
        errors.push(error(`the revision \`${revision}\` is declared twice`).primary(span));
      } else if (/^[\p{L}\p{N}_-]+$/u.test(revision)) {
        declared.push(revision);
      } else {
        // The name becomes part of a snapshot's path.
        errors.push(error(`the revision \`${revision}\` may hold only letters, digits, \`_\` and \`-\``).primary(span));
      }
    }
  }
  return { declared, known: [...declared, ...unused], errors };
}

export function findUnknownRevision(named: readonly string[], known: readonly string[], span: Span): Diagnostic | null {
  const unknown = named.find((name) => !known.includes(name));
  if (unknown === undefined || known.includes('*')) return null;
  const report = error(`unknown revision \`${unknown}\``).primary(span);
  const meant = closest(unknown, known);
  if (meant) return report.help(`a revision with a similar name exists: \`${meant}\``);
  return report.note(known.length > 0 ? `the revisions are ${known.join(', ')}` : 'this test declares no revisions');
}
