// `transmute` reinterprets bits, so its two types must be known to have one size.

import { error } from '../../diagnostics/builder.js';
import type { Span } from '../../source/span.js';
import type { BodyResults } from '../infer/index.js';
import { fieldsOf, hasFiniteSize, inlineTypes, tailOfStruct } from '../items/index.js';
import type { Def } from '../resolve/index.js';
import { quoted } from '../session/wording.js';
import { walkBody } from '../syntax/ast/index.js';
import { causeAt, Inference, implementsTrait, normalizeFully, ParamEnv, paramEnvOf } from '../traits/index.js';
import {
  eraseRegions,
  Has,
  has,
  isDiagnosticItem,
  type Type,
  type TypeContext,
  typeAt,
  typesIn,
} from '../types/index.js';
import { ConcreteTypes } from './concrete.js';
import { POINTER_SIZE } from './layout/layout.js';
import { Layouts } from './layout/layouts.js';
import { AlreadyReported, NoLayout, TooGeneric } from './stops.js';

type Size =
  | { readonly kind: 'bytes'; readonly bytes: number }
  /** That of a pointer, which is wide or thin as `open` turns out to be. */
  | { readonly kind: 'pointer'; readonly open: Type }
  /** It holds a value of the generic type `open`. */
  | { readonly kind: 'varying'; readonly open: Type };

/** The types of std whose fields in the model take as much room as the real ones. */
const TRUE_TO_SIZE =
  /^(Option|Result|Box|Rc|Arc|Vec|String|NonNull|NonZero|Phantom\w+|ManuallyDrop|MaybeUninit|\w*Cell|Pin|Wrapping|Ordering|Range\w*|Atomic\w*)$/;

export function checkTransmutes(cx: TypeContext, body: BodyResults): void {
  const isTransmute = (def: Def): boolean => def.name === 'transmute' && def.crate.isStd;
  if (body.hasErrors || ![...body.paths.values()].some(({ def }) => isTransmute(def))) return;
  const inference = new Inference(cx, new ParamEnv(paramEnvOf(cx, body.owner).clauses, true), { owner: body.owner });
  walkBody(body.owner.node, (node) => {
    const path = node.kind === 'PathExpr' ? body.pathOf(node) : null;
    if (!path || !isTransmute(path.def)) return;
    const [source, target] = typesIn(path.args).map((type) => revealed(inference, type));
    if (source !== target && !has(source, Has.Error) && !has(target, Has.Error))
      compareSizes(inference, source, target, node.span);
  });
}

function revealed(inference: Inference, type: Type): Type {
  const { cx } = inference;
  return eraseRegions(cx, normalizeFully(inference, type, causeAt(cx.program.syntax.span)) ?? cx.error);
}

function compareSizes(inference: Inference, source: Type, target: Type, span: Span): void {
  const { cx } = inference;
  const [from, to] = [sizeOf(inference, source), sizeOf(inference, target)];
  if (!from || !to || areEqual(from, to)) return;
  const doubtful = [source, target]
    .flatMap((type) => inlineTypes(cx, type))
    .find((type) => type.kind === 'adt' && type.def.crate.isStd && !TRUE_TO_SIZE.test(type.def.name));
  if (doubtful && from.kind === 'bytes' && to.kind === 'bytes')
    cx.session.unsupported(`the size of \`${cx.print(doubtful)}\``, span);
  const inner = source.kind === 'adt' && isDiagnosticItem(source.def, 'Option') ? typeAt(source.args, 0) : source;
  if (inner.kind === 'fnDef' && to.kind === 'bytes' && to.bytes === POINTER_SIZE) {
    cx.report(
      error("can't transmute zero-sized type", 'E0591')
        .primary(span)
        .note(`source type: ${cx.print(inner)}`)
        .note(`target type: ${cx.print(target)}`)
        .help('cast with `as` to a pointer instead'),
    );
    return;
  }
  cx.report(
    error('cannot transmute between types of different sizes, or dependently-sized types', 'E0512')
      .primary(span)
      .note(`source type: ${describeSize(cx, source, from)}`)
      .note(`target type: ${describeSize(cx, target, to)}`),
  );
}

function areEqual(a: Size, b: Size): boolean {
  return a.kind === 'bytes'
    ? b.kind === 'bytes' && a.bytes === b.bytes
    : a.kind === 'pointer' && b.kind === 'pointer' && a.open === b.open;
}

function describeSize(cx: TypeContext, type: Type, size: Size): string {
  const name = quoted(cx.print(type));
  if (size.kind === 'bytes') return `${name} (${size.bytes * 8} bits)`;
  if (size.kind === 'pointer') return `${name} (pointer to \`${cx.print(size.open)}\`)`;
  return `${name} (${size.open === type ? 'this type does not have a fixed size' : `size can vary because of ${cx.print(size.open)}`})`;
}

/** `null` if the type has an error, or a size that only the bounds around it decide. */
function sizeOf(inference: Inference, type: Type): Size | null {
  const open = openParts(inference, type);
  if (open.length > 0) return open.find(({ kind }) => kind === 'varying') ?? open[0];
  try {
    return { kind: 'bytes', bytes: new Layouts(new ConcreteTypes(inference.cx)).of(type).size };
  } catch (stop) {
    if (stop instanceof TooGeneric || stop instanceof AlreadyReported) return null;
    if (stop instanceof NoLayout) return null;
    throw stop;
  }
}

/** The parts of a value whose size depends on a generic parameter. */
function openParts(inference: Inference, type: Type): Size[] {
  const { cx } = inference;
  if (!has(type, Has.TypeParam | Has.ConstParam)) return [];
  const within = (types: readonly Type[]): Size[] =>
    types.flatMap((inner) => openParts(inference, revealed(inference, inner)));
  switch (type.kind) {
    case 'param':
    case 'projection':
      return [{ kind: 'varying', open: type }];
    case 'ref':
    case 'pointer': {
      const open = revealed(inference, tailOfStruct(cx, type.pointee));
      const mayBeWide =
        (open.kind === 'param' || open.kind === 'projection') &&
        !implementsTrait(inference, open, cx.langItem('sized'));
      return mayBeWide ? [{ kind: 'pointer', open }] : [];
    }
    case 'array':
      return type.length.kind === 'constValue' ? within([type.element]) : [{ kind: 'varying', open: type }];
    case 'tuple':
      return within(type.elements);
    case 'adt':
      return hasFiniteSize(cx, type.def)
        ? within(fieldsOf(cx, type.def).map((field) => cx.typeOf(field, type.args)))
        : [];
    default:
      return [];
  }
}
