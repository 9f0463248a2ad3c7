// The fields that may have been meant in place of one that does not exist.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertBefore } from '../../../../diagnostics/edits.js';
import type { Span } from '../../../../source/span.js';
import { findSimilarName } from '../../../session/similar-name.js';
import type { Ident } from '../../../syntax/ast/index.js';
import { Autoderef } from '../../../traits/index.js';
import { type Type, typeAt } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { isAccessible } from '../../expressions/fields.js';
import { isHiddenAbroad, isStdType, quotedNames, VERBOSE } from '../advice.js';

const DEEPEST_PATH = 3;
/** The search is exponential in the depth. */
const MOST_FIELDS_SEARCHED = 100;
const MOST_NAMES_LISTED = 5;

interface NamedField {
  readonly name: string;
  readonly type: Type;
}

/** The visible fields of each type that `base` dereferences to. */
function fieldGroupsOf(bx: BodyContext, base: Type, span: Span): NamedField[][] {
  return [...new Autoderef(bx.inference, base, span, { silent: true })].flatMap((type) => {
    if (type.kind === 'tuple') return [type.elements.map((element, index) => ({ name: String(index), type: element }))];
    if (type.kind !== 'adt' || type.def.kind === 'enum') return [];
    const visible = type.def.children
      .filter((field) => isAccessible(bx, field) && !isHiddenAbroad(field))
      .slice(0, MOST_FIELDS_SEARCHED);
    return visible.length > 0
      ? [visible.map((field) => ({ name: field.name, type: bx.cx.typeOf(field, type.args) }))]
      : [];
  });
}

export function suggestOtherFields(bx: BodyContext, diagnostic: DiagnosticBuilder, ident: Ident, base: Type): void {
  const { name, span } = ident;
  const isWrapper = isStdType(base, 'Option') || isStdType(base, 'Result');
  const prefix = isWrapper ? 'unwrap().' : '';
  const pathsFrom = (fields: readonly NamedField[], depth: number): string[] =>
    fields.flatMap((field) => {
      if (field.name === name) return [''];
      const inner =
        depth < DEEPEST_PATH ? fieldGroupsOf(bx, field.type, span).flatMap((group) => pathsFrom(group, depth + 1)) : [];
      return inner.slice(0, 1).map((path) => `${field.name}.${path}`);
    });
  for (const fields of fieldGroupsOf(bx, isWrapper ? typeAt(base.args, 0) : base, span)) {
    const paths = pathsFrom(fields, 0).sort();
    const names = fields.map((field) => field.name);
    const similar = findSimilarName(
      names.filter((each) => !/^\d/.test(each)),
      name,
    );
    if (paths.length > 0) {
      const message = `${paths.length > 1 ? 'some' : 'one'} of the expressions' fields ${paths.length > 1 ? 'have' : 'has'} a field of the same name`;
      diagnostic.suggestAlternatives(
        paths.map((path) => [insertBefore(span, prefix + path)]),
        message,
        VERBOSE,
      );
    } else if (similar) diagnostic.suggest(span, prefix + similar, 'a field with a similar name exists', VERBOSE);
    else if (names.length > 0)
      diagnostic.note(`available ${names.length === 1 ? 'field is' : 'fields are'}: ${someOf(names)}`);
  }
}

/** A long list is cut short, but never by just one. */
export function someOf(names: readonly string[]): string {
  if (names.length <= MOST_NAMES_LISTED + 1) return quotedNames(names);
  return `${quotedNames(names.slice(0, MOST_NAMES_LISTED))} ... and ${names.length - MOST_NAMES_LISTED} others`;
}
