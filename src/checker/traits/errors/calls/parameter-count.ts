// E0593: a closure or a function takes more or fewer arguments than an `Fn` bound passes.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { plural } from '../../../session/wording.js';
import type { ClosureExpr } from '../../../syntax/ast/index.js';
import type { Type, TypeContext } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { CERTAIN } from '../suggestions/edits.js';
import { spanOfUse } from '../syntax.js';

/** `tupleSize` is set if the only argument is a tuple. */
interface Arity {
  readonly count: number;
  readonly tupleSize: number | null;
}

export function explainParameterCount(
  cx: TypeContext,
  span: Span,
  noun: string,
  def: Def | null,
  passed: readonly Type[],
  takenCount: number,
): DiagnosticBuilder {
  const expected = {
    count: passed.length,
    tupleSize: passed.length === 1 && passed[0].kind === 'tuple' ? passed[0].elements.length : null,
  };
  const found = { count: takenCount, tupleSize: takenCount === 1 && def ? writtenTupleSize(def) : null };
  const [wanted, taken] = [describeArity(expected, found), describeArity(found, expected)];
  const diagnostic = error(`${noun} is expected to take ${wanted}, but it takes ${taken}`, 'E0593').primary(
    span,
    `expected ${noun} that takes ${wanted}`,
  );
  if (def) diagnostic.label(headSpanOf(def), `takes ${taken}`);
  if (def?.node.kind === 'ClosureExpr') suggestParameters(cx, diagnostic, def.node, passed);
  return diagnostic;
}

/** For a closure that is written where the bound at `source` has already said what it is passed. */
export function explainClosureArity(
  inference: Inference,
  closure: ClosureExpr,
  passed: readonly Type[],
  source: Span | null,
): DiagnosticBuilder {
  const def = inference.owner?.resolutions.defOf(closure) ?? null;
  return explainParameterCount(
    inference.cx,
    source ? spanOfUse(inference, source) : closure.headSpan,
    'closure',
    def,
    passed,
    closure.params.length,
  );
}

function writtenTupleSize({ node }: Def): number | null {
  const [param] = node.kind === 'ClosureExpr' || node.kind === 'FnItem' ? node.params : [];
  const written = node.kind === 'ClosureExpr' ? param.pattern : param?.type;
  return written?.kind === 'TuplePattern' || written?.kind === 'TupleType' ? written.elements.length : null;
}

function describeArity({ count, tupleSize }: Arity, other: Arity): string {
  if (tupleSize !== null) return `a single ${tupleSize}-tuple as argument`;
  return `${count} ${other.tupleSize !== null && count > 1 ? 'distinct ' : ''}argument${plural(count)}`;
}

function suggestParameters(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  { params, paramsSpan, headSpan }: ClosureExpr,
  passed: readonly Type[],
): void {
  const texts = (nodes: readonly { span: Span }[]) => nodes.map(({ span }) => textOf(span)).join(', ');
  const patterns = params.map(({ pattern }) => pattern);
  const [pattern] = patterns;
  const [tuple] = passed;
  if (params.length === 0) {
    const message = `consider changing the closure to take and ignore the expected argument${plural(passed.length)}`;
    diagnostic.suggest(paramsSpan, `|${passed.map(() => '_').join(', ')}|`, message, CERTAIN);
  }
  if (params.length === 1 && pattern.kind === 'TuplePattern' && pattern.elements.length === passed.length) {
    diagnostic.suggest(
      headSpan,
      `|${texts(pattern.elements)}|`,
      'change the closure to take multiple arguments instead of a single tuple',
      CERTAIN,
    );
  }
  if (passed.length === 1 && tuple.kind === 'tuple' && tuple.elements.length === params.length) {
    const isAnnotated = params.some(({ type }) => type.kind !== 'InferType');
    const annotation = isAnnotated ? `: (${tuple.elements.map((type) => cx.print(type)).join(', ')})` : '';
    diagnostic.suggest(
      headSpan,
      `|(${texts(patterns)})${annotation}|`,
      'change the closure to accept a tuple instead of individual arguments',
      CERTAIN,
    );
  }
}
