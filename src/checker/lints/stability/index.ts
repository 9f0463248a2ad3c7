// Uses of what is deprecated or unstable.

import { type Span, startOf } from '../../../source/span.js';
import { isRestPattern } from '../../infer/syntax.js';
import { type Def, defOfRes, headSpanOf } from '../../resolve/index.js';
import type { Node, Path, TupleStructPattern } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { isUnstableAt, requireStable } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { checkDeprecation, deprecationOf } from './deprecation.js';

export function checkMacroUses(cx: LateContext): void {
  for (const { macro, span } of cx.program.macroUses()) {
    if (deprecationOf(macro)) checkDeprecation(cx, macro, cx.tree.locate(null, span), span);
  }
}

/** What names alone decide. rustc checks these before any type. */
export const pathStability: LateLint = {
  names: [],
  checks: {
    Path(cx, path) {
      const user = cx.parentOf(path);
      const { base, unresolvedSegments } = cx.resolutions.ofPath(path);
      const def = user?.kind === 'UseTree' ? null : defOfRes(base);
      if (user && def) checkPath(cx, def, user, path, path.segments.length - 1 - unresolvedSegments);
    },
    UseTree(cx, tree) {
      const last = tree.prefix.segments.at(-1)?.ident.span;
      for (const def of last ? cx.program.importedBy(tree) : []) {
        checkDeprecation(cx, def, tree, tree.prefix.span, last);
        requireStable(cx.session, def, tree.prefix.span);
      }
    },
    IdentPattern(cx, pattern) {
      const def = defOfRes(cx.resolutions.ofPattern(pattern));
      if (def) checkUse(cx, def, pattern, pattern.span);
    },
    ImplItem(cx, impl) {
      for (const item of impl.trait ? cx.defOf(impl).children : []) {
        const implemented = cx.resolutions.traitItemOf(item);
        if (implemented) requireStable(cx.session, implemented, headSpanOf(item));
      }
    },
  },
};

function checkPath(cx: LateContext, def: Def, user: Node, path: Path, lastResolved: number): void {
  const { ident, span: end } = path.segments[Math.max(lastResolved, 0)];
  const span = lastResolved === path.segments.length - 1 ? path.span : spanTo(startOf(path.span), end);
  checkDeprecation(cx, def, user, span, ident.span);
  if (!def.crate.isStd) return;
  // A stable item may still be out of bounds by way of an unstable module.
  const modules = path.segments.slice(0, lastResolved).flatMap((segment) => {
    const module = defOfRes(cx.resolutions.ofSegment(segment));
    return module?.kind === 'module' && def.name !== 'transmute' ? [{ def: module, span: segment.ident.span }] : [];
  });
  const unstable = [{ def, span }, ...modules.reverse()].find((use) => isUnstableAt(cx.session, use.def, use.span));
  if (unstable) requireStable(cx.session, unstable.def, unstable.span);
}

function checkUse(cx: LateContext, def: Def | undefined, node: Node, span: Span): void {
  if (!def) return;
  checkDeprecation(cx, def, node, span);
  requireStable(cx.session, def, span);
}

/** What only types decide. Method look-up has already rejected unstable methods. */
export const memberStability: LateLint = {
  names: [],
  checks: {
    MethodCallExpr(cx, call) {
      const callee = cx.calleeOf(call)?.def;
      if (callee) checkDeprecation(cx, callee, call, call.method.ident.span);
    },
    ...onEach(['PathExpr', 'PathPattern', 'TupleStructPattern'], (cx: LateContext, node) => {
      const isTypeRelative = cx.resolutions.ofPath(node.path).unresolvedSegments > 0;
      const def = isTypeRelative ? cx.resultsAt(node)?.pathOf(node)?.def : null;
      if (def) checkDeprecation(cx, def, node, node.path.segments.at(-1)?.ident.span ?? node.span);
      if (node.kind === 'TupleStructPattern') checkPositionalFields(cx, node);
    }),
    FieldExpr(cx, access) {
      const results = cx.resultsAt(access);
      const [owner, index] = [results?.adjustedTypeOf(access.base), results?.fieldIndexOf(access)];
      if (owner?.kind === 'adt' && index != null) checkUse(cx, owner.def.children[index], access, access.span);
    },
    ...onEach(['StructExpr', 'StructPattern'], (cx: LateContext, node) => {
      const variant = cx.resultsAt(node)?.pathOf(node)?.def;
      for (const field of node.fields)
        checkUse(
          cx,
          variant?.children.find(({ name }) => name === field.ident.name),
          field,
          field.span,
        );
    }),
  },
};

function checkPositionalFields(cx: LateContext, pattern: TupleStructPattern): void {
  const named = cx.resultsAt(pattern)?.pathOf(pattern)?.def;
  const fields = (named?.kind === 'constructor' ? named.parent : named)?.children ?? [];
  const rest = pattern.elements.findIndex(isRestPattern);
  for (const [at, element] of pattern.elements.entries()) {
    if (at !== rest)
      checkUse(cx, fields.at(rest >= 0 && at > rest ? at - pattern.elements.length : at), element, element.span);
  }
}
