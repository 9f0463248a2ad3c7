// A variable or a generic parameter that is in scope, but may not be used from where it is named.

import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import { type Span, startOf, textOf } from '../../../source/span.js';
import type { Ident, Node } from '../../syntax/ast/index.js';
import { spanUntil, withEnd } from '../../syntax/spans.js';
import type { Def } from '../def.js';
import { describeDef, headSpanOf } from '../describe.js';
import type { Entry, Frame } from '../late/frame.js';
import type { Walker } from '../late/walker.js';
import { defOfRes, type Local } from '../res.js';
import { isEditable } from './spans.js';

export function forwardReference({ name, span }: Ident): DiagnosticBuilder {
  if (name === 'Self') return error('generic parameters cannot use `Self` in their defaults', 'E0735').primary(span);
  return error('generic parameter defaults cannot reference parameters before they are declared', 'E0128').primary(
    span,
    `cannot reference \`${name}\` before it is declared`,
  );
}

export function outOfReach(w: Walker, entry: Entry, barrier: Frame, use: Ident): DiagnosticBuilder {
  const { name, span } = use;
  if (barrier.kind === 'const-parameter-type') {
    return error('the type of const parameters must not depend on other generic parameters', 'E0770').primary(
      span,
      `the type must not depend on the parameter \`${name}\``,
    );
  }
  if (entry.res.kind !== 'local')
    return barrier.kind === 'item' ? fromOuterItem(w, entry, barrier.node, use) : inConstant(entry, barrier, use);
  if (barrier.kind === 'constant') return variableInConstant(w, entry.res.local, barrier.node, use);
  if (barrier.kind === 'asm-symbol') {
    return error('invalid `sym` operand')
      .primary(span, 'is a local variable')
      .help('`sym` operands must refer to either a function or a static');
  }
  return error("can't capture dynamic environment in a fn item", 'E0434')
    .primary(span)
    .help('use the `|| { ... }` closure form instead');
}

function variableInConstant(w: Walker, { ident }: Local, constant: Node, use: Ident): DiagnosticBuilder {
  const isMeantAsType = use.name === 'self' && constant.kind === 'PathType';
  const report = error('attempt to use a non-constant value in a constant', isMeantAsType ? null : 'E0435').primary(
    use.span,
  );
  if (isMeantAsType) return report.suggest(use.span, 'Self', 'try using `Self`', { style: 'inline-message' });
  const isItem =
    (constant.kind === 'ConstItem' || constant.kind === 'StaticItem') &&
    w.tables.defOf(constant).kind !== 'associated-const';
  const [written, wanted] = isItem ? [constant.kind === 'ConstItem' ? 'const' : 'static', 'let'] : ['let', 'const'];
  const declared = isItem ? constant.ident.span : ident.span;
  const { text } = declared.file;
  const lineStart = text.lastIndexOf('\n', declared.start) + 1;
  const keyword = text.slice(lineStart, declared.start).search(new RegExp(`\\b${written}\\s+(mut\\s+)?$`));
  if (keyword < 0) return report.label(declared, `this would need to be a \`${wanted}\``);
  const edits = [{ span: spanUntil({ ...declared, start: lineStart + keyword }, declared), replacement: `${wanted} ` }];
  const isTyped = /^\s*:/.test(text.slice(declared.end));
  if (!isTyped) edits.push({ span: { ...declared, start: declared.end }, replacement: ': /* Type */' });
  return report
    .label(use.span, 'non-constant value')
    .suggestEdits(edits, `consider using \`${wanted}\` instead of \`${written}\``, { style: 'verbose' });
}

function inConstant({ namespace }: Entry, barrier: Frame, { name, span }: Ident): DiagnosticBuilder {
  const kind = name.startsWith("'") ? 'lifetime' : namespace === 'type' ? 'type' : 'const';
  const isDiscriminant = barrier.ban === 'discriminant';
  const report = error(
    `generic parameters may not be used in ${isDiscriminant ? 'enum discriminant values' : 'const operations'}`,
  );
  report.primary(span, `cannot perform const operation using \`${name}\``);
  if (isDiscriminant) return report.note(`${kind} parameters may not be used in enum discriminant values`);
  if (kind === 'const') report.help(`const parameters may only be used as standalone arguments here, i.e. \`${name}\``);
  else report.note(`${kind} parameters may not be used in const expressions`);
  return report.help('add `#![feature(generic_const_exprs)]` to allow generic const expressions');
}

