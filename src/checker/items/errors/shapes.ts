// An impl's item has other parameters than the trait's.

import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { counted, quoted } from '../../session/wording.js';
import type * as ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import {
  describeItem,
  type GenericParam,
  hasSelfParam,
  liberate,
  parentOf,
  type TypeContext,
  typeAt,
  writtenGenericsOf,
} from '../../types/index.js';
import type { Pairing } from '../impls/members.js';
import { type LifetimePair, ownParams } from '../impls/shapes.js';
import { definitionNamedBy, fnSyntaxOf, genericsSpanOf } from '../syntax.js';
import { receiverText } from './members.js';

export function explainReceiverPresence(cx: TypeContext, { implItem, traitItem }: Pairing): DiagnosticBuilder {
  const inImpl = hasSelfParam(implItem);
  const method = inImpl ? implItem : traitItem;
  const self = inImpl ? cx.typeOf(parentOf(method)) : typeAt(cx.identityArgs(method), 0);
  const receiver = quoted(receiverText(cx, liberate(cx, cx.signatureOf(method), method).inputs[0], self));
  const [has, lacks] = inImpl ? ['impl', 'trait'] : ['trait', 'impl'];
  const diagnostic = error(
    `method \`${traitItem.name}\` has a ${receiver} declaration in the ${has}, but not in the ${lacks}`,
    inImpl ? 'E0185' : 'E0186',
  ).primary(headSpanOf(implItem), inImpl ? `${receiver} used in impl` : `expected ${receiver} in impl`);
  if (!traitItem.crate.isLocal) return noteTraitSignature(cx, diagnostic, traitItem);
  return diagnostic.label(
    headSpanOf(traitItem),
    inImpl ? `trait method declared without ${receiver}` : `${receiver} used in trait`,
  );
}

function noteTraitSignature(cx: TypeContext, diagnostic: DiagnosticBuilder, fn: Def): DiagnosticBuilder {
  return diagnostic.note(`\`${fn.name}\` from trait: \`${cx.print(liberate(cx, cx.signatureOf(fn), fn))}\``);
}

export function explainGenericCount(
  cx: TypeContext,
  { implItem, traitItem }: Pairing,
  sort: 'type' | 'const',
): DiagnosticBuilder {
  const [found, declared] = [implItem, traitItem].map((item) => ownParams(cx, item, sort));
  const [has, wants] = [found, declared].map(({ length }) => counted(length, `${sort} parameter`));
  const spansIn = (item: Def, params: readonly GenericParam[]): Span[] => {
    const written = writtenGenericsOf(item)?.params ?? [];
    const isShown = ({ kind }: ast.GenericParam): boolean => kind !== (sort === 'type' ? 'ConstParam' : 'TypeParam');
    const spans = [
      ...written.filter(isShown).map(({ span }) => span),
      ...params.flatMap(({ synthetic, def }) => (synthetic ? [def.node.span] : [])),
    ];
    return spans.length > 0 ? spans : [genericsSpanOf(item)];
  };
  const diagnostic = error(
    `${describeItem(implItem)} \`${traitItem.name}\` has ${has} but its trait declaration has ${wants}`,
    'E0049',
  );
  const inTrait = traitItem.crate.isLocal ? spansIn(traitItem, declared) : [headSpanOf(traitItem)];
  for (const [index, span] of inTrait.entries()) diagnostic.label(span, index === 0 ? `expected ${wants}` : '');
  const inImpl = spansIn(implItem, found);
  for (const span of inImpl) diagnostic.primary(span);
  diagnostic.label(inImpl[0], `found ${has}`);
  for (const { synthetic, def } of [...declared, ...found]) {
    if (synthetic && def.crate.isLocal)
      diagnostic.label(def.node.span, '`impl Trait` introduces an implicit type parameter');
  }
  return diagnostic;
}

export function explainGenericKind(
  cx: TypeContext,
  { implItem, traitItem }: Pairing,
  declared: GenericParam,
  found: GenericParam,
): DiagnosticBuilder {
  const trait = parentOf(traitItem);
  const describe = ({ sort, def }: GenericParam): string =>
    sort === 'const' ? `const parameter of type \`${cx.print(cx.typeOf(def))}\`` : 'type parameter';
  return error(
    `${describeItem(implItem)} \`${traitItem.name}\` has an incompatible generic parameter for trait \`${cx.printPath(trait)}\``,
    'E0053',
  )
    .label(trait.nameSpan)
    .label(declared.def.node.span, `expected ${describe(declared)}`)
    .label(headSpanOf(parentOf(implItem)))
    .primary(found.def.node.span, `found ${describe(found)}`);
}

export function explainInputCount(
  cx: TypeContext,
  { implItem, traitItem }: Pairing,
  declared: number,
  found: number,
): DiagnosticBuilder {
  const inputsSpan = (fn: Def): Span => {
    const { params } = fnSyntaxOf(fn);
    return params.length === 0 ? headSpanOf(fn) : spanTo(params[0].type.span, params[params.length - 1].type.span);
  };
  const wants = counted(declared, 'parameter');
  const diagnostic = error(
    `method \`${traitItem.name}\` has ${counted(found, 'parameter')} but the declaration in trait \`${cx.printPath(traitItem)}\` has ${declared}`,
    'E0050',
  ).primary(inputsSpan(implItem), `expected ${wants}, found ${found}`);
  if (!traitItem.crate.isLocal) return noteTraitSignature(cx, diagnostic, traitItem);
  return diagnostic.label(inputsSpan(traitItem), `trait requires ${wants}`);
}

