// Why a constant has no value.
import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Instance } from '../../infer/index.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { CONSTANT_STEP_LIMIT, PROGRAM_MEMORY_LIMIT } from '../../session/limits.js';
import { CYCLE_GUIDE } from '../../types/errors/cycle.js';
import type { Type, TypeContext } from '../../types/index.js';
import { type FailedCheck, type LimitReached, Panic, type Site } from '../stops.js';

/** `trace` starts in the constant's own body. */
export function explainFailure(
  cx: TypeContext,
  constant: Instance,
  stop: Panic | LimitReached,
  trace: readonly Site[],
): DiagnosticBuilder {
  const [first, ...inner] = trace.filter(({ owner }, depth) => depth === 0 || !owner.attribute('track_caller'));
  const name = cx.printPath(constant.def, 'full', constant.args);
  const span = first ? shownSpan(first.span) : headSpanOf(constant.def);
  const diagnostic = error(describeStop(cx, stop), 'E0080').primary(
    span,
    `evaluation of \`${name}\` failed ${inner.length > 0 ? 'inside this call' : 'here'}`,
  );
  const runs = collapse(inner);
  for (const [index, { site, count }] of runs.entries()) {
    const inside = `inside \`${cx.printPath(site.owner, 'trimmed', site.args)}\``;
    const frame = note(count > 3 ? `[... ${count - 1} additional calls ${inside} ...]` : inside).primary(
      shownSpan(site.span),
    );
    for (let left = count > 3 ? 1 : count - 1; left > 0; left--) diagnostic.child(frame);
    const last = note(inside).primary(shownSpan(site.span));
    diagnostic.child(index === runs.length - 1 ? last.label(shownSpan(site.span), 'the failure occurred here') : last);
  }
  return diagnostic;
}

/** What std's macros do is blamed on their call. */
function shownSpan(span: Span): Span {
  return span.expansion && span.file.hidden ? shownSpan(span.expansion.callSite) : span;
}

function collapse(sites: readonly Site[]): { readonly site: Site; count: number }[] {
  const runs: { readonly site: Site; count: number }[] = [];
  for (const site of sites) {
    const last = runs.at(-1);
    if (last?.site === site) last.count++;
    else runs.push({ site, count: 1 });
  }
  return runs;
}

function describeStop(cx: TypeContext, stop: Panic | LimitReached): string {
  if (stop instanceof Panic)
    return stop.failed ? describeCheck(cx, stop.failed) : `evaluation panicked: ${stop.message}`;
  if (stop.limit === 'stack') return 'reached the configured maximum number of stack frames';
  return stop.limit === 'steps'
    ? `constant evaluation passed the limit of ${CONSTANT_STEP_LIMIT} steps`
    : `constant evaluation passed the limit of ${PROGRAM_MEMORY_LIMIT} bytes of memory`;
}

function describeCheck(cx: TypeContext, { check, types, values }: FailedCheck): string {
  const [left, right] = values.map((value, index) => integerText(cx, types[index], value));
  if (check.kind === 'bounds') return `index out of bounds: the length is ${values[1]} but the index is ${values[0]}`;
  if (check.kind === 'negation') return `attempt to negate \`${left}\`, which would overflow`;
  const { operator } = check;
  if (operator === '<<' || operator === '>>')
    return `attempt to shift ${operator === '<<' ? 'left' : 'right'} by \`${right}\`, which would overflow`;
  if (operator === '/' && values[1] === 0n) return `attempt to divide \`${left}\` by zero`;
  if (operator === '%' && values[1] === 0n)
    return `attempt to calculate the remainder of \`${left}\` with a divisor of zero`;
  return `attempt to compute \`${left} ${operator} ${right}\`, which would overflow`;
}

function integerText(cx: TypeContext, type: Type, value: bigint): string {
  const text = cx.print(cx.constValue(type, value));
  return type.kind === 'int' && !text.includes('::') ? `${text}_${type.name}` : text;
}

export function noteErroneousConstant(span: Span): DiagnosticBuilder {
  return note('erroneous constant encountered').primary(span);
}

export interface Waiting {
  readonly def: Def;
  /** Where it names the constant that it needs now. */
  waitsAt: Span | null;
}

/** Each of the constants needs the next, and the last needs the first. */
export function explainCycle(cx: TypeContext, constants: readonly Waiting[]): DiagnosticBuilder {
  const first = constants[0].def;
  const simplifying = (def: Def): string =>
    `simplifying constant for the type system \`${cx.printPath(def, 'defined')}\``;
  const diagnostic = error(`cycle detected when ${simplifying(first)}`, 'E0391').primary(headSpanOf(first));
  for (const { def, waitsAt } of constants) {
    if (def !== first) diagnostic.note(`...which requires ${simplifying(def)}...`, headSpanOf(def));
    diagnostic.note(
      `...which requires const-evaluating + checking \`${cx.printPath(def, 'defined')}\`...`,
      waitsAt ?? headSpanOf(def),
    );
  }
  return diagnostic
    .note(`...which again requires ${simplifying(first)}, completing the cycle`)
    .note(`cycle used when running analysis passes on crate \`${cx.program.local.name}\``)
    .note(CYCLE_GUIDE);
}
