import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { allowsUnstable } from '../../expand/hygiene.js';
import { type FnItem, findAttribute, type Node, type StaticItem } from '../../syntax/ast/index.js';
import type { EarlyContext, EarlyLint } from '../context.js';

const DUPLICATE_SYMBOLS =
  "the linker's behavior with multiple libraries exporting duplicate symbol names is undefined and Rust cannot provide guarantees when you manually override them";
const OVERRIDDEN_SECTIONS =
  "the program's behavior with overridden link sections on items is unpredictable and Rust cannot provide guarantees when you manually override them";

export const unsafeCode: EarlyLint = {
  names: ['unsafe_code'],
  checks: {
    BlockExpr(cx, { block }) {
      if (block.unsafe) report(cx, block, 'usage of an `unsafe` block');
    },
    TraitItem(cx, item) {
      if (item.unsafe) report(cx, item, 'declaration of an `unsafe` trait');
    },
    ImplItem(cx, item) {
      if (item.unsafe) report(cx, item, 'implementation of an `unsafe` trait');
    },
    ForeignModItem(cx, item) {
      if (item.unsafe) report(cx, item, 'usage of an `unsafe extern` block');
    },
    GlobalAsmItem(cx, item) {
      const note = 'using this macro is unsafe even though it does not need an `unsafe` block';
      report(cx, item, 'usage of `core::arch::global_asm`', note, item.span.expansion?.callSite);
    },
    MacroDefItem(cx, item) {
      const attribute = findAttribute(item.attrs, 'allow_internal_unsafe');
      const message =
        '`allow_internal_unsafe` allows defining macros using unsafe without triggering the `unsafe_code` lint at their call site';
      if (attribute) report(cx, attribute, message);
    },
    StaticItem(cx, item) {
      if (cx.parentOf(item)?.kind !== 'ForeignModItem') checkLinkAttributes(cx, item, 'static');
    },
    FnItem(cx, fn) {
      const parent = cx.parentOf(fn)?.kind;
      if (parent === 'ForeignModItem') return;
      const isMethod = parent === 'ImplItem' || parent === 'TraitItem';
      if (parent !== 'TraitItem') checkLinkAttributes(cx, fn, isMethod ? 'method' : 'function');
      if (fn.header.safety?.word !== 'unsafe') return;
      if (!isMethod) report(cx, fn, 'declaration of an `unsafe` function');
      else report(cx, fn, `${fn.body ? 'implementation' : 'declaration'} of an \`unsafe\` method`);
    },
  },
};

function checkLinkAttributes(cx: EarlyContext, item: FnItem | StaticItem, noun: string): void {
  for (const name of ['no_mangle', 'export_name', 'link_section']) {
    const attribute = findAttribute(item.attrs, name);
    if (!attribute || (name === 'link_section' && noun === 'method')) continue;
    const message = `declaration of a ${name === 'no_mangle' ? `\`no_mangle\` ${noun}` : `${noun} with \`${name}\``}`;
    report(cx, attribute, message, name === 'link_section' ? OVERRIDDEN_SECTIONS : DUPLICATE_SYMBOLS);
  }
}

function report(cx: EarlyContext, node: Node, message: string, note?: string, span: Span = node.span): void {
  if (allowsUnstable(span)) return;
  const diagnostic = warning(message).primary(span);
  cx.lint('unsafe_code', node, note ? diagnostic.note(note) : diagnostic);
}