export function explainImplTraitParam(
  { implItem, traitItem }: Pairing,
  declared: GenericParam,
  found: GenericParam,
): DiagnosticBuilder {
  const [expected, got] = [declared, found].map(({ synthetic }) => (synthetic ? '`impl Trait`' : 'generic parameter'));
  const diagnostic = error(`method \`${traitItem.name}\` has incompatible signature for trait`, 'E0643')
    .label(declared.def.node.span, 'declaration in trait here')
    .primary(found.def.node.span, `expected ${expected}, found ${got}`);
  if (!traitItem.crate.isLocal) return diagnostic;
  const generics = { span: genericsSpanOf(implItem), replacement: textOf(genericsSpanOf(traitItem)) };
  if (found.synthetic) {
    const edits = [{ span: found.def.node.span, replacement: declared.name }, generics];
    return diagnostic.suggestEdits(edits, 'try changing the `impl Trait` argument to a generic parameter', {
      style: 'verbose',
    });
  }
  const mention = firstMentionInInputs(implItem, found.def);
  const bounds = 'bounds' in found.def.node ? found.def.node.bounds : [];
  if (!mention || bounds.length === 0) return diagnostic;
  const edits = [
    { ...generics, replacement: '' },
    { span: mention, replacement: `impl ${textOf(spanTo(bounds[0].span, bounds[bounds.length - 1].span))}` },
  ];
  return diagnostic.suggestEdits(edits, 'try removing the generic parameter and using `impl Trait` instead', {
    style: 'verbose',
  });
}

function firstMentionInInputs(fn: Def, param: Def): Span | null {
  const spans: Span[] = [];
  for (const { type } of fnSyntaxOf(fn).params) {
    walk(type, (node) =>
      node.kind === 'PathType' && definitionNamedBy(fn, node) === param ? spans.push(node.span) : true,
    );
  }
  return spans.at(0) ?? null;
}

/** The lifetime bounds that an item writes, each with the lifetime parameter that it bounds, if it is one. */
function lifetimeBoundsOf(item: Def): { readonly subject: string | null; readonly bound: ast.Lifetime }[] {
  const generics = writtenGenericsOf(item);
  return [...(generics?.params ?? []), ...(generics?.predicates ?? [])].flatMap((holder) => {
    const subject =
      holder.kind === 'LifetimeParam'
        ? holder.ident.name
        : holder.kind === 'LifetimePredicate'
          ? holder.lifetime.ident.name
          : null;
    const bounds = 'bounds' in holder ? holder.bounds : [];
    return bounds.filter((bound) => bound.kind === 'Lifetime').map((bound) => ({ subject, bound }));
  });
}

export function explainLifetimeCount({ implItem, traitItem }: Pairing): DiagnosticBuilder {
  const noun = describeItem(implItem);
  const { isLocal } = traitItem.crate;
  const diagnostic = error(
    `lifetime parameters or bounds on ${noun} \`${implItem.name}\` do not match the trait declaration`,
    'E0195',
  )
    .primary(genericsSpanOf(implItem), `lifetimes do not match ${noun} in trait`)
    .label(
      isLocal ? genericsSpanOf(traitItem) : headSpanOf(traitItem),
      `lifetimes in impl do not match this ${noun} in trait`,
    );
  const declared = lifetimeBoundsOf(traitItem);
  if (!isLocal || declared.length === lifetimeBoundsOf(implItem).length) return diagnostic;
  for (const { bound } of declared) diagnostic.label(bound.span, 'this bound might be missing in the impl');
  const generics = writtenGenericsOf(implItem);
  if (generics?.predicates.length)
    diagnostic.label(generics.whereSpan, 'this `where` clause might not match the one in the trait');
  return diagnostic;
}

export function explainLateBoundness(
  cx: TypeContext,
  { implItem, traitItem }: Pairing,
  pairs: readonly LifetimePair[],
): DiagnosticBuilder {
  const diagnostic = error('lifetime parameters do not match the trait definition', 'E0195').note(
    'lifetime parameters differ in whether they are early- or late-bound',
  );
  for (const { inTrait, inImpl } of pairs) {
    diagnostic.primary(inImpl.node.span);
    const detail = note(`\`${inImpl.name}\` differs between the trait and impl`)
      .label(headSpanOf(parentOf(implItem)), 'in this impl...')
      .label(headSpanOf(parentOf(traitItem)), 'in this trait...');
    for (const { name, node, parent } of [inImpl, inTrait]) {
      const owner = parent ?? implItem;
      const isLate = cx.genericsOf(owner).lateBound.some((def) => def.node === node);
      detail.primary(node.span, `\`${name}\` is ${isLate ? 'late' : 'early'}-bound`);
      const reason = lifetimeBoundsOf(owner).find(
        ({ subject, bound }) => subject === name || bound.ident.name === name,
      );
      if (reason && !isLate) detail.label(reason.bound.span, `this lifetime bound makes \`${name}\` early-bound`);
    }
    diagnostic.child(detail);
  }
  return diagnostic;
}
