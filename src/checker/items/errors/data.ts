import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { endOf, type Span, startOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { counted, listOf, plural, quoted } from '../../session/wording.js';
import type * as ast from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/index.js';
import { type AdtType, adtOf, CYCLE_GUIDE, isAdt, type TypeContext } from '../../types/index.js';
import type { Discriminant } from '../data/discriminants.js';
import { inlineParamsOf } from '../data/recursion.js';
import type { Containment } from '../data/representation.js';
import { definitionNamedBy, typeArgumentsOf, typeSpanOf, writtenTypeOf } from '../syntax.js';

export function explainOverflowedDiscriminant(variant: Def, last: bigint, wrapped: bigint): DiagnosticBuilder {
  return error('enum discriminant overflowed', 'E0370')
    .primary(headSpanOf(variant), `overflowed on value after ${last}`)
    .note(`explicitly set \`${variant.name} = ${wrapped}\` if that is desired outcome`);
}

export function explainRepeatedDiscriminant(
  adt: Def,
  all: readonly Discriminant[],
  same: readonly Discriminant[],
): DiagnosticBuilder {
  const { value } = same[0];
  const diagnostic = error(`discriminant value \`${value}\` assigned more than once`, 'E0081').primary(headSpanOf(adt));
  for (const each of same) {
    const { variant, written } = each;
    const position = all.indexOf(each);
    const start = written
      ? -1
      : all.findLastIndex((other, index) => index < position && (other.written || index === 0));
    if (start >= 0) {
      const steps = `\`${all[start].variant.name}\` + ${counted(position - start, 'variant')} later`;
      diagnostic.label(
        headSpanOf(all[start].variant),
        `discriminant for \`${variant.name}\` incremented from this startpoint (${steps} => \`${variant.name}\` = ${value})`,
      );
    }
    const literal = written?.value.kind === 'LiteralExpr' ? literalValue(written.value.literal) : null;
    const overflow =
      literal?.kind === 'int' && literal.value !== value ? ` (overflowed from \`${literal.value}\`)` : '';
    diagnostic.label(written?.span ?? headSpanOf(variant), `\`${value}\`${overflow} assigned here`);
  }
  return diagnostic;
}

export function explainTransparentVariants(cx: TypeContext, adt: Def): DiagnosticBuilder {
  const need = `needs exactly one variant, but has ${adt.children.length}`;
  const diagnostic = error(`transparent enum ${need}`, 'E0731').primary(headSpanOf(adt), need);
  for (const variant of adt.children) {
    const isLast = variant === adt.children.at(-1);
    diagnostic.label(headSpanOf(variant), isLast ? `too many variants in \`${cx.printPath(adt)}\`` : 'variant here');
  }
  return diagnostic;
}

export function explainTransparentFields(adt: Def, fields: readonly Def[]): DiagnosticBuilder {
  const need = `needs at most one field with non-trivial size or alignment, but has ${fields.length}`;
  const subject = `${adt.kind === 'enum' ? 'the variant of a ' : ''}transparent ${adt.kind}`;
  const diagnostic = error(`${subject} ${need}`, 'E0690').primary(headSpanOf(adt), need);
  for (const { node } of fields) diagnostic.label(node.span, 'this field has non-zero size or requires alignment');
  return diagnostic;
}

export function explainAlignedInPacked(cx: TypeContext, adt: Def, path: readonly Containment[]): DiagnosticBuilder {
  const aligned = path[path.length - 1].held;
  const diagnostic = error('packed type cannot transitively contain a `#[repr(align)]` type', 'E0588')
    .primary(headSpanOf(adt))
    .note(`\`${aligned.name}\` has a \`#[repr(align)]\` attribute`, headSpanOf(aligned));
  for (const [index, { field, held }] of path.length > 1 ? path.entries() : []) {
    const subject = index === 0 ? `\`${cx.print(cx.typeOf(adt))}\`` : '...which';
    diagnostic.note(`${subject} contains a field of type \`${held.name}\``, field.nameSpan);
  }
  return diagnostic;
}

export function explainUnionField(field: Def): DiagnosticBuilder {
  return error('field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union', 'E0740')
    .primary(field.node.span)
    .note(
      'union fields must not have drop side-effects, which is currently enforced via either `Copy` or `ManuallyDrop<...>`',
    )
    .suggestEdits(wrapIn('std::mem::ManuallyDrop', typeSpanOf(field)), 'wrap the field type in `ManuallyDrop<...>`', {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
}

function wrapIn(wrapper: string, span: Span): Edit[] {
  return [
    { span: startOf(span), replacement: `${wrapper}<` },
    { span: endOf(span), replacement: '>' },
  ];
}

const MOST_TYPES_NAMED = 5;

export function explainInfiniteSize(cx: TypeContext, cycle: readonly Containment[]): DiagnosticBuilder {
  const starts = cycle.map(({ field }) => adtOf(field).node.span.start);
  const first = starts.indexOf(Math.min(...starts));
  const shown = [...cycle.slice(first), ...cycle.slice(0, first)].slice(0, MOST_TYPES_NAMED);
  const names = shown.map(({ field }) => quoted(cx.printPath(adtOf(field))));
  if (cycle.length > shown.length) names.push(`${cycle.length - shown.length} more`);
  const verb = cycle.length === 1 ? 'has' : 'have';
  const diagnostic = error(`recursive type${plural(cycle.length)} ${listOf(names)} ${verb} infinite size`, 'E0072');
  const edits: Edit[] = [];
  for (const { field, held } of shown) {
    diagnostic.primary(headSpanOf(adtOf(field)));
    const written = writtenTypeOf(field);
    const mentions = written ? inlineMentions(cx, field, written, held) : [];
    for (const span of mentions.length > 0 ? mentions : [typeSpanOf(field)]) {
      diagnostic.label(span, 'recursive without indirection');
      edits.push(...wrapIn('Box', span));
    }
  }
  const advice = 'insert some indirection (e.g., a `Box`, `Rc`, or `&`) to break the cycle';
  return diagnostic.suggestEdits(edits, advice, { style: 'verbose', applicability: 'has-placeholders' });
}

function inlineMentions(cx: TypeContext, owner: Def, type: ast.Type, wanted: Def): Span[] {
  const within = (types: readonly ast.Type[]): Span[] =>
    types.flatMap((inner) => inlineMentions(cx, owner, inner, wanted));
  if (type.kind === 'ParenType') return within([type.type]);
  if (type.kind === 'ArrayType') return within([type.element]);
  if (type.kind === 'TupleType') return within(type.elements);
  const def = definitionNamedBy(owner, type);
  if (def === wanted) return [type.span];
  if (!def || !isAdt(def) || type.kind !== 'PathType') return [];
  const params = cx.genericsOf(def).own.filter(({ sort }) => sort !== 'region');
  return within(typeArgumentsOf(type.path).filter((_, at) => inlineParamsOf(cx, def).has(params[at]?.index)));
}

export function explainDropCycle(cx: TypeContext, type: AdtType): DiagnosticBuilder {
  const question = `computing when \`${cx.printPath(type.def, 'defined')}\` needs drop`;
  return error(`cycle detected when ${question}`, 'E0391')
    .primary(headSpanOf(type.def))
    .note(`...which immediately requires ${question} again`)
    .note(`cycle used when computing whether \`${cx.print(type, 'full')}\` needs drop`)
    .note(CYCLE_GUIDE);
}
