// What to do about a function that returns a borrow, and has nothing to borrow from.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { contains, endOf, startOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type FnItem, type Node, type ReferenceType, walk } from '../../../syntax/ast/index.js';
import { startPoint } from '../../../syntax/source-text.js';
import { spanUntil } from '../../../syntax/spans.js';
import { resOfType } from '../../late/signatures.js';
import type { ElidedLifetime, Walker } from '../../late/walker.js';
import { defOfRes } from '../../res.js';
import { naming } from './elided.js';
import { suggestIntroducing } from './introduce.js';

const LIKELY = 'instead, you are more likely to want';

export function suggestNotBorrowing(w: Walker, report: DiagnosticBuilder, omission: ElidedLifetime): void {
  const fn = w.enclosing('FnItem');
  if (!fn || (omission.form !== 'ampersand' && omission.form !== 'underscore')) return;
  const opening = suggestBorrowedInputs(w, report, fn, omission);
  const reference = referencesIn(fn.returnType).find(({ span }) => span.start === omission.span.start);
  const edits =
    omission.form === 'ampersand' &&
    (reference ? ownedVersionOf(w, reference) : [{ span: omission.span, replacement: '' }]);
  if (edits) report.suggestEdits(edits, `${opening} to return an owned value`, VERBOSE);
}

/** Those with no lifetime. */
function referencesIn(type: Node | null): ReferenceType[] {
  const found: ReferenceType[] = [];
  if (type) walk(type, (node) => (node.kind === 'ReferenceType' && !node.lifetime ? found.push(node) : true));
  return found;
}

/** Returns the words that start the next suggestion. */
function suggestBorrowedInputs(
  w: Walker,
  report: DiagnosticBuilder,
  { params }: FnItem,
  omission: ElidedLifetime,
): string {
  const owned = params.filter(
    ({ type }) => !contains(type.span, omission.span) && type.kind !== 'VariadicType' && type.kind !== 'ImplTraitType',
  );
  if (owned.length > 0) {
    const which = owned.length === 1 ? 'the argument' : 'one of the arguments';
    const edits = owned.map(({ type }) => ({ span: startOf(type.span), replacement: '&' }));
    report.suggestEdits(
      edits,
      `${LIKELY} to change ${which} to be borrowed${omission.form === 'ampersand' ? '...' : ''}`,
      VERBOSE,
    );
    return '...or alternatively, you might want';
  }
  const hidden = params.flatMap(({ type }) => (type.kind === 'ImplTraitType' ? referencesIn(type) : []));
  if (hidden.length === 0) return LIKELY;
  const uses = hidden.map(({ span }) => ({ span: endOf(startPoint(span)), replacement: "'a " }));
  suggestIntroducing(w, report, "'a", [...uses, naming(omission, "'a")]);
  return 'alternatively, you might want';
}

function ownedVersionOf(w: Walker, { span, type }: ReferenceType): Edit[] | null {
  const res = resOfType(w, type);
  const def = defOfRes(res);
  const prefix = spanUntil(span, type.span);
  if (type.kind === 'TraitObjectType' || def?.kind === 'trait') return null;
  if (res?.kind === 'primitive' && res.name === 'str') return [{ span, replacement: 'String' }];
  return [{ span: prefix, replacement: '' }];
}
