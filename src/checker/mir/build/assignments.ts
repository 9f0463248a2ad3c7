import type { Destructuring } from '../../infer/index.js';
import { lowerPattern, type TypedPattern } from '../../matches/index.js';
import { type AssignExpr, type Expr, NONE } from '../../syntax/ast/index.js';
import { Scope } from '../graph.js';
import type { Builder } from './builder.js';
import { followTree } from './decisions.js';
import { lowerOperand, lowerPlace } from './values.js';

export function lowerAssignment(b: Builder, expr: AssignExpr): void {
  const destructuring = b.results.destructurings.get(expr.id);
  if (destructuring) destructure(b, expr.right, destructuring);
  else overwrite(b, expr.left, expr.right);
}

function overwrite(b: Builder, target: Expr, value: Expr): void {
  const operand = lowerOperand(b, value);
  const place = lowerPlace(b, target);
  if (place.type.kind !== 'ref' && !b.isCopy(place.type)) b.perform({ kind: 'drop', place }, target.span);
  b.use(place, operand);
}

/** Every part is taken out of the value before any is assigned. */
function destructure(b: Builder, value: Expr, { pattern, parts }: Destructuring): void {
  const placeholderAt = (typed: TypedPattern) =>
    typed.kind === 'wildcard' && parts.find(({ placeholder }) => placeholder.span === typed.span)?.placeholder;
  const markParts = (typed: TypedPattern): TypedPattern => ({
    ...typed,
    binds: !!placeholderAt(typed),
    fields: typed.fields?.map((field) => field && markParts(field)),
  });
  const scope = new Scope(true);
  b.inScope(scope, () => {
    const whole = lowerPlace(b, value);
    const typed = lowerPattern(b.mx, pattern, whole.type);
    const matched = b.newBlock();
    followTree(b, whole, typed ? [{ pattern: markParts(typed) }] : [], null, ({ bindings }) => {
      for (const { pattern: part, place } of bindings) {
        const taken = b.own(b.newLocal(place.type), scope);
        b.use(taken, b.consume(place));
        b.placeholders.set((placeholderAt(part) || pattern).id, taken);
      }
      b.goto(matched);
    });
    b.current = matched;
    for (const { placeholder, place } of parts)
      overwrite(b, place, { kind: 'UnderscoreExpr', id: placeholder.id, span: place.span, attrs: NONE });
  });
}
