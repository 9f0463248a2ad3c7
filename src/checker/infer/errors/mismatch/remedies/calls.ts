// A call that is missing, or one too many.

import { note } from '../../../../../diagnostics/builder.js';
import type { Edit } from '../../../../../diagnostics/diagnostic.js';
import { replace } from '../../../../../diagnostics/edits.js';
import { headSpanOf } from '../../../../resolve/index.js';
import { findAncestorInside, withStart } from '../../../../syntax/spans.js';
import { implementsTrait } from '../../../../traits/index.js';
import {
  associatedItem,
  describeItem,
  HAS_PARAM,
  has,
  isScalar,
  isUnit,
  parentOf,
  typeAt,
} from '../../../../types/index.js';
import { canCoerce, capturesNothing } from '../../../coercion/coerce.js';
import { localNamedBy } from '../../../expressions/place-syntax.js';
import { suggestCalling } from '../../../methods/errors/callable.js';
import { noteChangeInPlace } from '../../../methods/errors/in-place.js';
import { findMethod } from '../../../methods/index.js';
import { pickMethod } from '../../../methods/lookups.js';
import { forEachNode } from '../../../syntax.js';
import { appendTo, CERTAIN, inField, stdTrait, VERBOSE, writtenSpanOf } from '../../advice.js';
import type { Advice } from '../advise.js';

export function suggestCall({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if (
    found.kind === 'ref' ||
    !suggestCalling(
      bx,
      diagnostic,
      expr,
      found,
      (output) => output.kind !== 'variable' && canCoerce(bx, output, expected),
    )
  )
    return false;
  if (found.kind !== 'fnDef' || !found.def.crate.isLocal) return false;
  const { def } = found;
  const made = def.parent?.kind === 'variant' ? 'an enum variant' : 'a struct';
  const text =
    def.kind === 'constructor'
      ? `\`${parentOf(def).name}\` defines ${made} constructor here, which should be called`
      : `${describeItem(def)} \`${def.name}\` defined here`;
  diagnostic.label(headSpanOf(def), text);
  return true;
}

/** `unwrap_or(|| value)` for `unwrap_or_else`. */
export function suggestLazyAlternative({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const call = bx.parents.of(expr);
  if (call?.kind !== 'MethodCallExpr' || found.kind !== 'closure' || !canCoerce(bx, found.signature.output, expected))
    return false;
  const { name, span } = call.method.ident;
  const receiver = bx.typeOf(call.receiver);
  if (!receiver || !findMethod(bx, receiver, `${name}_else`, call)) return false;
  diagnostic.suggest(span, `${name}_else`, `try calling \`${name}_else\` instead`, VERBOSE);
  return true;
}

export function suggestRemovingLastCall({ bx, diagnostic, expr, expected }: Advice): boolean {
  if (expr.kind !== 'MethodCallExpr' || !/^(as|to)_/.test(expr.method.ident.name)) return false;
  const receiver = bx.typeOf(expr.receiver);
  const inner = findAncestorInside(expr.receiver.span, expr.span);
  if (!receiver || !inner || !canCoerce(bx, receiver, expected)) return false;
  diagnostic.suggest(withStart(expr.span, inner.end), '', 'try removing the method call', CERTAIN);
  return true;
}

/** `i32::max` for `i32::MAX`. */
export function suggestAssociatedConstant({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const ident =
    expr.kind === 'PathExpr' && found.kind === 'fnDef' && found.def.kind === 'associated-function'
      ? expr.path.segments.at(-1)?.ident
      : null;
  if (!ident || found.kind !== 'fnDef') return false;
  const name = ident.name.toUpperCase();
  const container = parentOf(found.def);
  const self = bx.inference.resolve(
    container.kind === 'impl' ? bx.cx.typeOf(container, found.args) : typeAt(found.args, 0),
  );
  const constant = [container, ...bx.cx.inherentImpls(self, name)]
    .map((holder) => associatedItem(holder, name, 'value'))
    .find((item) => item?.kind === 'associated-const');
  if (!constant || has(bx.cx.typeOf(constant), HAS_PARAM) || !canCoerce(bx, bx.cx.typeOf(constant), expected))
    return false;
  diagnostic.suggest(ident.span, name, `try referring to the associated const \`${name}\` instead`, VERBOSE);
  return true;
}

const CONVERSION_METHODS = ['to_path_buf', 'to_string', 'to_vec'];

export function suggestConversionMethod({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if (expected.kind !== 'adt' || !expected.def.crate.isStd || found.kind === 'variable') return false;
  const call = expr.kind === 'MethodCallExpr' ? expr.method.ident : null;
  const names = CONVERSION_METHODS.filter(
    (name) => name !== call?.name && pickMethod(bx, found, name, 'all', expected)?.candidate.item.crate.isStd,
  );
  if (names.length === 0) return false;
  const span = writtenSpanOf(bx, expr);
  const edits = (name: string): readonly Edit[] =>
    call?.name === 'clone' ? [replace(call.span, name)] : inField(bx, expr, appendTo(expr, `.${name}()`, span));
  diagnostic.suggestAlternatives(names.map(edits), 'try using a conversion method', VERBOSE);
  return true;
}

export function suggestInto({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if ((isScalar(found) && isScalar(expected)) || expr.kind === 'BlockExpr' || found.kind === 'variable') return false;
  if (
    diagnostic.suggestions.length > 0 ||
    isUnit(found) ||
    !implementsTrait(bx.inference, found, stdTrait(bx, 'Into'), [expected])
  )
    return false;
  const span = writtenSpanOf(bx, expr);
  const message = `call \`Into::into\` on this expression to convert \`${bx.print(found)}\` into \`${bx.print(expected)}\``;
  diagnostic.suggestEdits(inField(bx, expr, appendTo(expr, '.into()', span)), message, VERBOSE);
  return true;
}

export function noteMutationInPlace({ bx, diagnostic, expr, expected, found }: Advice): void {
  if (expr.kind === 'MethodCallExpr' && isUnit(found)) noteChangeInPlace(bx, diagnostic, expr, expected);
}

const MOST_CAPTURES_SHOWN = 4;

export function noteCapturingClosure({ bx, diagnostic, expected, found }: Omit<Advice, 'expr' | 'mismatch'>): boolean {
  if (expected.kind !== 'fnPointer' || found.kind !== 'closure' || capturesNothing(found)) return false;
  const child = note('closures can only be coerced to `fn` types if they do not capture any variables');
  const unseen = new Set([...found.def.resolutions.capturesOf(found.def)].slice(0, MOST_CAPTURES_SHOWN));
  forEachNode(found.def.node, (node) => {
    const local = node.kind === 'PathExpr' ? localNamedBy(bx, node) : null;
    if (local && unseen.delete(local)) child.primary(node.span, `\`${local.ident.name}\` captured here`);
  });
  diagnostic.child(child);
  return true;
}

/** `wrapper.0`, where the wrapper itself is wanted. */
export function suggestRemovingField({ bx, diagnostic, expr, expected }: Advice): boolean {
  if (
    expr.kind !== 'FieldExpr' ||
    expected.kind !== 'adt' ||
    !/^\d/.test(expr.ident.name) ||
    bx.typeOf(expr.base) !== expected
  )
    return false;
  const base = findAncestorInside(expr.base.span, expr.span) ?? expr.base.span;
  diagnostic.suggest(
    withStart(expr.span, base.end),
    '',
    `consider removing the tuple struct field \`${expr.ident.name}\``,
    VERBOSE,
  );
  return true;
}
