import { type DiagnosticBuilder, note } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { peelRefs, type Type, type TypeContext } from '../../types/index.js';
import type { Missing } from './witness-text.js';

const MOST_WITNESSES_LABELLED = 5;

/** Shows the matched struct or enum, with a label on the variants that are missed. */
export function noteDefinition(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  matched: Type,
  missing: readonly Missing[],
): void {
  const type = peelRefs(matched);
  if (type.kind !== 'adt') return;
  const { def } = type;
  const definition = note(`\`${cx.print(type)}\` defined here`).primary(
    def.crate.isLocal ? def.nameSpan : headSpanOf(def),
    '',
  );
  for (const span of variantSpans(def, missing.slice(0, MOST_WITNESSES_LABELLED)))
    definition.label(span, 'not covered');
  diagnostic.child(definition);
}

function variantSpans(adt: Def, missing: readonly Missing[]): Span[] {
  const spans: Span[] = [];
  for (const witness of missing) {
    if (witness.kind === 'variant') {
      const span = witness.type.kind === 'adt' && witness.type.def === adt && adt.children[witness.index].nameSpan;
      if (!span || spans.includes(span)) continue;
      spans.push(span);
    }
    spans.push(...variantSpans(adt, witness.fields));
  }
  return spans;
}
