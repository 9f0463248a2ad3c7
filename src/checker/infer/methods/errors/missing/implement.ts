// Traits that have an item of the right name, and how the type could come to have it.

import type { Edit } from '../../../../../diagnostics/diagnostic.js';
import { insertAfter, surround } from '../../../../../diagnostics/edits.js';
import { type Def, headSpanOf } from '../../../../resolve/index.js';
import {
  definitionOfType,
  hasSelfParam,
  implPolarity,
  isAutoTrait,
  isUnstableAt,
  type ParamType,
  parentOf,
  peelRefs,
  traitOfBound,
  traitValuesNamed,
  wherePredicatesOn,
} from '../../../../types/index.js';
import { type Missing, VERBOSE } from '../failure.js';
import { suggestImports } from '../imports.js';
import { suggestOtherReceivers } from './receivers.js';

export function suggestTraits(missing: Missing, hasUnmetBounds: boolean): void {
  const { diagnostic, receiver } = missing;
  const isWrappable = !hasUnmetBounds && suggestOtherReceivers(missing);
  if (suggestImports(missing, diagnostic)) return;
  const traits = traitsToImplement(missing);
  if (isWrappable || traits.length === 0) return;
  const subject = receiver.kind === 'ref' ? receiver.pointee : receiver;
  const isParam = subject.kind === 'param';
  diagnostic.help(
    `items from traits can only be used if the ${isParam ? 'type parameter is bounded by the trait' : 'trait is implemented and in scope'}`,
  );
  if (!isParam || !suggestBound(missing, subject, traits))
    noteTraits(missing, traits, isParam ? `restrict type parameter \`${subject.name}\` with` : 'implement');
}

/** The traits that coherence would let the user implement for the receiver, local ones first. */
function traitsToImplement(missing: Missing): Def[] {
  const { bx, name, steps, functions, search } = missing;
  const { cx } = bx;
  const isLocalType = steps.some(({ type }) => type.kind === 'param' || definitionOfType(type)?.crate.isLocal);
  const items = traitValuesNamed(cx, name).filter((item) => {
    const trait = parentOf(item);
    if (!(isLocalType || trait.crate.isLocal) || isAutoTrait(trait) || isUnstableAt(bx.session, trait, search.span))
      return false;
    if (
      functions.some((candidate) => candidate.item === item) ||
      (!trait.crate.isLocal && trait.visibility !== 'public')
    )
      return false;
    return !labelArbitrarySelf(missing, item);
  });
  const keyOf = (trait: Def): string => `${trait.crate.isLocal ? 0 : 1}${cx.printPath(trait)}`;
  return items.map(parentOf).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

function labelArbitrarySelf({ bx, diagnostic, call }: Missing, item: Def): boolean {
  if (!call || !item.crate.isLocal || item.node.kind !== 'FnItem' || !hasSelfParam(item)) return false;
  if (peelRefs(bx.cx.signatureOf(item).inputs[0]).kind === 'param') return false;
  diagnostic.label(item.node.params[0].type.span, 'the method might not be found because of this arbitrary self type');
  return true;
}

function invitation(name: string, count: number, action: string): string {
  return count === 1
    ? `the following trait defines an item \`${name}\`, perhaps you need to ${action} it:`
    : `the following traits define an item \`${name}\`, perhaps you need to ${action} one of them:`;
}

function suggestBound(
  { bx: { cx, owner }, diagnostic, name }: Missing,
  param: ParamType,
  traits: readonly Def[],
): boolean {
  const { node } = param.def;
  if (!('bounds' in node)) return false;
  const written = [
    ...node.bounds,
    ...wherePredicatesOn(parentOf(param.def), param.def).flatMap(({ bounds }) => bounds),
  ];
  if (written.some((bound) => traits.some((trait) => trait === traitOfBound(owner, bound)))) return true;
  const last = written.at(-1);
  const addBound = (trait: Def): Edit[] => {
    const params = cx.genericsOf(trait).own.filter((each) => each.def !== trait && !each.hasDefault);
    const bound =
      cx.printPath(trait) + (params.length > 0 ? `</* ${params.map((each) => each.name).join(', ')} */>` : '');
    if (!last)
      return [
        insertAfter(
          node.kind === 'TraitItem' ? node.generics.span : param.def.nameSpan,
          `${'colon' in node && node.colon ? '' : ':'} ${bound}`,
        ),
      ];
    const isBorrowed = node.kind === 'ImplTraitType' && /&(mut )?$/.test(node.span.file.text.slice(0, node.span.start));
    return isBorrowed ? surround(node.span, '(', ` + ${bound})`) : [insertAfter(last.span, ` + ${bound}`)];
  };
  const action =
    node.kind === 'TraitItem'
      ? `add ${last ? 'another' : 'a'} supertrait for`
      : `restrict type parameter \`${param.name}\` with`;
  diagnostic.suggestAlternatives(traits.map(addBound), invitation(name, traits.length, action), VERBOSE);
  return true;
}

function noteTraits({ bx: { cx }, diagnostic, name, receiver }: Missing, traits: readonly Def[], action: string): void {
  const isRefused = (trait: Def): boolean =>
    cx
      .implsOfTrait(trait, receiver)
      .some(
        (impl) => implPolarity(impl) === 'negative' && definitionOfType(cx.typeOf(impl)) === definitionOfType(receiver),
      );
  const refused = traits.filter(isRefused);
  const open = traits.filter((trait) => !refused.includes(trait));
  if (open.length === 1 && open[0].crate.isLocal) {
    diagnostic.note(
      `\`${cx.printPath(open[0])}\` defines an item \`${name}\`, perhaps you need to ${action} it`,
      headSpanOf(open[0]),
    );
  } else if (open.length > 0) {
    diagnostic.note(
      invitation(name, traits.length, action) +
        open.map((trait, index) => `\ncandidate #${index + 1}: \`${cx.printPath(trait)}\``).join(''),
    );
  }
  const paths = refused.map((trait) => cx.printPath(trait));
  if (paths.length === 1)
    diagnostic.note(`the trait \`${paths[0]}\` defines an item \`${name}\`, but is explicitly unimplemented`);
  else if (paths.length > 1)
    diagnostic.note(
      `the following traits define an item \`${name}\`, but are explicitly unimplemented:\n${paths.join('\n')}`,
    );
}
