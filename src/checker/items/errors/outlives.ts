// Something does not live as long as an item needs it to.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { contains, type Span } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import { startPoint } from '../../syntax/source-text.js';
import {
  causeAt,
  compareTerms,
  expectedFound,
  explainExtraRequirement,
  type Inference,
  nounOfType,
  obligation,
} from '../../traits/index.js';
import {
  eraseRegions,
  fold,
  Has,
  parentOf,
  printTraitPath,
  type Region,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
  writtenGenericsOf,
} from '../../types/index.js';
import type { Demand } from '../outlives/needs.js';
import { suggestOutlives, suggestTraitClauses } from './outlives-bounds.js';
import { explainSignatureLifetimes } from './signature-lifetimes.js';

/** `part` is the lifetime, parameter or associated type within the demand that falls short. */
export function explainShortfall(inference: Inference, demand: Demand, part: Type | Region): DiagnosticBuilder {
  const { cx } = inference;
  const { longer, shorter, span, why } = demand;
  if (why.kind === 'stricter') {
    const diagnostic = explainExtraRequirement(
      inference,
      obligation(cx.outlives(part, shorter), causeAt(span)),
      why.traitItem,
    );
    const whereSpan = writtenGenericsOf(why.implItem)?.whereSpan;
    return part.sort === 'region' && whereSpan && contains(whereSpan, span)
      ? suggestTraitClauses(cx, diagnostic, why)
      : diagnostic;
  }
  if (why.kind === 'signatures') return explainSignatureLifetimes(inference, why, span);
  if (why.kind === 'unrepeated') {
    const diagnostic = explainShortfall(inference, { ...demand, why: { kind: 'bound', span: null } }, part);
    if (part.sort === 'type') return diagnostic;
    if (why.traitItem.crate.isLocal)
      diagnostic.label(headSpanOf(why.traitItem), `definition of \`${why.traitItem.name}\` from trait`);
    return suggestTraitClauses(cx, diagnostic, why);
  }
  if (part.sort === 'type') return explainShortType(inference, demand, part);
  if (why.kind === 'conflict') return explainConflictingLifetimes(cx, why.goal, [shorter, part], span);
  if (why.kind === 'same') {
    const [expected, found] = [why.expected, why.found].map((term) => withFixedLifetimes(cx, inference.resolve(term)));
    const noun = expected.sort === 'type' ? nounOfType(cx, expected) : expected.kind;
    const qualified = (bound: TraitRef): string => `<${cx.print(bound.args[0])} as ${printTraitPath(cx, bound)}>`;
    const texts = (
      expected.kind === 'trait' && found.kind === 'trait'
        ? [expected, found].map(qualified)
        : compareTerms(cx, expected, found)
    ).map(quoted);
    const diagnostic = error(why.message, 'E0308')
      .primary(span, 'lifetime mismatch')
      .note(expectedFound(noun, texts[0], noun, texts[1]));
    noteRegion(diagnostic, '', part, '...');
    return noteRegion(diagnostic, '...does not necessarily outlive ', shorter);
  }
  if (why.kind === 'reference') {
    const diagnostic = error(
      `in type \`${cx.print(why.type)}\`, reference has a longer lifetime than the data it references`,
      'E0491',
    ).primary(span);
    noteRegion(diagnostic, 'the pointer is valid for ', shorter);
    return noteRegion(diagnostic, 'but the referenced data is only valid for ', part);
  }
  if (longer.sort === 'region') {
    const diagnostic = error('lifetime bound not satisfied', 'E0478').primary(span);
    noteRegion(diagnostic, 'lifetime parameter instantiated with ', part);
    return noteRegion(diagnostic, 'but lifetime parameter must outlive ', shorter);
  }
  const diagnostic = error(`the type \`${cx.print(longer)}\` does not fulfill the required lifetime`, 'E0477').primary(
    span,
  );
  const suffix = why.span ? ' as required by this binding' : '';
  if (shorter.kind !== 'static') return noteRegion(diagnostic, 'type must outlive ', shorter, suffix);
  return diagnostic.note(`type must satisfy the static lifetime${suffix}`, why.span);
}

function explainConflictingLifetimes(
  cx: TypeContext,
  goal: TraitRef,
  [first, second]: readonly Region[],
  span: Span,
): DiagnosticBuilder {
  const diagnostic = error(
    `cannot infer an appropriate lifetime for lifetime parameter \`${cx.print(first)}\` due to conflicting requirements`,
    'E0803',
  ).primary(span);
  noteRegion(diagnostic, 'first, the lifetime cannot outlive ', first, '...');
  noteRegion(diagnostic, '...but the lifetime must also be valid for ', second, '...');
  const [expected, found] = [goal, eraseRegions(cx, goal)].map((bound) => quoted(printTraitPath(cx, bound)));
  return diagnostic.note('...so that the types are compatible', span).note(expectedFound('', expected, '', found));
}

function noteRegion(diagnostic: DiagnosticBuilder, prefix: string, region: Region, suffix = ''): DiagnosticBuilder {
  const { text, span } = describeRegion(region);
  return diagnostic.note(`${prefix}${text}${suffix}`, span);
}

function describeRegion(region: Region): { text: string; span: Span | null } {
  const def = region.kind === 'free' ? region.bound.def : region.kind === 'regionParam' ? region.def : null;
  if (!def) return { text: 'the static lifetime', span: null };
  const { node, name } = def;
  if (name !== "'_") return { text: `the lifetime \`${name}\` as defined here`, span: def.nameSpan };
  if (region.kind === 'free' && def.crate.isLocal)
    return { text: 'the anonymous lifetime defined here', span: node.span };
  return {
    text: 'the anonymous lifetime as defined here',
    span: node.kind === 'ReferenceType' ? startPoint(node.span) : node.span,
  };
}

function explainShortType(inference: Inference, { longer, shorter, span, why }: Demand, part: Type): DiagnosticBuilder {
  const { cx } = inference;
  const noun = part.kind === 'param' ? 'parameter type' : part.kind === 'opaque' ? 'opaque type' : 'associated type';
  const subject = `the ${noun} \`${cx.print(part)}\``;
  const isAnonymous = 'name' in shorter && shorter.name === "'_";
  const code = shorter.kind === 'static' ? 'E0310' : isAnonymous ? 'E0311' : 'E0309';
  const region = describeRegion(shorter);
  const diagnostic = error(`${subject} may not live long enough`, code)
    .primary(span)
    .label(region.span ?? span, `${subject} must be valid for ${region.text}...`);
  const declaredAt = why.kind === 'bound' ? why.span : null;
  if (why.kind === 'reference') {
    diagnostic.label(
      span,
      `...so that the reference type \`${cx.print(why.type)}\` does not outlive the data it points at`,
    );
  } else {
    diagnostic.label(
      span,
      `...so that the type \`${cx.print(longer)}\` will meet its required lifetime bounds${declaredAt ? '...' : ''}`,
    );
  }
  if (declaredAt) diagnostic.note('...that is required by this bound', declaredAt);
  return inference.owner ? suggestOutlives(cx, diagnostic, inference.owner, part, shorter) : diagnostic;
}

/** In a body a lifetime parameter may stand for a shorter one. Here it does not, so equal ones are shown as such. */
function withFixedLifetimes(cx: TypeContext, term: Term): Term {
  return fold(cx, term, Has.RegionParam, (arg) =>
    arg.kind === 'regionParam' && arg.def
      ? cx.freeRegion(parentOf(arg.def), cx.boundRegion(0, arg.index, arg.name, arg.def))
      : null,
  );
}
