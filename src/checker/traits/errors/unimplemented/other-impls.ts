import { type DiagnosticBuilder, help } from '../../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import {
  diagnosticNameOf,
  eraseRegions,
  Has,
  has,
  instantiate,
  isAutoTrait,
  isLangItem,
  langNameOf,
  ownArgsWithoutDefaults,
  printTraitPath,
  printValuePath,
  selfTypeOf,
  type TraitRef,
  type TypeContext,
} from '../../../types/index.js';
import { causeAt } from '../../cause.js';
import { Fulfillment } from '../../fulfillment.js';
import type { Inference } from '../../inference/inference.js';
import type { Mismatch } from '../../inference/mismatch.js';
import { boundsOfUse } from '../../obligation.js';
import { callTraitOf } from '../../solve/builtin/calls.js';
import { compareArgLists, compareTerms } from '../mismatch/compare.js';
import { tryNormalize } from '../questions.js';
import { type ImplHeader, nameableImpls, similarImpls } from './similar-impls.js';

const MOST_LISTED = 9;
const MOST_SHOWN_IN_SOURCE = 4;

/** Says what does implement the trait of `bound`. Returns whether there was anything to say. */
export function describeOtherImpls(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  bound: TraitRef,
  adjective = 'other ',
): boolean {
  const { cx } = inference;
  const { def } = bound;
  const similar = similarImpls(cx, bound);
  if (similar.length === 1 && inference.probe(() => contrastWithImpl(inference, diagnostic, bound, similar[0])))
    return true;
  const recommended = similar
    .filter(isRecommended)
    .map(({ impl, header }) => ({ impl, header: eraseRegions(cx, tryNormalize(inference, header) ?? header) }));
  // Nobody needs a list of all that is `Copy` or `Debug`.
  if (recommended.length === 0 && (isAutoTrait(def) || langNameOf(def) || diagnosticNameOf(def))) return false;
  const impls =
    recommended.length > 0
      ? sorted(cx, recommended, true)
      : sorted(cx, nameableImpls(inference, def).filter(isRecommended), false);
  if (impls.length === 0 || isLangItem(def, 'FromResidual')) return false;
  diagnostic.child(impls.length === 1 ? describeSole(cx, impls[0], bound) : describeSeveral(cx, impls, adjective));
  return true;
}

function isRecommended({ impl, header }: ImplHeader): boolean {
  return !impl.attribute('diagnostic::do_not_recommend') && !has(header, Has.Error);
}

function sorted(cx: TypeContext, impls: readonly ImplHeader[], byLength: boolean): ImplHeader[] {
  const keyed = impls.map((each) => {
    const [self] = each.header.args;
    const length =
      byLength && self.kind === 'array' && self.length.kind === 'constValue' ? Number(self.length.value) : 0;
    return { each, length, text: `${cx.print(self)} as ${printTraitPath(cx, each.header, 'trimmed', false)}>` };
  });
  keyed.sort((a, b) => a.length - b.length || Number(a.text > b.text) - Number(a.text < b.text));
  return keyed.map(({ each }) => each);
}

function describeSole(cx: TypeContext, { impl, header }: ImplHeader, bound: TraitRef): DiagnosticBuilder {
  const isPointer = selfTypeOf(header).kind === 'fnPointer';
  const cast = isPointer && selfTypeOf(bound).kind === 'fnDef' ? ', cast using `as`' : '';
  const type = `${isPointer ? 'fn pointer ' : ''}\`${cx.print(header.args[0])}\``;
  return help(`the trait \`${printTraitPath(cx, header)}\` is implemented for ${type}${cast}`).primary(
    headSpanOf(impl),
  );
}

