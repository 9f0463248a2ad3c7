// The lints `arithmetic_overflow` and `unconditional_panic`: checks that fail whatever the body is called with.
// Without generating code, rustc looks for them only in `const fn` and in associated constants.
import { error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { walk } from '../../syntax/ast/index.js';
import { limitsOf, type Type, type TypeContext, wrapTo } from '../../types/index.js';
import { type BasicBlock, type Check, operandsOf, successorsOf, type Terminator } from '../body.js';
import { bodyOf } from '../build/bodies.js';
import { describeFailedCheck } from '../failed-checks.js';
import { isUndefined, KnownValues, OPERATIONS, type Value, type ValueOfConstant } from './values.js';

/** Also asks for the value of each constant that the body is seen to use, which may turn out to have an error. */
export function lintKnownPanics(cx: TypeContext, def: Def, valueOfConstant: ValueOfConstant): void {
  const body = bodyOf(cx, def);
  if (!body) return;
  const constants = new Map<unknown, Value>();
  const values = new KnownValues(body, (constant) => {
    if (!constants.has(constant)) constants.set(constant, valueOfConstant(constant));
    return constants.get(constant) ?? 'unsure';
  });
  const reached = new Set([body.blocks[0]]);
  for (const block of body.blocks) {
    if (!reached.has(block)) continue;
    const { statements, terminator } = block;
    for (const operand of [...statements.map(({ value }) => value), terminator].flatMap(operandsOf))
      if (operand.kind === 'named') values.of(operand);
    // rustc evaluates an assigned constant a second time, and so repeats its note.
    for (const { value } of statements)
      if (value.kind === 'use' && value.operand.kind === 'named') valueOfConstant(value.operand);
    if (terminator.kind === 'check') lintCheck(cx, def, terminator.check, terminator.span, values);
    for (const next of possibleSuccessors(terminator, values)) reached.add(next);
  }
}

/** None, if rustc may know the way that we do not. */
function possibleSuccessors(terminator: Terminator, values: KnownValues): BasicBlock[] {
  if (terminator.kind !== 'switch') return successorsOf(terminator);
  const value = values.of(terminator.operand);
  if (typeof value !== 'bigint') return value === 'runtime' ? successorsOf(terminator) : [];
  return [terminator.cases.find(([tested]) => tested === value)?.[1] ?? terminator.otherwise];
}

function lintCheck(cx: TypeContext, def: Def, check: Check, span: Span, known: KnownValues): void {
  const operands = operandsOf(check);
  const types = operands.map(({ type }) => type);
  const values = operands
    .map((operand) => known.of(operand))
    .map((value) => (typeof value === 'bigint' ? value : null));
  if (!fails(check, types[0], values)) return;
  const isOverflow = check.kind === 'negation' || (check.kind === 'arithmetic' && !'/%'.includes(check.operator));
  const [lint, message] = isOverflow
    ? ['arithmetic_overflow', 'this arithmetic operation will overflow']
    : ['unconditional_panic', 'this operation will panic at runtime'];
  let { id } = def.node;
  walk(def.node, (node) => {
    if (node.span === span) id = node.id;
  });
  cx.session.lint(lint, id, error(message).primary(span, describeFailedCheck(cx, { check, types, values })));
}

function fails(check: Check, type: Type, [a, b]: readonly (bigint | null)[]): boolean {
  if (check.kind === 'bounds') return a !== null && b !== null && a >= b;
  if (type.kind !== 'int') return false;
  if (check.kind === 'negation') return a === limitsOf(type).min;
  if (b === null) return false;
  if (isUndefined(check.operator, type, b)) return true;
  if (a === null || check.operator === '<<' || check.operator === '>>') return false;
  const exact = BigInt(OPERATIONS[check.operator === '%' ? '/' : check.operator](a, b));
  return wrapTo(type, exact) !== exact;
}
