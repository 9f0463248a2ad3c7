// What code that runs at compile time may not do.
import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { rootOwnerOf } from '../../infer/index.js';
import type { Def } from '../../resolve/index.js';
import { inferenceIn } from '../../traits/index.js';
import { isLangItem, type Query, type Type, type TypeContext } from '../../types/index.js';
import type { Body, Statement, Terminator } from '../body.js';
import { bodyOf } from '../build/bodies.js';
import * as explain from './errors.js';
import { HasCell, NeedsDrop } from './properties.js';
import { isIndirect, Taint } from './taint.js';

function runsAtCompileTime({ kind, node }: Def): boolean {
  return node.kind === 'FnItem'
    ? node.header.const !== null && !node.header.coroutine
    : kind === 'static' || kind.endsWith('const');
}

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
      faults.push(findStatementFault(def, statement));
      borrows.push(findEscapingBorrow(def, body, statement, cells));
      for (const taint of [drops, cells]) taint.assign(statement.place, statement.value);
    }
    const { terminator } = block;
    if (terminator.kind === 'call') faults.push(findCallFault(cx, def, terminator));
    if (terminator.kind === 'drop' && drops.mayBeIn(terminator.place))
      faults.push(explain.liveDrop(cx, def, body, terminator.place, terminator.span));
  }
  return (faults.some(Boolean) ? faults : borrows).filter((fault) => fault !== null);
}

function findStatementFault(def: Def, { place: { type }, value, span }: Statement): DiagnosticBuilder | null {
  const isAddress =
    value.kind === 'cast' && (value.operand.type.kind === 'pointer' || value.operand.type.kind === 'fnPointer');
  if (isAddress && type.kind === 'int') return explain.pointerAsInteger(span);
  const isFormatted =
    value.kind === 'aggregate' && type.kind === 'adt' && type.def.crate.isStd && type.def.name === 'Options';
  return isFormatted ? explain.formatting(def, span) : null;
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

function findCallFault(
  cx: TypeContext,
  caller: Def,
  { callee: { type }, args, span }: Extract<Terminator, { kind: 'call' }>,
): DiagnosticBuilder | null {
  if (type.kind !== 'fnDef') return explain.pointerCall(caller, span);
  const { def } = type;
  if (def.kind === 'constructor') return null;
  if (!runsAtCompileTime(def)) return explain.nonConstCall(cx, caller, type, span);
  const depth = isLangItem(def, 'begin_panic') ? 1 : isLangItem(def, 'panic_display') ? 2 : 0;
  return depth > 0 && !isStrBehind(args[0].type, depth) ? explain.panicWithoutStr(span) : null;
}

function isStrBehind(type: Type, references: number): boolean {
  return references === 0 ? type.kind === 'str' : type.kind === 'ref' && isStrBehind(type.pointee, references - 1);
}
