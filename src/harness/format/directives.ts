import { error, warning } from '../../diagnostics/builder.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../source/source-file.js';
import { endOf, makeSpan, type Span, withRange } from '../../source/span.js';
import { CONDITION_NAMES, parseCondition, wordsOf } from './conditions.js';
import type { Dialect } from './dialect.js';
import { rulesOf } from './directive-rules.js';
import { BadValue, closest } from './mistakes.js';
import { escapeRegex } from './regex.js';
import { findUnknownRevision } from './revisions.js';
import { defaultSettings, type Settings } from './settings.js';

export interface Directive {
  readonly name: string;
  readonly nameSpan: Span;
  /** The text after the colon, or `null` if there is no colon. */
  readonly value: string | null;
  /** All from the name to the end of the line. */
  readonly span: Span;
  /** Empty if it holds for every revision. */
  readonly revisions: readonly string[];
}

export function findDirectives(file: SourceFile, dialect: Dialect): Directive[] {
  if (!file.text.includes(`${dialect.comment}@`)) return [];
  const start = `^\\ufeff?[ \\t]*${escapeRegex(dialect.comment)}@[ \\t]*`;
  const pattern = new RegExp(`(${start}(?:\\[([^\\]\\n]*)\\][ \\t]*)?)([^\\s:]*)(.*)`, 'gm');
  return Array.from(file.text.matchAll(pattern), ({ 0: whole, 1: lead, 2: revisions, 3: name, 4: rest, index }) => {
    const span = makeSpan(file, index + lead.length, index + whole.trimEnd().length, null);
    return {
      name,
      nameSpan: withRange(span, span.start, span.start + name.length),
      value: /^\s*:(.*)/.exec(rest)?.[1].trim() ?? null,
      span: withRange(span, span.start, Math.max(span.start, span.end)),
      revisions: wordsOf(revisions ?? ''),
    };
  });
}

export function readSettings(
  directives: readonly Directive[],
  dialect: Dialect,
  revision: string | null,
): { settings: Settings; errors: Diagnostic[] } {
  const settings = defaultSettings(dialect);
  const errors = directives
    .filter(({ revisions }) => revisions.length === 0 || (revision !== null && revisions.includes(revision)))
    .flatMap((directive) => applyDirective(settings, directive, dialect) ?? []);
  return { settings, errors };
}

export function findUnknownRevisions(directives: readonly Directive[], known: readonly string[]): Diagnostic[] {
  return directives.flatMap(({ revisions, span }) => findUnknownRevision(revisions, known, span) ?? []);
}

function applyDirective(settings: Settings, directive: Directive, dialect: Dialect): Diagnostic | null {
  const { name, value } = directive;
  const rules = rulesOf(dialect);
  if (!Object.hasOwn(rules, name)) {
    const condition = parseCondition(name, value ?? '');
    if (!condition) return explainUnknown(directive, dialect);
    settings.conditions.push(condition);
    return null;
  }
  if (rules[name].takesValue && (value === null || (value === '' && name !== 'compile-flags'))) {
    return explainMissingValue(directive);
  }
  try {
    rules[name].apply(settings, value ?? '');
    return null;
  } catch (thrown) {
    if (!(thrown instanceof BadValue)) throw thrown;
    return error(`invalid \`${name}\` directive: ${thrown.message}`).primary(directive.span);
  }
}

function explainUnknown({ name, nameSpan }: Directive, dialect: Dialect): Diagnostic {
  const report = error(name === '' ? 'a directive has no name' : `unknown directive \`${name}\``).primary(nameSpan);
  const meant = name && closest(name, [...Object.keys(rulesOf(dialect)), ...CONDITION_NAMES]);
  return meant ? report.suggest(nameSpan, meant, 'a directive with a similar name exists') : report;
}

function explainMissingValue({ name, nameSpan, span, value }: Directive): Diagnostic {
  const report = error(`the directive \`${name}\` needs a value, after a colon`).primary(nameSpan);
  return value === null && span.end > nameSpan.end ? report.suggest(endOf(nameSpan), ':', 'add the colon') : report;
}

/** Comments such as `// @check-pass` and `// run-pass`, which have no effect although they seem to. */
export function findLookalikes(file: SourceFile, dialect: Dialect): Diagnostic[] {
  const rules = rulesOf(dialect);
  const comment = escapeRegex(dialect.comment);
  const pattern = new RegExp(`^([ \\t]*)(${comment}(?:[ \\t]+@)?[ \\t]*)([a-z][a-z-]+)(:.*|[ \\t]*)$`, 'gm');
  return [...file.text.matchAll(pattern)].flatMap(({ 1: indent, 2: marker, 3: name, 4: rest, index }) => {
    if (!Object.hasOwn(rules, name) || rules[name].takesValue !== rest.startsWith(':')) return [];
    // Without an `@`, these are as likely to be prose.
    if (!marker.endsWith('@') && (name === 'reference' || name === 'run')) return [];
    const span = file.span(index + indent.length, index + indent.length + marker.length);
    return warning(`this comment is not the directive \`${name}\`, and has no effect`)
      .primary(withRange(span, span.start, span.end + name.length))
      .suggest(span, `${dialect.comment}@ `, `a directive starts with \`${dialect.comment}@\``, { style: 'verbose' });
  });
}
