// The traits that the language implements itself.

import type { Def } from '../../../resolve/index.js';
import {
  discriminantTypeOf,
  langNameOf,
  type ProjectionType,
  selfTypeOf,
  type TraitRef,
  type Type,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation } from '../../obligation.js';
import { type Candidate, TRIVIAL } from '../candidate.js';
import { HOLDS, type Step } from '../step.js';
import { callRule } from './calls.js';
import { copyRule, metadataOf, sizedRule } from './structural.js';
import { unsizeRule } from './unsize.js';

export interface BuiltinRule {
  /** The trait has no written impls. */
  readonly isExclusive?: boolean;
  candidates(inference: Inference, goal: TraitRef): readonly Candidate[] | 'ambiguous';
  /** The conditions of a `builtin` candidate. The goal binds no regions. */
  confirm(inference: Inference, goal: Obligation<TraitRef>): Step;
  /** An associated type, not yet normalised: `alias` itself if it is rigid, `null` if it is not known yet. */
  project?(inference: Inference, alias: ProjectionType): Type | null;
}

export function builtinRuleFor(trait: Def): BuiltinRule | null {
  const name = langNameOf(trait);
  switch (name) {
    case 'sized':
      return sizedRule;
    case 'copy':
    case 'clone':
      return copyRule;
    case 'unsize':
      return unsizeRule;
    case 'fn':
    case 'fn_mut':
    case 'fn_once':
    case 'async_fn':
    case 'async_fn_mut':
    case 'async_fn_once':
      return callRule;
    default:
      return (name && UNCONDITIONAL.get(name)) || null;
  }
}

function unconditional(applies: (self: Type) => boolean, project?: BuiltinRule['project']): BuiltinRule {
  return { candidates: (_, goal) => (applies(selfTypeOf(goal)) ? [TRIVIAL] : []), confirm: () => HOLDS, project };
}

const UNCONDITIONAL: ReadonlyMap<string, BuiltinRule> = new Map([
  ['tuple_trait', unconditional((self) => self.kind === 'tuple')],
  ['fn_ptr_trait', unconditional((self) => self.kind === 'fnPointer')],
  ['destruct', unconditional(() => true)],
  [
    'future_trait',
    unconditional(
      (self) => self.kind === 'coroutine',
      (_, alias) => outputOf(selfTypeOf(alias)),
    ),
  ],
  [
    'pointee_trait',
    unconditional(
      () => true,
      (inference, alias) => metadataOf(inference, alias),
    ),
  ],
  ['discriminant_kind', unconditional(() => true, discriminantOf)],
]);

function outputOf(future: Type): Type | null {
  return future.kind === 'coroutine' ? future.output : null;
}

function discriminantOf({ cx }: Inference, alias: ProjectionType): Type {
  const self = selfTypeOf(alias);
  if (self.kind === 'param' || self.kind === 'projection' || self.kind === 'opaque') return alias;
  return self.kind === 'adt' && self.def.kind === 'enum' ? discriminantTypeOf(cx, self.def) : cx.ints.u8;
}
