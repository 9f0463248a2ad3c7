// Constants and statics that need their own value. The steps are named after the queries that rustc makes on the way.
import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { bodyResultsOf } from '../../infer/index.js';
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

const SIMPLIFYING = 'simplifying constant for the type system';
const EVALUATING = 'const-evaluating + checking';
/** The constants behind the functions of std that measure a type. */
const PROPERTIES = new Map([
  ['size_of', 'SIZE'],
  ['align_of', 'ALIGN'],
]);

type Step = readonly [doing: string, span: Span | null];

/** The steps of a cycle, and the one that led into it. */
interface Cycle {
  readonly steps: readonly Step[];
  readonly user: Step;
}

/** Each of the constants needs the next, and the last needs the first: as the length of `field`, if that is given. */
export function explainCycle(cx: TypeContext, constants: readonly Waiting[], field: Type | null): DiagnosticBuilder {
  const { steps, user } = cycleOf(cx, constants, field);
  const [[first, span], ...rest] = steps;
  const diagnostic = error(`cycle detected when ${first}`, 'E0391').primary(span ?? headSpanOf(constants[0].def));
  for (const [doing, at] of rest) diagnostic.note(`...which requires ${doing}...`, at);
  return diagnostic
    .note(`...which again requires ${first}, completing the cycle`)
    .note(`cycle used when ${user[0]}`, user[1])
    .note(CYCLE_GUIDE);
}

function cycleOf(cx: TypeContext, constants: readonly Waiting[], field: Type | null): Cycle {
  const { def } = constants[0];
  if (field) return throughField(cx, constants, field);
  if (constants.every(isAlias))
    return { steps: constants.flatMap((each) => stepsOfAlias(cx, each)), user: simplifying(cx, def) };
  const provided = constants.findIndex((each) => each.def.parent?.kind === 'trait');
  if (provided < 0) return { steps: constants.flatMap((each) => stepsOf(cx, each)), user: userOf(cx, def) };
  // A trait's own constant is linted while still generic, and so rustc meets the cycle only on its second round.
  const steps = [...constants.slice(provided), ...constants.slice(0, provided)].flatMap((each) => stepsOf(cx, each));
  return { steps: [...steps.slice(2), ...steps.slice(0, 2)], user: steps[1] };
}

function throughField(cx: TypeContext, constants: readonly Waiting[], field: Type): Cycle {
  const [{ def }, last] = [constants[0], constants[constants.length - 1]];
  const span = headSpanOf(def);
  const steps = constants.flatMap((each) => stepsOf(cx, { ...each, layouts: [] }));
  steps[0] = ['evaluating type-level constant', span];
  const measuring = [...bodyResultsOf(cx, last.def).paths.values()].find(
    ({ def }) => def.crate.isStd && PROPERTIES.has(def.name),
  );
  if (measuring) {
    const inStd = headSpanOf(measuring.def);
    const property = `\`core::mem::SizedTypeProperties::${PROPERTIES.get(measuring.def.name)}\``;
    steps.splice(
      -1,
      1,
      [steps[steps.length - 1][0], inStd],
      [`${SIMPLIFYING} ${property}`, inStd],
      [`${EVALUATING} ${property}`, inStd],
    );
  }
  steps.push(...[...last.layouts, field].map((type) => layingOut(cx, type)), [
    `normalizing \`${cx.print(field)}\``,
    span,
  ]);
  return { steps, user: [`checking that ${nameOf(cx, def.parent?.parent ?? def)} is well-formed`, span] };
}

const layingOut = (cx: TypeContext, type: Type): Step => [`computing layout of \`${cx.print(type)}\``, null];
const nameOf = (cx: TypeContext, def: Def): string => `\`${cx.printPath(def, 'defined')}\``;

function simplifying(cx: TypeContext, def: Def): Step {
  return [`${SIMPLIFYING} ${nameOf(cx, def)}`, headSpanOf(def)];
}

function stepsOf(cx: TypeContext, { def, waitsAt, layouts }: Waiting): Step[] {
  return [...ownSteps(cx, def, waitsAt ?? headSpanOf(def)), ...layouts.map((type) => layingOut(cx, type))];
}

function ownSteps(cx: TypeContext, def: Def, waitsAt: Span): Step[] {
  const [name, head] = [nameOf(cx, def), headSpanOf(def)];
  if (def.kind === 'static') return [[`evaluating initializer of static ${name}`, waitsAt]];
  if (def.kind !== 'associated-const') return [simplifying(cx, def), [`${EVALUATING} ${name}`, waitsAt]];
  // An associated constant is linted before it runs, which already needs the next one.
  return [
    simplifying(cx, def),
    [`${EVALUATING} ${name}`, head],
    [`caching mir of ${name} for CTFE`, head],
    [`elaborating drops for ${name}`, waitsAt],
  ];
}

/** Whether it is nothing but the name of another constant, and is of no trait. */
function isAlias({ def }: Waiting): boolean {
  const { node, parent, resolutions } = def;
  return (
    node.kind === 'ConstItem' &&
    node.value?.kind === 'PathExpr' &&
    parent?.kind !== 'trait' &&
    !resolutions.traitItemOf(def)
  );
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
