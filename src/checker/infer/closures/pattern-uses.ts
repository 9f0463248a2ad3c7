import type { Pattern } from '../../syntax/ast/index.js';
import { builtinDeref } from '../../traits/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { isOpenEnded } from '../expressions/structs.js';
import { fieldIndexAt } from '../patterns/sequences.js';
import type { Place, Projection } from '../results.js';
import { type BarePattern, barePattern, isRestPattern, subpatternsOf } from '../syntax.js';
import { projected, typeOfPlace } from './places.js';
import { noteTaken, noteUse, type Uses } from './uses.js';

/** What matching `pattern` does to `matched`: its bindings take or borrow parts, and its tests read them. */
export function notePatternUses(uses: Uses, written: Pattern, matched: Place | null): void {
  if (!matched) return;
  const { bx } = uses;
  const pattern = barePattern(written);
  let place: Place | null = matched;
  for (const reference of bx.results.peeledReferencesOf(pattern)) {
    place = projected(place, {
      kind: 'deref',
      type: builtinDeref(bx.inference.resolve(reference), false) ?? bx.cx.error,
    });
  }
  if (!place) return;
  const type = bx.inference.resolve(typeOfPlace(place));
  const mode = bx.results.bindingModeOf(pattern);
  if (mode === 'value') noteTaken(uses, place, pattern.span);
  else if (mode) noteUse(uses, place, mode === 'ref' ? 'shared' : 'mutable', pattern.span);
  else if (testsValue(bx, pattern, type)) noteUse(uses, place, 'shared', pattern.span);

  for (const [position, part] of subpatternsOf(pattern).entries()) {
    const step = stepInto(bx, pattern, position, type);
    notePatternUses(uses, part, step ? projected(place, step) : place);
  }
}

function testsValue(bx: BodyContext, pattern: BarePattern, type: Type): boolean {
  if (pattern.kind === 'LiteralPattern' || pattern.kind === 'RangePattern') return true;
  if (pattern.kind === 'SlicePattern')
    return type.kind === 'slice' && !(pattern.elements.length === 1 && isRestPattern(pattern.elements[0]));
  const def = bx.results.pathOf(pattern)?.def;
  if (!def || def.kind === 'const' || def.kind === 'associated-const') return def !== undefined;
  return type.kind === 'adt' && type.def.kind === 'enum' && (type.def.children.length > 1 || isOpenEnded(bx, type.def));
}

/** The way from a value of `type` to what the subpattern at `position` matches. `null` if that is the same value. */
function stepInto(bx: BodyContext, pattern: BarePattern, position: number, type: Type): Projection | null {
  const parts = subpatternsOf(pattern);
  const def = bx.results.pathOf(pattern)?.def;
  const holder = def?.kind === 'constructor' ? def.parent : def;
  // A mismatched pattern names the fields of another type.
  const fits = type.kind === 'adt' && type.def === (holder?.kind === 'variant' ? holder.parent : holder);
  const field = (index: number): Projection => {
    const declared = holder?.children[index];
    const known = fits && declared ? bx.resolve(bx.fieldType(declared, type.args, pattern.span)) : null;
    const element = type.kind === 'tuple' ? type.elements[index] : null;
    return {
      kind: 'field',
      type: known ?? element ?? bx.cx.error,
      index,
      variant: holder?.kind === 'variant' ? holder : null,
    };
  };
  switch (pattern.kind) {
    case 'ReferencePattern':
    case 'BoxPattern':
      return { kind: 'deref', type: builtinDeref(type, false) ?? bx.cx.error };
    case 'SlicePattern':
      return isRestPattern(parts[position])
        ? { kind: 'subslice', type }
        : { kind: 'index', type: 'element' in type ? type.element : bx.cx.error };
    case 'StructPattern':
      return field(bx.results.fieldIndexOf(pattern.fields[position]) ?? 0);
    case 'TuplePattern':
    case 'TupleStructPattern':
      return field(fieldIndexAt(parts, position, holder?.children.length ?? type.parts.length));
    default:
      return null;
  }
}
