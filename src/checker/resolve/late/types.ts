import {
  type AssocConstraint,
  type FnPointerType,
  type ImplTraitType,
  loneIdent,
  NONE,
  type ParenArgs,
  type PathType,
} from '../../syntax/ast/index.js';
import { printType } from '../../syntax/index.js';
import { defOfRes } from '../res.js';
import { addParameter, withinBinder } from './generics.js';
import { peek } from './lexical.js';
import { resolvePathNode, resolvePathOnly, visitPathParts } from './paths.js';
import { resolveSignature } from './signatures.js';
import { visit, visitAll, visitChildren } from './visit.js';
import { FORBIDDEN, type Walker } from './walker.js';

export function resolvePathType(w: Walker, type: PathType): void {
  const { qself, path } = type;
  if (isConstArgument(w, type)) {
    w.inFrame('constant', type, () => resolvePathNode(w, null, path, 'value'));
    return;
  }
  const isMethod = path.segments[path.segments.length - 1].args?.kind === 'ReturnTypeNotation';
  const { base, unresolvedSegments } = resolvePathOnly(w, qself, path, isMethod ? 'method-bound' : 'type');
  const isBareTrait = unresolvedSegments === 0 && defOfRes(base)?.kind === 'trait';
  if (isBareTrait) withinBinder(w, type, NONE, () => visitPathParts(w, qself, path));
  else visitPathParts(w, qself, path);
}

/** The parser cannot tell a lone constant among generic arguments from a type. */
function isConstArgument(w: Walker, { qself, path }: PathType): boolean {
  const ident = !qself && w.ancestor(1)?.kind === 'AngleArgs' ? loneIdent(path) : null;
  return ident !== null && !peek(w, ident, 'type') && peek(w, ident, 'value') !== null;
}

export function resolveImplTrait(w: Walker, type: ImplTraitType): void {
  const { parametersOwner, inputs } = w;
  if (parametersOwner) {
    const name = printType(type).replace(/\s+/g, ' ');
    addParameter(w, parametersOwner, w.cx.addDef('type-parameter', name, type, w.owner));
  } else {
    w.cx.addDef('opaque-type', '', type, w.owner);
  }
  w.inputs = null;
  visitAll(w, type.bounds);
  w.inputs = inputs;
}

export function resolveFnPointer(w: Walker, type: FnPointerType): void {
  const inputs = type.params.map((param) => ({ type: param.type, pattern: null }));
  withinBinder(w, type, type.binder, () => resolveSignature(w, { binder: type, inputs, output: type.returnType }));
}

/** The lifetimes that `Fn(&T)` leaves out belong to the bound around it. */
export function resolveParenArgs(w: Walker, args: ParenArgs): void {
  const binder = w.frame.kind === 'binder' ? w.frame.node : null;
  const inputs = args.inputs.map((type) => ({ type, pattern: null }));
  if (binder) resolveSignature(w, { binder, inputs, output: args.output });
  else visitChildren(w, args);
}

export function resolveConstraint(w: Walker, { args, value, bounds }: AssocConstraint): void {
  if (args) w.withElision(FORBIDDEN, () => visit(w, args));
  visit(w, value);
  visitAll(w, bounds);
}
