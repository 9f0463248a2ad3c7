// What the conditions of a trait's custom wording can ask about an unmet bound.

import { contains } from '../../../source/span.js';
import { definitionPath } from '../../resolve/describe.js';
import type { Def } from '../../resolve/index.js';
import {
  type GenericArg,
  hasTargetFeatures,
  isIntegral,
  selfTypeOf,
  type TraitRef,
  type Type,
  type TypeContext,
} from '../../types/index.js';
import { type Cause, rootReasonOf } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import { signatureOfCallable } from '../solve/builtin/calls.js';

/** For each name, the values that it matches. */
export type Circumstances = ReadonlyMap<string, readonly string[]>;

export function circumstancesOf(inference: Inference, bound: TraitRef, cause: Cause): Circumstances {
  const { cx } = inference;
  const facts = new Map<string, readonly string[]>();
  for (const { name, index } of cx.genericsOf(bound.def).all) {
    const arg = bound.args[index];
    facts.set(name, [spell(cx, arg), ...(arg.sort === 'type' ? familiesOf(cx, arg) : [])]);
  }
  const self = selfTypeOf(bound);
  const root = rootReasonOf(cause.reason);
  if (root.kind === 'questionMark') facts.set('from_desugaring', ['QuestionMark']);
  if (root.kind === 'forLoop') facts.set('from_desugaring', ['ForLoop']);
  if (root.kind === 'formatArgument') facts.set('from_desugaring', ['FormatLiteral']);
  if (cause.reason.kind === 'mainReturn') facts.set('cause', ['MainFunctionType']);
  if (cause.reason.kind !== 'derived') facts.set('direct', []);
  if (self.kind === 'adt' && self.def.crate.isLocal) facts.set('crate_local', []);
  const enclosure = enclosureOf(inference, cause);
  if (enclosure) facts.set('ItemContext', [describeEnclosure(enclosure)]);
  return facts;
}

/** Conditions name types by the paths where they are defined. */
function spell(cx: TypeContext, arg: GenericArg): string {
  return cx.print(arg, 'defined');
}

/** The general spellings that cover a type, such as `[]` for every slice. */
function familiesOf(cx: TypeContext, type: Type): string[] {
  const general = (element: Type) =>
    element.kind === 'adt' ? [spell(cx, cx.typeOf(element.def))] : isIntegral(element) ? ['{integral}'] : [];
  switch (type.kind) {
    case 'adt':
      return [...general(type), definitionPath(type.def), ...(type.def.kind === 'union' ? ['{union}'] : [])];
    case 'slice':
      return ['[]', ...general(type.element).map((name) => `[${name}]`)];
    case 'array':
      return [
        '[]',
        ...general(type.element).flatMap((name) => [`[${name}; _]`, `[${name}; ${cx.print(type.length)}]`]),
      ];
    case 'ref':
      return type.pointee.kind === 'slice' && isIntegral(type.pointee.element) && !type.mutable
        ? ['&[{integral}]']
        : [];
    case 'dyn':
      return type.principal ? [definitionPath(type.principal.def)] : [];
    case 'fnDef':
    case 'fnPointer':
      if (type.kind === 'fnDef' && hasTargetFeatures(type.def)) return ['#[target_feature] fn'];
      return [signatureOfCallable(cx, type)?.unsafe ? 'unsafe fn' : 'fn'];
    default:
      return general(type);
  }
}

/** The innermost closure or async block around the cause, or else the item. */
export function enclosureOf({ owner }: Inference, { span }: Cause): Def | null {
  const inner = owner?.crate.defs.filter(
    (def) => def.kind === 'closure' && def.isWithin(owner) && contains(def.node.span, span),
  );
  return inner?.at(-1) ?? owner;
}

function describeEnclosure({ node, parent }: Def): string {
  if (node.kind === 'AsyncBlockExpr') return 'an async block';
  if (node.kind === 'ClosureExpr') return node.coroutine ? 'an async closure' : 'a closure';
  if (node.kind !== 'FnItem') return '';
  if (node.header.coroutine) return 'an async function';
  return parent?.kind === 'trait' ? 'a trait method' : parent?.kind === 'impl' ? 'a method' : 'a function';
}
