import { type Block, type BlockExpr, type LetStatement, tailOf } from '../../syntax/ast/index.js';
import type { Place } from '../body.js';
import { Scope } from '../graph.js';
import { bindOr, declareVariable, declareVariables, plainVariableOf } from './bindings.js';
import type { Builder } from './builder.js';
import { extendPlace, extendTemporaries, refBindingsIn } from './extended.js';
import { lowerDiscarded, lowerInto, lowerScrutinee } from './values.js';

export function lowerBlockExpr(b: Builder, destination: Place, expr: BlockExpr): void {
  const end = b.newExit();
  b.breakables.set(expr.id, { result: destination, end, again: end });
  lowerBlock(b, destination, expr.block);
  if (expr.label) b.goto(end.block, end.block);
}

export function lowerBlock(b: Builder, destination: Place, block: Block): void {
  const tail = tailOf(block);
  const scope = new Scope(false);
  b.inScope(scope, () => {
    for (const statement of block.statements) {
      if (statement.kind === 'LetStatement') b.at(statement, () => lowerLet(b, statement, scope));
      else if (statement.kind === 'ExprStatement' && statement.expr !== tail)
        b.at(statement, () => lowerDiscarded(b, statement.expr));
    }
    // Before edition 2024, the temporaries of the last expression outlive the block's variables.
    if (tail) b.inScope(new Scope(b.isEdition2024(block)), () => lowerInto(b, destination, tail));
  });
}

function lowerLet(b: Builder, { pattern, init, else: otherwise }: LetStatement, scope: Scope): void {
  if (!init) return declareVariables(b, pattern, scope);
  extendTemporaries(b, init, scope);
  if (refBindingsIn(pattern).length > 0) extendPlace(b, init, scope);
  const variable = plainVariableOf(b, pattern);
  if (variable) {
    const place = declareVariable(b, variable);
    b.withTemporaries(() => {
      lowerInto(b, place, init);
      b.own(place, scope);
    });
    return;
  }
  const mismatch = otherwise && b.newExit();
  b.withTemporaries(() => bindOr(b, pattern, lowerScrutinee(b, init, [pattern]), scope, mismatch));
  if (!otherwise || !mismatch) return;
  const matched = b.current;
  b.current = mismatch.block;
  b.withTemporaries(() => lowerBlock(b, b.newLocal(b.cx.never), otherwise));
  b.current = matched;
}
