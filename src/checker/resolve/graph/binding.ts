import type { Span } from '../../../source/span.js';
import type { Invocation } from '../../expand/resolver.js';
import { type Def, isAtLeast, type Visibility } from '../def.js';
import { headSpanOf } from '../describe.js';
import { defOfRes, type Res } from '../res.js';
import type { Import } from './import.js';

/** A name's link to what it stands for: a definition, or an import of another binding. */
export interface Binding {
  readonly res: Res;
  readonly visibility: Visibility;
  /** `null` for what is built in. */
  readonly span: Span | null;
  /** The macro call that wrote it. */
  readonly invocation: Invocation | null;
  readonly import: Import | null;
  /** What the import imports. */
  readonly source: Binding | null;
  /** Another glob brings the same name for something else, which is an error only if the name is used. */
  readonly rival: Binding | null;
  readonly hasAmbiguousSource: boolean;
  /** It became ambiguous after it had been passed on as sound, so using it only earns a lint. */
  readonly isTolerated: boolean;
}

export function makeBinding(
  res: Res,
  visibility: Visibility,
  span: Span | null,
  invocation: Invocation | null = null,
): Binding {
  return {
    res,
    visibility,
    span,
    invocation,
    import: null,
    source: null,
    rival: null,
    hasAmbiguousSource: false,
    isTolerated: false,
  };
}

export function builtinBinding(res: Res): Binding {
  return makeBinding(res, 'public', null);
}

/** An import gives no more access than its source has. */
export function importedBinding(source: Binding, by: Import): Binding {
  const widens = !isAtLeast(source.visibility, by.visibility) && !reexportsPrivateCrate(source, by);
  const visibility = widens ? source.visibility : by.visibility;
  if (by.kind === 'glob' && isAtLeast(visibility, by.widestImported ?? visibility)) by.widestImported = visibility;
  return {
    res: source.res,
    visibility,
    span: by.span,
    invocation: by.scope.invocation,
    import: by,
    source,
    rival: null,
    hasAmbiguousSource: isAmbiguous(source),
    isTolerated: false,
  };
}

/** Allowed for now, with a lint. */
export function reexportsPrivateCrate(source: Binding, by: Import): boolean {
  return by.kind === 'single' && by.visibility === 'public' && source.import?.kind === 'extern-crate';
}

/** A binding as other crates see it: they know what it names, but not how it got there. */
export function exportedBinding({ res, visibility }: Pick<Binding, 'res' | 'visibility'>): Binding {
  const def = defOfRes(res);
  return makeBinding(res, visibility, def && !def.unmodelled ? headSpanOf(def) : null);
}

export function defOfBinding(binding: Binding | null | undefined): Def | null {
  return defOfRes(binding?.res);
}

/** Made by a `use` or an `extern crate`, rather than by an attribute. */
export function isWrittenImport(binding: Binding): boolean {
  return binding.import !== null && binding.import.kind !== 'macro-export';
}

export function isCrateBinding(binding: Binding): boolean {
  return binding.import ? binding.import.kind === 'extern-crate' : defOfBinding(binding)?.parent === null;
}

export function isAmbiguous(binding: Binding): boolean {
  return binding.rival !== null || binding.hasAmbiguousSource;
}

export function isSameRes(a: Res, b: Res): boolean {
  return a === b || (a.kind === 'error' && b.kind === 'error');
}
