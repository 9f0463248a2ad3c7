import { warning } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { subpatternsOf } from '../../infer/syntax.js';
import { CERTAIN, CERTAIN_INLINE } from '../../session/styles.js';
import { type AssignExpr, type Expr, type LetStatement, type Pattern, withoutParens } from '../../syntax/ast/index.js';
import { spanUntil } from '../../syntax/spans.js';
import type { LateContext, LateLint } from '../late-context.js';
import { contentOf, isStdType, needsDrop } from '../type-facts.js';

const GUARDS = ['MutexGuard', 'RwLockReadGuard', 'RwLockWriteGuard'];

export const letUnderscore: LateLint = {
  names: ['let_underscore_drop', 'let_underscore_lock'],
  checks: {
    LetStatement(cx, statement) {
      if (statement.init) checkPattern(cx, statement, statement.pattern, statement.init);
    },
    AssignExpr(cx, assignment) {
      const pattern = cx.resultsAt(assignment)?.destructurings.get(assignment.id)?.pattern;
      if (pattern) checkPattern(cx, assignment, pattern, assignment.right);
    },
  },
};

function checkPattern(
  cx: LateContext,
  site: LetStatement | AssignExpr,
  whole: Pattern,
  value: Expr,
  pattern = whole,
): void {
  for (const part of subpatternsOf(pattern)) checkPattern(cx, site, whole, value, part);
  const results = pattern.kind === 'WildcardPattern' ? cx.resultsAt(site) : null;
  const type = results?.typeOf(pattern);
  const isWhole = pattern === whole;
  const isPlaceholder = results?.destructurings.get(site.id)?.parts.some(({ placeholder }) => placeholder === pattern);
  // `let _ = place;` neither moves nor drops.
  if (!type || isPlaceholder || (isWhole && isPlaceExpr(cx, value))) return;
  const guard = isStdType(type, 'Result') ? contentOf(type) : type;
  const isLock = guard?.kind === 'adt' && guard.def.crate.isStd && GUARDS.includes(guard.def.name);
  if (!isLock && (!isWhole || cx.isAllowed('let_underscore_drop', site) || !needsDrop(cx, type, site))) return;

  const diagnostic = isLock
    ? warning('non-binding let on a synchronization lock').primary(
        pattern.span,
        'this lock is not assigned to a binding and is immediately dropped',
      )
    : warning('non-binding let on a type that has a destructor').primary(site.span);
  const bind = 'consider binding to an unused variable to avoid immediately dropping the value';
  if (site.kind === 'LetStatement') diagnostic.suggest(pattern.span, '_unused', bind, CERTAIN);
  else if (isWhole) diagnostic.suggest(pattern.span, 'let _unused', bind, CERTAIN);
  else diagnostic.help(bind, pattern.span);
  const dropping = [
    { span: spanUntil(site.span, value.span), replacement: 'drop(' },
    { span: endOf(value.span), replacement: ')' },
  ];
  if (isWhole) diagnostic.suggestEdits(dropping, 'consider immediately dropping the value', CERTAIN_INLINE);
  else diagnostic.help('consider immediately dropping the value using `drop(..)` after the `let` statement');
  cx.lint(isLock ? 'let_underscore_lock' : 'let_underscore_drop', site, diagnostic);
}

function isPlaceExpr(cx: LateContext, written: Expr): boolean {
  const expr = withoutParens(written);
  const named = cx.namedBy(expr);
  if (named) return named.kind === 'static';
  return (
    ['PathExpr', 'FieldExpr', 'IndexExpr'].includes(expr.kind) || (expr.kind === 'UnaryExpr' && expr.operator === '*')
  );
}
