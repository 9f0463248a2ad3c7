import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { outermostCallSite } from '../../../source/span.js';
import { EXPANDED_DEPTH_LIMIT, EXPANDED_NODE_LIMIT } from '../../session/limits.js';
import { type MacroCall, pathText } from '../../syntax/ast/index.js';

export function explainRecursionLimit({ path, span }: MacroCall, limit: number, crate: string): DiagnosticBuilder {
  const attribute = `#![recursion_limit = "${limit === 0 ? 2 : limit * 2}"]`;
  return error(`recursion limit reached while expanding \`${pathText(path)}!\``)
    .primary(span)
    .help(
      `consider increasing the recursion limit by adding a \`${attribute}\` attribute to your crate (\`${crate}\`)`,
    );
}

function tooLarge({ path, span }: MacroCall): DiagnosticBuilder {
  return error(`expansion size limit reached while expanding \`${pathText(path)}!\``).primary(outermostCallSite(span));
}

export function explainSizeLimit(call: MacroCall, scope: string, limit: number): DiagnosticBuilder {
  return tooLarge(call).note(`${scope} may expand to at most ${limit} tokens`);
}

export function explainNodeLimit(call: MacroCall): DiagnosticBuilder {
  return tooLarge(call).note(`an expanded crate may have at most ${EXPANDED_NODE_LIMIT} nodes of syntax`);
}

export function explainDepthLimit({ path, span }: MacroCall): DiagnosticBuilder {
  return error(`nesting limit reached while expanding \`${pathText(path)}!\``)
    .primary(outermostCallSite(span))
    .note(`expanded code may nest at most ${EXPANDED_DEPTH_LIMIT} levels deep`);
}
