import type { Span } from '../../../source/span.js';
import { type Def, defOfRes, type PrimitiveName, type Res } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import type { TypeContext } from '../context.js';
import { type FloatName, HAS_PARAM, has, type IntName, instantiate, type Type } from '../core/index.js';
import { explainGenericSelf } from '../errors/argument-kind.js';
import { explainSelfInImplHeader } from '../errors/cycle.js';
import { explainMissingQualifiedSelf } from '../errors/unqualified.js';
import { paramIn } from '../queries/generics.js';
import { isTrait, parentOf } from '../queries/items.js';
import { typeQuery } from '../queries/type-of.js';
import { lowerAssociatedPath, type PathPrefix, type ResolvedType } from './associated.js';
import { lowerTraitPath } from './bounds.js';
import { forbidsGenerics } from './constants.js';
import { lowerGenericArgs } from './generic-args.js';
import { type Lowering, reject } from './lowering.js';
import { lowerTraitObject, lowerTraitPrefix } from './objects.js';
import { prohibitGenericArgs } from './prohibit.js';
import { lowerType, type ObjectDefault } from './types.js';

/** A path in a type, or in an expression or a pattern, where generic arguments may be left out. */
interface PathSite {
  readonly lx: Lowering;
  readonly qself: ast.QualifiedSelf | null;
  readonly path: ast.Path;
  readonly position: 'type' | 'value';
}

export function lowerPathType(lx: Lowering, node: ast.PathType, objectDefault: ObjectDefault): Type {
  const { qself, path } = node;
  const { base, unresolvedSegments } = lx.resolutions.ofPath(path);
  const def = defOfRes(base);
  if (def && isTrait(def) && !qself && unresolvedSegments === 0)
    return lowerTraitObject(lx, node, [node], objectDefault);
  return lowerSegments({ lx, qself, path, position: 'type' }, path.segments.length, node.span).type;
}

/** The type before the last segment of a value's path: the `Vec<_>` of `Vec::new`. */
export function lowerPathPrefix(lx: Lowering, qself: ast.QualifiedSelf | null, path: ast.Path): Type {
  return lowerPrefix({ lx, qself, path, position: 'value' }, path.segments.length - 1).type;
}

/** The path of a struct literal or a struct pattern, which may name a variant. */
export function lowerStructPath(lx: Lowering, qself: ast.QualifiedSelf | null, path: ast.Path): ResolvedType {
  const site: PathSite = { lx, qself, path, position: 'value' };
  const { segments } = path;
  const { base, unresolvedSegments } = lx.resolutions.ofPath(path);
  if (unresolvedSegments === 0) return { type: lowerResolved(site, base, segments, path.span), def: defOfRes(base) };
  const last = segments[segments.length - 1];
  const span = spanTo((qself ?? path.segments[0]).span, last.ident.span);
  return lowerAssociatedPath(lx, lowerPrefix(site, segments.length - 1), last, span, 'struct');
}

function lowerPrefix(site: PathSite, count: number): PathPrefix {
  const { lx, qself, path } = site;
  if (count === 0 && qself)
    return { type: lowerType(lx, qself.type), span: qself.type.span, res: plainResOf(lx, qself.type) };
  return lowerSegments(site, count, spanTo((qself ?? path.segments[0]).span, path.segments[count - 1].span));
}

/** The type that the first `count` segments name, which `span` covers. */
function lowerSegments(site: PathSite, count: number, span: Span): PathPrefix {
  const { lx, path } = site;
  const { base, unresolvedSegments } = lx.resolutions.ofPath(path);
  if (count <= path.segments.length - unresolvedSegments) {
    return { type: lowerResolved(site, base, path.segments.slice(0, count), span), span, res: base };
  }
  const { type } = lowerAssociatedPath(lx, lowerPrefix(site, count - 1), path.segments[count - 1], span, site.position);
  return { type, span, res: null };
}

function plainResOf(lx: Lowering, type: ast.Type): Res | null {
  if (type.kind === 'ParenType') return plainResOf(lx, type.type);
  const resolution = type.kind === 'PathType' && !type.qself ? lx.resolutions.ofPath(type.path) : null;
  return resolution?.unresolvedSegments === 0 ? resolution.base : null;
}

