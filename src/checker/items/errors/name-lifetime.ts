import type { Edit } from '../../../diagnostics/diagnostic.js';
import { insertAfter, insertBefore, replace } from '../../../diagnostics/edits.js';
import type { Def } from '../../resolve/index.js';
import { startPoint } from '../../syntax/source-text.js';
import { type TypeContext, writtenGenericsOf } from '../../types/index.js';

/** A bound cannot mention an elided lifetime, so this declares one in its place. `null` if it has a name already. */
export function nameElidedLifetime(
  cx: TypeContext,
  { name, node, parent }: Def,
): { name: string; edits: Edit[] } | null {
  const generics = name === "'_" && parent ? writtenGenericsOf(parent) : null;
  if (!parent || !generics || (node.kind !== 'Lifetime' && node.kind !== 'ReferenceType')) return null;
  const { all, lateBound } = cx.genericsOf(parent);
  const taken = [...all, ...lateBound].map((param) => param.name);
  const fresh = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => `'${letter}`).find((each) => !taken.includes(each));
  if (!fresh) return null;
  const [first] = generics.params;
  const declaration = first ? insertBefore(first.span, `${fresh}, `) : replace(generics.span, `<${fresh}>`);
  const written = node.kind === 'Lifetime' ? node : node.lifetime;
  const use = written ? replace(written.span, fresh) : insertAfter(startPoint(node.span), `${fresh} `);
  return { name: fresh, edits: [declaration, use] };
}
