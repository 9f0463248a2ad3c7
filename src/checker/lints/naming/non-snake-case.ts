import { warning } from '../../../diagnostics/builder.js';
import { type Span, withRange } from '../../../source/span.js';
import { findAttribute, type Ident, type IdentPattern, type Node } from '../../syntax/ast/index.js';
import { isReservedWord } from '../../syntax/tokens/keywords.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isSnakeCase, toSnakeCase } from './cases.js';

export const nonSnakeCase: LateLint = {
  names: ['non_snake_case'],
  checks: {
    Crate(cx, crate) {
      const { name } = cx.program.local;
      if (cx.program.main || isSnakeCase(name)) return;
      const attribute = cx.session.options.crateName ? null : findAttribute(crate.attrs, 'crate_name');
      const literal = attribute?.args.kind === 'value' ? attribute.args.value.span : null;
      check(cx, 'crate', crate, name, literal && withRange(literal, literal.start + 1, literal.end - 1));
    },
    ModItem: (cx, module) => checkIdent(cx, 'module', module, module.ident),
    LifetimeParam: (cx, param) => checkIdent(cx, 'lifetime', param, param.ident),
    FnItem(cx, fn) {
      const parent = cx.parentOf(fn);
      if (parent?.kind === 'TraitItem') checkIdent(cx, 'trait method', fn, fn.ident);
      else if (parent?.kind === 'ForeignModItem' || (parent?.kind === 'ImplItem' && parent.trait)) return;
      // The name of an exported function may be another language's choice.
      else if (!(fn.header.abi && fn.header.abi.name !== 'Rust' && findAttribute(fn.attrs, 'no_mangle'))) {
        checkIdent(cx, parent?.kind === 'ImplItem' ? 'method' : 'function', fn, fn.ident);
      }
    },
    IdentPattern(cx, pattern) {
      if (isSnakeCase(pattern.ident.name) || !isOwnChoice(cx, pattern)) return;
      checkIdent(cx, 'variable', pattern, pattern.ident);
    },
    FieldDef(cx, field) {
      if (field.ident) checkIdent(cx, 'structure field', field, field.ident);
    },
  },
};

function isOwnChoice(cx: LateContext, pattern: IdentPattern): boolean {
  const parent = cx.parentOf(pattern);
  if (parent?.kind === 'PatternField' && parent.shorthand) return false;
  const owner = parent?.kind === 'Param' ? cx.parentOf(parent) : null;
  if (owner?.kind === 'FnItem' && !owner.body) return cx.parentOf(owner)?.kind === 'TraitItem';
  return cx.resolutions.ofPattern(pattern).kind === 'local';
}

function checkIdent(cx: LateContext, noun: string, node: Node, { name, span }: Ident): void {
  if (!isSnakeCase(name)) check(cx, noun, node, name, span);
}

const NEVER_RAW = ['self', 'super', 'crate'];

function check(cx: LateContext, noun: string, node: Node, name: string, span: Span | null): void {
  const diagnostic = warning(`${noun} \`${name}\` should have a snake case name`);
  const converted = toSnakeCase(name);
  if (!span) diagnostic.help(`convert the identifier to snake case: \`${converted}\``);
  else if (converted === name) diagnostic.primary(span, 'should have a snake_case name');
  else if (NEVER_RAW.includes(converted)) {
    diagnostic
      .primary(span)
      .note(`\`${converted}\` cannot be used as a raw identifier`)
      .suggest(span, '', 'rename the identifier');
  } else if (isReservedWord(converted, cx.session.options.edition)) {
    diagnostic
      .primary(span)
      .suggest(span, `r#${converted}`, 'rename the identifier or convert it to a snake case raw identifier');
  } else diagnostic.primary(span).suggest(span, converted, 'convert the identifier to snake case');
  cx.lint('non_snake_case', node, diagnostic);
}
