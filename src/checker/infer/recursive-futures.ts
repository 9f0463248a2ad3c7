// A future holds the futures that it awaits, so it may not await itself without a pointer in between.

import { type DiagnosticBuilder, error, note } from '../../diagnostics/builder.js';
import type { Span } from '../../source/span.js';
import { inlineTypes } from '../items/index.js';
import { type Def, headSpanOf } from '../resolve/index.js';
import { type Node, walkBody } from '../syntax/ast/index.js';
import { causeAt, Inference, normalizeFully, paramEnvOf } from '../traits/index.js';
import type { Query, Type, TypeContext } from '../types/index.js';
import { bodyResultsOf } from './queries.js';
import type { BodyResults } from './results.js';

/** One `.await`, in the `async` function or block `future`, of a value that holds the future `awaited`. */
interface Wait {
  readonly future: Def;
  readonly span: Span;
  readonly awaited: Def;
}

/** The futures that have been looked at, so that each cycle is reported once. */
const visitedQuery: Query<Set<Def>> = { compute: () => new Set() };

export function checkRecursiveFutures(cx: TypeContext, { owner, impliedTypes }: BodyResults): void {
  if (impliedTypes.size === 0) return;
  const visited = cx.ask(visitedQuery, cx.program.local.root);
  const path: Wait[] = [];
  const visit = (future: Def): void => {
    const start = path.findIndex((wait) => wait.future === future);
    if (start >= 0) cx.report(explainRecursiveFuture(path.slice(start)));
    if (visited.has(future) || !future.crate.isLocal) return;
    visited.add(future);
    const waits = waitsIn(cx, future);
    for (const wait of waits.filter(
      ({ awaited }, index) => waits.findIndex((other) => other.awaited === awaited) === index,
    )) {
      path.push(wait);
      visit(wait.awaited);
      path.pop();
    }
  };
  walkBody(owner.node, (node) => {
    if (startsFuture(node)) visit(owner.resolutions.defOf(node));
  });
}

function startsFuture(node: Node): boolean {
  return node.kind === 'AsyncBlockExpr' || (node.kind === 'FnItem' && node.header.coroutine !== null);
}

function waitsIn(cx: TypeContext, future: Def): Wait[] {
  const body = bodyResultsOf(cx, future);
  const waits: Wait[] = [];
  if (body.hasErrors) return waits;
  const inference = new Inference(cx, paramEnvOf(cx, body.owner));
  walkBody(future.node, (node) => {
    const type = node.kind === 'AwaitExpr' ? body.impliedTypes.get(node.id) : null;
    for (const awaited of type ? futuresHeldBy(inference, type, new Set()) : [])
      waits.push({ future, span: node.span, awaited });
    return node === future.node || (node.kind !== 'AsyncBlockExpr' && node.kind !== 'ClosureExpr');
  });
  return waits;
}

function futuresHeldBy(inference: Inference, held: Type, revealed: Set<Def>): Def[] {
  const { cx } = inference;
  const normal = normalizeFully(inference, held, causeAt(cx.program.syntax.span)) ?? cx.error;
  return inlineTypes(cx, normal).flatMap((type) => {
    if (type.kind === 'coroutine') return [type.def];
    if (type.kind !== 'opaque' || !type.def.crate.isLocal || revealed.has(type.def)) return [];
    return futuresHeldBy(inference, cx.typeOf(type.def, type.args), revealed.add(type.def));
  });
}

function explainRecursiveFuture([first, ...rest]: readonly Wait[]): DiagnosticBuilder {
  const nounOf = ({ node }: Def): string => (node.kind === 'FnItem' ? 'async fn' : 'async block');
  const diagnostic = error(`recursion in an ${nounOf(first.future)} requires boxing`, 'E0733')
    .primary(headSpanOf(first.future))
    .label(first.span, 'recursive call here');
  for (const { future, span } of rest) {
    diagnostic.child(
      note(`which leads to this ${nounOf(future)}`)
        .primary(headSpanOf(future))
        .label(span, '...leading to this recursive call'),
    );
  }
  if (first.future.node.kind !== 'FnItem') return diagnostic;
  return diagnostic.note(
    'a recursive `async fn` call must introduce indirection such as `Box::pin` to avoid an infinitely sized future',
  );
}
