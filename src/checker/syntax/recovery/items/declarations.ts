// Mistakes in impls, imports, constants and macros.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertBefore, remove, replace } from '../../../../diagnostics/edits.js';
import { endOf, type Span, textOf } from '../../../../source/span.js';
import { editDistance } from '../../../session/similar-name.js';
import { BRIEF, CERTAIN, CERTAIN_INLINE, INCOMPLETE, VERBOSE } from '../../../session/styles.js';
import {
  type Expr,
  type Ident,
  type ImplItem,
  type Path,
  pathText,
  type Type,
  type UseTree,
  type Visibility,
} from '../../ast/index.js';
import { errorAt, fail } from '../../parser/failure.js';
import { parseIdent } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { makePath, parseSegments } from '../../parser/paths.js';
import { leafType } from '../../parser/types.js';
import { spanBetween, spanTo, spanUntil, withStart } from '../../spans.js';
import type { Group } from '../../tokens/token.js';

export function missingImplTrait(p: Parser): DiagnosticBuilder {
  const gap = spanBetween(p.previous.span, p.token.span);
  return errorAt(gap, 'missing trait in a trait impl')
    .suggest(gap, ' Trait ', 'add a trait here', INCOMPLETE)
    .suggest(spanTo(gap, p.token.span), '', 'for an inherent impl, drop this `for`', VERBOSE);
}

export function recoverImplTrait(p: Parser, type: Type): Path {
  const bound = type.kind === 'ImplTraitType' ? type.bounds[0] : undefined;
  if (bound?.kind !== 'TraitBound') fail(errorAt(type.span, 'expected a trait, found type'));
  const keyword = spanUntil(type.span, bound.span);
  p.error(keyword, 'unexpected `impl` keyword')
    .suggest(keyword, '', 'remove the extra `impl`', BRIEF)
    .note('this is parsed as an `impl Trait` type, but a trait is expected at this position', type.span);
  return bound.path;
}

export function skipAsyncInImpl(p: Parser): void {
  p.error(p.bump().span, '`async` trait implementations are unsupported');
}

export function rejectInherentQualifiers(
  p: Parser,
  type: Type,
  qualifiers: Pick<ImplItem, 'unsafe' | 'negative' | 'default'>,
): void {
  for (const word of ['unsafe', 'negative', 'default'] as const) {
    const span = qualifiers[word];
    if (!span) continue;
    const diagnostic = p.error(type.span, `inherent impls cannot be ${word}`, word === 'unsafe' ? 'E0197' : undefined);
    diagnostic.label(span, `${word} because of this`).label(type.span, 'inherent impl for this type');
    diagnostic.note(`only trait implementations may be annotated with \`${word === 'negative' ? '!' : word}\``);
  }
}

export function hintAfterUseTree(diagnostic: DiagnosticBuilder, { form }: UseTree): void {
  if (form !== 'simple')
    diagnostic.note(`${form === 'glob' ? 'the wildcard token' : 'glob-like brace syntax'} must be last on the path`);
}

export function recoverColonsInImport(p: Parser, path: Path): Path {
  if (!p.at(':') || !p.recovers) return path;
  const segments = [...path.segments];
  while (p.at(':')) {
    const { span } = p.bump();
    p.error(span, 'expected `::`, found `:`')
      .note('import paths are delimited using `::`')
      .suggest(span, '::', 'use double colon', CERTAIN);
    parseSegments(p, 'module', segments);
  }
  return makePath(p, p.since(path.span), segments);
}

export function recoverDashedName(p: Parser, first: Ident): Ident {
  const dashes: Span[] = [];
  let { name } = first;
  while (p.at('-')) {
    dashes.push(p.bump().span);
    name += `_${parseIdent(p).name}`;
  }
  if (dashes.length === 0) return first;
  const span = p.since(first.span);
  p.error(span, 'crate name using dashes are not valid in `extern crate` statements')
    .label(span, 'dash-separated idents are not valid')
    .suggestEdits(
      dashes.map((dash) => replace(dash, '_')),
      'if the original crate name uses dashes you need to use underscores in the code',
      CERTAIN,
    );
  return { name, span };
}

export function reportWhereBeforeValue(p: Parser, clause: Span, name: Ident, value: Expr): void {
  const edits = [insertBefore(clause, `= ${textOf(value.span)} `), remove(withStart(value.span, clause.end))];
  p.error(clause, 'where clauses are not allowed before const item bodies')
    .label(clause, 'unexpected where clause')
    .label(name.span, 'while parsing this const item')
    .label(value.span, 'the item body')
    .suggestEdits(edits, 'move the body before the where clause', CERTAIN_INLINE);
}

/** The error is held back, since inference may find the type to suggest. */
export function recoverMissingType(p: Parser, keywords: string): Type {
  const type = leafType(p, 'InferType', endOf(p.previous.span));
  const diagnostic = errorAt(type.span, `missing type for \`${keywords}\` item`);
  p.session.stash(
    type.id,
    diagnostic.suggest(
      type.span,
      p.previous.kind === ':' ? ' <type>' : ': <type>',
      'provide a type for the item',
      INCOMPLETE,
    ),
  );
  return type;
}

export function hintMacroRules(p: Parser, diagnostic: DiagnosticBuilder, path: Path): void {
  if (p.at('ident') && editDistance(pathText(path), 'macro_rules', 2) !== null)
    diagnostic.suggest(path.span, 'macro_rules', 'perhaps you meant to define a macro', CERTAIN_INLINE);
}

export function expectMacroEnd(p: Parser, { delimiter, span, open, close }: Group): void {
  if (delimiter === '{' || p.eat(';')) return;
  const diagnostic = p.error(
    span,
    'macros that expand to items must be delimited with braces or followed by a semicolon',
  );
  if (span.expansion) return;
  diagnostic
    .suggestEdits([replace(open.span, '{'), replace(close.span, '}')], 'change the delimiters to curly braces')
    .suggest(endOf(span), ';', 'add a semicolon', VERBOSE);
}

export function rejectMacroVisibility(p: Parser, { span }: Visibility, isDefinition: boolean): void {
  const text = textOf(span);
  const diagnostic = p.error(
    span,
    `can't qualify ${isDefinition ? 'macro_rules' : 'macro'} invocation with \`${text}\``,
  );
  if (isDefinition) diagnostic.suggest(span, '#[macro_export]', 'try exporting the macro', VERBOSE);
  else
    diagnostic
      .suggest(span, '', 'remove the visibility', CERTAIN)
      .help(`try adjusting the macro to put \`${text}\` inside the invocation`);
}
