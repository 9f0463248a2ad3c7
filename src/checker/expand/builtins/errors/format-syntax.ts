import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf, outermostCallSite, textOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import type { Formatting } from '../format/expand.js';
import type { SyntaxFault } from '../format/parse.js';
import type { Template } from '../format/template.js';

/** A fault in a template of either kind. */
interface Site {
  readonly template: Template;
  readonly fault: SyntaxFault;
  readonly noun: 'format string' | 'asm template string';
  /** The text from the fault on. */
  readonly rest: string;
}

function invalid(
  { template, fault, noun }: Site,
  message: string,
  label: string,
  start = fault.start,
  end = fault.end,
): DiagnosticBuilder {
  return error(`invalid ${noun}: ${message}`).primary(template.at(start, end), `${label} in ${noun}`);
}

function unclosed(site: Site, message: string, note: string): DiagnosticBuilder {
  const { template, fault } = site;
  const report = invalid(site, message, 'expected `}`').note(note);
  const brace = template.find(fault.opening, fault.opening + 1);
  return brace ? report.label(brace, 'because of this opening brace') : report;
}

const ESCAPING = 'if you intended to print `{`, you can escape it using `{{`';
const PYTHON_ESCAPING = 'to print `{`, you can escape it using `{{`';

export function explainTemplateSyntax(template: Template, fault: SyntaxFault, noun: Site['noun']): DiagnosticBuilder {
  const site = { template, fault, noun, rest: template.text.slice(fault.start) };
  switch (fault.kind) {
    case 'unmatched':
      return invalid(site, 'unmatched `}` found', 'unmatched `}`').note(
        'if you intended to print `}`, you can escape it using `}}`',
      );
    case 'underscore':
      return invalid(site, 'invalid argument name `_`', 'invalid argument name').note(
        'argument name cannot be a single underscore',
      );
    case 'too-large': {
      const message = `integer \`${template.text.slice(fault.start, fault.end)}\` does not fit into the type \`u16\` whose range is \`0..=65535\``;
      return invalid(site, message, 'integer out of range for `u16`', fault.start, fault.end + 1);
    }
    case 'raw-name':
      return explainRawName(site);
    case 'unclosed': {
      const [found] = site.rest;
      if (found === undefined) return unclosed(site, 'expected `}` but string was terminated', ESCAPING);
      return unclosed(
        site,
        `expected \`}\`, found \`${found === "'" || found === '"' ? `\\${found}` : found}\``,
        ESCAPING,
      );
    }
  }
}

function explainRawName(site: Site): DiagnosticBuilder {
  const report = invalid(site, 'raw identifiers are not supported', 'raw identifier used here');
  const prefix = site.template.find(site.fault.start, site.fault.start + 2);
  if (prefix) report.suggest(prefix, '', 'remove the `r#`', { style: 'inline-message' });
  return report.note("identifiers in format strings can be keywords and don't need to be prefixed with `r#`");
}

type Guess = (site: Site, cx: Formatting) => DiagnosticBuilder | null;

const guessSwappedDebug: Guess = (site) => {
  const name = /^\?:(\w*)/.exec(site.rest)?.[1];
  if (name === undefined) return null;
  return invalid(site, 'expected format parameter to occur after `:`', 'expected `?` to occur after `:`').note(
    `\`?\` comes after \`:\`, try \`${name}:?\` instead`,
  );
};

const guessMissingColon: Guess = (site) => {
  const { template, fault, rest } = site;
  if (!rest.startsWith('?}') || template.text.slice(fault.opening, fault.start).includes(':')) return null;
  const report = invalid(site, 'expected `}`, found `?`', 'expected `:` before `?` to format with `Debug`').note(
    PYTHON_ESCAPING,
  );
  const mark = template.find(fault.start, fault.start + 1);
  return mark ? report.suggest(mark, ':?', 'add a colon before the format specifier') : report;
};

const guessLateFlag: Guess = (site) => {
  const { template, fault, rest } = site;
  if (template.text[fault.start - 1] !== '?' || !/^[#xX]/.test(rest)) return null;
  const report = invalid(site, `expected \`}\`, found \`${rest[0]}\``, "expected `'}'`");
  const pair = template.find(fault.start - 1, fault.start + 1);
  return pair ? report.suggest(pair, `${rest[0]}?`, `did you mean \`${rest[0]}?\`?`, VERBOSE) : report;
};

const guessAlignment: Guess = (site) =>
  /^[<^>]/.test(site.rest)
    ? invalid(
        site,
        'expected alignment specifier after `:` in format string; example: `{:>?}`',
        `expected \`${site.rest[0]}\` to occur after \`:\``,
      )
    : null;

const guessGrouping: Guess = (site) =>
  site.rest[0] === ','
    ? unclosed(site, "python's numeric grouping `,` is not supported in rust format strings", PYTHON_ESCAPING)
    : null;

const guessPythonDebug: Guess = (site, { call, written }) => {
  if (!site.rest.startsWith('=}')) return null;
  const report = unclosed(
    site,
    "python's f-string debug `=` is not supported in rust, use `dbg(x)` instead",
    PYTHON_ESCAPING,
  );
  if (written.length !== 1) return report;
  return report.suggest(
    outermostCallSite(call.span),
    `dbg!(${textOf(written[0].value.span)})`,
    'use rust debug printing macro',
    VERBOSE,
  );
};

const guessFieldAccess: Guess = (site, { written }) => {
  const { template, fault } = site;
  const start = fault.opening + 1;
  const [access, name, field] =
    /^([\p{XID_Start}_]\p{XID_Continue}*)\.(\p{XID_Continue}+)(?=[}:])/u.exec(template.text.slice(start)) ?? [];
  if (!access || start + name.length !== fault.start) return null;
  const report = invalid(
    site,
    `${/^\d/.test(field) ? 'tuple index' : 'field'} access isn't supported`,
    'not supported',
    start,
    start + access.length,
  );
  report.note('consider moving this expression to a local variable and then using the local here instead');
  const span = template.find(start, start + access.length);
  if (!span) return report;
  const positional = written.filter((argument) => argument.name === null);
  const edits = [
    { span, replacement: String(positional.length) },
    { span: endOf(positional.at(-1)?.span ?? template.span), replacement: `, ${access}` },
  ];
  return report.suggestEdits(edits, 'consider using a positional formatting argument instead', VERBOSE);
};

/** What may have been meant by a placeholder that does not close where it should. */
const GUESSES = [
  guessSwappedDebug,
  guessMissingColon,
  guessLateFlag,
  guessAlignment,
  guessGrouping,
  guessPythonDebug,
  guessFieldAccess,
];

export function explainFormatSyntax(cx: Formatting, fault: SyntaxFault): DiagnosticBuilder {
  const { template } = cx;
  const site: Site = { template, fault, noun: 'format string', rest: template.text.slice(fault.start) };
  for (const guess of fault.kind === 'unclosed' ? GUESSES : []) {
    const report = guess(site, cx);
    if (report) return report;
  }
  return explainTemplateSyntax(template, fault, site.noun);
}
