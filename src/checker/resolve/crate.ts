import type { Session } from '../session/session.js';
import type { Node } from '../syntax/ast/index.js';
import { Def } from './def.js';
import { Resolutions } from './resolutions.js';

export type CrateOrigin = 'local' | 'auxiliary' | 'std';

export class Crate {
  /** Unique among the crates of a check. Those of std come first. */
  readonly index: number;
  name: string;
  readonly session: Session;
  /** The crate being checked. */
  readonly isLocal: boolean;
  /** `core`, `alloc` or `std`, which outlive a check and must hold nothing of it. */
  readonly isStd: boolean;
  /** In the order of their creation. For std, those that have been needed so far. */
  readonly defs: Def[] = [];
  readonly root: Def;
  /** Complete unless this is a crate of std: prefer `Def.resolutions`. */
  readonly resolutions = new Resolutions();
  /** The resolution that is still to do, in a crate of std. */
  readonly deferredSignatures = new Map<Def, () => void>();
  readonly deferredBodies = new Map<Def, () => void>();

  constructor(index: number, name: string, origin: CrateOrigin, session: Session, rootNode: Node) {
    this.index = index;
    this.name = name;
    this.session = session;
    this.isLocal = origin === 'local';
    this.isStd = origin === 'std';
    this.root = new Def('module', name, rootNode, null, this);
  }
}
