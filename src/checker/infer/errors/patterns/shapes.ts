// Patterns that have the wrong shape for their value.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { surround } from '../../../../diagnostics/edits.js';
import { endOf, startOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { counted, quoted } from '../../../session/wording.js';
import type { Pattern, RangePattern, SlicePattern, TupleStructPattern } from '../../../syntax/ast/index.js';
import { endPoint, isMultiline } from '../../../syntax/source-text.js';
import { findAncestorInSameContext, spanBetween, spanTo, withStart } from '../../../syntax/spans.js';
import { Autoderef } from '../../../traits/index.js';
import { type AdtType, peelRefs, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import type { Matching } from '../../patterns/check.js';
import type { RangeEnd } from '../../patterns/literals.js';
import { barePattern } from '../../syntax.js';
import { CERTAIN, isStdType, VERBOSE } from '../advice.js';

export function dereferencedObject(bx: BodyContext, { span }: Pattern, type: Type): DiagnosticBuilder {
  const fault = `type \`${bx.print(type)}\` cannot be dereferenced`;
  return error(fault, 'E0033').primary(span, fault);
}

export function unorderedRange(
  bx: BodyContext,
  pattern: RangePattern,
  ends: readonly RangeEnd[],
  unordered: readonly RangeEnd[],
): DiagnosticBuilder {
  const diagnostic = error('only `char` and numeric types are allowed in range patterns', 'E0029').primary(
    unordered.length > 1 ? pattern.span : unordered[0].span,
  );
  for (const end of ends) {
    diagnostic.label(
      end.span,
      `this is of type \`${bx.print(end.type)}\`${unordered.includes(end) ? ' but it should be `char` or numeric' : ''}`,
    );
  }
  return diagnostic;
}

export function lengthNotFixed({ span }: SlicePattern): DiagnosticBuilder {
  return error('cannot pattern-match on an array without a fixed length', 'E0730').primary(span);
}

export function wrongElementCount({ span, elements }: SlicePattern, fixed: number, length: bigint): DiagnosticBuilder {
  const [needed, held] = [counted(fixed, 'element'), `${length} element${length === 1n ? '' : 's'}`];
  if (fixed === elements.length)
    return error(`pattern requires ${needed} but array has ${length}`, 'E0527').primary(span, `expected ${held}`);
  return error(`pattern requires at least ${needed} but array has ${length}`, 'E0528').primary(
    span,
    `pattern cannot match array of ${held}`,
  );
}

export function notASequence({ bx, origin, top }: Matching, { span }: SlicePattern, type: Type): DiagnosticBuilder {
  const name = quoted(bx.print(type));
  const diagnostic = error(`expected an array or slice, found ${name}`, 'E0529').primary(
    span,
    `pattern cannot match with input type ${name}`,
  );
  const whole = origin.value && bx.typeOf(origin.value);
  const derefsToSlice = [...new Autoderef(bx.inference, type, span, { silent: true })].some(
    ({ kind }) => kind === 'slice' || kind === 'array',
  );
  if (!origin.span || !whole || !derefsToSlice) return diagnostic;
  const value = findAncestorInSameContext(origin.span, span) ?? origin.span;
  if (isStdType(peelRefs(whole), 'Option') || isStdType(whole, 'Result'))
    diagnostic.suggest(endOf(value), '.as_deref()', 'consider using `as_deref` here', VERBOSE);
  else if (isStdType(peelRefs(whole), 'Vec') && barePattern(top).span === span)
    diagnostic.suggest(endOf(value), '[..]', 'consider slicing here', CERTAIN);
  return diagnostic;
}

export function explainFieldCount(
  bx: BodyContext,
  pattern: TupleStructPattern,
  variant: Def,
  type: AdtType,
): DiagnosticBuilder {
  const written = pattern.elements.filter(({ kind }) => kind !== 'RestPattern');
  const fields = variant.children;
  const noun = `tuple ${variant.kind}`;
  const held = counted(fields.length, 'field');
  const diagnostic = error(
    `this pattern has ${counted(written.length, 'field')}, but the corresponding ${noun} has ${held}`,
    'E0023',
  );
  const spans = written.length > 0 ? written.map(({ span }) => span) : [pattern.span];
  for (const span of spans) diagnostic.primary(span);
  const last = spans[spans.length - 1];
  diagnostic.label(last, `expected ${held}, found ${written.length}`);
  if (isMultiline(spanBetween(pattern.path.span, last))) diagnostic.label(pattern.path.span);

  const declared = fields.length > 0 ? fields.map(({ node }) => node.span) : [headSpanOf(variant)];
  const lastDeclared = declared[declared.length - 1];
  if (fields.length > 0 && isMultiline(spanBetween(variant.nameSpan, lastDeclared)))
    diagnostic.label(variant.nameSpan, `${noun} defined here`);
  for (const span of declared) diagnostic.label(span, span === lastDeclared ? `${noun} has ${held}` : '');

  const only = fields.length === 1 ? bx.inference.resolve(bx.cx.typeOf(fields[0], type.args)) : null;
  if (only?.kind === 'tuple' && only.elements.length === written.length) {
    const inside = written.length > 0 ? spanTo(spans[0], last) : withStart(pattern.span, pattern.path.span.end);
    diagnostic.suggestEdits(surround(inside, '(', ')'), 'missing parentheses', CERTAIN);
  } else if (written.length < fields.length && written.length === pattern.elements.length)
    suggestIgnoringFields(diagnostic, pattern, fields.length);
  return diagnostic;
}

function suggestIgnoringFields(
  diagnostic: DiagnosticBuilder,
  { elements, span }: TupleStructPattern,
  count: number,
): void {
  const last = elements.at(-1);
  const end = startOf(endPoint(span));
  const wildcards = Array.from({ length: count - elements.length }, () => '_').join(', ');
  diagnostic.suggest(end, last ? `, ${wildcards}` : wildcards, 'use `_` to explicitly ignore each field', VERBOSE);
  const kept = elements.findLastIndex(({ kind }) => kind !== 'WildcardPattern') + 1;
  if (count - elements.length === 1 && kept > 0) return;
  if (kept === 0)
    diagnostic.suggest(
      last ? spanTo(elements[0].span, last.span) : end,
      '..',
      'use `..` to ignore all fields',
      VERBOSE,
    );
  else
    diagnostic.suggest(
      withStart(end, elements[kept - 1].span.end),
      ', ..',
      'use `..` to ignore the rest of the fields',
      VERBOSE,
    );
}
