import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { withRange } from '../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../session/styles.js';
import { type Attribute, NONE } from '../ast/index.js';
import { nounOfItem } from '../errors/items.js';
import { parseAttribute } from '../parser/attributes.js';
import { errorAt } from '../parser/failure.js';
import { parseItemAfterAttributes } from '../parser/items/item.js';
import type { Parser } from '../parser/parser.js';
import { spanOfAll } from '../spans.js';
import { isDocComment } from '../tokens/classify.js';
import { uselessDocComment } from './names.js';

const INNER_NOTE =
  'inner attributes, like `#![no_std]`, annotate the item enclosing them, and are usually found at the beginning of source files';

/** Reports an inner attribute among outer ones. It has just been passed. */
export function reportInnerAttribute(p: Parser, attribute: Attribute, previous: Attribute | undefined): void {
  if (attribute.comment) {
    reportInnerDocComment(p, attribute);
    return;
  }
  const { span } = attribute;
  const what = previous?.comment ? 'doc comment' : 'attribute';
  const place = previous ? `following an outer ${what}` : 'in this context';
  const diagnostic = p.error(span, `an inner attribute is not permitted ${place}`).note(INNER_NOTE);
  if (previous)
    diagnostic
      .label(span, `not permitted ${place}`)
      .label(previous.span, previous.comment ? 'previous doc comment' : 'previous outer attribute');
  const noun = labelFollowingItem(p, diagnostic, 'attribute');
  if (noun === null) diagnostic.note('outer attributes, like `#[test]`, annotate the item following them');
  else if (attribute.args.kind !== 'value' && (attribute.args.kind !== 'empty' || attribute.name === 'test')) {
    diagnostic.suggest(
      withRange(span, span.start + 1, span.start + 2),
      '',
      `to annotate the ${noun}, change the attribute from inner to outer style`,
      CERTAIN,
    );
  }
}

function reportInnerDocComment(p: Parser, { span, comment }: Attribute): void {
  const diagnostic = p.error(span, 'expected outer doc comment', 'E0753');
  const marker = withRange(span, span.start + 2, span.start + 3);
  const noun = labelFollowingItem(p, diagnostic, 'doc comment');
  if (noun)
    diagnostic.suggest(
      marker,
      comment === 'line' ? '/' : '*',
      `to annotate the ${noun}, change the doc comment from inner to outer style`,
      CERTAIN,
    );
  else {
    diagnostic.note('inner doc comments like this (starting with `//!` or `/*!`) can only appear before items');
    diagnostic.suggest(marker, '', 'you might have meant to write a regular comment', CERTAIN);
  }
}

function labelFollowingItem(p: Parser, diagnostic: DiagnosticBuilder, what: string): string | null {
  const item = p.probe(() => {
    while (p.at('#') || isDocComment(p.token)) parseAttribute(p);
    return parseItemAfterAttributes(p, NONE, 'module');
  });
  if (!item) return null;
  diagnostic.label(item.span, `the inner ${what} doesn't annotate this ${nounOfItem(item)}`);
  return nounOfItem(item);
}

export function rejectInnerAttributes(p: Parser, attrs: readonly Attribute[]): void {
  const last = attrs.at(-1);
  if (!last) return;
  const diagnostic = p.error(last.span, 'an inner attribute is not permitted in this context').note(INNER_NOTE);
  if (!labelFollowingItem(p, diagnostic, last.comment ? 'doc comment' : 'attribute'))
    diagnostic.note('outer attributes, like `#[test]`, annotate the item following them');
}

export function hintShebang(diagnostic: DiagnosticBuilder): void {
  diagnostic
    .note('the token sequence `#!` here looks like the start of a shebang interpreter directive but it is not')
    .help('if you meant this to be a shebang interpreter directive, move it to the very start of the file');
}

export function explainAttributesWithoutItem(p: Parser, attrs: readonly Attribute[]): DiagnosticBuilder {
  const last = attrs[attrs.length - 1];
  const diagnostic = errorAt(last.span, `expected item after ${last.comment ? 'doc comment' : 'attributes'}`);
  if (last.comment) diagnostic.label(last.span, "this doc comment doesn't document anything");
  else if (p.at(';')) diagnostic.suggest(p.token.span, '', 'consider removing this semicolon', VERBOSE);
  return attrs.length > 1 ? diagnostic.label(spanOfAll(attrs.slice(0, -1)), 'other attributes here') : diagnostic;
}

export function rejectAttributesWithoutStatement(p: Parser, attrs: readonly Attribute[]): void {
  const last = attrs.at(-1);
  if (last)
    p.report(
      last.comment ? uselessDocComment(last.span) : errorAt(last.span, 'expected statement after outer attribute'),
    );
}

export function misplacedAttributes(attrs: readonly Attribute[], place: string): DiagnosticBuilder {
  return error(`attributes cannot be applied ${place}`).primary(spanOfAll(attrs), 'attributes are not allowed here');
}
