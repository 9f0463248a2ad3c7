import { warning } from '../../../diagnostics/builder.js';
import type { BodyResults } from '../../infer/results.js';
import { headSpanOf } from '../../resolve/index.js';
import { type Expr, type Node, withoutParens } from '../../syntax/ast/index.js';
import { hasDestructor } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';

export const constItemMutation: LateLint = {
  names: ['const_item_mutation'],
  checks: {
    PathExpr(cx, path) {
      const results = cx.resultsAt(path);
      const def = results?.pathOf(path)?.def;
      if (!results || !def?.kind.endsWith('const')) return;
      const user = cx.userOf(path);
      const isReceiver = user?.kind === 'MethodCallExpr' && withoutParens(user.receiver) === path;
      const [first] = results.adjustmentsOf(path);
      const isAutoBorrowed = first?.kind.endsWith('borrow') && first.target.kind === 'ref' && first.target.mutable;
      if (user && ((user.kind === 'BorrowExpr' && user.mutable && !user.raw) || (isReceiver && isAutoBorrowed))) {
        const diagnostic = warning('taking a mutable reference to a `const` item')
          .primary(user.span)
          .note('each usage of a `const` item creates a new temporary')
          .note('the mutable reference will refer to this temporary, not the original `const` item');
        const method = isReceiver ? results.calleeOf(user)?.def : null;
        if (method) diagnostic.note('mutable reference created due to call to this method', headSpanOf(method));
        cx.lint('const_item_mutation', path, diagnostic.note('`const` item defined here', headSpanOf(def)));
      }
      const assignment = assignmentToPartOf(cx, results, path);
      // A destructor could see the change.
      if (!assignment || hasDestructor(cx.types, cx.typeOf(path))) return;
      const diagnostic = warning('attempting to modify a `const` item')
        .primary(assignment.span)
        .note('each usage of a `const` item creates a new temporary; the original `const` item will not be modified');
      cx.lint('const_item_mutation', path, diagnostic.note('`const` item defined here', headSpanOf(def)));
    },
  },
};

function assignmentToPartOf(cx: LateContext, results: BodyResults, place: Expr): Node | null {
  const user = cx.userOf(place);
  if (results.adjustmentsOf(place).length > 0) return null;
  if (user?.kind === 'FieldExpr' || user?.kind === 'IndexExpr') {
    return withoutParens(user.base) === place ? assignmentToPartOf(cx, results, user) : null;
  }
  const isAssignment = user?.kind === 'AssignExpr' || user?.kind === 'CompoundAssignExpr';
  return isAssignment && withoutParens(user.left) === place && place.kind !== 'PathExpr' ? user : null;
}
