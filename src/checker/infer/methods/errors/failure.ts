import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Expr, MethodCallExpr, Node } from '../../../syntax/ast/index.js';
import type { Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { isSameNode } from '../../syntax.js';
import type { Candidate, Search, Step, Unsatisfied } from '../search.js';

export { CERTAIN, VERBOSE } from '../../../session/styles.js';

/** A search that picked nothing. */
export interface Failure {
  readonly search: Search;
  readonly steps: readonly Step[];
  readonly receiver: Type;
  /** The method call, or the expression or pattern that holds the path. */
  readonly site: Node;
  readonly expected: Type | null;
}

/** An E0599 that is being put together. */
export interface Missing extends Failure {
  readonly bx: BodyContext;
  readonly name: string;
  readonly call: MethodCallExpr | null;
  /** `method`, `function or associated item` and so on. */
  readonly noun: string;
  readonly functions: readonly Candidate[];
  readonly unsatisfied: readonly Unsatisfied[];
  readonly diagnostic: DiagnosticBuilder;
}

/** The arguments in parentheses, if the item is called. */
export function argumentsOf({ search, site }: Failure): readonly Expr[] | null {
  if (site.kind === 'MethodCallExpr') return site.args;
  const parent = search.bx.parents.of(site);
  return parent?.kind === 'CallExpr' && isSameNode(parent.callee, site) ? parent.args : null;
}
