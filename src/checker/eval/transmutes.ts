// `transmute` needs two types of one size.
import type { BodyResults } from '../infer/index.js';
import { walk } from '../syntax/ast/index.js';
import { isDiagnosticItem, type Type, walk as termsIn, typeAt } from '../types/index.js';
import { explainFunctionTransmute, explainTransmute } from './errors/transmutes.js';
import { POINTER_SIZE } from './layout/layout.js';
import type { Machine } from './machine.js';
import { TooGeneric } from './stops.js';

/** The types of std whose size the model is known to get right. */
const FAITHFUL = new Set(
  'Option Result Box Vec String Rc Arc Pin Cell UnsafeCell MaybeUninit ManuallyDrop PhantomData NonNull Unique Global'.split(
    ' ',
  ),
);

export function usesTransmute({ paths }: BodyResults): boolean {
  return [...paths.values()].some(({ def }) => def.name === 'transmute' && isDiagnosticItem(def, 'transmute'));
}

export function checkTransmutes(machine: Machine, results: BodyResults): void {
  const { cx } = machine;
  walk(results.owner.node, (node) => {
    const used = node.kind === 'PathExpr' ? results.pathOf(node) : null;
    if (!used || !isDiagnosticItem(used.def, 'transmute')) return;
    const [from, to] = [typeAt(used.args, 0), typeAt(used.args, 1)];
    const [before, after] = [from, to].map((type) => sizeOf(machine, type));
    if (from === to || before === null || after === null || (before === after && before !== 'varies')) return;
    const isFunction = from.kind === 'fnDef' && after === POINTER_SIZE;
    cx.report(
      isFunction
        ? explainFunctionTransmute(cx, node.span, from, to)
        : explainTransmute(cx, node.span, [from, before], [to, after]),
    );
  });
}

/** `null` if we cannot tell. */
function sizeOf(machine: Machine, type: Type): number | 'varies' | null {
  if (type.kind === 'param') return 'varies';
  try {
    return isFaithful(machine, type, new Set()) ? machine.layouts.of(type).size : null;
  } catch (stop) {
    if (stop instanceof TooGeneric) return null;
    throw stop;
  }
}

function isFaithful(machine: Machine, type: Type, seen: Set<Type>): boolean {
  if (seen.has(type)) return true;
  seen.add(type);
  if (type.kind === 'ref' || type.kind === 'pointer')
    return !termsIn(type).some(({ kind }) => kind === 'param' || kind === 'projection');
  if (type.kind === 'array') return isFaithful(machine, type.element, seen);
  if (type.kind === 'adt' && type.def.crate.isStd && !FAITHFUL.has(type.def.name)) return false;
  if (
    ['opaque', 'coroutine', 'projection', 'foreign'].includes(type.kind) ||
    (type.kind === 'float' && !/32|64/.test(type.name))
  )
    return false;
  return machine.types
    .fieldsOf(type)
    .flat()
    .every((field) => isFaithful(machine, field, seen));
}
