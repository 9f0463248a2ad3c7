// E0223: a path that leaves out the type, or the trait, of an associated type.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { replace } from '../../../diagnostics/edits.js';
import { type Span, startOf, textOf } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { INCOMPLETE } from '../../session/styles.js';
import type * as ast from '../../syntax/ast/index.js';
import { spanTo, withEnd } from '../../syntax/spans.js';
import type { TypeContext } from '../context.js';
import { eraseRegions, Has, has, type Term, type Type } from '../core/index.js';
import type { PathPrefix } from '../lower/associated.js';
import type { Lowering } from '../lower/lowering.js';
import { associatedItem, implPolarity } from '../queries/items.js';
import { visibleTraitsWith } from '../queries/visible-traits.js';
import { surroundingsOf } from './syntax.js';
import { explainMissingVariant } from './variants.js';

function ambiguous(span: Span): DiagnosticBuilder {
  return error('ambiguous associated type', 'E0223').primary(span);
}

function suggestPaths(diagnostic: DiagnosticBuilder, span: Span, paths: readonly string[]): DiagnosticBuilder {
  const alternatives = [...new Set(paths)].sort().map((path) => [replace(span, path)]);
  return diagnostic.suggestAlternatives(alternatives, 'use fully-qualified syntax', INCOMPLETE);
}

/** `Trait::Name` */
export function explainMissingQualifiedSelf(
  { cx, owner }: Lowering,
  trait: Def,
  segments: readonly ast.PathSegment[],
  span: Span,
): DiagnosticBuilder {
  const name = textOf(segments[segments.length - 1].span);
  const path = cx.printPath(trait);
  const impls = cx.implsOfTrait(trait, null).filter((impl) => implPolarity(impl) !== 'negative');
  const implemented = impls
    .map((impl) => eraseRegions(cx, cx.typeOf(impl)))
    .filter((type) => !has(type, Has.TypeParam | Has.ConstParam));
  const types = owner.isWithin(trait) ? ['Self'] : implemented.map((type) => cx.print(type));
  if (types.length > 0)
    return suggestPaths(
      ambiguous(span),
      span,
      types.map((type) => `<${type} as ${path}>::${name}`),
    );
  const message = `if there were a type named \`Example\` that implemented \`${path}\`, you could use the fully-qualified path`;
  return ambiguous(span).suggest(span, `<Example as ${path}>::${name}`, message, INCOMPLETE);
}

/** `Type::Name`, where the type is no parameter. */
export function explainUnqualifiedProjection(
  lx: Lowering,
  prefix: PathPrefix,
  segment: ast.PathSegment,
  span: Span,
): DiagnosticBuilder {
  const { cx } = lx;
  const { name } = segment.ident;
  const type = cx.print(prefix.type);
  if (prefix.type.kind === 'adt' && prefix.type.def.kind === 'enum')
    return explainMissingVariant(lx, prefix.type.def, type, segment);
  const diagnostic = ambiguous(span);
  if (suggestJoinedName(lx, diagnostic, prefix.type, segment)) return diagnostic;
  if (prefix.res?.kind === 'primitive' && cx.program.stdItem(`std::${prefix.res.name}::${name}`, 'type')) {
    return diagnostic.suggest(
      startOf(span),
      'std::',
      'you are looking for the module in `std`, not the primitive type',
      INCOMPLETE,
    );
  }
  const path = segment.args ? withEnd(span, segment.ident.span.end) : span;
  const traits = visibleTraitsWith(cx, lx.owner, 'associated-type').filter(
    (trait) => associatedItem(trait, name, 'type') && mayImplement(cx, prefix.type, trait),
  );
  if (traits.length > 0)
    return suggestPaths(
      diagnostic,
      path,
      traits.map((trait) => `<${type} as ${cx.printPath(trait)}>::${name}`),
    );
  const message = `if there were a trait named \`Example\` with associated type \`${name}\` implemented for \`${type}\`, you could use the fully-qualified path`;
  return diagnostic.suggest(path, `<${type} as Example>::${name}`, message, INCOMPLETE);
}

function mayImplement(cx: TypeContext, type: Type, trait: Def): boolean {
  const fits = (pattern: Term, term: Term): boolean => {
    if (pattern.sort !== 'type' || pattern.kind === 'param' || term.kind === 'variable' || pattern === term)
      return true;
    if (pattern.kind !== term.kind || pattern.parts.length === 0 || pattern.parts.length !== term.parts.length)
      return false;
    if ('mutable' in pattern && 'mutable' in term && pattern.mutable !== term.mutable) return false;
    return (
      !('def' in pattern && 'def' in term && pattern.def !== term.def) &&
      pattern.parts.every((part, index) => fits(part, term.parts[index]))
    );
  };
  return cx.implsOfTrait(trait, type).some((impl) => implPolarity(impl) !== 'negative' && fits(cx.typeOf(impl), type));
}

/** `String::from::utf8` for `String::from_utf8`. */
function suggestJoinedName(lx: Lowering, diagnostic: DiagnosticBuilder, type: Type, segment: ast.PathSegment): boolean {
  const [path, holder] = surroundingsOf(lx, segment);
  const last =
    path?.kind === 'Path' && holder.kind === 'PathExpr' && path.segments.at(-2) === segment
      ? path.segments.at(-1)
      : null;
  if (!last) return false;
  const name = `${segment.ident.name}_${last.ident.name}`;
  if (
    !lx.cx.inherentImpls(type, name).some((impl) => associatedItem(impl, name, 'value')?.kind === 'associated-function')
  )
    return false;
  diagnostic.suggest(
    spanTo(segment.ident.span, last.ident.span),
    name,
    `there is an associated function with a similar name: \`${name}\``,
    INCOMPLETE,
  );
  return true;
}