function lowerResolved(site: PathSite, res: Res, segments: readonly ast.PathSegment[], span: Span): Type {
  const { lx } = site;
  const { cx } = lx;
  switch (res.kind) {
    case 'def':
      return lowerDefinition(site, res.def, segments, span);
    case 'primitive':
      prohibitGenericArgs(lx, segments, { kind: 'primitive', name: res.name });
      return primitiveType(cx, res.name);
    case 'self-parameter':
      prohibitGenericArgs(lx, segments, { kind: 'self-parameter' });
      return cx.param(0, 'Self', res.trait);
    case 'self-alias':
      prohibitGenericArgs(lx, segments, { kind: 'self-alias', owner: res.owner });
      return lowerSelfAlias(lx, res.owner, span);
    default:
      lx.inference?.taint();
      return cx.error;
  }
}

function lowerSelfAlias(lx: Lowering, owner: Def, span: Span): Type {
  const type = lx.cx.ask(typeQuery, owner, span);
  return has(type, HAS_PARAM) && forbidsGenerics(lx.owner) ? reject(lx, explainGenericSelf(owner, span)) : type;
}

function lowerDefinition(site: PathSite, def: Def, segments: readonly ast.PathSegment[], span: Span): Type {
  const { lx, position } = site;
  const { cx } = lx;
  switch (def.kind) {
    case 'struct':
    case 'enum':
    case 'union':
    case 'type-alias':
    case 'foreign-type': {
      prohibitGenericArgs(lx, segments.slice(0, -1));
      const args = lowerGenericArgs(lx, def, segments[segments.length - 1], { position, span, isType: true });
      return instantiate(cx, cx.ask(typeQuery, def, span), args);
    }
    case 'variant':
      return lowerVariantPath(site, def, segments, span);
    case 'associated-type':
      return lowerQualifiedProjection(site, def, segments, span);
    case 'type-parameter': {
      if (!prohibitGenericArgs(lx, segments, { kind: 'parameter', def })) return cx.error;
      const param = paramIn(cx, lx.owner, def);
      return param?.sort === 'type' ? param : cx.error;
    }
    case 'trait':
    case 'trait-alias':
      // The `Trait` of `Trait::name`, where the trait has no such item, is a bare trait object.
      return lowerTraitPrefix(lx, def, site.path, { ...site.path, span, segments }, position);
    default:
      return cx.error;
  }
}

/** The enum's arguments may be on either segment of `Enum::Variant`, but not on both. */
function lowerVariantPath(
  { lx, position }: PathSite,
  variant: Def,
  segments: readonly ast.PathSegment[],
  span: Span,
): Type {
  const adt = parentOf(variant);
  const before = segments.at(-2);
  const onEnum = before?.args && defOfRes(lx.resolutions.ofSegment(before)) === adt;
  const generic = onEnum ? before : segments[segments.length - 1];
  prohibitGenericArgs(
    lx,
    segments.filter((segment) => segment !== generic),
    { kind: 'variant', segments },
  );
  return lx.cx.adt(adt, lowerGenericArgs(lx, adt, generic, { position, span }));
}

function lowerQualifiedProjection(site: PathSite, item: Def, segments: readonly ast.PathSegment[], span: Span): Type {
  const { lx, qself, position } = site;
  const traitSegments = segments.slice(0, -1);
  const segment = segments[segments.length - 1];
  const named =
    traitSegments.length > 0 ? defOfRes(lx.resolutions.ofSegment(traitSegments[traitSegments.length - 1])) : null;
  if (!qself) return reject(lx, explainMissingQualifiedSelf(lx, named ?? parentOf(item), segments, span));
  const traitRef = lowerTraitPath(lx, parentOf(item), traitSegments, lowerType(lx, qself.type), 'type');
  return lx.cx.projection(item, lowerGenericArgs(lx, item, segment, { position, span, parentArgs: traitRef.args }));
}

/** The type that an impl is for, which cannot be spelt with `Self`. */
export function lowerImplSelf(lx: Lowering, node: ast.Type): Type {
  const uses: Span[] = [];
  walk(node, (inner) => {
    if (inner.kind === 'PathType' && lx.resolutions.ofPath(inner.path).base.kind === 'self-alias')
      uses.push(inner.path.segments[0].span);
    return inner.kind !== 'AnonConst';
  });
  return uses.length > 0 ? reject(lx, explainSelfInImplHeader(uses)) : lowerType(lx, node);
}

/** The type that `self` and `&self` leave unwritten. */
export function lowerImplicitSelf({ cx, owner }: Lowering): Type {
  const container = owner.parent;
  if (container?.kind === 'trait') return cx.param(0, 'Self', container);
  return container?.kind === 'impl' ? cx.typeOf(container) : cx.error;
}

function primitiveType(cx: TypeContext, name: PrimitiveName): Type {
  if (name === 'bool' || name === 'char' || name === 'str') return cx[name];
  return name.startsWith('f') ? cx.floats[name as FloatName] : cx.ints[name as IntName];
}
