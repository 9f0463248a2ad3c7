// Branches of different types that could be trait objects.

import type { DiagnosticBuilder } from '../../../../../diagnostics/builder.js';
import { insertAfter, replace, surround } from '../../../../../diagnostics/edits.js';
import { contains } from '../../../../../source/span.js';
import { NONE, tailOf } from '../../../../syntax/ast/index.js';
import { withEnd } from '../../../../syntax/spans.js';
import { boundsOfAlias, isDynCompatible, mayHold, mustHold } from '../../../../traits/index.js';
import { isLangItem, isUnit, withSelfType } from '../../../../types/index.js';
import type { BodyContext } from '../../../context.js';
import { CERTAIN, isStdType, VERBOSE } from '../../advice.js';
import type { Branch } from '../branches.js';

/** Different types may be returned behind a `Box<dyn Trait>`, though not as one `impl Trait`. */
export function suggestBoxingBranches(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  first: Branch,
  second: Branch,
): void {
  const { cx, inference } = bx;
  const declared = bx.results.signatures.get(bx.frame.def)?.output;
  const written = declared?.kind === 'opaque' ? declared.def.node : null;
  if (declared?.kind !== 'opaque' || written?.kind !== 'ImplTraitType') return;
  const traits = boundsOfAlias(cx, declared).filter((bound) => bound.kind === 'trait');
  const meets = ({ type }: Branch): boolean =>
    traits.every((bound) => mayHold(inference, withSelfType(cx, bound, type)));
  const source =
    !isUnit(first.type) && !isUnit(second.type) && bx.owner.node.kind === 'FnItem' && bx.owner.node.body
      ? tailOf(bx.owner.node.body)
      : null;
  if (!source || !contains(source.span, second.span) || !meets(first) || !meets(second)) return;
  const change = [
    replace(withEnd(written.span, written.span.start + 'impl'.length), 'Box<dyn'),
    insertAfter(written.span, '>'),
  ];
  diagnostic.suggestEdits(change, 'you could change the return type to be a boxed trait object', VERBOSE).suggestEdits(
    [first, second].flatMap(({ span }) => surround(span, 'Box::new(', ')')),
    'if you change the return type to expect trait objects, box the returned expressions',
    VERBOSE,
  );
}

/** One branch is an `impl Trait` or a `Box<dyn Trait>`, and the other has that trait. */
export function suggestBoxingAsObject(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  first: Branch,
  second: Branch,
): void {
  const { cx, inference } = bx;
  for (const [concrete, abstract] of [
    [first, second],
    [second, first],
  ]) {
    const { type } = abstract;
    const content = isStdType(type, 'Box') && abstract === second ? type.args[0] : null;
    const bounds =
      type.kind === 'opaque'
        ? boundsOfAlias(cx, type)
        : content?.kind === 'dyn' && content.principal
          ? [content.principal]
          : NONE;
    const bound = bounds.find(
      (each) => each.kind === 'trait' && !isLangItem(each.def, 'sized') && isDynCompatible(cx, each.def),
    );
    if (
      bound?.kind !== 'trait' ||
      concrete.type.kind === 'opaque' ||
      !mustHold(inference, withSelfType(cx, bound, concrete.type))
    )
      continue;
    const { name } = bound.def;
    const fact = `\`${bx.print(concrete.type)}\` implements \`${name}\` so you can box`;
    const object = `coerce to the trait object \`Box<dyn ${name}>\``;
    if (content) diagnostic.suggestEdits(surround(concrete.span, 'Box::new(', ')'), `${fact} it to ${object}`, CERTAIN);
    else
      diagnostic.suggestEdits(
        [...surround(first.span, 'Box::new(', `) as Box<dyn ${name}>`), ...surround(second.span, 'Box::new(', ')')],
        `${fact} both arms and ${object}`,
        CERTAIN,
      );
  }
}
