import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf, shapeOf } from '../../resolve/index.js';
import { findSimilarName } from '../../session/similar-name.js';
import type { PathSegment } from '../../syntax/ast/index.js';
import { withEnd } from '../../syntax/spans.js';
import type { TypeContext } from '../context.js';
import type { Lowering } from '../lower/lowering.js';
import { surroundingsOf } from './syntax.js';

export function similarVariant(adt: Def, name: string): Def | null {
  const variants = adt.kind === 'enum' ? adt.children : [];
  const best = findSimilarName(
    variants.map((variant) => variant.name),
    name,
  );
  return variants.find((variant) => variant.name === best) ?? null;
}

/** An expression that builds the variant, with a placeholder for each field. */
export function variantTemplate(cx: TypeContext, variant: Def): string {
  const { name, children: fields } = variant;
  const shape = shapeOf(variant);
  if (shape === 'unit') return name;
  if (shape === 'tuple') return `${name}(${fields.map((field) => `/* ${cx.print(cx.typeOf(field))} */`).join(', ')})`;
  return fields.length > 0
    ? `${name} { ${fields.map((field) => `${field.name}: /* value */`).join(', ')} }`
    : `${name} {}`;
}

export function explainMissingVariant(lx: Lowering, adt: Def, type: string, segment: PathSegment): DiagnosticBuilder {
  const { name, span } = segment.ident;
  const diagnostic = error(`no variant named \`${name}\` found for enum \`${type}\``, 'E0599').primary(span);
  const similar = similarVariant(adt, name);
  if (similar) {
    const [, literal, holder] = surroundingsOf(lx, segment);
    const isStatement = literal?.kind === 'StructExpr' && holder.kind === 'ExprStatement' && holder.semicolon;
    const [at, text] = isStatement
      ? [withEnd(span, literal.span.end), variantTemplate(lx.cx, similar)]
      : [span, similar.name];
    diagnostic.suggest(at, text, 'there is a variant with a similar name', { style: 'verbose' });
  } else diagnostic.label(span, `variant not found in \`${type}\``);
  return adt.crate.isLocal ? diagnostic.label(headSpanOf(adt), `variant \`${name}\` not found here`) : diagnostic;
}
