import { textOf, withRange } from '../../../../source/span.js';
import type { Bound, Node, ParenPattern, ParenType, TraitBound } from '../../../syntax/ast/index.js';
import { PATH_ROOT } from '../../../syntax/ast/index.js';
import { spanTo } from '../../../syntax/spans.js';
import type { EarlyContext, EarlyLint } from '../../context.js';
import { onEach } from '../../lint.js';
import { explainDelimiters } from './explain.js';
import { needsDelimiters } from './necessity.js';
import { PARENT_KINDS, positionsIn } from './positions.js';

export const unusedParens: EarlyLint = {
  names: ['unused_parens'],
  checks: {
    ...onEach(PARENT_KINDS, (cx: EarlyContext, node) => {
      if (node.kind === 'LetExpr') checkExpressions(cx, node);
      if ('pattern' in node && node.pattern.kind === 'ParenPattern') checkPattern(cx, node.pattern, node);
      if (node.kind !== 'LetExpr') checkExpressions(cx, node);
    }),
    ParenPattern(cx, pattern) {
      const parent = cx.parentOf(pattern);
      if (parent && !PARENT_KINDS.some((kind) => kind === parent.kind)) checkPattern(cx, pattern, parent);
    },
    ParenType(cx, type) {
      if (needsParentheses(cx, type)) return;
      cx.lint('unused_parens', type, explainDelimiters('parentheses', 'type', type.span, type.type.span));
    },
    TraitBound(cx, bound) {
      if (bound.parenthesized) checkBound(cx, bound);
    },
  },
};

function checkExpressions(cx: EarlyContext, node: Node): void {
  for (const position of positionsIn(node, 'ParenExpr')) {
    const { value, noun, before } = position;
    if (value.kind !== 'ParenExpr' || value.attrs.length > 0 || value.span.expansion) continue;
    if (needsDelimiters(value.inner, position)) continue;
    const inner = value.inner.attrs.reduce((span, attribute) => spanTo(attribute.span, span), value.inner.span);
    cx.lint('unused_parens', node, explainDelimiters('parentheses', noun, value.span, inner, before === 'block'));
  }
}

/** These take no `a | b` without parentheses. */
const BINDS_TIGHTER: ReadonlySet<Node['kind']> = new Set([
  'LetStatement',
  'Param',
  'IdentPattern',
  'BoxPattern',
  'DerefPattern',
  'GuardPattern',
  'ReferencePattern',
]);

function checkPattern(cx: EarlyContext, { span, pattern: inner }: ParenPattern, parent: Node): void {
  if (parent.kind === 'ParenPattern' || inner.kind === 'RangePattern' || inner.kind === 'GuardPattern') return;
  if (inner.kind === 'OrPattern' && BINDS_TIGHTER.has(parent.kind)) return;
  // `&(mut x)` is not `&mut x`.
  if (parent.kind === 'ReferencePattern' && !parent.mutable && inner.kind === 'IdentPattern' && inner.mutable) return;
  cx.lint('unused_parens', parent, explainDelimiters('parentheses', 'pattern', span, inner.span));
}

function needsParentheses(cx: EarlyContext, outer: ParenType): boolean {
  const { type } = outer;
  const parent = cx.parentOf(outer);
  if (type.kind === 'FnPointerType' && parent?.kind === 'BoundPredicate') {
    return type.binder.length > 0 && parent.binder.length === 0;
  }
  if (type.kind !== 'TraitObjectType' && type.kind !== 'ImplTraitType') return isBeforeLessThan(cx, outer);
  const owner = parent?.kind === 'ParenArgs' && parent.output === outer ? parent : null;
  const isOperand =
    owner !== null ||
    parent?.kind === 'ReferenceType' ||
    parent?.kind === 'PointerType' ||
    parent?.kind === 'FnPointerType' ||
    parent?.kind === 'CastExpr';
  return (
    isOperand && (type.bounds.length > 1 || /^\s*\+/.test(textFollowing(outer)) || /\+\s*\)$/.test(textOf(outer.span)))
  );
}

function textFollowing({ span }: Node): string {
  return span.file.text.slice(span.end, span.end + 80);
}

/** In `a as (T) < b`, the `<` would start generic arguments. */
function isBeforeLessThan(cx: EarlyContext, type: ParenType): boolean {
  return cx.parentOf(type)?.kind === 'CastExpr' && /^\s*<(?!=)/.test(textFollowing(type));
}

function checkBound(cx: EarlyContext, bound: TraitBound): void {
  const parent = cx.parentOf(bound);
  if ((parent?.kind !== 'TraitObjectType' && parent?.kind !== 'ImplTraitType') || bound.span.expansion) return;
  if (bound !== parent.bounds.at(-1) && hasReturnType(bound)) return;
  // In Rust 2015, `dyn ::Trait` is a path.
  const isRooted = bound.path.segments[0].ident.name === PATH_ROOT;
  if (isRooted && cx.session.options.edition === 2015 && bound === parent.bounds[0]) return;
  const inner = withRange(bound.span, bound.span.start + 1, bound.span.end - 1);
  cx.lint('unused_parens', bound, explainDelimiters('parentheses', 'type', bound.span, inner));
}

function hasReturnType(bound: Bound): boolean {
  const args = bound.kind === 'TraitBound' ? bound.path.segments.at(-1)?.args : null;
  return args?.kind === 'ParenArgs' && args.output !== null;
}
