import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { VERBOSE } from '../../../session/styles.js';
import { plural } from '../../../session/wording.js';
import type { Ident } from '../../../syntax/ast/index.js';
import { distinctLifetimes, type ElisionFailure } from '../../late/signatures.js';
import type { ElidedLifetime, Walker } from '../../late/walker.js';
import { naming } from './elided.js';
import { suggestIntroducing } from './introduce.js';
import { suggestNotBorrowing } from './owned.js';

/** `signature` is the one whose return type has the omissions, if they are in one. */
export function missingLifetimes(
  w: Walker,
  omissions: readonly ElidedLifetime[],
  signature: ElisionFailure | null,
): DiagnosticBuilder {
  const total = omissions.reduce((sum, { count }) => sum + count, 0);
  const report = error(`missing lifetime specifier${plural(total)}`, 'E0106');
  for (const { span, count } of omissions)
    report.primary(span, `expected ${count === 1 ? 'named' : count} lifetime parameter${plural(count)}`);
  const elidedInputs = signature?.lifetimes.flat().flatMap(({ elided }) => elided ?? []) ?? [];
  if (signature)
    report.help(
      `this function's return type contains a borrowed value${explainInputs(report, signature, elidedInputs.length > 0)}`,
    );

  const named = namedLifetimes(w);
  const write = (name: string, places = omissions) => places.map((place) => naming(place, name));
  if (named.length > 1) {
    const available = note('these named lifetimes are available to use');
    for (const { span } of named) available.primary(span);
    report
      .child(available)
      .suggestEdits(write("'lifetime"), 'consider using one of the available lifetimes here', VERBOSE);
  } else if (named.length === 1) {
    report.suggestEdits(write(named[0].name), `consider using the \`${named[0].name}\` lifetime`, VERBOSE);
  } else if (!signature || elidedInputs.length > 0) {
    suggestIntroducing(w, report, "'a", write("'a", [...omissions, ...elidedInputs]));
  } else {
    const owned =
      omissions.length === 1 && omissions[0].form !== 'ampersand' ? ', or if you will only have owned values' : '';
    const caveat = `but this is uncommon unless you're returning a borrowed value from a \`const\` or a \`static\`${owned}`;
    report.suggestEdits(write("'static"), `consider using the \`'static\` lifetime, ${caveat}`, VERBOSE);
    if (omissions.length === 1) suggestNotBorrowing(w, report, omissions[0]);
  }
  return report;
}

function namedLifetimes(w: Walker): Ident[] {
  const frames = w.frame.withinItem();
  if (frames.some(({ kind }) => kind === 'const-parameter-type')) return [];
  const idents = frames.flatMap((frame) => frame.entries().map(({ ident }) => ident));
  return idents.filter(({ name }) => name.startsWith("'") && name !== "'_");
}

/** Marks the parameters that have lifetimes, and says why they do not settle the matter. */
function explainInputs(
  report: DiagnosticBuilder,
  { inputs, lifetimes }: ElisionFailure,
  someAreElided: boolean,
): string {
  const sources = inputs.flatMap(({ type, pattern }, index) => {
    const count = distinctLifetimes(lifetimes[index].map(({ res }) => res)).length;
    if (count === 0) return [];
    report.label(type.span);
    const name = pattern?.kind === 'IdentPattern' ? `\`${pattern.ident.name}\`` : `argument ${index + 1}`;
    return count === 1 ? name : `one of ${name}'s ${count} lifetimes`;
  });
  if (sources.length === 0) return ', but there is no value for it to be borrowed from';
  if (!someAreElided) return ' with an elided lifetime, but the lifetime cannot be derived from the arguments';
  if (sources.length === 1) return `, but the signature does not say which ${sources[0]} it is borrowed from`;
  const choices = `${sources.slice(0, -1).join(', ')}${sources.length > 2 ? ',' : ''} or ${sources.at(-1)}`;
  return `, but the signature does not say whether it is borrowed from ${choices}`;
}
