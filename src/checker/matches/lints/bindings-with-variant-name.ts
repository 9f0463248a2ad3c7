import { error } from '../../../diagnostics/builder.js';
import type { Node } from '../../syntax/ast/index.js';
import { peelRefs } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import type { TypedPattern } from '../typed-pattern.js';

/** A variant that is not in scope reads as a new variable, which matches everything. */
export function lintVariantNames(mx: MatchContext, node: Node, pattern: TypedPattern, mustAlwaysMatch: boolean): void {
  const [binding] = pattern.bindings;
  if (!binding || binding.subpattern || binding.mutable || mx.results.bindingModeOf(binding) !== 'value') return;
  const type = peelRefs(pattern.type);
  if (type.kind !== 'adt' || type.def.kind !== 'enum') return;
  const { name } = binding.ident;
  const variants = mx.cx.variantsOf(type.def);
  if (!variants.some((variant) => variant.name === name && variant.shape === 'unit')) return;
  const path = mx.cx.printPath(type.def, 'full');
  const diagnostic = error(
    `pattern binding \`${name}\` is named the same as one of the variants of the type \`${path}\``,
    'E0170',
  ).primary(binding.span);
  if (!mustAlwaysMatch || variants.length === 1) {
    diagnostic.suggest(binding.span, `${path}::${name}`, 'to match on the variant, qualify the path', {
      applicability: 'machine-applicable',
    });
  }
  mx.lint('bindings_with_variant_name', node, diagnostic);
}
