// A value that should be put into an `Option`, a `Result`, a `Box` or their like, or taken out of one.

import type { Edit } from '../../../../../diagnostics/diagnostic.js';
import { insertAfter, remove, surround } from '../../../../../diagnostics/edits.js';
import { endOf } from '../../../../../source/span.js';
import { quoted } from '../../../../session/wording.js';
import { tailOf } from '../../../../syntax/ast/index.js';
import { isBlockLike } from '../../../../syntax/precedence.js';
import { indentationOf } from '../../../../syntax/source-text.js';
import { findAncestorInside, spanUntil } from '../../../../syntax/spans.js';
import { implementsTrait } from '../../../../traits/index.js';
import { HAS_VARIABLE, has, isUnit, peelRefs, type Type, typeAt, type Variant } from '../../../../types/index.js';
import { canCoerce } from '../../../coercion/coerce.js';
import { isAccessible } from '../../../expressions/fields.js';
import { isSameNode } from '../../../syntax.js';
import {
  appendInField,
  appendTo,
  CERTAIN,
  INCOMPLETE,
  inField,
  isCopy,
  isInForeignMacro,
  isStdType,
  stdTrait,
  VERBOSE,
} from '../../advice.js';
import { pathOfVariant } from '../../types.js';
import type { Advice } from '../advise.js';
import { isReturned } from '../returns.js';
import { derefCount } from './references.js';

/** The `T` of an `Option<T>` or a `Result<T, E>`. */
function contentOf(type: Type): Type | null {
  return isStdType(type, 'Option') || isStdType(type, 'Result') ? typeAt(type.args, 0) : null;
}

