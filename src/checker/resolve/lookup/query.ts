import type { Span } from '../../../source/span.js';
import type { NodeId } from '../../session/session.js';
import type { Binding } from '../graph/binding.js';
import type { Import, Usage } from '../graph/import.js';
import type { Scope } from '../graph/module.js';

/** The last look-up of a path, when nothing can change any more: it records uses, and notes errors to report. */
export interface FinalUse {
  readonly node: NodeId;
  readonly span: Span;
  /** For an import, the whole tree of its `use`; for a qualified path, its trait. */
  readonly rootSpan?: Span;
  /** A private name is simply not found. */
  readonly hidesPrivate?: boolean;
  readonly usage?: Usage;
  /** Outside imports and macro paths, an inner name may shadow an outer one whatever their origins. */
  readonly late?: boolean;
}

export interface Query {
  readonly scope: Scope;
  readonly final: FinalUse | null;
  /** The import being resolved, which cannot supply its own source. */
  readonly ignoredImport?: Import;
  readonly ignoredBinding?: Binding | null;
}

/** `null`: there is no such name, and never will be. `undetermined`: an import or a macro may yet define it. */
export type Lookup = Binding | null | 'undetermined';

export function bindingOf(lookup: Lookup): Binding | null {
  return lookup === 'undetermined' ? null : lookup;
}
