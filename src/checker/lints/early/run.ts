import type { RaisedLint, Session } from '../../session/session.js';
import type { Crate, Node } from '../../syntax/ast/index.js';
import { EarlyContext } from '../context.js';
import { LintLevels } from '../levels/levels.js';
import { CrateTree } from '../tree.js';
import { EARLY_LINTS } from './index.js';

/**
 * Reads the lint levels of an expanded crate, and reports node by node what earlier passes raised and what syntax alone
 * shows. From then on, `session.lint` reports at once.
 */
export function runEarlyLints(session: Session, crate: Crate): EarlyContext {
  const tree = new CrateTree(crate);
  const levels = new LintLevels(session, tree);
  const cx = new EarlyContext(session, tree, levels);
  const nodeOf = ({ node, diagnostic }: RaisedLint) => tree.locate(node, diagnostic.primarySpans[0]);
  session.emitLint = (lint) => levels.emit(lint.name, nodeOf(lint), lint.diagnostic);
  session.lintLevel = (name, node) => levels.at(name, tree.locate(node, undefined)).level;

  const buffered = new Map<Node, RaisedLint[]>();
  for (const lint of session.bufferedLints.splice(0)) {
    const node = nodeOf(lint);
    if (!buffered.get(node)?.push(lint)) buffered.set(node, [lint]);
  }
  levels.reportFaults('first');
  levels.reportFlagFaults();
  const check = EARLY_LINTS.start(cx, (name) => levels.mayFire(name));
  for (const node of tree.nodes) {
    levels.reportAttributeFaults(node, 'early');
    check(node);
    const raised = buffered.get(node);
    if (raised) for (const { name, diagnostic } of raised) levels.emit(name, node, diagnostic);
  }
  return cx;
}