export function suggestUnwrapping({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const content = contentOf(found);
  if (!content || found.kind !== 'adt' || expected.kind === 'never' || !bx.inference.canEquate(content, expected))
    return false;
  const named = bx.results.pathOf(expr.kind === 'CallExpr' ? expr.callee : expr)?.def;
  if (named?.kind === 'constructor' || (bx.parents.of(expr)?.kind === 'ExprField' && expr.span.expansion)) return false;
  const { name } = found.def;
  const failure = name === 'Option' ? 'an `Option::None`' : 'a `Result::Err`';
  const returned = bx.frame.returns && bx.inference.resolve(bx.frame.returns.expected);
  const [suffix, message] =
    returned && isStdType(returned, name)
      ? [
          '?',
          `use the \`?\` operator to extract the \`${bx.print(found)}\` value, propagating ${failure} value to the caller`,
        ]
      : [
          '.expect("REASON")',
          `consider using \`${name}::expect\` to unwrap the \`${bx.print(found)}\` value, panicking if the value is ${failure}`,
        ];
  diagnostic.suggestEdits(appendInField(bx, expr, suffix), message, INCOMPLETE);
  return true;
}

export function suggestIsSome({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if (expected.kind !== 'bool' || !isStdType(peelRefs(found), 'Option')) return false;
  // In `let Some(x) = option && test else { .. }`, it is the pattern that was meant to test the `Option`.
  if ([...bx.parents.above(expr)].some((node) => node.kind === 'LetStatement' && node.else)) return false;
  diagnostic.suggestEdits(
    appendInField(bx, expr, '.is_some()'),
    'use `Option::is_some` to test if the `Option` has a value',
    CERTAIN,
  );
  return true;
}

export function suggestWrapping(advice: Advice): boolean {
  const { bx, diagnostic, expr, expected, found } = advice;
  if (expected.kind !== 'adt' || isInForeignMacro(bx, expr.span)) return false;
  if (suggestFinalValue(advice)) return true;
  // Nesting a value in its own kind of wrapper is seldom what was meant, unless the inner type is already known.
  if (found.kind === 'adt' && found.def === expected.def && has(expected, HAS_VARIABLE)) return false;
  const holds = ({ fields }: Variant): boolean =>
    fields.length === 1 &&
    (fields[0].crate.isLocal || isAccessible(bx, fields[0])) &&
    canCoerce(bx, found, bx.cx.typeOf(fields[0], expected.args));
  const variants = bx.cx.variantsOf(expected.def).filter(holds);
  if (variants.length === 0) return false;
  const wrapIn = ({ def, shape, fields }: Variant): readonly Edit[] => {
    const [open, close] = shape === 'tuple' ? ['(', ')'] : [` { ${fields[0].name}: `, ' }'];
    return inField(bx, expr, surround(expr.span, pathOfVariant(bx, def) + open, close));
  };
  const [{ def, fields }] = variants;
  const caveat = isAccessible(bx, fields[0])
    ? ''
    : " (its field is private, but it's local to this crate and its privacy can be changed)";
  const wrapper =
    variants.length === 1
      ? quoted(pathOfVariant(bx, def)) + caveat
      : `a variant of \`${bx.cx.printPath(expected.def)}\``;
  diagnostic.suggestAlternatives(variants.map(wrapIn), `try wrapping the expression in ${wrapper}`, VERBOSE);
  return true;
}

/** A block ends in something of type `()`, and should go on to `Ok(())`. */
function suggestFinalValue({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const [statement, block] = bx.parents.above(expr);
  if (
    !isUnit(found) ||
    (statement?.span.start !== expr.span.start && !expr.span.expansion) ||
    block?.kind !== 'Block' ||
    statement.kind !== 'ExprStatement' ||
    !isSameNode(tailOf(block), expr)
  )
    return false;
  const content = contentOf(expected);
  if (!content || block.span.expansion || !bx.inference.canEquate(content, found)) return false;
  const span = findAncestorInside(expr.span, block.span) ?? expr.span;
  const separator = `${isBlockLike(expr) ? '' : ';'}\n${indentationOf(span)}`;
  const values = isStdType(expected, 'Option') ? ['None', 'Some(())'] : ['Ok(())'];
  diagnostic.suggestAlternatives(
    values.map((value) => [insertAfter(span, separator + value)]),
    'try adding an expression at the end of the block',
    VERBOSE,
  );
  return true;
}

export function suggestCopyingContent({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const [wanted, held] = [contentOf(expected), contentOf(found)];
  if (!wanted || held?.kind !== 'ref' || expected.kind !== 'adt' || found.kind !== 'adt' || expected.def !== found.def)
    return false;
  if (!bx.inference.canEquate(bx.cx.adt(found.def, found.args.with(0, held.pointee)), expected)) return false;
  const [method, verb] = isCopy(bx, held.pointee) ? ['copied', 'copy'] : ['cloned', 'clone'];
  if (verb === 'clone' && !implementsTrait(bx.inference, held.pointee, bx.cx.langItem('clone'))) return false;
  const { name } = found.def;
  diagnostic.suggestEdits(
    appendInField(bx, expr, `.${method}()`),
    `use \`${name}::${method}\` to ${verb} the value inside the \`${name}\``,
    CERTAIN,
  );
  return true;
}

/** `Option<String>` or `&Option<String>`, for `Option<&String>` or `Option<&str>`. */
export function suggestViewOfOption({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const owner = peelRefs(found);
  const [wanted, held] = [contentOf(expected), contentOf(owner)];
  if (wanted?.kind !== 'ref' || !held || expected.kind !== 'adt' || owner.kind !== 'adt' || expected.def !== owner.def)
    return false;
  const count = derefCount(bx, held, wanted.pointee);
  const errorsFit = (borrowed: boolean): boolean =>
    expected.args.length === 1 ||
    bx.inference.canEquate(expected.args[1], borrowed ? bx.refTo(typeAt(owner.args, 1), false) : owner.args[1]);
  const method =
    count === 0 && errorsFit(true)
      ? 'as_ref'
      : count === 1 && held.kind !== 'ref' && errorsFit(true)
        ? 'as_deref'
        : null;
  if (method && !wanted.mutable) {
    const message = `try using \`.${method}()\` to convert \`${bx.print(found)}\` to \`${bx.print(expected)}\``;
    const inner = expr.kind === 'BorrowExpr' ? expr.operand : expr;
    const unborrow = inner === expr ? [] : [remove(spanUntil(expr.span, inner.span))];
    diagnostic.suggestEdits([...unborrow, ...appendTo(inner, `.${method}()`)], message, CERTAIN);
  } else if (wanted.pointee.kind === 'str' && isStdType(peelRefs(held), 'String') && errorsFit(false)) {
    const view = held.kind === 'ref' ? '.map(|x| x.as_str())' : '.as_ref().map(|x| x.as_str())';
    diagnostic.suggest(endOf(expr.span), view, 'try converting the passed type into a `&str`', CERTAIN);
  } else if (count !== null && count > 1 && held.kind === 'ref' && errorsFit(false)) {
    const view = `.map(|v| &${'*'.repeat(count)}v)`;
    diagnostic.suggest(
      endOf(expr.span),
      view,
      `try using \`${view}\` to convert \`${bx.print(found)}\` to \`${bx.print(expected)}\``,
      CERTAIN,
    );
  } else return false;
  return true;
}

/** A `Result` that is returned has an error type which `?` could convert. */
export function suggestConvertingError({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if (!isStdType(expected, 'Result') || !isStdType(found, 'Result') || !isReturned(bx, expr)) return false;
  if (!bx.inference.canEquate(expected.args[0], found.args[0])) return false;
  if (!implementsTrait(bx.inference, typeAt(found.args, 1), stdTrait(bx, 'Into'), [expected.args[1]])) return false;
  const message =
    'use `?` to coerce and return an appropriate `Err`, and wrap the resulting value in `Ok` so the expression remains of type `Result`';
  diagnostic.suggestEdits(surround(expr.span, 'Ok(', '?)'), message, VERBOSE);
  return true;
}
