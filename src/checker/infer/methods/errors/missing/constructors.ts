// What else the inherent impls of the receiver's type offer.

import { note } from '../../../../../diagnostics/builder.js';
import { type Def, headSpanOf, isVisibleFrom } from '../../../../resolve/index.js';
import {
  associatedItem,
  eraseBoundRegions,
  hasSelfParam,
  isDiagnosticItem,
  isLangItem,
  type Type,
} from '../../../../types/index.js';
import { argumentsOf, CERTAIN, type Missing } from '../failure.js';

const MOST_LISTED = 4;

/** A list of five is shown whole, since `and 1 other` would take as much room. */
function shortened<Item>(items: readonly Item[]): readonly Item[] {
  return items.length > MOST_LISTED + 1 ? items.slice(0, MOST_LISTED) : items;
}

export function noteConstructors(missing: Missing): void {
  const { bx, call, receiver, diagnostic, unsatisfied } = missing;
  const { cx } = bx;
  if (call || receiver.kind !== 'adt' || unsatisfied.length > 0 || !argumentsOf(missing)) return;
  const isOwn = (type: Type): boolean =>
    type.kind === 'adt' && type.def === receiver.def && bx.inference.canEquate(type, receiver);
  const builds = (item: Def): boolean => {
    if (item.kind !== 'associated-function' || hasSelfParam(item) || !isVisibleFrom(item.visibility, bx.owner))
      return false;
    const { output } = eraseBoundRegions(cx, cx.signatureOf(item, bx.inference.freshArgs(item, null)));
    const isFallible =
      output.kind === 'adt' && (isLangItem(output.def, 'Option') || isDiagnosticItem(output.def, 'Result'));
    return isOwn(output) || (isFallible && output.args[0].sort === 'type' && isOwn(output.args[0]));
  };
  const all = cx.inherentImpls(receiver, null).flatMap(({ children }) => children.filter(builds));
  const functions = [...all.filter(({ name }) => name === 'new'), ...all.filter(({ name }) => name !== 'new')];
  const intro = `if you're trying to build a new \`${bx.print(receiver)}\``;
  if (functions.length === 1) {
    const [only] = functions;
    diagnostic.note(
      `${intro}, consider using \`${cx.printPath(only)}\` which returns \`${cx.print(cx.signatureOf(only).output)}\``,
      headSpanOf(only),
    );
  } else if (functions.length > 1) {
    const shown = shortened(functions);
    const rest = functions.length > shown.length ? `\nand ${functions.length - shown.length} others` : '';
    const child = note(
      `${intro} consider using one of the following associated functions:\n${shown.map((item) => cx.printPath(item)).join('\n')}${rest}`,
    );
    for (const item of shown) child.primary(headSpanOf(item));
    diagnostic.child(child);
  }
}

/** The item is in an impl for the same type with other arguments. */
export function noteOtherInstances({ bx, call, receiver, diagnostic, name, noun }: Missing): void {
  const { cx } = bx;
  if (receiver.kind !== 'adt') return;
  const impls = cx.inherentImpls(receiver, name).filter((impl) => {
    const item = associatedItem(impl, name, 'value');
    if (!item || !call) return item !== null && !bx.inference.canEquate(cx.typeOf(impl), receiver);
    const [self] = hasSelfParam(item) ? cx.signatureOf(item).inputs : [];
    return (
      self !== undefined &&
      (self.kind === 'ref' ? self.pointee : self) === cx.typeOf(impl) &&
      cx.typeOf(impl) !== receiver
    );
  });
  const types = [...new Set(impls.map((impl) => `- \`${cx.print(cx.typeOf(impl))}\``))].sort();
  const shown = shortened(types);
  const rest = types.length > shown.length ? `\nand ${types.length - shown.length} more types` : '';
  if (types.length > 0) diagnostic.note(`the ${noun} was found for\n${shown.join('\n')}${rest}`);
}

/** `Self::Name(..)`, where `Name` is an associated type that stands for a tuple struct. */
export function suggestAliasedStruct(missing: Missing): void {
  const { bx, call, name, receiver, site, diagnostic } = missing;
  const { cx } = bx;
  const impl = bx.owner.parent;
  const alias =
    !call && impl?.kind === 'impl' && cx.typeOf(impl) === receiver ? associatedItem(impl, name, 'type') : null;
  const type = alias && cx.typeOf(alias);
  if (type?.kind !== 'adt' || !type.def.constructorDef || argumentsOf(missing)?.length !== type.def.children.length)
    return;
  const path = cx.printPath(type.def);
  diagnostic.suggest(site.span, path, `to construct a value of type \`${path}\`, use the explicit path`, CERTAIN);
}
