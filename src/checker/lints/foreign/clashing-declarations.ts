import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { attributeString } from '../../expand/index.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type { Node } from '../../syntax/ast/index.js';
import { eraseRegions, reprWords, type Signature, type Type } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { fieldTypesOf, isStdType, isZeroSized } from '../type-facts.js';
import { nullablePayloadOf } from './ffi-safety.js';

/** Two `extern` blocks that give one symbol different signatures. */
export function checkClashingDeclarations(cx: LateContext): void {
  const first = new Map<string, Def>();
  for (const def of cx.items()) {
    if (def.kind !== 'function' || def.parent?.kind !== 'foreign-module') continue;
    const link = def.attribute('link_name');
    const symbol = (link && attributeString(link)) ?? def.name;
    const earlier = first.get(symbol);
    if (!earlier) first.set(symbol, def);
    else if (!isSameSignature(cx, cx.types.signatureOf(earlier), cx.types.signatureOf(def), def.node, [])) {
      cx.lint('clashing_extern_declarations', def.node, explain(cx, def, earlier, symbol));
    }
  }
}

type Assumed = readonly (readonly [Type, Type])[];

function isSameSignature(cx: LateContext, a: Signature, b: Signature, at: Node, assumed: Assumed): boolean {
  if (a.abi !== b.abi || a.unsafe !== b.unsafe || a.variadic !== b.variadic) return false;
  return areSame(cx, [...a.inputs, a.output], [...b.inputs, b.output], at, assumed);
}

function areSame(cx: LateContext, left: readonly Type[], right: readonly Type[], at: Node, assumed: Assumed): boolean {
  return left.length === right.length && left.every((type, index) => isSame(cx, type, right[index], at, assumed));
}

/** To C, which knows no names. */
function isSame(cx: LateContext, first: Type, second: Type, at: Node, outer: Assumed): boolean {
  const [a, b] = [first, second].map((type) => representationOf(cx, eraseRegions(cx.types, type), at));
  if (a === b || outer.some(([x, y]) => x === a && y === b)) return true;
  const assumed: Assumed = [...outer, [a, b]];
  if (a.kind === 'adt' && b.kind === 'adt') {
    if (a.def === b.def && a.args.every((arg, index) => arg.sort === 'region' || arg === b.args[index])) return true;
    const hasLayout = [a, b].every(({ def }) => reprWords(def).includes('C'));
    return hasLayout && areSame(cx, fieldTypesOf(cx, a), fieldTypesOf(cx, b), at, assumed);
  }
  if (a.kind === 'array' && b.kind === 'array')
    return a.length === b.length && isSame(cx, a.element, b.element, at, assumed);
  if (a.kind === 'fnPointer' && b.kind === 'fnPointer')
    return isSameSignature(cx, a.signature, b.signature, at, assumed);
  if (!('pointee' in a && 'pointee' in b) || a.kind !== b.kind) return false;
  return (a.kind === 'pointer' || a.mutable === b.mutable) && isSame(cx, a.pointee, b.pointee, at, assumed);
}

function representationOf(cx: LateContext, type: Type, at: Node): Type {
  if (type.kind !== 'adt') return type;
  const isWrapper =
    reprWords(type.def).includes('transparent') && !isStdType(type, 'NonZero') && !isStdType(type, 'NonNull');
  const inner = isWrapper
    ? fieldTypesOf(cx, type).find((field) => !isZeroSized(cx, field))
    : nullablePayloadOf(cx, type, at, 'declaration');
  return inner ? representationOf(cx, inner, at) : type;
}

function explain(cx: LateContext, def: Def, earlier: Def, symbol: string): DiagnosticBuilder {
  const spanOf = (declaration: Def) => declaration.attribute('link_name')?.span ?? headSpanOf(declaration);
  const [expected, found] = [earlier, def].map((declaration) => cx.types.print(cx.types.signatureOf(declaration)));
  return warning(
    `\`${def.name}\` ${def.name === symbol ? 'redeclared' : `redeclares \`${symbol}\``} with a different signature`,
  )
    .primary(spanOf(def), "this signature doesn't match the previous declaration")
    .label(spanOf(earlier), `\`${symbol}\` previously declared here`)
    .note(`expected \`${expected}\`\n   found \`${found}\``);
}
