// Before Rust 2021, `panic!` with one argument does not treat it as a format string.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { backtrace, type Expansion, endOf, type Span, startOf, textOf, withRange } from '../../../source/span.js';
import { peelBorrows } from '../../infer/syntax.js';
import { CERTAIN, CERTAIN_INLINE } from '../../session/styles.js';
import type { Expr } from '../../syntax/ast/index.js';
import { findAncestor, findAncestorInside } from '../../syntax/spans.js';
import { peelRefs } from '../../types/index.js';
import { replacingAround } from '../edits.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isInForeignMacro } from '../levels/emit.js';
import { isStdType } from '../type-facts.js';

const ENTRY_POINTS = ['begin_panic', 'panic', 'panic_str_2015', 'unreachable_display'];
const GUIDE =
  'for more information, see <https://doc.rust-lang.org/edition-guide/rust-2021/panic-macro-consistency.html>';
const LITERALLY = 'add a "{}" format string to use the message literally';

export const nonFmtPanics: LateLint = {
  names: ['non_fmt_panics'],
  checks: {
    CallExpr(cx, call) {
      if (!call.span.expansion?.name.endsWith('_2015') || call.args.length !== 1) return;
      const callee = cx.calleeOf(call)?.def;
      const site = findAncestor(call.span, (span) => !isInForeignMacro(span));
      const macro = backtrace(call.span).find(({ callSite }) => callSite === site);
      const arg = callee?.name === 'unreachable_display' ? peelBorrows(call.args[0]) : call.args[0];
      const written = site && findAncestorInside(arg.span, site);
      if (
        !callee ||
        !ENTRY_POINTS.includes(callee.name) ||
        !macro?.definition?.file.hidden ||
        !written ||
        written === site
      )
        return;
      const isText = arg.kind === 'LiteralExpr' && arg.literal.kind === 'str';
      const diagnostic = isText
        ? explainBraces(written)
        : explainValue(cx, arg, written, macro, callee.name === 'begin_panic');
      if (diagnostic) cx.lint('non_fmt_panics', call, diagnostic);
    },
  },
};

function explainBraces(literal: Span): DiagnosticBuilder | null {
  const spansOf = (pattern: RegExp) =>
    [...textOf(literal).matchAll(pattern)].flatMap(({ index, 1: found }) =>
      found ? [withRange(literal, literal.start + index, literal.start + index + found.length)] : [],
    );
  const [placeholders, braces] = [spansOf(/\{\{|\\u\{|(\{[\w:?#.]*\})/g), spansOf(/\\u\{\w*\}|([{}])/g)];
  if (braces.length === 0) return null;
  const many = placeholders.length > 1;
  const subject =
    placeholders.length === 0
      ? braces.length > 1
        ? 'braces'
        : 'a brace'
      : many
        ? 'unused formatting placeholders'
        : 'an unused formatting placeholder';
  const diagnostic = warning(`panic message contains ${subject}`);
  diagnostic.primarySpans = placeholders.length > 0 ? placeholders : braces;
  diagnostic
    .note(
      `this message is not used as a format string${placeholders.length > 0 ? ' when given without arguments' : ''}, but will be in Rust 2021`,
    )
    .note(GUIDE);
  if (placeholders.length > 0)
    diagnostic.suggest(endOf(literal), ', ...', `add the missing argument${many ? 's' : ''}`, {
      applicability: 'has-placeholders',
    });
  return diagnostic.suggest(
    startOf(literal),
    '"{}", ',
    placeholders.length > 0 ? `or ${LITERALLY}` : LITERALLY,
    CERTAIN,
  );
}

function explainValue(
  cx: LateContext,
  arg: Expr,
  written: Span,
  macro: Expansion,
  takesAny: boolean,
): DiagnosticBuilder {
  const diagnostic = warning('panic message is not a string literal').primary(written).note(GUIDE);
  diagnostic.note(`this usage of \`${macro.name}!()\` is deprecated; it will be a hard error in Rust 2021`).note(GUIDE);
  const inside = (call: Span) => withRange(call, call.start + textOf(call).search(/[([{]/) + 1, call.end - 1);
  if (/^format!/.test(textOf(written))) {
    diagnostic.note(
      `the \`${macro.name}!()\` macro supports formatting, so there's no need for the \`format!()\` macro here`,
    );
    return diagnostic.suggestEdits(
      replacingAround(written, [inside(written)], ['', '']),
      'remove the `format!(..)` macro call',
      CERTAIN_INLINE,
    );
  }
  const type = cx.typeOf(arg);
  const isString = peelRefs(type).kind === 'str' || isStdType(type, 'String');
  const trait = ['Display', 'Debug'].find((name) => cx.implements(type, cx.program.diagnosticItem(name), arg));
  if (trait === 'Display')
    diagnostic.suggest(
      startOf(written),
      '"{}", ',
      'add a "{}" format string to `Display` the message',
      isString ? CERTAIN : { style: 'verbose' },
    );
  if (trait === 'Debug') {
    diagnostic.suggest(
      startOf(written),
      '"{:?}", ',
      `add a "{:?}" format string to use the \`Debug\` implementation of \`${cx.types.print(type)}\``,
      { style: 'verbose' },
    );
  }
  if (isString || !takesAny || !macro.name.endsWith('panic')) return diagnostic;
  const edits = replacingAround(macro.callSite, [inside(macro.callSite)], ['std::panic::panic_any(', ')']);
  return diagnostic.suggestEdits(edits, `${trait ? 'or ' : ''}use std::panic::panic_any instead`, CERTAIN_INLINE);
}
