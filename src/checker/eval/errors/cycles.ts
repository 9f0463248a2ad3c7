// Constants and statics that need their own value. The steps are named after the queries that rustc makes on the way.
import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { CYCLE_GUIDE, type Type, type TypeContext } from '../../types/index.js';

/** A constant or a static that is being evaluated. */
export interface Waiting {
  readonly def: Def;
  /** Where it needs the next one. */
  waitsAt: Span | null;
  /** The types whose layouts lead it to the next one. */
  layouts: readonly Type[];
}

type Step = readonly [doing: string, span: Span | null];

/** Each of the constants needs the next, and the last needs the first. */
export function explainCycle(cx: TypeContext, constants: readonly Waiting[]): DiagnosticBuilder {
  const { def } = constants[0];
  const areAliases = constants.every(isAlias);
  const [[first, span], ...rest] = constants.flatMap((each) => (areAliases ? stepsOfAlias : stepsOf)(cx, each));
  const diagnostic = error(`cycle detected when ${first}`, 'E0391').primary(span ?? headSpanOf(def));
  for (const [doing, at] of rest) diagnostic.note(`...which requires ${doing}...`, at);
  const [user, usedAt] = areAliases ? simplifying(cx, def) : userOf(cx, def);
  return diagnostic
    .note(`...which again requires ${first}, completing the cycle`)
    .note(`cycle used when ${user}`, usedAt)
    .note(CYCLE_GUIDE);
}

const nameOf = (cx: TypeContext, def: Def): string => `\`${cx.printPath(def, 'defined')}\``;

function simplifying(cx: TypeContext, def: Def): Step {
  return [`simplifying constant for the type system ${nameOf(cx, def)}`, headSpanOf(def)];
}

function stepsOf(cx: TypeContext, { def, waitsAt, layouts }: Waiting): Step[] {
  const span = waitsAt ?? headSpanOf(def);
  const own: Step[] =
    def.kind === 'static'
      ? [[`evaluating initializer of static ${nameOf(cx, def)}`, span]]
      : [simplifying(cx, def), [`const-evaluating + checking ${nameOf(cx, def)}`, span]];
  return [...own, ...layouts.map((type): Step => [`computing layout of \`${cx.print(type)}\``, null])];
}

/** Whether it is nothing but the name of another constant. */
function isAlias({ def: { node, parent } }: Waiting): boolean {
  return node.kind === 'ConstItem' && node.value?.kind === 'PathExpr' && parent?.kind !== 'trait';
}

function stepsOfAlias(cx: TypeContext, { def }: Waiting): Step[] {
  return [
    [`checking if ${nameOf(cx, def)} is a trivial const`, headSpanOf(def)],
    [`building MIR for ${nameOf(cx, def)}`, headSpanOf(def)],
  ];
}

function userOf(cx: TypeContext, { parent }: Def): Step {
  const adt = parent?.kind === 'variant' ? parent.parent : null;
  return adt
    ? [`checking that ${nameOf(cx, adt)} is well-formed`, headSpanOf(adt)]
    : [`running analysis passes on crate \`${cx.program.local.name}\``, null];
}
