import { type DiagnosticBuilder, error, note } from '../../diagnostics/builder.js';
import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import { isExpr, walkBody } from '../syntax/ast/index.js';
import type { OpaqueUse } from '../traits/index.js';
import { eraseRegions, type GenericArg, instantiate, type Type } from '../types/index.js';
import type { BodyContext } from './context.js';

/** A body may say what its opaque type is only for distinct parameters, and must always say the same. */
export function findBadOpaqueUses(bx: BodyContext): DiagnosticBuilder[] {
  const { inference } = bx;
  if (inference.opaqueUses.length < 2) return [];
  const uses = inference.opaqueUses
    .map((use) => ({ ...use, args: inference.resolveArgs(use.opaque.args), hidden: inference.resolve(use.hidden) }))
    .filter(({ opaque, hidden }) => hidden.kind !== 'opaque' || hidden.def !== opaque.def);
  return uses.flatMap((use) => {
    const general = uses.find(({ opaque, args }) => opaque.def === use.opaque.def && isIdentity(bx, opaque.def, args));
    return (!isIdentity(bx, use.opaque.def, use.args) && explainOpaqueUse(bx, use, use.args, general)) || [];
  });
}

function isIdentity({ cx }: BodyContext, opaque: Def, args: readonly GenericArg[]): boolean {
  return args.every((arg, index) => arg.sort === 'region' || arg === cx.identityArgs(opaque)[index]);
}

function explainOpaqueUse(
  bx: BodyContext,
  use: OpaqueUse,
  args: readonly GenericArg[],
  general: OpaqueUse | undefined,
): DiagnosticBuilder | null {
  const { cx } = bx;
  const params = cx.genericsOf(use.opaque.def).all;
  const span = spanOfUse(bx, use);
  const concrete = args.findIndex((arg) => arg.sort !== 'region' && arg.kind !== 'param' && arg.kind !== 'constParam');
  if (concrete >= 0) {
    const noun = args[concrete].sort === 'type' ? 'type' : 'constant';
    const { def } = params[concrete];
    return error(`expected generic ${noun} parameter, found \`${cx.print(args[concrete])}\``, 'E0792')
      .primary(span)
      .label(
        noun === 'type' ? def.nameSpan : def.node.span,
        `this generic parameter must be used with a generic ${noun} parameter`,
      );
  }
  const repeated = args.find((arg, index) => arg.sort !== 'region' && args.indexOf(arg) < index);
  if (repeated) {
    const places = note(`${repeated.sort === 'type' ? 'type' : 'constant'} used multiple times`);
    for (const [index, arg] of args.entries()) if (arg === repeated) places.primary(params[index].def.nameSpan);
    return error('non-defining opaque type use in defining scope').primary(span).child(places);
  }
  if (!general || eraseRegions(cx, instantiate(cx, general.hidden, args)) === eraseRegions(cx, use.hidden)) return null;
  const identity = cx.identityArgs(use.opaque.def);
  const inverse = identity.map((param) => identity[args.indexOf(param)] ?? param);
  return error('concrete type differs from previous defining opaque type use')
    .primary(
      span,
      `expected \`${cx.print(general.hidden)}\`, got \`${cx.print(instantiate(cx, use.hidden, inverse))}\``,
    )
    .note('previous use here', spanOfUse(bx, general));
}

/** The first expression that has the opaque type. */
function spanOfUse({ cx, inference, owner, results }: BodyContext, { opaque, span }: OpaqueUse): Span {
  const plain = (type: Type): Type => eraseRegions(cx, inference.resolve(type));
  let found: Span | null = null;
  walkBody(owner.node, (node) => {
    const type = isExpr(node) ? results.typeOf(node) : null;
    if (type && plain(type) === plain(opaque)) found ??= node.span;
  });
  return found ?? span;
}
