import type { TypeContext } from '../context.js';
import { type Binder, type ConstVariable, isHigherRanked, openBinder, type TypeVariable, walk } from '../core/index.js';

/**
 * - `trimmed`: a name alone if no other item has it, and otherwise its full path.
 * - `full`: the path by which the local crate can reach it.
 * - `short`: a name alone, always.
 * - `defined`: the path where it is defined, with impls shown by their place, so that no type has to be computed.
 */
export type PathStyle = 'trimmed' | 'full' | 'short' | 'defined';

export interface PrintOptions {
  /** How many types to print before the rest become `...`. */
  readonly typeLimit?: number;
  /** What to show for a variable, in place of `_`. */
  readonly nameVariable?: (variable: TypeVariable | ConstVariable) => string | null;
}

/** Bounds the output for a type that has grown exponentially. */
const DEFAULT_TYPE_LIMIT = 1 << 14;

/** The state of printing one term. */
export class Printer {
  readonly cx: TypeContext;
  readonly style: PathStyle;
  readonly options: PrintOptions;
  typesLeft: number;
  /** The lifetime names that are written in the outermost binder, while inside one. */
  #written: readonly string[] | null = null;

  constructor(cx: TypeContext, style: PathStyle, options: PrintOptions = {}) {
    this.cx = cx;
    this.style = style;
    this.options = options;
    this.typesLeft = options.typeLimit ?? DEFAULT_TYPE_LIMIT;
  }

  /** Names the lifetimes that `binder` binds, and puts `for<'a>` before what `print` makes of its contents. */
  inBinder<T extends Binder>(binder: T, print: (opened: T) => string): string {
    if (!isHigherRanked(binder)) return print(binder);
    if (this.style === 'short') return print(openBinder(this.cx, binder, () => this.cx.erasedRegion));
    const outer = this.#written;
    const written =
      outer ?? walk(binder).flatMap((term) => (term.sort === 'region' && 'name' in term ? [term.name] : []));
    const taken = new Set(written);
    const names: string[] = [];
    const opened = openBinder(this.cx, binder, (region) => {
      const name = region.name === "'_" ? unusedLifetimeName(taken) : region.name;
      taken.add(name);
      names.push(name);
      return this.cx.regionParam(0, name, null);
    });
    this.#written = written;
    const text = print(opened);
    this.#written = outer;
    return `for<${names.join(', ')}> ${text}`;
  }
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function unusedLifetimeName(taken: ReadonlySet<string>): string {
  for (let index = 0; ; index++) {
    const name = `'${LETTERS[index] ?? `z${index - LETTERS.length}`}`;
    if (!taken.has(name)) return name;
  }
}
