// A match's decision tree, as text or for Graphviz. Each decision is shown once, under its number.
import type { Constructor, Place } from '../../../patterns/index.js';
import { pointeeOf } from '../../matches/index.js';
import type { Type, TypeContext } from '../../types/index.js';
import type { MatchTree } from '../body.js';

interface Shown {
  readonly label: string;
  readonly edges: readonly (readonly [label: string, to: number])[];
}

export function printTree(cx: TypeContext, title: string, tree: MatchTree): string {
  const decisions = show(cx, tree).map(
    ({ label, edges }, number) =>
      `    ${number}: ${label}\n${edges.map(([test, to]) => `        ${test} -> ${to}\n`).join('')}`,
  );
  return `${title}\n${decisions.join('')}`;
}

export function printTreeAsDot(cx: TypeContext, title: string, tree: MatchTree): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
  const lines = show(cx, tree).flatMap(({ label, edges }, number) => [
    `n${number} [label=${quoted(label)}]`,
    ...edges.map(([test, to]) => `n${number} -> n${to} [label=${quoted(test)}]`),
  ]);
  return `digraph ${quoted(title)} {\n${lines.map((line) => `    ${line};\n`).join('')}}\n`;
}

function show(cx: TypeContext, tree: MatchTree): Shown[] {
  const numbers = new Map([[tree, 0]]);
  const numberOf = (decision: MatchTree): number => {
    if (!numbers.has(decision)) numbers.set(decision, numbers.size);
    return numbers.get(decision) ?? 0;
  };
  return Array.from(numbers.keys(), (decision): Shown => {
    if (decision.kind === 'no-match') return { label: 'no match', edges: [] };
    const rest = (label: string): Shown['edges'] => (decision.otherwise ? [[label, numberOf(decision.otherwise)]] : []);
    if (decision.kind === 'switch') {
      const cases = decision.cases.map(
        ({ test, next }) => [testText(cx, test, decision.place.type), numberOf(next)] as const,
      );
      return { label: `switch ${placeText(decision.place)}`, edges: [...cases, ...rest('otherwise')] };
    }
    const bindings = decision.bindings.flatMap(({ pattern, place }) => [
      ...pattern.bindings.map(({ ident }) => `, ${ident.name} = ${placeText(place)}`),
      ...pattern.restBindings.map(({ ident }) => `, ${ident.name} = the rest of ${placeText(place)}`),
    ]);
    return { label: `arm ${decision.arm + 1}${bindings.join('')}`, edges: rest('guard fails') };
  });
}

function placeText({ parent, variant, index }: Place<Type>): string {
  if (!parent) return 'it';
  const [outer, { type }] = [placeText(parent), parent];
  if (pointeeOf(type)) return `(*${outer})`;
  if (type.kind !== 'adt') return type.kind === 'tuple' ? `${outer}.${index}` : `${outer}[${index}]`;
  const owner = variant === null ? type.def : type.def.children[variant];
  return `${variant === null ? outer : `(${outer} as ${owner.name})`}.${owner.children[index].name}`;
}

function testText(cx: TypeContext, test: Constructor, type: Type): string {
  const end = (value: bigint | number | null): string =>
    typeof value === 'bigint' && type.kind === 'char' ? cx.print(cx.constValue(type, value)) : `${value ?? ''}`;
  switch (test.kind) {
    case 'variant':
      return type.kind === 'adt' ? type.def.children[test.index].name : '';
    case 'range':
    case 'float':
      return test.low === test.high
        ? end(test.low)
        : `${end(test.low)}..${test.high === null ? '' : '='}${end(test.high)}`;
    case 'slice':
      return test.suffix === null ? `length ${test.prefix}` : `length ${test.prefix + test.suffix} or more`;
    default:
      return 'value' in test ? JSON.stringify(test.value) : 'the constant';
  }
}
