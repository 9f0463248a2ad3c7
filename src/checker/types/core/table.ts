import type { Def } from '../../resolve/def.js';
import { Has, sameTerms, type Term } from './term.js';

/** What tells a term from others of its kind, besides its definition and its parts. */
type Detail = number | string | bigint;

interface Entry {
  readonly term: Term;
  readonly def: Def | null;
  readonly detail: Detail;
  readonly next: Entry | undefined;
}

/** The terms that mention only std. One is kept for many checks. */
export class SharedTerms {
  readonly entries = new Map<number, Entry>();
  count = 0;
}

/** Keeps a hash within the integers that V8 does not box. */
const HASH_MASK = 0x3fffffff;

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashDetail(detail: Detail): number {
  if (typeof detail === 'number') return detail;
  return typeof detail === 'string' ? detail.length : Number(BigInt.asIntN(32, detail));
}

/** Finds the one copy of each term. Shared terms get even ids, and those of this check odd ones. */
export class TermTable {
  readonly #shared: SharedTerms;
  readonly #entries = new Map<number, Entry>();
  #count = 0;

  constructor(shared: SharedTerms) {
    this.#shared = shared;
  }

  /** `draft` comes with its own `flags` and `escapes`; those of its parts are added here. */
  intern<T extends Term>(draft: T, def: Def | null, detail: Detail): T {
    const { kind, parts } = draft;
    let flags = def && !def.crate.isStd ? draft.flags | Has.Local : draft.flags;
    let hash = mix(mix(kind.length, hashDetail(detail)), def ? def.id : 0);
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at];
      flags |= part.flags;
      hash = mix(hash, part.id);
    }
    hash &= HASH_MASK;

    const isLocal = (flags & Has.Local) !== 0;
    const entries = isLocal ? this.#entries : this.#shared.entries;
    const first = entries.get(hash);
    for (let entry = first; entry; entry = entry.next) {
      const { term } = entry;
      if (entry.def === def && entry.detail === detail && term.kind === kind && sameTerms(term.parts, parts)) {
        return term as T;
      }
    }

    const fresh: { id: number; flags: number; escapes: number } = draft;
    fresh.id = isLocal ? 2 * this.#count++ + 1 : 2 * this.#shared.count++;
    fresh.flags = flags;
    fresh.escapes = reachOf(draft);
    entries.set(hash, { term: draft, def, detail, next: first });
    return draft;
  }
}

export function isBinder(term: Term): boolean {
  return term.sort === 'signature' || term.sort === 'predicate';
}

function reachOf(term: Term): number {
  let reach = term.escapes;
  for (const part of term.parts) reach = Math.max(reach, part.escapes);
  return reach > 0 && isBinder(term) ? reach - 1 : reach;
}
