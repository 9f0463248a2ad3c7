// The fault lies in what a function or a block gives back.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf, outermostCallSite, overlaps, startOf, textOf, withRange } from '../../../../source/span.js';
import { headSpanOf } from '../../../resolve/index.js';
import { type Block, tailOf } from '../../../syntax/ast/index.js';
import { endPoint, indentationOf } from '../../../syntax/source-text.js';
import { isDiagnosticItem, isLangItem, isUnit, printTraitPath } from '../../../types/index.js';
import { rootReasonOf } from '../../cause.js';
import { enclosureOf } from '../circumstances.js';
import { mayHoldFor } from '../questions.js';
import { declarationOf, exprAt, resolvedTypeOf, returnedValuesOf } from '../syntax.js';
import type { Missing } from '../unimplemented/context.js';
import { VERBOSE, wrapping } from './edits.js';

/** The last statement of a block, if without its semicolon the block would meet the bound. */
function discardedValue({ inference, bound }: Missing, block: Block) {
  const last = block.statements.at(-1);
  const type = last?.kind === 'ExprStatement' && last.semicolon ? resolvedTypeOf(inference, last.expr) : null;
  return last?.kind === 'ExprStatement' && type && mayHoldFor(inference, bound, type)
    ? { statement: last, type }
    : null;
}

export function suggestRemovingSemicolon(missing: Missing): boolean {
  const { cx, inference, diagnostic, bound, self, span } = missing;
  const node = inference.owner?.node;
  const value =
    node?.kind === 'FnItem' &&
    node.body &&
    overlaps(node.returnSpan, span) &&
    isUnit(self) &&
    discardedValue(missing, node.body);
  if (!value) return false;
  diagnostic.label(
    value.statement.expr.span,
    `this expression has type \`${cx.print(value.type)}\`, which implements \`${printTraitPath(cx, bound)}\``,
  );
  diagnostic.suggest(endPoint(value.statement.span), '', 'remove this semicolon', {
    applicability: 'machine-applicable',
  });
  return true;
}

/** `let x = { f(); };` */
export function noteDiscardedValue(missing: Missing): undefined {
  const { inference, diagnostic, self, span } = missing;
  const expr = isUnit(self) && exprAt(inference, span);
  const declaration = expr && declarationOf(inference, expr);
  const init = declaration && declaration.kind === 'LetStatement' && !declaration.type ? declaration.init : null;
  if (init?.kind !== 'BlockExpr' || tailOf(init.block)) return;
  const value = discardedValue(missing, init.block);
  if (value)
    diagnostic.suggest(endPoint(value.statement.span), '', 'remove this semicolon', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
  else
    diagnostic.label(
      init.span,
      `this ${init.block.statements.length > 0 ? 'block is missing a tail expression' : 'empty block is missing a tail expression'}`,
    );
}

/** A `?` on a `Result` in a function that declares no return type. */
export function suggestReturningResult({ inference, diagnostic, bound, self, span, reason }: Missing): undefined {
  const residual = bound.args.at(1);
  if (
    !isLangItem(bound.def, 'FromResidual') ||
    !isUnit(self) ||
    residual?.kind !== 'adt' ||
    !isDiagnosticItem(residual.def, 'Result')
  )
    return;
  const enclosure = enclosureOf(inference, { span, reason });
  const node = enclosure?.node;
  if (node?.kind !== 'FnItem' || node.returnType || !node.body || node.header.coroutine) return;
  const container = enclosure?.parent?.node;
  if (container?.kind === 'TraitItem' || (container?.kind === 'ImplItem' && container.trait)) return;
  const edits = [{ span: node.returnSpan, replacement: ' -> Result<(), Box<dyn std::error::Error>>' }];
  const closing = endPoint(node.body.span);
  if (!tailOf(node.body)) edits.push({ span: closing, replacement: `    Ok(())\n${indentationOf(closing)}}` });
  diagnostic.suggestEdits(edits, 'consider adding return type', VERBOSE);
}

/** E0746, in place of the general error, for a function that is declared to return `dyn Trait`. */
export function explainDynReturn({ inference, diagnostic, self, reason }: Missing): DiagnosticBuilder | null {
  const { owner } = inference;
  const written = owner?.node.kind === 'FnItem' ? owner.node.returnType : null;
  if (
    rootReasonOf(reason).kind !== 'sizedReturn' ||
    reason.kind === 'derived' ||
    self.kind !== 'dyn' ||
    !owner ||
    !written
  )
    return null;
  const { span } = written;
  const boxings = returnedValuesOf(owner)
    .map(({ span: value }) => outermostCallSite(value))
    .flatMap((value) => (textOf(value).startsWith('Box::new(') ? [] : wrapping(value, 'Box::new(', ')')));
  const res = written.kind === 'PathType' ? owner.resolutions.ofPath(written.path).base : null;
  if (res && (res.kind !== 'def' || res.def.kind !== 'trait')) {
    if (res.kind === 'def' && res.def.kind === 'type-alias')
      diagnostic.note('this type alias is unsized', headSpanOf(res.def));
    diagnostic.suggestEdits(
      wrapping(span, 'Box<', '>'),
      'consider boxing the return type, and wrapping all of the returned values in `Box::new`',
      VERBOSE,
    );
    return null;
  }
  const hasDyn = written.kind === 'TraitObjectType' && written.hasDyn;
  diagnostic.code = 'E0746';
  diagnostic.message = 'return type cannot be a trait object without pointer indirection';
  diagnostic.children.length = 0;
  if (owner.node.kind === 'FnItem' && owner.node.header.coroutine) diagnostic.labels.length = 0;
  const keyword = hasDyn ? withRange(span, span.start, written.bounds[0].span.start) : startOf(span);
  const box = [
    { span: startOf(span), replacement: hasDyn ? 'Box<' : 'Box<dyn ' },
    { span: endOf(span), replacement: '>' },
  ];
  return diagnostic
    .suggest(keyword, 'impl ', 'consider returning an `impl Trait` instead of a `dyn Trait`', VERBOSE)
    .suggestEdits(
      [...box, ...boxings],
      'alternatively, box the return type, and wrap all of the returned values in `Box::new`',
      VERBOSE,
    );
}
