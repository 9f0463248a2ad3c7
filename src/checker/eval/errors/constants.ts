// Why a constant has no value.
import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Instance } from '../../infer/index.js';
import { describeFailedCheck } from '../../mir/index.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { dependsOnArgs, type TypeContext } from '../../types/index.js';
import { Fault, type LimitReached, NoLayout, Panic, type Site } from '../stops.js';

type Stop = Panic | Fault | NoLayout | LimitReached;

/** `trace` starts in the constant's own body. */
export function failure(cx: TypeContext, constant: Instance, stop: Stop, trace: readonly Site[]): DiagnosticBuilder {
  const [first, ...inner] = trace.filter(({ owner }, depth) => depth === 0 || !owner.attribute('track_caller'));
  const fault = stop instanceof Fault ? stop : null;
  const name = cx.printPath(constant.def, 'full', dependsOnArgs(cx, constant.def) ? constant.args : []);
  const diagnostic = error(describeStop(cx, stop), 'E0080').primary(
    first ? shownSpan(first.span) : headSpanOf(constant.def),
    `evaluation of \`${name}\` failed ${inner.length > 0 || fault?.inside ? 'inside this call' : 'here'}`,
  );
  addFrames(cx, diagnostic, inner, fault?.inside ?? null);
  for (const help of fault?.helps ?? []) diagnostic.help(help);
  return fault?.dump ? diagnostic.note(fault.dump) : diagnostic;
}

function addFrames(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  sites: readonly Site[],
  inStd: Instance | null,
): void {
  const runs = collapse(sites);
  for (const [index, { site, count }] of runs.entries()) {
    const inside = `inside \`${cx.printPath(site.owner, 'trimmed', site.args)}\``;
    const span = shownSpan(site.span);
    const frame = note(count > 3 ? `[... ${count - 1} additional calls ${inside} ...]` : inside).primary(span);
    for (let left = count > 3 ? 1 : count - 1; left > 0; left--) diagnostic.child(frame);
    const isLast = index === runs.length - 1 && !inStd;
    diagnostic.child(note(inside).primary(span, isLast ? 'the failure occurred here' : undefined));
  }
  if (inStd) diagnostic.note(`inside \`${cx.printPath(inStd.def, 'trimmed', inStd.args)}\``, headSpanOf(inStd.def));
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

function describeStop(cx: TypeContext, stop: Stop): string {
  if (stop instanceof Fault) return stop.message;
  if (stop instanceof Panic)
    return stop.failed ? describeFailedCheck(cx, stop.failed) : `evaluation panicked: ${stop.message}`;
  if (!(stop instanceof NoLayout)) return 'reached the configured maximum number of stack frames';
  return stop.reason === 'too-big'
    ? `values of the type \`${cx.print(stop.type)}\` are too big for the target architecture`
    : `the type \`${cx.print(stop.type)}\` has an unknown layout`;
}

export function invalidConstant(def: Def, { message, helps }: Fault, dump: string): DiagnosticBuilder {
  const diagnostic = error(message, 'E0080').primary(headSpanOf(def), 'it is undefined behavior to use this value');
  for (const help of helps) diagnostic.help(help);
  return diagnostic
    .note(
      "the rules on what exactly is undefined behavior aren't clear, so this check might be overzealous. Please open an issue on the rustc repository if you believe it should not be considered undefined behavior.",
    )
    .note(dump);
}

export function danglingPointer(def: Def): DiagnosticBuilder {
  const isMutable = def.node.kind === 'StaticItem' && def.node.mutable;
  const noun = isMutable ? 'mutable static' : def.kind === 'static' ? 'static' : 'constant';
  return error(`encountered dangling pointer in final value of ${noun}`).primary(headSpanOf(def));
}

export function longEvaluation(def: Def, site: Site | undefined): DiagnosticBuilder {
  return error('constant evaluation is taking a long time')
    .primary(site?.span ?? headSpanOf(def))
    .note(
      "this lint makes sure the compiler doesn't get stuck due to infinite loops in const eval.\nIf your compilation actually takes a long time, you can safely allow the lint",
    )
    .help('the constant being evaluated', headSpanOf(def));
}

export function erroneousConstant(span: Span): DiagnosticBuilder {
  return note('erroneous constant encountered').primary(span);
}
