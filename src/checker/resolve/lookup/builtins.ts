import { BUILTIN_ATTRIBUTES } from '../../expand/attributes/table.js';
import { type Binding, builtinBinding } from '../graph/binding.js';
import { PRIMITIVE_TYPES } from '../res.js';

export const PRIMITIVES: ReadonlyMap<string, Binding> = new Map(
  PRIMITIVE_TYPES.map((name) => [name, builtinBinding({ kind: 'primitive', name })]),
);

export const TOOLS: readonly string[] = ['clippy', 'diagnostic', 'miri', 'rust_analyzer', 'rustfmt'];
export const TOOL_MODULE = builtinBinding({ kind: 'tool-module' });
export const TOOL_ATTRIBUTE = builtinBinding({ kind: 'attribute', flavor: 'tool' });
const BUILTIN_ATTRIBUTE = builtinBinding({ kind: 'attribute', flavor: 'built-in' });

export function builtinAttributeNames(): Iterable<string> {
  return BUILTIN_ATTRIBUTES.keys();
}

export function builtinAttribute(name: string): Binding | null {
  return BUILTIN_ATTRIBUTES.has(name) ? BUILTIN_ATTRIBUTE : null;
}
