// What code that runs at compile time may not do.
import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { rootOwnerOf } from '../../infer/index.js';
import type { Def } from '../../resolve/index.js';
import { inferenceIn } from '../../traits/index.js';
import type { Query, TypeContext } from '../../types/index.js';
import type { Body, Operand, Statement } from '../body.js';
import { bodyOf } from '../build/bodies.js';
import { findCallFaults, findHiddenCallFaults, runsAtCompileTime } from './calls.js';
import * as explain from './errors/values.js';
import { HasCell, NeedsDrop } from './properties.js';
import { isIndirect, Taint } from './taint.js';

const obedienceQuery: Query<boolean> = {
  compute(cx, def) {
    const body = bodyOf(cx, def);
    const faults = body ? findFaults(cx, def, body) : [];
    for (const fault of faults) cx.report(fault);
    return body !== null && faults.length === 0;
  },
};

/** Checks a body of the local crate, once. One that only runs with the program has no rules to obey. */
export function obeysConstRules(cx: TypeContext, def: Def): boolean {
  return !def.crate.isLocal || !runsAtCompileTime(def) || isLiteral(def) || cx.ask(obedienceQuery, def);
}

export function isLiteral({ node }: Def): boolean {
  return 'value' in node && node.value?.kind === 'LiteralExpr';
}

function findFaults(cx: TypeContext, def: Def, body: Body): DiagnosticBuilder[] {
  const inference = inferenceIn(cx, rootOwnerOf(def));
  const [drops, cells] = [new NeedsDrop(inference), new HasCell(inference)].map(
    (property) => new Taint(body, property),
  );
  const faults: (DiagnosticBuilder | null)[] = [];
  // These are often the result of another fault, so they are shown only when there is none.
  const borrows: (DiagnosticBuilder | null)[] = [];
  for (const block of body.blocks.filter(({ isCleanup }) => !isCleanup)) {
    for (const taint of [drops, cells]) taint.enter(block);
    for (const statement of block.statements) {
      faults.push(findStatementFault(cx, def, statement), ...findHiddenCallFaults(cx, def, statement));
      borrows.push(findEscapingBorrow(def, body, statement, cells));
      for (const taint of [drops, cells]) taint.assign(statement.place, statement.value);
    }
    const { terminator } = block;
    if (terminator.kind === 'call') faults.push(...findCallFaults(cx, def, terminator));
    if (terminator.kind === 'drop' && drops.mayBeIn(terminator.place))
      faults.push(explain.liveDrop(cx, def, body, terminator.place, terminator.span));
  }
  return (faults.some(Boolean) ? faults : borrows).filter((fault) => fault !== null);
}

const isAddress = ({ type }: Operand): boolean => type.kind === 'pointer' || type.kind === 'fnPointer';

function findStatementFault(cx: TypeContext, def: Def, { place, value, span }: Statement): DiagnosticBuilder | null {
  switch (value.kind) {
    case 'cast':
      return isAddress(value.operand) && place.type.kind === 'int' ? explain.pointerAsInteger(span) : null;
    case 'binary':
      return isAddress(value.left) ? explain.pointerComparison(span) : null;
    case 'not-lowered':
      return value.construct === 'asm' ? explain.inlineAssembly(def, span) : explain.asyncBlock(cx, def, span);
    default:
      return null;
  }
}

function findEscapingBorrow(
  def: Def,
  body: Body,
  { place: { type }, value, span }: Statement,
  cells: Taint,
): DiagnosticBuilder | null {
  if (value.kind !== 'borrow' || isIndirect(value.place) || body.locals[value.place.local].storage !== 'extended')
    return null;
  if (!('mutable' in type && type.mutable)) return cells.isIn(value.place) ? explain.escapingCell(span) : null;
  return def.node.kind === 'StaticItem' && def.node.mutable ? null : explain.escapingMutable(span);
}
