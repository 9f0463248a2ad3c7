import {
  type AssocConstraint,
  type Bound,
  type FnPointerType,
  type GenericArg,
  type GenericArgs,
  type GenericParam,
  type Ident,
  type MacroCall,
  PATH_ROOT,
  type Param,
  type Path,
  type PathSegment,
  type QualifiedSelf,
  type Type,
  type WherePredicate,
} from '../ast/index.js';
import { escapeName } from '../tokens/keywords.js';
import { printExpr } from './expressions.js';
import { printPattern } from './patterns.js';
import { printTokens } from './tokens.js';

export function printList<Element>(elements: readonly Element[], print: (element: Element) => string): string {
  return elements.map((element) => print(element)).join(', ');
}

export function printTuple<Element>(elements: readonly Element[], print: (element: Element) => string): string {
  return `(${printList(elements, print)}${elements.length === 1 ? ',' : ''})`;
}

export function printName({ name }: Ident): string {
  return name === PATH_ROOT ? '' : escapeName(name, 2015);
}

/** `turbofish` puts `::` before generic arguments, as expressions and patterns need. */
export function printPath(path: Path, turbofish = false, qself: QualifiedSelf | null = null): string {
  const segments = path.segments.map((segment) => printSegment(segment, turbofish));
  if (!qself) return segments.join('::');
  const trait = path.segments.slice(0, qself.position).map((segment) => printSegment(segment, false));
  return [
    `<${printType(qself.type)}${trait.length > 0 ? ` as ${trait.join('::')}` : ''}>`,
    ...segments.slice(qself.position),
  ].join('::');
}

export function printSegment({ ident, args }: Pick<PathSegment, 'ident' | 'args'>, turbofish: boolean): string {
  return printName(ident) + (args ? (turbofish ? '::' : '') + printArgs(args) : '');
}

function printArgs(args: GenericArgs): string {
  if (args.kind === 'ReturnTypeNotation') return '(..)';
  if (args.kind === 'ParenArgs') return `(${printList(args.inputs, printType)})${printReturnType(args.output)}`;
  return `<${printList(args.args, printGenericArg)}>`;
}

export function printGenericArg(arg: GenericArg | AssocConstraint): string {
  if (arg.kind === 'Lifetime') return arg.ident.name;
  if (arg.kind === 'AnonConst') return printExpr(arg.value);
  if (arg.kind !== 'AssocConstraint') return printType(arg);
  return printSegment(arg, false) + (arg.value ? ` = ${printGenericArg(arg.value)}` : `: ${printBounds(arg.bounds)}`);
}

export function printReturnType(type: Type | null): string {
  return type ? ` -> ${printType(type)}` : '';
}

export function printGenericParam(param: GenericParam): string {
  const { name } = param.ident;
  const fallback = param.kind !== 'LifetimeParam' && param.default ? ` = ${printGenericArg(param.default)}` : '';
  if (param.kind === 'ConstParam') return `const ${name}: ${printType(param.type)}${fallback}`;
  return name + (param.bounds.length > 0 ? `: ${printBounds(param.bounds)}` : '') + fallback;
}

function printBinder(binder: readonly GenericParam[]): string {
  return binder.length > 0 ? `for<${printList(binder, printGenericParam)}> ` : '';
}

function printBounds(bounds: readonly Bound[]): string {
  return bounds.map(printBound).join(' + ');
}

function printBound(bound: Bound): string {
  if (bound.kind === 'Lifetime') return bound.ident.name;
  if (bound.kind === 'UseBound')
    return `use<${printList(bound.args, (arg) => (arg.kind === 'Path' ? printPath(arg) : arg.ident.name))}>`;
  const modifiers =
    (bound.constness ? `${bound.constness.word} ` : '') + (bound.async ? 'async ' : '') + (bound.polarity?.word ?? '');
  const text = printBinder(bound.binder) + modifiers + printPath(bound.path);
  return bound.parenthesized ? `(${text})` : text;
}

export function printPredicate(predicate: WherePredicate): string {
  if (predicate.kind === 'EqualityPredicate') return `${printType(predicate.left)} = ${printType(predicate.right)}`;
  const subject =
    predicate.kind === 'BoundPredicate'
      ? printBinder(predicate.binder) + printType(predicate.type)
      : predicate.lifetime.ident.name;
  return `${subject}: ${printBounds(predicate.bounds)}`.trimEnd();
}

export function printMacroCall({ path, args }: MacroCall): string {
  return `${printPath(path)}!${args.delimiter === '{' ? ' ' : ''}${printTokens([args])}`;
}

export function printParam({ pattern, type }: Param): string {
  if (pattern.kind === 'MissingPattern') return printType(type);
  return type.kind === 'InferType' ? printPattern(pattern) : `${printPattern(pattern)}: ${printType(type)}`;
}

function printFnPointer({ binder, safety, abi, params, returnType }: FnPointerType): string {
  const external = abi ? `extern ${abi.name === null ? '' : `"${abi.name}" `}` : '';
  return `${printBinder(binder)}${safety ? `${safety.word} ` : ''}${external}fn(${printList(params, printParam)})${printReturnType(returnType)}`;
}

const LEAVES = {
  NeverType: '!',
  InferType: '_',
  ImplicitSelfType: 'Self',
  VariadicType: '...',
  ErrorType: '(/*ERROR*/)',
};

export function printType(type: Type): string {
  switch (type.kind) {
    case 'PathType':
      return printPath(type.path, false, type.qself);
    case 'ReferenceType':
      return `&${type.lifetime ? `${type.lifetime.ident.name} ` : ''}${type.mutable ? 'mut ' : ''}${printType(type.type)}`;
    case 'PointerType':
      return `*${type.mutable ? 'mut' : 'const'} ${printType(type.type)}`;
    case 'SliceType':
      return `[${printType(type.element)}]`;
    case 'ArrayType':
      return `[${printType(type.element)}; ${printExpr(type.length.value)}]`;
    case 'TupleType':
      return printTuple(type.elements, printType);
    case 'ParenType':
      return `(${printType(type.type)})`;
    case 'FnPointerType':
      return printFnPointer(type);
    case 'TraitObjectType':
      return (type.hasDyn ? 'dyn ' : '') + printBounds(type.bounds);
    case 'ImplTraitType':
      return `impl ${printBounds(type.bounds)}`;
    case 'MacroCall':
      return printMacroCall(type);
    default:
      return LEAVES[type.kind];
  }
}
