// Gives a pattern's variables their values.
import { lowerPattern, type TypedPattern } from '../../matches/index.js';
import type { Local } from '../../resolve/index.js';
import { type IdentPattern, type Pattern, walk } from '../../syntax/ast/index.js';
import type { Place } from '../body.js';
import type { Exit, Scope } from '../graph.js';
import type { Builder } from './builder.js';
import { followTree, type Leaf } from './decisions.js';

/** The variable, if the pattern is nothing but one that takes the value. */
export function plainVariableOf(b: Builder, pattern: Pattern): Local | null {
  const isPlain =
    pattern.kind === 'IdentPattern' && !pattern.subpattern && b.results.bindingModeOf(pattern) === 'value';
  return isPlain ? variableOf(b, pattern) : null;
}

function variableOf(b: Builder, pattern: IdentPattern): Local | null {
  const res = b.resolutions.ofPattern(pattern);
  return res.kind === 'local' ? res.local : null;
}

export function declareVariable(b: Builder, variable: Local): Place {
  const place =
    b.variables.get(variable) ??
    b.at(variable.pattern, () => b.newLocal(b.results.localTypes.get(variable) ?? b.cx.error, variable.ident.name));
  b.variables.set(variable, place);
  return place;
}

/** They are dropped in the reverse of the order in which they are first written. */
export function declareVariables(b: Builder, pattern: Pattern, scope: Scope): void {
  if (pattern.kind === 'IdentPattern' && pattern.subpattern) declareVariables(b, pattern.subpattern, scope);
  walk(pattern, (node) => {
    const variable = node.kind === 'IdentPattern' && variableOf(b, node);
    if (variable) b.own(declareVariable(b, variable), scope);
    return node.kind.includes('Pattern');
  });
}

export function typedPatternOf(b: Builder, pattern: Pattern, scrutinee: Place): TypedPattern {
  return (
    lowerPattern(b.mx, pattern, scrutinee.type) ?? b.cx.session.unsupported('running a faulty pattern', pattern.span)
  );
}

export function bindIrrefutably(b: Builder, pattern: Pattern, scrutinee: Place): void {
  bindOr(b, pattern, scrutinee, b.scopes[b.scopes.length - 1], null);
}

/** Goes on with the variables bound in `scope`, or leaves for `mismatch`. */
export function bindOr(b: Builder, pattern: Pattern, scrutinee: Place, scope: Scope, mismatch: Exit | null): void {
  const failed = mismatch && b.blockTo(mismatch);
  declareVariables(b, pattern, scope);
  const matched = b.newBlock();
  followTree(b, scrutinee, [{ pattern: typedPatternOf(b, pattern, scrutinee) }], failed, (leaf) => {
    bindLeaf(b, leaf, () => {});
    b.goto(matched);
  });
  b.current = matched;
}

/** While `lowerGuard` runs, a variable that will take its value still stands for the place that holds it. */
export function bindLeaf(b: Builder, leaf: Leaf, lowerGuard: () => void): void {
  const taken: { readonly variable: Local; readonly own: Place; readonly source: Place }[] = [];
  for (const [pattern, source] of sourcesOf(b, leaf)) {
    const variable = variableOf(b, pattern);
    if (!variable) continue;
    const own = declareVariable(b, variable);
    if (b.results.bindingModeOf(pattern) === 'value') taken.push({ variable, own, source });
    else b.at(pattern, () => b.assign(own, { kind: 'borrow', place: source }));
  }
  for (const { variable, source } of taken) b.variables.set(variable, source);
  lowerGuard();
  for (const { variable, own, source } of taken) {
    b.variables.set(variable, own);
    b.at(variable.ident, () => b.use(own, b.consume(source)));
  }
}

function sourcesOf(b: Builder, { bindings }: Leaf): (readonly [IdentPattern, Place])[] {
  return bindings.flatMap(({ pattern, place }) => [
    ...pattern.bindings.map((binding) => [binding, place] as const),
    ...pattern.restBindings.map((binding) => [binding, restOf(b, pattern, place)] as const),
  ]);
}

function restOf(b: Builder, pattern: TypedPattern, place: Place): Place {
  if (pattern.kind !== 'slice') return place;
  const [prefix, suffix] = [pattern.prefix, pattern.suffix ?? 0];
  const whole = pattern.type;
  const isSized = whole.kind === 'array' && whole.length.kind === 'constValue';
  const type = isSized
    ? b.cx.array(whole.element, b.cx.usizeConst(whole.length.value - BigInt(prefix + suffix)))
    : whole;
  return b.project(place, { kind: 'subslice', prefix, suffix, type });
}
