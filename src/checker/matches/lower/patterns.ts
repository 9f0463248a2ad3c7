// From the syntax of a pattern to the constructors that it tests. `null` stands for one whose fault has been reported.
import type { Constructor } from '../../../patterns/index.js';
import { fieldIndexAt } from '../../infer/index.js';
import type { IdentPattern, Pattern, SlicePattern } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { variantIndexOf } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { type TypedPattern, typedPattern } from '../typed-pattern.js';
import { lowerLiteral, lowerNamedConstant } from './constants.js';
import { lowerRange } from './ranges.js';

const SINGLE: Constructor = { kind: 'single' };

export function lowerPattern(mx: MatchContext, pattern: Pattern, type: Type): TypedPattern | null {
  return throughReferences(mx, pattern, mx.host.normalize(type), mx.results.peeledReferencesOf(pattern).length);
}

function throughReferences(mx: MatchContext, pattern: Pattern, type: Type, count: number): TypedPattern | null {
  if (count === 0 || pattern.kind === 'ParenPattern') return lowerPeeled(mx, pattern, type);
  const inner = throughReferences(mx, pattern, mx.host.fieldsOf(type, SINGLE)[0], count - 1);
  return inner && typedPattern(SINGLE, type, pattern.span, [inner]);
}

function lowerPeeled(mx: MatchContext, pattern: Pattern, type: Type): TypedPattern | null {
  const { span } = pattern;
  switch (pattern.kind) {
    case 'WildcardPattern':
    case 'MissingPattern':
    case 'RestPattern':
      return typedPattern({ kind: 'wildcard' }, type, span);
    case 'NeverPattern':
      return typedPattern({ kind: 'never' }, type, span);
    case 'ParenPattern':
    case 'GuardPattern':
      return lowerPattern(mx, pattern.pattern, type);
    case 'IdentPattern':
      return mx.results.bindingModeOf(pattern) ? lowerBinding(mx, pattern, type) : lowerPath(mx, pattern, type);
    case 'PathPattern':
      return lowerPath(mx, pattern, type);
    case 'LiteralPattern':
      return lowerLiteral(mx, pattern.value, type, span);
    case 'RangePattern':
      return lowerRange(mx, pattern, type);
    case 'ReferencePattern':
    case 'BoxPattern':
      return withFields(mx, pattern, SINGLE, type, [[0, pattern.pattern]]);
    case 'TuplePattern':
    case 'TupleStructPattern': {
      const head = headOf(mx, pattern, type);
      return withFields(mx, pattern, head, type, byPosition(pattern.elements, mx.host.fieldsOf(type, head).length));
    }
    case 'StructPattern': {
      const fields = pattern.fields.map((field) => [mx.results.fieldIndexOf(field) ?? 0, field.pattern] as const);
      return withFields(mx, pattern, headOf(mx, pattern, type), type, fields);
    }
    case 'SlicePattern':
      return lowerSlice(mx, pattern, type);
    case 'OrPattern':
      return withParts(mx, pattern, { kind: 'or' }, type, alternativesOf(pattern), type);
    case 'DerefPattern':
      return mx.cx.session.unsupported('a `deref!` pattern', span);
    default:
      return null;
  }
}

function alternativesOf(pattern: Pattern): Pattern[] {
  if (pattern.kind === 'ParenPattern') return alternativesOf(pattern.pattern);
  return pattern.kind === 'OrPattern' ? pattern.alternatives.flatMap(alternativesOf) : [pattern];
}

function lowerBinding(mx: MatchContext, pattern: IdentPattern, type: Type): TypedPattern | null {
  const { subpattern, span } = pattern;
  const inner = subpattern ? lowerPattern(mx, subpattern, type) : typedPattern({ kind: 'wildcard' }, type, span);
  return inner && { ...inner, binds: true, bindings: [pattern, ...inner.bindings] };
}

function lowerPath(mx: MatchContext, pattern: Pattern, type: Type): TypedPattern | null {
  const named = mx.results.pathOf(pattern);
  if (!named) return null;
  const isConstructor = ['constructor', 'variant', 'struct'].includes(named.def.kind);
  if (isConstructor) return typedPattern(headOf(mx, pattern, type), type, pattern.span);
  return lowerNamedConstant(mx, named, type, pattern.span);
}

function headOf({ cx, results }: MatchContext, pattern: Pattern, type: Type): Constructor {
  const def = results.pathOf(pattern)?.def;
  if (!def || type.kind !== 'adt' || type.def.kind !== 'enum') return SINGLE;
  return { kind: 'variant', index: variantIndexOf(cx, def) };
}

type Placed = readonly [index: number, pattern: Pattern];

function byPosition(elements: readonly Pattern[], arity: number): Placed[] {
  return elements.flatMap((element, at): Placed[] =>
    element.kind === 'RestPattern' ? [] : [[fieldIndexAt(elements, at, arity), element]],
  );
}

function withFields(
  mx: MatchContext,
  whole: Pattern,
  head: Constructor,
  type: Type,
  placed: readonly Placed[],
): TypedPattern | null {
  const types = mx.host.fieldsOf(type, head);
  const fields = new Array<TypedPattern | undefined>(types.length).fill(undefined);
  let isFaulty = false;
  // A box is matched as its contents alone. To name its private fields is an error of privacy.
  for (const [index, pattern] of placed.filter(([at]) => at < types.length)) {
    fields[index] = lowerPattern(mx, pattern, types[index]) ?? undefined;
    isFaulty ||= !fields[index];
  }
  return isFaulty ? null : typedPattern(head, type, whole.span, fields);
}

function withParts(
  mx: MatchContext,
  whole: Pattern,
  head: Constructor,
  type: Type,
  parts: readonly Pattern[],
  partType: Type,
): TypedPattern | null {
  const fields = parts.map((part) => lowerPattern(mx, part, partType));
  return fields.every((field) => field !== null) ? typedPattern(head, type, whole.span, fields) : null;
}

function lowerSlice(mx: MatchContext, pattern: SlicePattern, type: Type): TypedPattern | null {
  const rest = pattern.elements.findIndex((element) => restBindingsOf(element) !== null);
  const elements = rest < 0 ? pattern.elements : pattern.elements.toSpliced(rest, 1);
  const prefix = rest < 0 ? elements.length : rest;
  const head: Constructor = { kind: 'slice', prefix, suffix: rest < 0 ? null : elements.length - prefix };
  const slice = withParts(mx, pattern, head, type, elements, mx.host.elementOf(type));
  const restBindings = rest < 0 ? null : restBindingsOf(pattern.elements[rest]);
  return slice && restBindings?.length ? { ...slice, binds: true, restBindings } : slice;
}

/** `null` unless it is `..` or `name @ ..`. */
function restBindingsOf(pattern: Pattern): IdentPattern[] | null {
  if (pattern.kind === 'RestPattern') return [];
  return pattern.kind === 'IdentPattern' && pattern.subpattern?.kind === 'RestPattern' ? [pattern] : null;
}
