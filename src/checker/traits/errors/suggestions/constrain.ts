// Adds bounds to the type parameters of an item.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, isEmptySpan, type Span, textOf, withRange } from '../../../../source/span.js';
import { isFromDerive } from '../../../expand/hygiene.js';
import type { Def } from '../../../resolve/index.js';
import { listOf, plural, quoted } from '../../../session/wording.js';
import type { Bound, Generics } from '../../../syntax/ast/index.js';
import {
  isLangItem,
  type ParamType,
  type TypeContext,
  traitOfBound,
  wherePredicatesOn,
  writtenGenericsOf,
} from '../../../types/index.js';
import { CERTAIN, wrapping } from './edits.js';
import { boundsWrittenOn } from './written-bounds.js';

export interface Constraint {
  readonly param: ParamType;
  /** The bound as it is to be written, with full paths. */
  readonly text: string;
  readonly trait: Def | null;
}

interface Change {
  readonly edits: readonly Edit[];
  readonly message: string;
}

/** Suggests the constraints where their parameters are declared. Returns whether they all belong to one local item. */
export function suggestConstraining(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  constraints: readonly Constraint[],
): boolean {
  const item = constraints.at(0)?.param.def.parent;
  const generics = item?.crate.isLocal && writtenGenericsOf(item);
  if (!generics || constraints.some(({ param }) => param.def.parent !== item || param.def.kind === 'trait'))
    return false;
  const changes = [...new Set(constraints.map(({ param }) => param))].flatMap((param) => {
    const own = constraints.filter((constraint) => constraint.param === param);
    const others = own.filter(({ trait }) => !trait || !isLangItem(trait, 'sized'));
    const written = boundsWrittenOn(item, param).map((bound) => traitOfBound(item, bound));
    const added = others.filter(({ trait }) => !trait || !written.includes(trait));
    if (others.length < own.length) diagnostic.label(param.def.node.span, 'this type parameter needs to be `Sized`');
    return [
      ...(others.length < own.length ? requiringSized(item, generics, param) : []),
      ...(added.length > 0 ? [adding(cx, item, generics, param, added)] : []),
    ];
  });
  const usable = changes.filter(({ edits }) => !edits.some(({ span }) => isFromDerive(span)));
  if (usable.length > 0)
    diagnostic.suggestEdits(
      usable.flatMap(({ edits }) => edits),
      usable.length === 1 ? usable[0].message : 'consider restricting type parameters',
      CERTAIN,
    );
  return true;
}

/** Where another predicate goes in a `where` clause, written or not. */
export function addingPredicate({ whereSpan, hasWhere, predicates }: Generics, predicate: string): Edit {
  const span = endOf(
    predicates.length > 0 && textOf(whereSpan).endsWith(',')
      ? withRange(whereSpan, whereSpan.start, whereSpan.end - 1)
      : whereSpan,
  );
  return {
    span,
    replacement: `${predicates.length > 0 ? ',' : hasWhere && !isEmptySpan(whereSpan) ? '' : ' where'} ${predicate}`,
  };
}

function inlineBoundsOf({ node }: Def): readonly Bound[] {
  return 'bounds' in node ? node.bounds : [];
}

/** Adds to the last list of bounds that is written on the parameter, if there is one. */
export function extendingBounds(item: Def, param: Def, text: string): Edit[] | null {
  const last = [...inlineBoundsOf(param), ...(wherePredicatesOn(item, param).at(0)?.bounds ?? [])].findLast(
    ({ span }) => !isFromDerive(span),
  );
  if (!last) return null;
  const args = last.kind === 'TraitBound' ? last.path.segments.at(-1)?.args : null;
  let output = args?.kind === 'ParenArgs' ? args.output : null;
  while (output?.kind === 'ReferenceType' || output?.kind === 'PointerType') output = output.type;
  // In `Fn() -> &dyn A + B`, the new bound would join the wrong list.
  return output?.kind === 'TraitObjectType'
    ? wrapping(output.span, '(', `) + ${text}`)
    : [{ span: endOf(last.span), replacement: ` + ${text}` }];
}

function adding(
  cx: TypeContext,
  item: Def,
  generics: Generics,
  param: ParamType,
  constraints: readonly Constraint[],
): Change {
  const { node } = param.def;
  const texts = [...new Set(constraints.map(({ text }) => text))].sort();
  const text = texts.join(' + ');
  const subject = `\`${cx.print(param)}\`${describeTraits(constraints)}`;
  const extended = extendingBounds(item, param.def, text);
  if (node.kind !== 'TypeParam')
    return { edits: extended ?? [], message: `consider restricting opaque type ${subject}` };
  const further = `consider further restricting type parameter ${subject}`;
  if (extended) return { edits: extended, message: further };
  if (generics.predicates.length > 0 || node.default) {
    const { span, replacement } = addingPredicate(generics, texts.map((each) => `${param.name}: ${each}`).join(', '));
    return { edits: [{ span: withRange(span, span.start, generics.whereSpan.end), replacement }], message: further };
  }
  const edit = node.colon
    ? { span: endOf(node.colon), replacement: ` ${text}` }
    : { span: endOf(node.ident.span), replacement: `: ${text}` };
  return { edits: [edit], message: `consider restricting type parameter ${subject}` };
}

function describeTraits(constraints: readonly Constraint[]): string {
  const traits = [...new Set(constraints.map(({ trait }) => trait))];
  if (!traits.every((trait) => trait !== null)) return '';
  const stability = traits.every((trait) => trait.attribute('unstable')) ? 'unstable ' : '';
  return ` with ${stability}trait${plural(traits.length)} ${listOf(traits.map(({ name }) => quoted(name)).sort())}`;
}

function isRelaxed(bound: Bound): boolean {
  return bound.kind === 'TraitBound' && bound.polarity?.word === '?';
}

/** Takes away each `?Sized` of the parameter. */
function requiringSized(item: Def, generics: Generics, { def }: ParamType): Change[] {
  const removal = (span: Span): Change => ({
    edits: [{ span, replacement: '' }],
    message: 'consider removing the `?Sized` bound to make the type parameter `Sized`',
  });
  const inline = inlineBoundsOf(def);
  const changes = inline.filter(isRelaxed).map((bound) => {
    if (inline.length > 1) return removal(withSeparator(inline, bound));
    if (def.node.kind === 'TypeParam') return removal(withRange(bound.span, def.nameSpan.end, bound.span.end));
    return { edits: [{ span: bound.span, replacement: 'Sized' }], message: 'consider replacing `?Sized` with `Sized`' };
  });
  for (const predicate of wherePredicatesOn(item, def)) {
    const whole = generics.predicates.length > 1 ? withSeparator(generics.predicates, predicate) : generics.whereSpan;
    changes.push(
      ...predicate.bounds
        .filter(isRelaxed)
        .map((bound) => removal(predicate.bounds.length > 1 ? withSeparator(predicate.bounds, bound) : whole)),
    );
  }
  return changes;
}

/** An element of a list of several, with the separator after it, or before it if it is the last. */
function withSeparator<T extends { readonly span: Span }>(list: readonly T[], element: T): Span {
  const index = list.indexOf(element);
  const { span } = element;
  return index + 1 < list.length
    ? withRange(span, span.start, list[index + 1].span.start)
    : withRange(span, list[index - 1].span.end, span.end);
}