function describeSeveral(cx: TypeContext, impls: readonly ImplHeader[], adjective: string): DiagnosticBuilder {
  const { def } = impls[0].header;
  const title = `the following ${adjective}types implement trait \`${printTraitPath(cx, cx.traitRef(def, cx.identityArgs(def)))}\``;
  const traits = impls.map(({ header }) => printTraitPath(cx, header, 'trimmed', false));
  const types = impls.map(({ header }) => cx.print(header.args[0]));
  const isOneTrait = new Set(traits).size === 1;
  const entries = types.map((type, index) =>
    isOneTrait ? `\`${type}\`` : `\`${type}\` implements \`${traits[index]}\``,
  );
  if (impls.length > MOST_SHOWN_IN_SOURCE) return help(`${title}:${abridged(isOneTrait ? types : entries)}`);
  const child = help(title);
  const places = impls.map(({ impl }, index) => ({ span: headSpanOf(impl), label: entries[index] }));
  // The crate's own files come first, then the trait's.
  const files = [
    ...impls.filter(({ impl }) => impl.crate.isLocal).map(({ impl }) => impl),
    def,
    ...impls.map(({ impl }) => impl),
  ].map(({ node }) => node.span.file);
  places.sort((a, b) => files.indexOf(a.span.file) - files.indexOf(b.span.file) || a.span.start - b.span.start);
  for (const { span, label } of places) child.primary(span, label);
  return child;
}

/** Each on a line of its own, with the end of a long list left out. */
export function abridged(entries: readonly string[]): string {
  const shown = entries.length > MOST_LISTED ? entries.slice(0, MOST_LISTED - 1) : entries;
  return (
    shown.map((entry) => `\n  ${entry}`).join('') +
    (shown === entries ? '' : `\nand ${entries.length - shown.length} others`)
  );
}

/** Tells how the one similar impl differs from the bound, if they agree in any argument. */
function contrastWithImpl(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  bound: TraitRef,
  { impl, header }: ImplHeader,
): boolean {
  const { cx } = inference;
  const opened = inference.openWithPlaceholders(bound);
  const match = matchInPart(inference, opened, impl, header);
  if (!match || match.faults.length === header.args.length) return false;
  const [wanted, offered] = [inference.resolve(opened), inference.resolve(match.offered)];
  if (/^the trait .* is not implemented for/.test(diagnostic.children.at(0)?.message ?? ''))
    diagnostic.children.shift();

  const traits = compareTraits(cx, wanted, offered);
  const types = compareTerms(cx, wanted.args[0], offered.args[0]);
  const [sameTrait, sameType] = [traits[0] === traits[1], types[0] === types[1]];
  const lacks = `the trait \`${sameTrait ? printTraitPath(cx, offered) : traits[0]}\` is not implemented for \`${sameType ? cx.print(wanted.args[0]) : types[0]}\``;
  diagnostic.help(
    `${lacks}\nbut ${sameTrait ? 'it' : `trait \`${traits[1]}\``} is implemented for ${sameType ? 'it' : `\`${types[1]}\``}`,
    headSpanOf(impl),
  );
  const [fault] = match.faults;
  if (match.faults.length === 1 && fault.kind === 'types') {
    const [expected, found] = [fault.expected, fault.found].map((term) => cx.print(inference.resolve(term)));
    diagnostic.help(`for that trait implementation, expected \`${expected}\`, found \`${found}\``);
    const [pointer, item] = [inference.resolve(fault.expected), inference.resolve(fault.found)];
    if (pointer.kind === 'fnPointer' && item.kind === 'fnDef') {
      diagnostic
        .note('fn items are distinct from fn pointers')
        .help(
          `consider casting the fn item to a fn pointer: \`${printValuePath(cx, item.def, item.args)} as ${expected}\``,
        );
    }
  }
  return true;
}

function matchInPart(
  inference: Inference,
  wanted: TraitRef,
  impl: Def,
  header: TraitRef,
): { offered: TraitRef; faults: Mismatch[] } | null {
  const { span } = impl.node;
  const args = inference.freshArgs(impl, span);
  const fulfillment = new Fulfillment(inference);
  const offered = fulfillment.normalize(instantiate(inference.cx, header, args), causeAt(span));
  fulfillment.register(boundsOfUse(inference, impl, args, span));
  const faults = offered.args.flatMap((arg, index) => inference.equate(arg, wanted.args[index]) ?? []);
  return fulfillment.solve().length > 0 || has(offered, Has.Error) ? null : { offered, faults };
}

function compareTraits(cx: TypeContext, a: TraitRef, b: TraitRef): readonly string[] {
  if (callTraitOf(a.def)) return [a, b].map((bound) => printTraitPath(cx, bound));
  const hasArgs = [a, b].some(({ def, args }) => ownArgsWithoutDefaults(cx, def, args).length > 0);
  return compareArgLists(cx, a.args.slice(1), b.args.slice(1)).map(
    (list) => cx.printPath(a.def) + (hasArgs ? `<${list}>` : ''),
  );
}
