// Prints two terms side by side, with `_` for the parts that they share.

import {
  type AdtType,
  boundRegionsOf,
  findTerm,
  type GenericArg,
  type GenericArgs,
  hasTargetFeatures,
  isUnit,
  openBinder,
  ownArgsWithoutDefaults,
  printValuePath,
  type RefType,
  type Signature,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
} from '../../../types/index.js';
import { signatureOfCallable } from '../../solve/builtin/calls.js';

type Texts = readonly [string, string];

export function compareTerms(cx: TypeContext, a: Term, b: Term): Texts {
  if (a.sort === 'type' && b.sort === 'type') return compareTypes(cx, a, b);
  if (a.sort === 'signature' && b.sort === 'signature') return compareSignatures(cx, a, b);
  if (a.kind === 'trait' && b.kind === 'trait') return [traitText(cx, a), traitText(cx, b)];
  return [cx.print(a), cx.print(b)];
}

function traitText(cx: TypeContext, bound: TraitRef): string {
  return cx.print(bound).replace(`${cx.print(bound.args[0])}: `, '');
}

function compareTypes(cx: TypeContext, a: Type, b: Type): Texts {
  if (a.kind === 'adt' && b.kind === 'adt' && a.def === b.def) return compareAdts(cx, a, b);
  if (a.kind === 'ref' || b.kind === 'ref') {
    const inner = compareTypes(cx, a.kind === 'ref' ? a.pointee : a, b.kind === 'ref' ? b.pointee : b);
    return both([a, b], (type, side) => (type.kind === 'ref' ? borrowText(cx, type) : '') + inner[side]);
  }
  if (a.kind === 'tuple' && b.kind === 'tuple' && a.elements.length === b.elements.length) {
    const lists = compareLists(cx, a.elements, b.elements);
    return both(lists, (list) => `(${list}${a.elements.length === 1 ? ',' : ''})`);
  }
  const [first, second] = [a, b].map((type) => (type.kind === 'closure' ? null : signatureOfCallable(cx, type)));
  if (first && second) {
    const signatures = compareSignatures(cx, first, second);
    return both(
      [a, b],
      (type, side) =>
        (type.kind === 'fnDef' && hasTargetFeatures(type.def) ? '#[target_features] ' : '') +
        signatures[side] +
        (type.kind === 'fnDef' ? ` {${printValuePath(cx, type.def, type.args)}}` : ''),
    );
  }
  return a === b && a.kind !== 'adt' ? ['_', '_'] : [cx.print(a), cx.print(b)];
}

function both<T>(pair: readonly [T, T], show: (item: T, side: number) => string): Texts {
  return [show(pair[0], 0), show(pair[1], 1)];
}

function borrowText(cx: TypeContext, { region, mutable }: RefType): string {
  const name = cx.print(region);
  return `&${name === "'_" ? '' : `${name} `}${mutable ? 'mut ' : ''}`;
}

function joined(pairs: readonly Texts[]): Texts {
  return both([0, 1], (side) => pairs.map((pair) => pair[side]).join(', '));
}

function compareLists(cx: TypeContext, a: readonly Type[], b: readonly Type[]): Texts {
  return joined(a.map((type, index) => compareTypes(cx, type, b[index])));
}

export function compareArgLists(cx: TypeContext, a: GenericArgs, b: GenericArgs): Texts {
  return joined(a.map((arg, index) => compareArgs(cx, arg, b[index])));
}

function compareAdts(cx: TypeContext, a: AdtType, b: AdtType): Texts {
  const count = Math.max(...[a, b].map(({ def, args }) => ownArgsWithoutDefaults(cx, def, args).length));
  const args = compareArgLists(cx, a.args.slice(0, count), b.args);
  return both(args, (list) => cx.printPath(a.def) + (count > 0 ? `<${list}>` : ''));
}

function compareArgs(cx: TypeContext, a: GenericArg, b: GenericArg): Texts {
  if (a.sort === 'region' && a === b && (a.kind !== 'regionParam' || a.def)) return ["'_", "'_"];
  // Two regions that are left to inference are not known to be one.
  const isShared = a.sort === 'type' && a === b && !findTerm(a, (part) => part.kind === 'erased');
  return isShared ? ['_', '_'] : compareTerms(cx, a, b);
}

function compareSignatures(cx: TypeContext, first: Signature, second: Signature): Texts {
  const [a, b] = [first, second].map((signature) => withNamedRegions(cx, signature));
  const [left, right] = [a.signature, b.signature];
  const inputs =
    left.inputs.length === right.inputs.length
      ? compareLists(cx, left.inputs, right.inputs)
      : both([left, right], (signature) => signature.inputs.map((input) => cx.print(input)).join(', '));
  const outputs = compareTypes(cx, left.output, right.output);
  return both([a, b], ({ signature: { unsafe, abi, variadic, output }, binder }, side) => {
    const params = [inputs[side], variadic ? '...' : ''].filter(Boolean).join(', ');
    const qualifiers = `${unsafe ? 'unsafe ' : ''}${abi === 'Rust' ? '' : `extern "${abi}" `}`;
    return `${qualifiers}${binder}fn(${params})${isUnit(output) && isUnit(left.output) && isUnit(right.output) ? '' : ` -> ${outputs[side]}`}`;
  });
}

/** Opens a signature with the names that printing it would give its regions. */
function withNamedRegions(cx: TypeContext, signature: Signature): { signature: Signature; binder: string } {
  if (boundRegionsOf(signature).length === 0) return { signature, binder: '' };
  const binder = /^for<[^>]*> /.exec(cx.print(signature))?.[0] ?? '';
  const names: string[] = binder.match(/'\w+/g) ?? [];
  return { signature: openBinder(cx, signature, () => cx.regionParam(0, names.shift() ?? "'_", null)), binder };
}
