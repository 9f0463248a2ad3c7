// The forms that the arguments of many attributes share.

import { error } from '../../../../diagnostics/builder.js';
import {
  expectedList,
  expectedNameValue,
  expectedOneOf,
  expectedSingle,
  expectedString,
  explainIllFormed,
  unexpectedArguments,
} from '../errors/malformed.js';
import { type Meta, stringOf } from '../meta.js';
import { usageOf } from '../table.js';
import type { AttributeUse } from '../use.js';

export type ArgumentCheck = (use: AttributeUse, meta: Meta) => unknown;

export function noArguments(use: AttributeUse, meta: Meta): void {
  if (meta.form !== 'word') use.reject(unexpectedArguments(meta.argsSpan));
}

/** The text of `name = "text"`, be that the whole attribute or one argument. */
export function stringArgument(use: AttributeUse, meta: Meta, key: string | null = null): string | null {
  const text = meta.form === 'value' ? stringOf(meta) : null;
  if (text === null)
    use.reject(meta.form === 'value' ? expectedString(meta.literalSpan, meta) : expectedNameValue(meta.span, key));
  return text;
}

export function listArguments(use: AttributeUse, meta: Meta): readonly Meta[] {
  if (meta.form !== 'list') use.reject(expectedList(meta.form === 'value' ? meta.argsSpan : meta.span));
  return meta.items;
}

export function singleArgument(use: AttributeUse, meta: Meta): Meta | null {
  const items = listArguments(use, meta);
  if (meta.form === 'list' && items.length !== 1) use.reject(expectedSingle(meta.argsSpan));
  return items.length === 1 ? items[0] : null;
}

export function oneWordOf(...words: string[]): ArgumentCheck {
  return (use, meta) => {
    const argument = singleArgument(use, meta);
    if (argument && (argument.form !== 'word' || !words.includes(argument.name)))
      use.reject(expectedOneOf(argument.span, words));
  };
}

/** For a form that old code may have, and that is therefore only a lint. */
export function illFormed(use: AttributeUse, lint = 'ill_formed_attribute_input'): void {
  use.malformed = true;
  use.raise(lint, explainIllFormed(usageOf(use.attribute)));
}

export function symbolName(use: AttributeUse, meta: Meta): void {
  if (stringArgument(use, meta)?.includes('\0'))
    use.session.report(error(`\`${meta.name}\` may not contain null characters`, 'E0648').primary(meta.span));
}

export function limit(use: AttributeUse, meta: Meta): void {
  const text = stringArgument(use, meta);
  if (text === null) return;
  const isNumber = /^\+?\d+$/.test(text);
  if (isNumber && BigInt(text) < 2n ** 64n) return;
  const label = isNumber
    ? '`limit` is too large'
    : text === ''
      ? '`limit` must be a non-negative integer'
      : 'not a valid integer';
  use.session.report(error('`limit` must be a non-negative integer').primary(meta.span).label(meta.literalSpan, label));
}
