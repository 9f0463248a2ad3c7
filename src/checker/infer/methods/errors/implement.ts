// Traits that have an item of the right name, and how the type could come to have it.

import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { insertAfter, insertBefore, replace, surround } from '../../../../diagnostics/edits.js';
import { textOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { indentationOf } from '../../../syntax/source-text.js';
import { implementsTrait } from '../../../traits/index.js';
import {
  allTraits,
  associatedItem,
  definitionOfType,
  hasSelfParam,
  implPolarity,
  isAutoTrait,
  isLangItem,
  isUnstableAt,
  type ParamType,
  parentOf,
  peelRefs,
  type Type,
  traitOfBound,
  wherePredicatesOn,
} from '../../../types/index.js';
import { pickMethod, probeMethod } from '../lookups.js';
import type { Pick } from '../search.js';
import { type Missing, VERBOSE } from './failure.js';
import { suggestImports } from './imports.js';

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

/** Every pointer has these, so finding one on a pointer says nothing of the receiver. */
export function isOfEveryPointer({ candidate: { item } }: Pick): boolean {
  const container = parentOf(item);
  return (
    container.crate.isStd &&
    (container.kind === 'impl' ||
      ['Clone', 'Deref', 'DerefMut', 'Drop', 'AsRef', 'Borrow', 'BorrowMut'].includes(container.name))
  );
}

/** Looks for the method on references to the receiver, and on pointers to those. Returns whether a pointer has it. */
function suggestOtherReceivers(missing: Missing): boolean {
  const { bx, call, name, receiver, diagnostic } = missing;
  if (!call) return false;
  let isWrappable = false;
  const label = ({ candidate: { item } }: Pick, type: Type): unknown =>
    diagnostic.label(item.nameSpan, `the method is available for \`${bx.print(type)}\` here`);
  for (const [type, borrow] of [
    [receiver, ''],
    [bx.refTo(receiver, true), '&mut '],
    [bx.refTo(receiver, false), '&'],
  ] as const) {
    const outcome = probeMethod(bx, type, name, 'all');
    if (
      outcome.kind === 'picked' &&
      outcome.step.derefs === 0 &&
      !isOfEveryPointer(outcome) &&
      !outcome.candidate.item.crate.isStd
    )
      label(outcome, type);
    if (outcome.kind === 'picked' || outcome.kind === 'ambiguous') break;
    for (const path of ['boxed::Box', 'pin::Pin', 'sync::Arc', 'rc::Rc']) {
      const pointer = bx.cx.program.stdItem(`std::${path}`, 'type');
      if (!pointer || (pointer.name === 'Pin' && !implementsTrait(bx.inference, receiver, bx.cx.langItem('unpin'))))
        continue;
      const pointerType = pointerTo(missing, pointer, type);
      const pick = pickMethod(bx, pointerType, name, 'all');
      if (!pick || !fitsCall(missing, pick)) continue;
      label(pick, pointerType);
      diagnostic.suggestEdits(
        surround(call.receiver.span, `${pointer.name}::new(${borrow}`, ')'),
        'consider wrapping the receiver expression with the appropriate type',
        VERBOSE,
      );
      isWrappable = true;
    }
  }
  return isWrappable || suggestPinning(missing);
}

function pointerTo({ bx: { cx } }: Missing, pointer: Def, pointee: Type): Type {
  return cx.adt(
    pointer,
    cx.genericsOf(pointer).all.map(({ def, index }) => (index === 0 ? pointee : cx.typeOf(def))),
  );
}

function fitsCall({ bx, call }: Missing, pick: Pick): boolean {
  return (
    pick.step.derefs === 0 &&
    !isOfEveryPointer(pick) &&
    bx.cx.signatureOf(pick.candidate.item).inputs.length === (call?.args.length ?? 0) + 1
  );
}

function suggestPinning(missing: Missing): boolean {
  const { bx, call, name, receiver, diagnostic } = missing;
  if (!call || (receiver.kind === 'adt' && isLangItem(receiver.def, 'pin'))) return false;
  const pick = pickMethod(bx, pointerTo(missing, bx.cx.langItem('pin'), bx.refTo(receiver, true)), name, 'all');
  if (!pick || !fitsCall(missing, pick)) return false;
  const statement =
    [...bx.parents.above(call)].find(({ kind }) => kind === 'LetStatement' || kind === 'ExprStatement') ?? call;
  const pinning = `let mut pinned = std::pin::pin!(${textOf(call.receiver.span)});\n${indentationOf(statement.span)}`;
  const { span } = call.receiver;
  const edits =
    statement.span.start === span.start
      ? [replace(span, `${pinning}pinned.as_mut()`)]
      : [insertBefore(statement.span, pinning), replace(span, 'pinned.as_mut()')];
  diagnostic.suggestEdits(edits, 'consider pinning the expression', VERBOSE);
  return true;
}

/** The traits that coherence would let the user implement for the receiver, local ones first. */
function traitsToImplement(missing: Missing): Def[] {
  const { bx, name, steps, functions, search } = missing;
  const { cx } = bx;
  const isLocalType = steps.some(({ type }) => type.kind === 'param' || definitionOfType(type)?.crate.isLocal);
  const traits = allTraits(cx).filter((trait) => {
    const item = associatedItem(trait, name, 'value');
    if (
      !item ||
      !(isLocalType || trait.crate.isLocal) ||
      isAutoTrait(trait) ||
      isUnstableAt(bx.session, trait, search.span)
    )
      return false;
    if (
      functions.some((candidate) => candidate.item === item) ||
      (!trait.crate.isLocal && trait.visibility !== 'public')
    )
      return false;
    return !labelArbitrarySelf(missing, item);
  });
  const keyOf = (trait: Def): string => `${trait.crate.isLocal ? 0 : 1}${cx.printPath(trait)}`;
  return traits.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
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
    const required = cx
      .genericsOf(trait)
      .own.filter((each) => each.def !== trait && !each.hasDefault && each.sort !== 'region');
    const bound =
      cx.printPath(trait) + (required.length > 0 ? `<${required.map((each) => `/* ${each.name} */`).join(', ')}>` : '');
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
      invitation(name, open.length, action) +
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
