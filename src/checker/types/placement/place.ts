import type { Resolutions } from '../../resolve/index.js';
import type { Session } from '../../session/session.js';
import type { Node } from '../../syntax/ast/index.js';

/** Where a node stands. */
export interface Place {
  readonly session: Session;
  readonly resolutions: Resolutions;
  /** From the crate down to the node's parent. */
  readonly around: Node[];
}
