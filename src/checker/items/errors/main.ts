import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';

export function explainMainQualifiers(main: Def, { header }: ast.FnItem): DiagnosticBuilder[] {
  const faults: DiagnosticBuilder[] = [];
  const head = headSpanOf(main);
  if (header.coroutine) faults.push(error(forbidden('be `async`'), 'E0752').primary(head, forbidden('be `async`')));
  const tracksCaller = main.attribute('track_caller');
  if (tracksCaller) {
    faults.push(
      error(forbidden('be `#[track_caller]`'))
        .primary(tracksCaller.span)
        .label(head, forbidden('be `#[track_caller]`'))
        .suggest(tracksCaller.span, '', 'remove this annotation'),
    );
  }
  if (main.attribute('target_feature')) {
    faults.push(error(forbidden('have `#[target_feature]`')).primary(head, forbidden('have `#[target_feature]`')));
  }
  return faults;
}

export function explainMainGenerics({ params, predicates, span, whereSpan }: ast.Generics): DiagnosticBuilder | null {
  if (params.length > 0)
    return error(forbidden('have generic parameters'), 'E0131').primary(span, '`main` cannot have generic parameters');
  if (predicates.length === 0) return null;
  return error(forbidden('have a `where` clause'), 'E0646').primary(whereSpan, '`main` cannot have a `where` clause');
}

function forbidden(what: string): string {
  return `\`main\` function is not allowed to ${what}`;
}
