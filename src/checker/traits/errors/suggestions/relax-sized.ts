import { type DiagnosticBuilder, help } from '../../../../diagnostics/builder.js';
import { endOf, type Span, sameSpan } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import { type Node, walk } from '../../../syntax/ast/index.js';
import { isAdt, isLangItem, traitOfBound, wherePredicatesOn, writtenGenericsOf } from '../../../types/index.js';
import { rootReasonOf } from '../../cause.js';
import type { Obligation } from '../../obligation.js';
import { extendingBounds } from './constrain.js';
import { CERTAIN } from './edits.js';

/** Where an unsized type was given for a parameter of a local item, suggests `?Sized` on that parameter. */
export function suggestRelaxingSized(diagnostic: DiagnosticBuilder, { predicate, cause }: Obligation): void {
  const reason = rootReasonOf(cause.reason);
  if (
    predicate.kind !== 'trait' ||
    !isLangItem(predicate.def, 'sized') ||
    reason.kind !== 'bound' ||
    !reason.item.crate.isLocal
  )
    return;
  const { item } = reason;
  const node = writtenGenericsOf(item)?.params.find(({ span }) => reason.span && sameSpan(span, reason.span));
  if (!node) return;
  const param = item.resolutions.defOf(node);
  const bounds = [...node.bounds, ...wherePredicatesOn(item, param).flatMap((each) => each.bounds)];
  if (bounds.some((bound) => traitOfBound(item, bound) === predicate.def)) return;

  const { name } = param;
  const held = isAdt(item) ? usesByValue(item, name) : [];
  if (held.length === 0) {
    const edits = extendingBounds(item, param, '?Sized') ?? [{ span: endOf(node.ident.span), replacement: ': ?Sized' }];
    diagnostic.suggestEdits(edits, 'consider relaxing the implicit `Sized` restriction', CERTAIN);
    return;
  }
  const child = help(
    `you could relax the implicit \`Sized\` bound on \`${name}\` if it were used through indirection like \`&${name}\` or \`Box<${name}>\``,
  );
  child.primary(node.span, `this could be changed to \`${name}: ?Sized\`...`);
  for (const span of held) child.label(span, `...if indirection were used here: \`Box<${name}>\``);
  diagnostic.child(child);
}

const INDIRECT: ReadonlySet<Node['kind']> = new Set([
  'Generics',
  'ReferenceType',
  'PointerType',
  'TraitObjectType',
  'PathType',
]);

function usesByValue(adt: Def, name: string): Span[] {
  const spans: Span[] = [];
  walk(adt.node, (node) => {
    if (node.kind === 'PathType' && node.path.segments.length === 1 && node.path.segments[0].ident.name === name)
      spans.push(node.span);
    return !INDIRECT.has(node.kind);
  });
  return spans;
}
