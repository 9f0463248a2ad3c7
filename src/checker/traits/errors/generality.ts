// A bound asks for every lifetime, and the impl or the closure that meets it is good for only one.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import {
  printTraitPath,
  type Region,
  selfTypeOf,
  type Term,
  type TraitRef,
  type TypeContext,
} from '../../types/index.js';
import { mapRegions, type Shortfall } from '../generality.js';

export function explainShortfall(
  cx: TypeContext,
  { wanted, given, anys, one }: Shortfall,
  span: Span,
): DiagnosticBuilder {
  const isClosure = selfTypeOf(wanted).kind === 'closure';
  const first = isClosure ? 1 : 0;
  const anyNames = new Map(anys.map((region, index) => [region, `'${first + index}`]));
  const oneName = `'${first + anys.length}`;
  const oneNames = new Map(one ? [[one, oneName]] : []);
  const goal = naming(cx, wanted, isClosure ? new Map([...anyNames, ...oneNames]) : anyNames);
  const actual = naming(cx, given, oneNames);
  const isAboutSelf = naming(cx, given, new Map()).args[0] !== actual.args[0];
  const isSameSelf = isClosure || (selfTypeOf(wanted) === selfTypeOf(given) && !isAboutSelf);

  const quoted = [...anyNames.values()].map((name) => `\`${name}\``);
  const forAny = ['', `, for any lifetime ${quoted[0]}...`, `, for any two lifetimes ${quoted.join(' and ')}...`];
  const demand =
    !isSameSelf && (isAboutSelf || anys.length === 0)
      ? `${traitText(cx, goal)} would have to be implemented for the type ${selfText(cx, goal)}`
      : `${selfText(cx, goal)} must implement ${traitText(cx, goal)}`;
  const supply = isSameSelf
    ? `it actually implements ${traitText(cx, actual)}`
    : isAboutSelf || !one
      ? `${traitText(cx, actual)} is actually implemented for the type ${selfText(cx, actual)}`
      : `${selfText(cx, actual)} actually implements ${traitText(cx, actual)}`;
  const message = `implementation of \`${cx.printPath(wanted.def)}\` is not general enough`;
  return error(message)
    .primary(span, message)
    .note(demand + forAny[anys.length])
    .note(`...but ${supply}${one ? `, for some specific lifetime \`${oneName}\`` : ''}`);
}

/** `term` with these names for some of its lifetimes, and none for the others. */
function naming<T extends Term>(cx: TypeContext, term: T, names: ReadonlyMap<Region, string>): T {
  return mapRegions(cx, term, (region) => {
    const name = names.get(region);
    if (name) return cx.regionParam(0, name, null);
    return region.kind === 'bound' || region.kind === 'static' ? region : cx.erasedRegion;
  });
}

function selfText(cx: TypeContext, bound: TraitRef): string {
  const self = selfTypeOf(bound);
  return self.kind === 'closure' ? `closure with signature \`${cx.print(self.signature)}\`` : `\`${cx.print(self)}\``;
}

/** A call trait is shown with its tuple of arguments, as in `Fn<(u8,)>`. */
function traitText(cx: TypeContext, bound: TraitRef): string {
  const { def, args } = bound;
  return `\`${def.attribute('rustc_paren_sugar') ? `${def.name}<${cx.print(args[1])}>` : printTraitPath(cx, bound)}\``;
}
