// `yield` and `static` closures, which belong to coroutines.

import { error } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import { explainGate, requireFeature } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { VERBOSE } from '../../session/styles.js';
import { ancestorsOf } from '../ast/ancestors.js';
import {
  type AsyncBlockExpr,
  type ClosureExpr,
  type Crate,
  findAttribute,
  type Node,
  type YieldExpr,
} from '../ast/index.js';

const BODY_OWNERS = new Set(['FnItem', 'ClosureExpr', 'AsyncBlockExpr', 'ConstItem', 'StaticItem', 'AnonConst']);

export function checkYieldPlace(session: Session, crate: Crate, expr: YieldExpr): void {
  const { span } = expr;
  // rustc says this again here, and does not count it as a duplicate. An empty label tells the two apart.
  session.report(explainGate(session, 'yield_expr', span, 'yield syntax is experimental').label(span));
  const owner = ancestorsOf(crate, expr).find(({ kind }) => BODY_OWNERS.has(kind));
  const word = owner && coroutineWordOf(owner);
  if (word === 'async') session.report(error('`async` coroutines are not yet supported', 'E0727').primary(span));
  if (word || (owner?.kind === 'ClosureExpr' && findAttribute(owner.attrs, 'coroutine'))) return;
  const diagnostic = error('`yield` can only be used in `#[coroutine]` closures, or `gen` blocks').primary(span);
  if (owner?.kind === 'FnItem' || owner?.kind === 'ClosureExpr')
    diagnostic.suggest(
      startOf(owner.span),
      '#[coroutine] ',
      'use `#[coroutine]` to make this closure a coroutine',
      VERBOSE,
    );
  session.report(diagnostic);
}

function coroutineWordOf(owner: Node): string | undefined {
  if (owner.kind === 'FnItem') return owner.header.coroutine?.word;
  return 'coroutine' in owner ? owner.coroutine?.word : undefined;
}

export function checkClosureForm(session: Session, node: ClosureExpr | AsyncBlockExpr): void {
  const tracksCaller = findAttribute(node.attrs, 'track_caller');
  if (tracksCaller)
    requireFeature(
      session,
      'closure_track_caller',
      tracksCaller.span,
      '`#[track_caller]` on closures is currently unstable',
    );
  if (node.kind === 'ClosureExpr' && node.static && !findAttribute(node.attrs, 'coroutine'))
    session.report(error('closures cannot be static', 'E0697').primary(node.headSpan));
}
