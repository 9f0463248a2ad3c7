import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { QueryFrame } from '../query.js';

export const CYCLE_GUIDE =
  'see https://rustc-dev-guide.rust-lang.org/overview.html#queries and https://rustc-dev-guide.rust-lang.org/query.html for more information';

/** `cycle` ends with a second use of its first query. `outer` are the queries that were waiting for that one. */
export function explainCycle(
  cx: TypeContext,
  outer: readonly QueryFrame[],
  cycle: readonly QueryFrame[],
): DiagnosticBuilder {
  const frames = cycle.filter(({ query }) => query.describe);
  const describe = ({ query, def }: QueryFrame): string => query.describe?.(cx, def) ?? '';
  // Each step is shown where it asks for the next.
  const spanOf = (index: number): Span => frames[index + 1].span ?? headSpanOf(frames[index].def);
  const [first] = frames;
  const diagnostic = error(`cycle detected when ${describe(first)}`, 'E0391').primary(spanOf(0));
  for (let index = 1; index < frames.length - 1; index++) {
    diagnostic.note(`...which requires ${describe(frames[index])}...`, spanOf(index));
  }
  diagnostic.note(
    frames.length === 2
      ? `...which immediately requires ${describe(first)} again`
      : `...which again requires ${describe(first)}, completing the cycle`,
  );
  if (frames.every(({ def }) => def.kind === 'type-alias')) {
    diagnostic
      .note('type aliases cannot be recursive')
      .help('consider using a struct, enum, or union instead to break the cycle')
      .help('see <https://doc.rust-lang.org/reference/types.html#recursive-types> for more information');
  }
  const user = outer.findLast(({ query }) => query.describe);
  if (user)
    diagnostic.note(`cycle used when ${describe(user)}`, first.span ?? (user.def.parent && headSpanOf(user.def)));
  return diagnostic.note(CYCLE_GUIDE);
}

export function explainSelfInImplHeader(uses: readonly Span[]): DiagnosticBuilder {
  const diagnostic = error('`Self` is not valid in the self type of an impl block');
  for (const span of uses) diagnostic.primary(span);
  return diagnostic.note('replace `Self` with a different type');
}
