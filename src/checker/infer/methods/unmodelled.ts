// The model of std is not complete, so a search that fails proves nothing until the index of real names agrees.

import { allTraits, definitionOfType, headOfType, type Query, type Type, type TypeContext } from '../../types/index.js';
import type { Search, Step } from './search.js';

/** Gives up if the real library has an item that the search might have found. */
export function requireModelled({ bx: { cx, session }, name, span }: Search, steps: readonly Step[]): void {
  const owners = steps.map(({ type }) => lackingOwner(cx, type, name));
  const owner = owners.find(Boolean) ?? cx.ask(lackingTraitItems, cx.langItem('sized')).get(name);
  if (owner) session.unsupported(`\`${owner}::${name}\``, span);
}

/** The type, if the model lacks its own item; or a trait with the item, if the model lacks the impl. */
function lackingOwner(cx: TypeContext, type: Type, name: string): string | null {
  const { stdIndex } = cx;
  const [head, def] = [headOfType(type), definitionOfType(type)];
  if (head === null || (def && !def.crate.isStd)) return null;
  // The index goes by name alone, so it lists the items of the trait `Error` under the struct `io::Error` too.
  const namesakes = allTraits(cx).filter((trait) => trait.crate.isStd && trait.name === head);
  const isModelled =
    cx.inherentImpls(type, name).length > 0 ||
    [def, ...namesakes].some((owner) => owner?.children.some((item) => item.name === name));
  if (!isModelled && stdIndex.membersOf(head).includes(name)) return head;
  const isStable = (trait: string): boolean => stdIndex.pathsTo(trait).some(({ unstable }) => !unstable);
  const hasImpl = (trait: string): boolean =>
    allTraits(cx).some((each) => each.name === trait && cx.implsOfTrait(each, type).length > 0);
  const providers = stdIndex.traitsOf(head).filter((trait) => stdIndex.membersOf(trait).includes(name));
  return providers.find((trait) => isStable(trait) && !hasImpl(trait)) ?? null;
}

/** For each item that a modelled trait lacks, that trait's name. */
const lackingTraitItems: Query<Map<string, string>> = {
  compute(cx) {
    const traits = allTraits(cx).filter(({ crate }) => crate.isStd);
    const lacking = new Map<string, string>();
    for (const { name } of traits) {
      // The index goes by name alone, so it mixes the items of a trait with those of a type that is called the same.
      if (cx.stdIndex.pathsTo(name).some(({ kind }) => kind === 'struct' || kind === 'enum')) continue;
      const modelled = traits
        .filter((twin) => twin.name === name)
        .flatMap(({ children }) => children.map((item) => item.name));
      for (const member of cx.stdIndex.membersOf(name)) if (!modelled.includes(member)) lacking.set(member, name);
    }
    return lacking;
  },
};
