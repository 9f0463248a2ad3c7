// Patterns of another type than their value.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore, remove, replace, surround } from '../../../../diagnostics/edits.js';
import { endOf, startOf, textOf } from '../../../../source/span.js';
import { shapeOf } from '../../../resolve/describe.js';
import { type Def, describeDef, headSpanOf, type Local, withArticle } from '../../../resolve/index.js';
import { quoted } from '../../../session/wording.js';
import {
  type Expr,
  type IdentPattern,
  loneIdent,
  NONE,
  type PathPattern,
  type Pattern,
  type ReferencePattern,
} from '../../../syntax/ast/index.js';
import { findAncestorInSameContext, spanUntil } from '../../../syntax/spans.js';
import { Autoderef, type Clash, involvesError } from '../../../traits/index.js';
import { eraseRegions, langNameOf, peelRefs, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { isAccessible } from '../../expressions/fields.js';
import { suggestCalling } from '../../methods/errors/callable.js';
import type { Matching } from '../../patterns/check.js';
import type { RangeEnd } from '../../patterns/literals.js';
import { barePattern } from '../../syntax.js';
import { CERTAIN, CERTAIN_INLINE, INCOMPLETE, isStdType, prependTo, VERBOSE } from '../advice.js';
import { typeError } from '../mismatch/plain.js';
import { looksAlike, pathOfVariant } from '../types.js';

function patternError({ bx, origin, top }: Matching, clash: Clash): DiagnosticBuilder | null {
  if (involvesError(bx.inference, clash.expected, clash.found)) return null;
  const { value, isAssignee } = origin;
  const span = origin.span && ((value && findAncestorInSameContext(origin.span, top.span)) ?? origin.span);
  const diagnostic = typeError(bx, clash, undefined, span && value ? [span] : NONE);
  if (!span) return diagnostic;
  if (!value || !origin.type) return diagnostic.label(span, 'expected due to this');
  const whole = eraseRegions(bx.cx, bx.inference.resolve(origin.type));
  if (whole.kind === 'variable') return diagnostic;
  if (bx.parents.of(value)?.kind === 'ForExpr')
    return diagnostic.label(span, `this is an iterator with items of type \`${bx.print(whole)}\``);
  diagnostic.label(span, `this expression has type \`${bx.print(whole)}\``);
  if (!isAssignee) suggestDereferencingValue(bx, diagnostic, value, whole, clash);
  return diagnostic;
}

/** The pattern would fit a field of the value, or what calling the value gives. */
function suggestOtherValue({ bx, origin: { value } }: Matching, diagnostic: DiagnosticBuilder, clash: Clash): void {
  const [expected, found] = [bx.inference.resolve(clash.expected), bx.inference.resolve(clash.found)];
  if (!value || expected.sort !== 'type' || found.sort !== 'type') return;
  if (expected.kind === 'fnDef') suggestCalling(bx, diagnostic, value, expected, (output) => looksAlike(output, found));
  if (expected.kind !== 'adt' || expected.def.kind === 'enum') return;
  const typeOf = (field: Def): Type => bx.inference.resolve(bx.cx.typeOf(field, expected.args));
  const field = expected.def.children.find((each) => isAccessible(bx, each) && looksAlike(typeOf(each), found));
  if (!field) return;
  const access =
    expected.def.kind === 'union'
      ? surround(value.span, 'unsafe { ', `.${field.name} }`)
      : [insertAfter(value.span, `.${field.name}`)];
  diagnostic.suggestEdits(
    access,
    `you might have meant to use field \`${field.name}\` whose type is \`${bx.print(typeOf(field))}\``,
    VERBOSE,
  );
}

/** Patterns look through references, but not through a `Box` or another smart pointer. */
function suggestDereferencingValue(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  value: Expr,
  whole: Type,
  { expected, found }: Clash,
): void {
  if (found.sort !== 'type' || bx.inference.resolve(expected) !== peelRefs(whole) || found.kind === 'ref') return;
  const autoderef = new Autoderef(bx.inference, whole, value.span, { silent: true });
  while (autoderef.advance()) {
    if (autoderef.type.kind === 'variable' || !bx.inference.canEquate(autoderef.type, found)) continue;
    const operand = value.kind === 'BorrowExpr' ? value.operand : null;
    const borrow = !operand && whole.kind === 'ref' ? (whole.mutable ? '&mut ' : '&') : '';
    const stars = '*'.repeat(autoderef.steps.length - Number(operand !== null));
    const message = `consider dereferencing ${isStdType(whole, 'Box') && whole.args[0] === bx.inference.resolve(found) ? 'the boxed value' : 'to access the inner value using the Deref trait'}`;
    diagnostic.suggestEdits(prependTo(operand ?? value, borrow + stars), message, VERBOSE);
    return;
  }
}

export function reportPatternMismatch(mx: Matching, pattern: Pattern, clash: Clash): void {
  const { bx } = mx;
  const diagnostic = patternError(mx, clash);
  bx.taint();
  if (!diagnostic) return;
  if (barePattern(mx.top).id === pattern.id || bx.parents.of(pattern)?.kind === 'OrPattern') {
    suggestWrappingPattern(bx, diagnostic, clash);
    suggestOtherValue(mx, diagnostic, clash);
  }
  if (pattern.kind === 'ReferencePattern') adviseOnReferencePattern(mx, diagnostic, pattern);
  else if (pattern.kind === 'PathPattern') explainNameIsNoBinding(bx, diagnostic, pattern);
  bx.report(diagnostic);
}

export function reportRangeMismatch(mx: Matching, other: RangeEnd | null, clash: Clash): void {
  const diagnostic = patternError(mx, clash);
  if (other) diagnostic?.label(other.span, `this is of type \`${mx.bx.print(other.type)}\``);
  if (diagnostic) mx.bx.report(diagnostic);
}

export function reportBindingMismatch(mx: Matching, pattern: IdentPattern, local: Local, clash: Clash): void {
  const { bx } = mx;
  const diagnostic = patternError(mx, clash);
  if (!diagnostic) return;
  const [expected, found] = [bx.inference.resolve(clash.expected), bx.inference.resolve(clash.found)];
  const isInMatch = bx.parents.of(mx.top)?.kind === 'Arm';
  diagnostic
    .label(local.pattern.span, `first introduced with type \`${bx.print(expected)}\` here`)
    .note(`${isInMatch ? 'in the same arm, ' : ''}a binding must have the same type in all alternatives`);
  if (expected.kind === 'ref' && !pattern.byRef && bx.inference.canEquate(expected.pointee, found)) {
    diagnostic.suggest(startOf(pattern.span), 'ref ', 'consider adding `ref`', VERBOSE);
  } else if (found.kind === 'ref' && pattern.byRef === 'shared' && bx.inference.canEquate(expected, found.pointee)) {
    diagnostic.suggest(spanUntil(pattern.span, pattern.ident.span), '', 'consider removing `ref`', VERBOSE);
  }
  bx.report(diagnostic);
}

function explainNameIsNoBinding(bx: BodyContext, diagnostic: DiagnosticBuilder, pattern: PathPattern): void {
  const def = bx.results.pathOf(pattern)?.def;
  if (!def?.crate.isLocal) return;
  const noun = describeDef(def);
  diagnostic.label(headSpanOf(def), `${noun} defined here`);
  const ident = loneIdent(pattern.path);
  if (!ident || pattern.qself) return;
  diagnostic.label(pattern.span, `\`${ident.name}\` is interpreted as ${withArticle(noun)}, not a new binding`);
  const range = def.node.kind === 'ConstItem' && def.node.value?.kind === 'RangeExpr' ? def.node.value : null;
  if (range) {
    diagnostic.suggest(ident.span, textOf(range.span), 'you may want to move the range into the match block', CERTAIN);
    return;
  }
  const type = bx.cx.typeOf(def);
  if (def.kind === 'const' && type.kind === 'adt' && langNameOf(type.def)?.startsWith('Range')) {
    diagnostic.note(
      'constants only support matching by type, if you meant to match against a range of values, consider using a range pattern like `min ..= max` in the match block',
    );
    return;
  }
  const name = `other_${ident.name.toLowerCase()}`;
  const parent = bx.parents.of(pattern);
  if (parent?.kind === 'PatternField' && parent.shorthand) {
    diagnostic.suggest(endOf(ident.span), `: ${name}`, 'bind the struct field to a different name instead', INCOMPLETE);
  } else diagnostic.suggest(ident.span, name, 'introduce a new binding instead', { applicability: 'has-placeholders' });
}

function adviseOnReferencePattern(
  { bx, origin, top }: Matching,
  diagnostic: DiagnosticBuilder,
  pattern: ReferencePattern,
): void {
  const { mutable, span } = pattern;
  const inner = barePattern(pattern.pattern);
  if (inner.kind !== 'IdentPattern') return;
  const { name } = inner.ident;
  const sigil = mutable ? '&mut' : '&';
  const removal = inner === pattern.pattern ? remove(spanUntil(span, inner.span)) : replace(span, textOf(inner.span));
  const parent = bx.parents.of(pattern);
  if (origin.param && origin.span && origin.span !== top.span && top === pattern) {
    const edits = [removal, insertBefore(origin.span, mutable ? '&mut ' : '&')];
    diagnostic.suggestEdits(
      edits,
      `to take parameter \`${name}\` by reference, move \`${sigil}\` to the type`,
      CERTAIN,
    );
  } else if (parent?.kind !== 'LetStatement' && parent?.kind !== 'LetExpr') {
    const isPlain = parent?.kind !== 'PatternField' && parent?.kind !== 'ForExpr';
    if (isPlain) diagnostic.suggestEdits([removal], `consider removing \`${sigil}\` from the pattern`, VERBOSE);
  }
  if (!mutable || inner.mutable) return;
  const noun = parent?.kind === 'Param' ? 'parameter' : parent?.kind === 'LetStatement' ? 'variable' : 'binding';
  if (noun === 'variable') diagnostic.suggest(span, `mut ${name}`, 'to declare a mutable variable use', CERTAIN_INLINE);
  else if (parent?.kind !== 'ReferencePattern')
    diagnostic.note(`to declare a mutable ${noun} use: \`mut ${name}\``, span);
}

function suggestWrappingPattern(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  { span, expected, found }: Clash,
): void {
  const type = bx.inference.resolve(expected);
  if (type.kind !== 'adt' || found.sort !== 'type') return;
  const holds = (variant: Def): boolean =>
    variant.children.length === 1 &&
    isAccessible(bx, variant.children[0]) &&
    shapeOf(variant) === 'tuple' &&
    looksAlike(bx.inference.resolve(bx.cx.typeOf(variant.children[0], type.args)), bx.inference.resolve(found));
  const paths = bx.cx
    .variantsOf(type.def)
    .map(({ def }) => def)
    .filter(holds)
    .map((variant) => pathOfVariant(bx, variant));
  if (paths.length === 0) return;
  const message = `try wrapping the pattern in ${paths.length === 1 ? quoted(paths[0]) : `a variant of \`${bx.cx.printPath(type.def)}\``}`;
  diagnostic.suggestAlternatives(
    paths.map((path) => surround(span, `${path}(`, ')')),
    message,
    VERBOSE,
  );
}
