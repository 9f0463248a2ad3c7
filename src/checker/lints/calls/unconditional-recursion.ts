import { warning } from '../../../diagnostics/builder.js';
import type { BodyResults } from '../../infer/results.js';
import { headSpanOf } from '../../resolve/index.js';
import type { Expr } from '../../syntax/ast/index.js';
import { eraseRegions } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { resolveCallee } from '../type-facts.js';
import { type Flow, type FlowBlock, spread } from '../variables/flow.js';

/** Raises the lint if every path through a function calls the function again. */
export function checkRecursion(cx: LateContext, results: BodyResults, flow: Flow): void {
  const { owner } = results;
  const calls = flow.calls.filter(({ node }) => isSelfCall(cx, results, node));
  if (calls.length === 0) return;
  const recursing = new Set(calls.map(({ block }) => block));
  const reached = recursing.has(flow.entry)
    ? new Set<FlowBlock>()
    : spread([flow.entry], 'successors', (block) => recursing.has(block));
  reached.add(flow.entry);
  const passable = [...reached].filter((block) => !recursing.has(block));
  const loops = (block: FlowBlock) => spread([block], 'successors', (next) => recursing.has(next)).has(block);
  if (passable.some((block) => block.successors.length === 0 || loops(block))) return;

  const head = headSpanOf(owner);
  const diagnostic = warning('function cannot return without recursing').primary(
    head,
    'cannot return without recursing',
  );
  for (const block of reached) {
    const first = calls.find((call) => call.block === block);
    if (first)
      diagnostic.label(
        first.node.kind === 'IndexExpr' ? first.node.bracketsSpan : first.node.span,
        'recursive call site',
      );
  }
  cx.lint(
    'unconditional_recursion',
    owner.node,
    diagnostic.help('a `loop` may express intention better if this is on purpose'),
  );
}

function isSelfCall(cx: LateContext, results: BodyResults, call: Expr): boolean {
  const { owner } = results;
  const named = call.kind === 'CallExpr' ? results.typeOf(call.callee) : null;
  const callee = named?.kind === 'fnDef' ? named : results.calleeOf(call);
  if (call.kind === 'MethodCallExpr' && derefsItself(cx, results, call.receiver)) return true;
  if (callee?.def.name !== owner.name) return false;
  if (owner.parent?.kind !== 'trait') return resolveCallee(cx, callee, call) === owner;
  // With other arguments, an impl may have its own version of a provided method.
  return (
    callee.def === owner &&
    cx.types.identityArgs(owner.parent).every((arg, at) => arg.sort === 'region' || arg === callee.args[at])
  );
}

/** A receiver in `Deref::deref` that is dereferenced by that very impl. */
function derefsItself(cx: LateContext, results: BodyResults, receiver: Expr): boolean {
  const { name, parent } = results.owner;
  if (parent?.kind !== 'impl' || (name !== 'deref' && name !== 'deref_mut')) return false;
  const steps = results.adjustmentsOf(receiver);
  const wanted = name === 'deref' ? 'overloaded-deref' : 'overloaded-deref-mut';
  const self = eraseRegions(cx.types, cx.types.typeOf(parent));
  return steps.some(({ kind }, at) => kind === wanted && (steps[at - 1]?.target ?? results.typeOf(receiver)) === self);
}
