// A naked function has no prologue, so its body is one `naked_asm!` and nothing else.

import { error } from '../../diagnostics/builder.js';
import type { Span } from '../../source/span.js';
import { type Def, headSpanOf } from '../resolve/index.js';
import { requireFeature } from '../session/features.js';
import type * as ast from '../syntax/ast/index.js';
import { loneIdent, walkBody } from '../syntax/ast/index.js';
import type { TypeContext } from '../types/index.js';

export function checkNakedAbi(cx: TypeContext, fn: Def): void {
  if (fn.node.kind !== 'FnItem' || !fn.attribute('naked')) return;
  const { abi } = fn.node.header;
  const name = abi ? (abi.name ?? 'C') : 'Rust';
  if (name !== 'Rust' && name !== 'rust-call' && name !== 'rust-cold') return;
  const message = `\`#[naked]\` is currently unstable on \`extern "${name}"\` functions`;
  requireFeature(cx.session, 'naked_functions_rustic_abi', headSpanOf(fn), message);
}

export function checkNakedBody(cx: TypeContext, fn: Def): void {
  const { node } = fn;
  if (node.kind !== 'FnItem' || !node.body || !fn.attribute('naked')) return;
  checkParams(cx, node.params, node.body);
  const diagnostic = error('naked functions must contain a single `naked_asm!` invocation', 'E0787').primary(
    headSpanOf(fn),
  );
  const parts = partsOf(node.body);
  let seen = false;
  for (const part of parts) {
    const span = writtenSpanOf(part);
    if (part.kind === 'InlineAsmExpr' && part.macro === 'asm') {
      const message = 'the `asm!` macro is not allowed in naked functions';
      cx.report(error(message, 'E0787').primary(span, 'consider using the `naked_asm!` macro instead'));
    } else if (part.kind === 'InlineAsmExpr') {
      if (seen) diagnostic.label(span, 'multiple `naked_asm!` invocations are not allowed in naked functions');
      seen = true;
    } else if (part.kind !== 'ErrorExpr') diagnostic.label(span, 'not allowed in naked functions');
  }
  if (parts.length === 0 || diagnostic.labels.length > 0) cx.report(diagnostic);
}

function writtenSpanOf({ kind, span }: ast.Node): Span {
  return (kind === 'InlineAsmExpr' && span.expansion?.callSite) || span;
}

/** What a block does, with the blocks inside it opened. */
function partsOf({ statements }: ast.Block): ast.Node[] {
  return statements.flatMap((statement): ast.Node[] => {
    if (statement.kind === 'ItemStatement' || statement.kind === 'EmptyStatement') return [];
    if (statement.kind !== 'ExprStatement') return [statement];
    const { expr } = statement;
    if (expr.kind === 'BlockExpr') return partsOf(expr.block);
    return [expr.kind === 'InlineAsmExpr' || expr.kind === 'ErrorExpr' ? expr : statement];
  });
}

function checkParams(cx: TypeContext, params: readonly ast.Param[], body: ast.Block): void {
  const names = new Set<string>();
  for (const { pattern } of params) {
    walkBody(pattern, (part) => part.kind === 'IdentPattern' && names.add(part.ident.name));
    const isPlain = pattern.kind === 'IdentPattern' && !pattern.mutable && !pattern.byRef && !pattern.subpattern;
    if (!isPlain && pattern.kind !== 'WildcardPattern')
      cx.report(error('patterns not allowed in naked function parameters').primary(pattern.span));
  }
  walkBody(body, (node) => {
    if (node.kind !== 'PathExpr' || !names.has(loneIdent(node.path)?.name ?? '')) return;
    const diagnostic = error('referencing function parameters is not allowed in naked functions').primary(node.span);
    cx.report(diagnostic.help('follow the calling convention in asm block to use parameters'));
  });
}
