// `#[doc(..)]`

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { requireFeature } from '../../../session/features.js';
import { expectedString } from '../errors/malformed.js';
import { phasedOut, singular } from '../errors/placement.js';
import { type Meta, stringOf } from '../meta.js';
import { headOf, type Site } from '../sites.js';
import type { AttributeUse } from '../use.js';
import { illFormed } from './shapes.js';

const LINT = 'invalid_doc_attributes';
const BOOK = 'https://doc.rust-lang.org/nightly/rustdoc/the-doc-attribute.html';
const ALIAS = '`#[doc(alias = "...")]`';
const FLAGS = new Set([
  'hidden',
  'inline',
  'no_inline',
  'masked',
  'notable_trait',
  'fake_variadic',
  'search_unbox',
  'html_no_source',
  'rust_logo',
]);
const ROOT_ONLY = new Set([
  'html_favicon_url',
  'html_logo_url',
  'html_no_source',
  'html_playground_url',
  'html_root_url',
  'issue_tracker_base_url',
  'rust_logo',
]);
const OTHERS = new Set(['attribute', 'auto_cfg', 'cfg', 'keyword']);

export function checkDocArguments(use: AttributeUse, meta: Meta): void {
  if (meta.form === 'word') illFormed(use, LINT);
  if (meta.form === 'value' && stringOf(meta) === null) lintMalformed(use, meta.literalSpan);
  for (const item of meta.items) checkItem(use, item);
}

function lintMalformed(use: AttributeUse, span: Span): void {
  use.raise(LINT, phasedOut(error('malformed `doc` attribute input').primary(span)));
}

function checkItem(use: AttributeUse, item: Meta): void {
  const { name, form, span } = item;
  if (form === 'literal')
    use.raise(LINT, phasedOut(error('expected this to be of the form `... = "..."`').primary(span)));
  else if (name === 'alias') checkAliases(use, item);
  else if (name === 'test') checkTest(use, item);
  else if (FLAGS.has(name) && form !== 'word')
    use.raise(LINT, phasedOut(error("didn't expect any arguments here").primary(item.argsSpan)));
  else if (ROOT_ONLY.has(name)) {
    if (isAtRoot(use, item) && name === 'rust_logo')
      requireFeature(
        use.session,
        'rustdoc_internals',
        span,
        'the `#[doc(rust_logo)]` attribute is used for Rust branding',
      );
  } else if (!FLAGS.has(name) && !OTHERS.has(name)) use.raise(LINT, explainUnknown(use, item));
}

function isAtRoot(use: AttributeUse, { nameSpan }: Meta): boolean {
  if (use.site.place === 'crates') return true;
  use.raise(
    LINT,
    error('this attribute can only be applied at the crate level')
      .primary(nameSpan)
      .note(`read <${BOOK}#at-the-crate-level> for more information`),
  );
  return false;
}

function checkTest(use: AttributeUse, test: Meta): void {
  if (test.form !== 'list')
    use.raise(
      LINT,
      error('`#[doc(test(...)]` takes a list of attributes').primary(test.form === 'word' ? test.span : test.argsSpan),
    );
  for (const item of test.items) {
    if (item.form === 'literal') lintMalformed(use, item.span);
    else if (item.name === 'no_crate_inject') isAtRoot(use, item);
    else if (item.name !== 'attr')
      use.raise(LINT, error(`unknown \`doc(test)\` attribute \`${item.name}\``).primary(item.nameSpan));
  }
}

function explainUnknown({ attribute }: AttributeUse, item: Meta): DiagnosticBuilder {
  const { name, nameSpan } = item;
  const report = error(`unknown \`doc\` attribute \`${name}\``).primary(nameSpan);
  if (name === 'spotlight') {
    report.suggest(nameSpan, 'notable_trait', 'use `notable_trait` instead', { style: 'inline-message' });
    return report.note('`doc(spotlight)` was renamed to `doc(notable_trait)`').note('`doc(spotlight)` is now a no-op');
  }
  if (name !== 'include' || item.form !== 'value') return report;
  return report.suggest(
    nameSpan,
    `#${attribute.style === 'inner' ? '!' : ''}[doc = include_str!("${stringOf(item)}")]`,
    'use `doc = include_str!` instead',
  );
}

