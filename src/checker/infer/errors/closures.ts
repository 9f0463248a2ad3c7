import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../source/span.js';
import { counted, plural } from '../../session/wording.js';
import type { ClosureExpr, Pattern } from '../../syntax/ast/index.js';
import type { Signature } from '../../types/index.js';
import { CERTAIN } from './advice.js';

export function explainClosureArity(expr: ClosureExpr, expected: Signature, source: Span | null): DiagnosticBuilder {
  const { params, headSpan, paramsSpan } = expr;
  const [first] = expected.inputs;
  const tuple =
    expected.inputs.length === 1 && first.kind === 'tuple' && first.elements.length === params.length ? first : null;
  const only = params.length === 1 ? params[0].pattern : null;
  const takesTuple = only?.kind === 'TuplePattern' && only.elements.length === expected.inputs.length ? only : null;
  const describe = (count: number, isTuple: boolean, isApart: boolean): string =>
    isTuple ? `a single ${count}-tuple as argument` : counted(count, isApart ? 'distinct argument' : 'argument');
  const wanted = describe(tuple?.elements.length ?? expected.inputs.length, tuple !== null, takesTuple !== null);
  const found = describe(takesTuple?.elements.length ?? params.length, takesTuple !== null, tuple !== null);
  const diagnostic = error(`closure is expected to take ${wanted}, but it takes ${found}`, 'E0593')
    .primary(source ?? headSpan, `expected closure that takes ${wanted}`)
    .label(headSpan, `takes ${found}`);
  const names = (patterns: readonly Pattern[]): string => patterns.map(({ span }) => textOf(span)).join(', ');
  if (params.length === 0) {
    const message = `consider changing the closure to take and ignore the expected argument${plural(expected.inputs.length)}`;
    diagnostic.suggest(paramsSpan, `|${expected.inputs.map(() => '_').join(', ')}|`, message, CERTAIN);
  } else if (takesTuple) {
    diagnostic.suggest(
      headSpan,
      `|${names(takesTuple.elements)}|`,
      'change the closure to take multiple arguments instead of a single tuple',
      CERTAIN,
    );
  } else if (tuple) {
    diagnostic.suggest(
      headSpan,
      `|(${names(params.map(({ pattern }) => pattern))})|`,
      'change the closure to accept a tuple instead of individual arguments',
      CERTAIN,
    );
  }
  return diagnostic;
}
