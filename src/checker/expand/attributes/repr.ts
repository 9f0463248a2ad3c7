// `#[repr(..)]`

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';

import { requireFeature } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { literalValue } from '../../syntax/index.js';

import { isDataItem } from '../derives/expand.js';
import { listArguments } from './arguments/shapes.js';

import * as explain from './errors/repr.js';
import type { Meta } from './meta.js';
import { headOf, type PlaceName, type Site } from './sites.js';
import type { AttributeUse } from './use.js';

const isInteger = ({ name }: Meta): boolean => /^[iu](8|16|32|64|128|size)$/.test(name);
const isPlain = (hint: Meta): boolean => isInteger(hint) || ['Rust', 'C', 'transparent', 'simd'].includes(hint.name);

export function checkReprArguments(use: AttributeUse, meta: Meta): void {
  const hints = listArguments(use, meta);

  for (const hint of hints) {
    const fault = findFault(hint.form === 'literal' ? { ...hint, span: meta.span } : hint);
    if (fault) use.session.report(fault);
  }
}

function findFault(hint: Meta): DiagnosticBuilder | null {
  const { name, form, items } = hint;
  if (form === 'literal') return error('meta item in `repr` must be an identifier', 'E0565').primary(hint.span);
  if (isPlain(hint)) return form === 'word' ? null : explain.hintWithArguments(hint);
  if (name !== 'align' && name !== 'packed') return explain.unknownHint(hint);
  if (form === 'word') return name === 'align' ? explain.bareAlign(hint) : null;
  if (form === 'value') return explain.alignmentAsValue(hint);
  if (items.length !== 1) return explain.alignmentCount(hint);
  const [argument] = items;
  if (argument.form !== 'literal' || !argument.literal) return explain.alignmentNotLiteral(hint, argument);
  const value = literalValue(argument.literal);
  if (value.kind !== 'int') return explain.badAlignment(hint, argument, 'not an unsuffixed integer');
  if (value.value === 0n || (value.value & (value.value - 1n)) !== 0n)
    return explain.badAlignment(hint, argument, 'not a power of two');
  return value.value > 2n ** 29n ? explain.badAlignment(hint, argument, 'larger than 2^29') : null;
}

function hintsOf(uses: readonly AttributeUse[]): Meta[] {
  return uses.flatMap(({ meta }) => (meta?.name === 'repr' ? meta.items : [])).filter((hint) => !findFault(hint));
}

/** What the hint is for, if not for this place. */
function properPlace(hint: Meta, place: PlaceName): string | null {
  if (isInteger(hint)) return place === 'enums' ? null : 'an enum';
  if (hint.name === 'simd') return place === 'structs' ? null : 'a struct';
  if (place === 'structs' || place === 'unions') return null;
  if (hint.name === 'packed') return 'a struct or union';
  return place === 'enums' ? null : 'a struct, enum, or union';
}

export function checkReprHints(session: Session, { node, place }: Site, uses: readonly AttributeUse[]): void {
  const hints = hintsOf(uses);
  for (const hint of hints) {
    const proper = properPlace(hint, place);
    if (proper) session.report(explain.misplacedHint(hint, proper, place === 'crates' ? null : node.span));
  }
  const has = (name: string): boolean => hints.some((hint) => hint.name === name);
  const integers = hints.filter(isInteger).length;
  if (has('transparent') && hints.length > 1) session.report(explain.transparentWithOthers(hints, place));
  if (has('Rust') && (integers > 0 || has('C') || has('simd'))) session.report(explain.conflictingHints(hints));
  const isFieldless = node.kind === 'EnumItem' && node.variants.every(({ shape }) => shape === 'unit');
  if (integers > 1 || (has('C') && (has('simd') || (integers === 1 && isFieldless))))
    session.lint('conflicting_repr_hints', node.id, explain.conflictingHints(hints));
}

/** The faults that rustc finds when it checks the type itself. */
export function checkReprOfType(session: Session, { node }: Site, uses: readonly AttributeUse[]): void {
  const hints = hintsOf(uses);
  if (hints.length === 0 || !isDataItem(node)) return;
  const head = headOf(node);
  if (node.kind === 'EnumItem') {
    if (node.variants.length === 0)
      session.report(
        error('unsupported representation for zero-variant enum', 'E0084')
          .primary(hints[0].span)
          .label(head, 'zero-variant enum'),
      );
    return;
  }
  const packings = hints
    .filter(({ name }) => name === 'packed')
    .map(({ items }) => Number(items[0]?.literal?.text ?? 1));
  for (const packing of packings)
    if (packing !== Math.min(...packings))
      session.report(error('type has conflicting packed representation hints', 'E0634').primary(head));
  if (packings.length > 0 && hints.some(({ name }) => name === 'align'))
    session.report(error('type has conflicting packed and align representation hints', 'E0587').primary(head));
  if (node.kind === 'UnionItem' && hints.some(({ name }) => name === 'transparent'))
    requireFeature(session, 'transparent_unions', head, 'transparent unions are unstable');
}
