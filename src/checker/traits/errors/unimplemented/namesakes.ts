import { note } from '../../../../diagnostics/builder.js';
import { definitionPath } from '../../../resolve/describe.js';
import { headSpanOf } from '../../../resolve/index.js';
import { printTraitPath } from '../../../types/index.js';
import { verdictOn } from '../questions.js';
import type { Missing } from './context.js';

/** The type implements another trait of the same name, perhaps the same one from another version of its crate. */
export function noteNamesake({ cx, inference, diagnostic, bound, self }: Missing): undefined {
  const { def, args } = bound;
  const sorts = (trait: typeof def) =>
    cx
      .identityArgs(trait)
      .map(({ sort }) => sort)
      .join();
  const namesakes = cx.program
    .userTraits()
    .filter((other) => other !== def && other.name === def.name && sorts(other) === sorts(def));
  const twin = namesakes.find((other) => other.crate !== def.crate && definitionPath(other) === definitionPath(def));
  if (twin) {
    const child = note(`there are multiple different versions of crate \`${def.crate.name}\` in the dependency graph`);
    diagnostic.child(
      child.primary(headSpanOf(def), 'this is the expected trait').label(headSpanOf(twin), 'this is the found trait'),
    );
    diagnostic.help('you can use `cargo tree` to explore your dependency tree');
    return;
  }
  const implemented = namesakes.find((other) => verdictOn(inference, cx.traitRef(other, args)) === 'holds');
  if (implemented)
    diagnostic.note(
      `\`${cx.print(self)}\` implements similarly named trait \`${cx.printPath(implemented)}\`, but not \`${printTraitPath(cx, bound)}\``,
    );
}
