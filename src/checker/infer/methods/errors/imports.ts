// Traits that the type implements, but that are not in scope.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { replace } from '../../../../diagnostics/edits.js';
import { type Def, isVisibleFrom } from '../../../resolve/index.js';
import { hasSelfParam, isUnstableAt, parentOf } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { traitCandidates } from '../candidates.js';
import { applies } from '../match.js';
import { borrowed } from '../probe.js';
import type { Search, Step } from '../search.js';
import { type Failure, VERBOSE } from './failure.js';

/** The traits, in scope or not, whose item would be picked at the first step that has any. */
export function traitsProviding(search: Search, steps: readonly Step[]): Def[] {
  const { bx, name, mode, span } = search;
  const candidates = traitCandidates(bx, 'all', name).filter(
    ({ item }) => (mode === 'path' || hasSelfParam(item)) && !isUnstableAt(bx.session, item, span),
  );
  for (const step of steps.filter(({ isOutOfReach }) => !isOutOfReach)) {
    for (const borrow of ['none', 'shared', 'mutable'] as const) {
      const receiver = borrowed(bx, step, borrow);
      const fitting = receiver ? candidates.filter((candidate) => applies(search, candidate, receiver)) : [];
      if (fitting.length > 0) return fitting.map(({ item }) => parentOf(item));
    }
  }
  return [];
}

/** Returns whether there were any. */
export function suggestImports({ search, steps }: Failure, diagnostic: DiagnosticBuilder): boolean {
  const { bx, name } = search;
  const traits = traitsProviding(search, steps);
  if (traits.length === 0) return false;
  const reachable = traits.filter((trait) => isVisibleFrom(trait.visibility, bx.owner));
  diagnostic.help(
    `items from traits can only be used if the trait is ${reachable.length > 0 ? '' : 'implemented and '}in scope`,
  );
  const hidden = traits.filter((trait) => !reachable.includes(trait));
  const subject = (list: readonly Def[]): string =>
    list.length === 1
      ? `trait \`${list[0].name}\` which provides \`${name}\` is`
      : `the following traits which provide \`${name}\` are`;
  if (reachable.length > 0) {
    suggestUses(
      bx,
      diagnostic,
      reachable,
      `${subject(reachable)} implemented but not in scope; perhaps you want to import ${reachable.length === 1 ? 'it' : 'one of them'}`,
    );
  }
  const paths = hidden.map((trait) => importPath(bx, trait));
  if (paths.length === 1)
    diagnostic.help(`trait \`${paths[0]}\` which provides \`${name}\` is implemented but not reachable`);
  else if (paths.length > 1)
    diagnostic.help(`${subject(hidden)} implemented but not reachable${paths.map((path) => `\n\`${path}\``).join('')}`);
  const recent = traits.find((trait) => trait.crate.isStd && trait.name === 'TryInto');
  if (recent) diagnostic.note(`'${importPath(bx, recent)}' is included in the prelude starting in Edition 2021`);
  return true;
}

function importPath({ cx, session }: BodyContext, trait: Def): string {
  return (trait.crate.isLocal && session.options.edition >= 2018 ? 'crate::' : '') + cx.printPath(trait, 'full');
}

export function suggestUses(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  traits: readonly Def[],
  message: string,
): void {
  const site = bx.cx.program.importSite(bx.owner);
  if (!site) return;
  const lines = traits.map((trait) => `use ${importPath(bx, trait)};\n`).sort();
  diagnostic.suggestAlternatives(
    lines.map((line) => [replace(site.span, line)]),
    message,
    VERBOSE,
  );
}
