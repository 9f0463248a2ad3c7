// Calls that become ambiguous once a later edition's prelude brings in another trait.

import { warning } from '../../../diagnostics/builder.js';
import { type Span, startOf, textOf } from '../../../source/span.js';
import { type Def, defOfRes } from '../../resolve/index.js';
import type { MethodCallExpr, Node, PathExpr } from '../../syntax/ast/index.js';
import { findAncestorInside, spanTo } from '../../syntax/spans.js';
import { definitionOfType, type GenericArg, type GenericArgs } from '../../types/index.js';
import { FIX } from '../context.js';
import type { LateContext, LateLint } from '../late-context.js';
import { contentOf, isStdType } from '../type-facts.js';

const NEWCOMERS: Readonly<Record<string, readonly [edition: number, isMethod: boolean]>> = {
  try_into: [2021, true],
  try_from: [2021, false],
  from_iter: [2021, false],
  poll: [2024, true],
  into_future: [2024, true],
};

export const preludeCollisions: LateLint = {
  names: ['rust_2021_prelude_collisions', 'rust_2024_prelude_collisions'],
  checks: {
    MethodCallExpr(cx, call) {
      const callee = cx.calleeOf(call);
      const edition = callee && editionOfCollision(cx, callee.def, true);
      if (!callee || !edition || !isContested(cx, call, callee.def)) return;
      const diagnostic = warning(`trait method \`${callee.def.name}\` will become ambiguous in Rust ${edition}`);
      const receiver = adjustedReceiver(cx, call);
      const trait = callee.def.parent;
      if (trait?.kind === 'trait' && callee.args[0].kind !== 'dyn') {
        const args = [receiver, ...call.args.map(({ span }) => writtenText(span, call))].join(', ');
        const turbofish = call.method.args ? `::${textOf(call.method.args.span).replace(/^::/, '')}` : '';
        const qualified = `${traitName(cx, trait, call)}::${callee.def.name}${turbofish}(${args})`;
        diagnostic.primary(call.span).suggest(call.span, qualified, 'disambiguate the associated function', FIX);
      } else if (cx.resultsAt(call)?.adjustmentsOf(call.receiver).length) {
        diagnostic
          .primary(call.receiver.span)
          .suggest(call.receiver.span, `(${receiver})`, 'disambiguate the method call', FIX);
      } else return;
      cx.lint(`rust_${edition}_prelude_collisions`, call, diagnostic);
    },
    PathExpr(cx, expr) {
      const callee = cx.resolutions.ofPath(expr.path).unresolvedSegments > 0 ? cx.resultsAt(expr)?.pathOf(expr) : null;
      const trait = callee?.def.parent;
      if (!callee || trait?.kind !== 'trait' || editionOfCollision(cx, callee.def, false) !== 2021) return;
      const [self] = callee.args;
      if (callee.def.name === 'from_iter' && !mayBeCollected(cx, self)) return;
      const own = cx.types.identityArgs(trait).slice(1);
      const qualified = `<${selfTypeText(cx, expr, self)} as ${traitName(cx, trait, expr)}${placeholdersFor(own)}>::${callee.def.name}`;
      const diagnostic = warning(
        `trait-associated function \`${callee.def.name}\` will become ambiguous in Rust 2021`,
      ).primary(expr.span);
      cx.lint(
        'rust_2021_prelude_collisions',
        expr,
        diagnostic.suggest(expr.span, qualified, 'disambiguate the associated function', FIX),
      );
    },
  },
};

function editionOfCollision(cx: LateContext, { name, crate }: Def, isMethodCall: boolean): number | null {
  if (crate.isStd || !Object.hasOwn(NEWCOMERS, name)) return null;
  const [edition, isMethod] = NEWCOMERS[name];
  return cx.session.options.edition < edition && (isMethod || !isMethodCall) ? edition : null;
}

/** Whether the newcomer could apply to the receiver. */
function isContested(cx: LateContext, call: MethodCallExpr, { name }: Def): boolean {
  const type = cx.typeOf(call.receiver);
  if (name === 'into_future') return cx.implements(type, cx.program.langItem('IntoFuture'), call);
  const pinned = isStdType(type, 'pin') ? contentOf(type) : null;
  return name !== 'poll' || (pinned?.kind === 'ref' && pinned.mutable);
}

function mayBeCollected({ types, program }: LateContext, self: GenericArg): boolean {
  const trait = program.diagnosticItem('FromIterator');
  if (!trait || self.kind !== 'adt') return true;
  return types.implsOfTrait(trait, self).some((impl) => definitionOfType(types.typeOf(impl)) === self.def);
}

function writtenText(span: Span, within: Node): string {
  return textOf(findAncestorInside(span, within.span) ?? span);
}

function adjustedReceiver(cx: LateContext, call: MethodCallExpr): string {
  const steps = cx.resultsAt(call)?.adjustmentsOf(call.receiver) ?? [];
  const borrow = steps.find(({ kind }) => kind.endsWith('borrow'))?.target;
  const prefix =
    (borrow?.kind === 'ref' ? (borrow.mutable ? '&mut ' : '&') : '') +
    '*'.repeat(steps.filter(({ kind }) => kind.includes('deref')).length);
  return (
    prefix +
    writtenText(call.receiver.span, call) +
    (steps.some(({ kind }) => kind === 'mut-to-const-pointer') ? ' as *const _' : '')
  );
}

/** As it is imported where the call is. */
function traitName(cx: LateContext, trait: Def, at: Node): string {
  const entry = cx.program
    .namesIn(cx.itemAt(at).module)
    .find(({ res, name }) => defOfRes(res) === trait && !name.startsWith('_'));
  return entry?.name ?? cx.types.printPath(trait, 'full');
}

function placeholdersFor(params: GenericArgs): string {
  return params.length === 0 ? '' : `<${params.map(({ sort }) => (sort === 'region' ? "'_" : '_')).join(', ')}>`;
}

function selfTypeText(cx: LateContext, expr: PathExpr, self: GenericArg): string {
  if (expr.qself) return writtenText(expr.qself.type.span, expr);
  const text = textOf(spanTo(startOf(expr.path.span), expr.path.segments[expr.path.segments.length - 2].span));
  const isBare =
    self.kind === 'adt' && !text.includes('<') && defOfRes(cx.resolutions.ofPath(expr.path).base) === self.def;
  return isBare ? text + placeholdersFor(self.args) : text;
}
