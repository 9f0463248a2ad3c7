import { error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { Has, has, type Term } from '../core/index.js';
import { type Lowering, reject } from './lowering.js';

/** The return type of a function pointer, or the value that a bound gives to the associated type `item`. */
interface Output {
  readonly span: Span;
  readonly item: Def | null;
}

/** Checks that the inputs of a binder determine each of its lifetimes that the output uses. */
export function checkOutputLifetimes(
  lx: Lowering,
  binder: readonly Def[],
  inputs: readonly Term[],
  output: Term,
  { span, item }: Output,
): void {
  for (const lifetime of binder) {
    if (!uses(output, lifetime, true) || inputs.some((input) => uses(input, lifetime, false))) continue;
    const name = lifetime.name === "'_" ? 'an anonymous lifetime' : `lifetime \`${lifetime.name}\``;
    const diagnostic = item
      ? error(
          `binding for associated type \`${item.name}\` references ${name}, which does not appear in the trait input types`,
          'E0582',
        )
      : error(`return type references ${name}, which is not constrained by the fn input types`, 'E0581');
    if (lifetime.name === "'_") {
      diagnostic.note('lifetimes appearing in an associated or opaque type are not considered constrained');
      diagnostic.note('consider introducing a named lifetime parameter');
    }
    reject(lx, diagnostic.primary(span));
  }
}

function uses(term: Term, lifetime: Def, withinAliases: boolean): boolean {
  if (term.kind === 'free') return term.bound.def === lifetime;
  if (!has(term, Has.FreeRegion) || (term.kind === 'projection' && !withinAliases)) return false;
  return term.parts.some((part) => uses(part, lifetime, withinAliases));
}
