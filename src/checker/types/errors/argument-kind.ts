import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { surround } from '../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../source/span.js';
import { type Def, defOfRes } from '../../resolve/index.js';
import { explainGate } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import type * as ast from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { constantNamedBy } from '../lower/constants.js';
import type { Lowering } from '../lower/lowering.js';
import type { WrittenArgs } from '../lower/written-args.js';
import type { GenericParam } from '../queries/generics.js';

const NOUNS = { region: 'lifetime', type: 'type', const: 'constant' } as const;

export function nounOfArgument(lx: Lowering, node: ast.GenericArg): string {
  if (node.kind === 'Lifetime') return 'lifetime';
  if (node.kind === 'InferType') return 'placeholder';
  return node.kind === 'AnonConst' || (node.kind === 'PathType' && constantNamedBy(lx, node)) ? 'constant' : 'type';
}

export function explainArgumentKind(lx: Lowering, node: ast.GenericArg, param: GenericParam): DiagnosticBuilder {
  const resolution = node.kind === 'PathType' ? lx.resolutions.ofPath(node.path) : null;
  const isUnresolved =
    param.sort === 'const' && resolution?.base.kind === 'error' && resolution.unresolvedSegments === 0;
  const given = isUnresolved ? 'unresolved item' : nounOfArgument(lx, node);
  const diagnostic = error(`${given} provided when a ${NOUNS[param.sort]} was expected`, 'E0747').primary(node.span);
  const named = defOfRes(resolution?.base);
  if (
    isUnresolved ||
    (param.sort === 'const' && resolution && (resolution.unresolvedSegments > 0 || named?.kind !== 'type-parameter'))
  ) {
    const message = 'if this generic argument was intended as a const parameter, surround it with braces';
    diagnostic.suggestEdits(surround(node.span, '{ ', ' }'), message, { style: 'verbose' });
  } else if (param.sort === 'const' && named?.kind === 'type-parameter') {
    const replacement = `const ${param.name}: ${lx.cx.print(lx.cx.typeOf(param.def))}`;
    diagnostic.suggest(named.node.span, replacement, 'consider changing this type parameter to a const parameter', {
      style: 'verbose',
    });
  } else if (param.sort === 'const' && node.kind === 'ArrayType' && lx.cx.typeOf(param.def) === lx.cx.ints.usize) {
    diagnostic.suggest(
      node.span,
      `{ ${textOf(node.length.span)} }`,
      'array type provided where a `usize` was expected, try',
    );
  } else if (param.sort === 'type' && named?.kind === 'function') {
    diagnostic
      .help(`\`${named.name}\` is a function item, not a type`)
      .help('function item types cannot be named directly');
  }
  return diagnostic;
}

/** A lifetime is written after a type or a constant. */
export function explainArgumentOrder(
  lx: Lowering,
  lifetime: ast.GenericArg,
  expected: GenericParam,
  params: readonly GenericParam[],
): DiagnosticBuilder {
  const kinds = [...new Set(params.map(({ sort }) => (sort === 'region' ? 'lifetimes' : 'type and consts')))];
  return explainArgumentKind(lx, lifetime, expected)
    .note(`lifetime arguments must be provided before ${NOUNS[expected.sort]} arguments`)
    .help(`reorder the arguments: ${kinds.join(', then ')}: \`<${params.map(({ name }) => name).join(', ')}>\``);
}

export function explainGenericSelf({ node }: Def, span: Span): DiagnosticBuilder {
  const diagnostic = error('generic `Self` types are currently not permitted in anonymous constants').primary(span);
  return node.kind === 'ImplItem' ? diagnostic.note('not a concrete type', node.selfType.span) : diagnostic;
}

export function explainUnstableArgument(
  session: Session,
  feature: string,
  param: GenericParam,
  { span }: ast.Node,
  written: WrittenArgs,
): DiagnosticBuilder {
  const diagnostic = explainGate(session, feature, span, `use of unstable library feature \`${feature}\``);
  if (param.owner.name !== 'Vec') return diagnostic;
  const inner = spanTo(written.others[0].span, span);
  return diagnostic.suggest(inner, `(${textOf(inner)})`, 'consider wrapping the inner types in tuple');
}