/** The arguments whose literals are the aliases. */
function aliasesOf(item: Meta): readonly Meta[] {
  return item.form === 'list' ? item.items : item.form === 'value' ? [item] : [];
}

function checkAliases(use: AttributeUse, item: Meta): void {
  const report = (message: string, span: Span): void => use.session.report(error(message).primary(span));
  if (item.form === 'word')
    report(
      'doc alias attribute expects a string `#[doc(alias = "a")]` or a list of strings `#[doc(alias("a", "b"))]`',
      item.span,
    );
  for (const alias of aliasesOf(item)) {
    const text = stringOf(alias);
    const fault = text === null ? null : faultOfAlias(text, use.site);
    if (text === null) use.reject(expectedString(alias.literal ? alias.literalSpan : alias.span));
    else if (fault) report(fault, alias.literalSpan);
  }
}

function faultOfAlias(text: string, { place }: Site): string | null {
  if (text === '') return `${ALIAS} attribute cannot have empty value`;
  const stray = /["']|[^\S ]/.exec(text)?.[0];
  if (stray)
    return `'${stray === '"' ? stray : stray === "'" ? "\\'" : JSON.stringify(stray).slice(1, -1)}' character isn't allowed in ${ALIAS}`;
  if (text !== text.trim()) return `${ALIAS} cannot start or end with ' '`;
  return place === 'crates' ? '`#![doc(alias = "...")]` isn\'t allowed as a crate-level attribute' : null;
}

/** What the place is called, if it cannot have an alias. */
function refusalOfAlias({ place, parent }: Site): string | null {
  const inImpl = parent.kind === 'ImplItem';
  if (place === 'associated types') return inImpl ? 'type alias in implementation block' : null;
  if (place === 'associated consts')
    return inImpl && parent.trait ? 'associated constant in trait implementation block' : null;
  if (place.endsWith('impl blocks') && !place.includes('methods')) return 'implementation block';
  return ['expressions', 'statements', 'match arms', 'foreign modules'].includes(place) ? singular(place) : null;
}

/** The checks that need the node, and its other `doc` attributes. */
export function checkDocMeaning(use: AttributeUse, siblings: readonly AttributeUse[]): void {
  const docs = siblings.filter(({ attribute, malformed }) => attribute.name === 'doc' && !malformed);
  if (docs[0] !== use) return;
  const items = docs.flatMap(({ meta }) => meta?.items ?? []);
  checkAliasMeanings(use, items.filter(({ name }) => name === 'alias').flatMap(aliasesOf));
  checkInlining(
    use,
    items.filter(({ name }) => name === 'inline' || name === 'no_inline'),
  );
}

function checkAliasMeanings({ session, site }: AttributeUse, aliases: readonly Meta[]): void {
  const { node } = site;
  const refusal = refusalOfAlias(site);
  const seen = new Map<string, Span>();
  for (const alias of aliases) {
    const { literalSpan } = alias;
    const text = stringOf(alias) ?? '';
    const first = seen.get(text);
    if (faultOfAlias(text, site)) continue;
    if (first)
      session.lint(
        'unused_attributes',
        node.id,
        error('doc alias is duplicated').primary(literalSpan).label(first, 'first defined here'),
      );
    else if (refusal) session.report(error(`${ALIAS} isn't allowed on ${refusal}`).primary(literalSpan));
    else if ('ident' in node && node.ident?.name === text)
      session.report(error(`\`#[doc(alias = "${text}"]\` is the same as the item's name`).primary(literalSpan));
    seen.set(text, first ?? literalSpan);
  }
}

function checkInlining({ session, site: { node, place } }: AttributeUse, [first, ...others]: readonly Meta[]): void {
  if (!first) return;
  const opposite = others.find(({ name }) => name !== first.name);
  if (opposite) {
    const report = error('conflicting doc inlining attributes')
      .primary(first.span, 'this attribute...')
      .primary(opposite.span, '...conflicts with this attribute');
    session.report(report.help('remove one of the conflicting attributes'));
  } else if (place !== 'use statements' && place !== 'extern crates') {
    const report = error('this attribute can only be applied to a `use` item')
      .primary(first.span, 'only applicable on `use` items')
      .label(headOf(node), 'not a `use` item');
    session.lint(LINT, node.id, report.note(`read <${BOOK}#inline-and-no_inline> for more information`));
  }
}
