// E0790: `Trait::item`, with nothing to say which impl is meant.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { type Span, withRange } from '../../../../source/span.js';
import { type Def, defOfRes, headSpanOf } from '../../../resolve/index.js';
import type { Inference } from '../../inference/inference.js';
import { VERBOSE, wrapping } from '../suggestions/edits.js';
import { exprAt } from '../syntax.js';

const TOO_MANY_IMPLS = 20;

export function explainBareTraitItem(inference: Inference, trait: Def, span: Span): DiagnosticBuilder | null {
  const { cx, owner } = inference;
  const expr = exprAt(inference, span);
  const callee = expr?.kind === 'CallExpr' ? expr.callee : expr;
  if (!owner || callee?.kind !== 'PathExpr' || callee.qself) return null;
  const [traitSegment, itemSegment] = callee.path.segments.slice(-2);
  const item = itemSegment && defOfRes(owner.resolutions.ofPath(callee.path).base);
  if (!item || item.parent !== trait || defOfRes(owner.resolutions.ofSegment(traitSegment)) !== trait) return null;

  const deed =
    item.kind === 'associated-const' ? 'cannot refer to the associated constant' : 'cannot call associated function';
  const diagnostic = error(`${deed} on trait without specifying the corresponding \`impl\` type`, 'E0790').primary(
    span,
    `${deed} of trait`,
  );
  if (item.crate.isLocal) diagnostic.label(headSpanOf(item), `\`${trait.name}::${item.name}\` defined here`);
  const types = cx
    .implsOfTrait(trait, null)
    .map((impl) => cx.typeOf(impl))
    .filter((type) => type.kind !== 'param');
  if (types.length === 0) return diagnostic;
  const areMany = types.length >= TOO_MANY_IMPLS;
  const names = areMany ? ['/* self type */'] : types.map((type) => cx.print(type));
  const message =
    types.length === 1
      ? 'use the fully-qualified path to the only available implementation'
      : `use a fully-qualified path to ${areMany ? 'a specific available implementation' : 'one of the available implementations'}`;
  const { ident, args } = traitSegment;
  const traitPath = withRange(callee.span, callee.span.start, (args ?? ident).span.end);
  const colons = args ? [{ span: withRange(ident.span, ident.span.end, args.span.start), replacement: '' }] : [];
  return diagnostic.suggestAlternatives(
    names.map((name) => [...wrapping(traitPath, `<${name} as `, '>'), ...colons]),
    message,
    VERBOSE,
  );
}
