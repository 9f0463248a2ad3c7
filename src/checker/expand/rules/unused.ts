import { warning } from '../../../diagnostics/builder.js';
import { findAttribute } from '../../syntax/ast/index.js';
import type { Expander } from '../expander.js';
import type { Template } from './template.js';

/** The `unused_macro_rules` lint. A macro that is never called is left to `unused_macros`. */
export function lintUnusedRules({ session, localMacros }: Expander): void {
  for (const [item, { rules, usedRules }] of localMacros) {
    if (!rules || usedRules.size === 0 || usedRules.size === rules.length) continue;
    const { name } = item.ident;
    if (name.startsWith('_') || item.visibility.scope === 'public' || findAttribute(item.attrs, 'macro_export'))
      continue;
    for (const [index, rule] of rules.entries()) {
      if (usedRules.has(rule) || callsCompileError(rule.transcriber)) continue;
      session.lint(
        'unused_macro_rules',
        item.id,
        warning(`rule #${index + 1} of macro \`${name}\` is never used`).primary(rule.matcherSpan),
      );
    }
  }
}

/** Such a rule is there to reject bad input, so it should be unused. */
function callsCompileError(parts: readonly Template[]): boolean {
  return parts.some((part, index) => {
    if (part.kind === 'token') {
      const [bang, args]: readonly (Template | undefined)[] = parts.slice(index + 1, index + 3);
      return (
        part.token.text === 'compile_error' &&
        bang?.kind === 'token' &&
        bang.token.kind === '!' &&
        args?.kind === 'group'
      );
    }
    return part.kind !== 'variable' && callsCompileError(part.parts);
  });
}