const INNER_NOUNS: Partial<Record<Node['kind'], string>> = {
  ConstItem: 'constant item',
  StaticItem: 'static item',
  ForeignModItem: 'extern block',
};

function fromOuterItem(w: Walker, { res, ident }: Entry, item: Node, use: Ident): DiagnosticBuilder {
  const parameter = defOfRes(res);
  const what = parameter ? 'generic parameter' : '`Self`';
  const report = error(`can't use ${parameter ? 'generic parameters' : what} from outer item`, 'E0401');
  report.primary(use.span, `use of ${what} from outer item`);
  const impl = res.kind === 'self-alias' && res.owner.node.kind === 'ImplItem' ? res.owner.node : null;
  if (parameter) report.label(ident.span, `${describeDef(parameter)} from outer item`);
  else if (impl) report.label(implKeyword(impl.span), '`Self` type implicitly declared here, by this `impl`');
  else report.label(use.span, "can't use `Self` here");

  const inner = w.tables.defOf(item);
  report.label(inner.nameSpan, `${what} used in this inner ${INNER_NOUNS[item.kind] ?? describeDef(inner)}`);
  report.note(
    'nested items are independent from their parent item for everything except for privacy and name resolution',
  );
  const { kind } = item.kind === 'ForeignModItem' ? w.tables.defOf(w.enclosing('StaticItem') ?? item) : inner;
  if (kind === 'static' || kind === 'const')
    report.note(`a \`${kind}\` is a separate item from the item that contains it`);
  else if (parameter && 'generics' in item)
    suggestOwnParameter(report, item.generics.params.at(0)?.span, item.generics.span, parameter);
  if (impl)
    report.suggest(use.span, textOf(impl.selfType.span), 'refer to the type directly here instead', {
      style: 'verbose',
    });
  return report;
}

function implKeyword(span: Span): Span {
  const start = span.start + Math.max(0, textOf(span).indexOf('impl'));
  return withEnd({ ...span, start }, start + 'impl'.length);
}

function suggestOwnParameter(report: DiagnosticBuilder, first: Span | undefined, generics: Span, { name }: Def): void {
  if (!isEditable(generics)) return;
  const [span, text] = first ? [startOf(first), `${name}, `] : [generics, `<${name}>`];
  report.suggest(span, text, 'try introducing a local generic parameter here', { style: 'verbose' });
}

/** The value `Self` in an item nested in an impl: an error if the impl is generic, and otherwise a lint. Returns whether it may be used. */
export function checkOuterSelfConstructor(w: Walker, impl: Def, { span }: Ident): boolean {
  const inner = w.frame.withinItem().at(-1)?.node;
  if (!inner || inner === impl.node || impl.node.kind !== 'ImplItem') return true;
  const { selfType } = impl.node;
  const isGeneric = w.tables.parametersOf(impl.node).length > 0;
  const message = "can't reference `Self` constructor from outer item";
  const report = (isGeneric ? error(message, 'E0401') : warning(message))
    .primary(span)
    .label(
      headSpanOf(impl),
      "the inner item doesn't inherit generics from this impl, so `Self` is invalid to reference",
    )
    .label(w.tables.defOf(inner).nameSpan, '`Self` used in this inner item')
    .suggest(span, textOf(selfType.span).replace(/<.*/s, ''), 'replace `Self` with the actual type', {
      applicability: 'machine-applicable',
    });
  if (isGeneric) w.cx.session.stash((w.ancestor(0) ?? inner).id, report);
  else w.cx.session.lint('self_constructor_from_outer_item', w.ancestor(0)?.id ?? null, report);
  return !isGeneric;
}
