// Types and paths as messages show them.

import type { Def } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { GenericArgs, Term, TraitRef } from '../core/index.js';
import { sugaredTraitText, traitPathText } from './bounds.js';
import { pathText } from './paths.js';
import { type PathStyle, Printer, type PrintOptions } from './printer.js';
import { termText } from './terms.js';

export { ownArgsWithoutDefaults } from './paths.js';
export type { PathStyle, PrintOptions } from './printer.js';

export function printTerm(cx: TypeContext, term: Term, style: PathStyle = 'trimmed', options?: PrintOptions): string {
  return termText(new Printer(cx, style, options), term);
}

export function printDefPath(cx: TypeContext, def: Def, style: PathStyle = 'trimmed', args: GenericArgs = []): string {
  const inValue = ['function', 'associated-function', 'associated-const', 'constructor'].includes(def.kind);
  return pathText(new Printer(cx, style), def, args, inValue);
}

/** A path as an expression spells it, with `::` before its arguments. */
export function printValuePath(cx: TypeContext, def: Def, args: GenericArgs, options?: PrintOptions): string {
  return pathText(new Printer(cx, 'trimmed', options), def, args, true);
}

/** `Trait<A>`, without its `Self`; if `sugared`, `Fn(A)` for `Fn<(A,)>`. */
export function printTraitPath(cx: TypeContext, bound: TraitRef, style: PathStyle = 'trimmed', sugared = true): string {
  const p = new Printer(cx, style);
  return p.inBinder(bound, (opened) => (sugared ? sugaredTraitText : traitPathText)(p, opened));
}

/** More types than any message has room for. */
const MOST_TYPES_SHOWN = 50;

/** The term with short paths, and with `...` for as many of its later types as it takes to fit in `width`. */
export function printWithin(cx: TypeContext, term: Term, width: number, style: PathStyle = 'trimmed'): string {
  const regular = printTerm(cx, term, style);
  if (regular.length <= width) return regular;
  for (let typeLimit = MOST_TYPES_SHOWN; ; typeLimit--) {
    const short = printTerm(cx, term, 'short', { typeLimit });
    if (short.length <= width || typeLimit === 0) return short;
  }
}
