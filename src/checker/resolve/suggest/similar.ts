// Finds the names in scope that a missing one may be a misspelling of.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { overlaps, type Span, textOf } from '../../../source/span.js';
import { findSimilarName } from '../../session/similar-name.js';
import type { Ident } from '../../syntax/ast/index.js';
import { escapeName } from '../../syntax/tokens/keywords.js';
import { describeRes, withArticle } from '../describe.js';
import { beforeBrace, definitionSpan } from '../errors/spans.js';
import { bestBinding, type Module, nameOfSlot, type Scope, scopeOf } from '../graph/module.js';
import { builtinAttribute, builtinAttributeNames, PRIMITIVES, TOOL_MODULE, TOOLS } from '../lookup/builtins.js';
import { type Layer, visitLayers } from '../lookup/layers.js';
import { defOfRes, ERROR_RES, type Namespace, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';

export interface Named {
  readonly name: string;
  readonly res: Res;
  /** Where the name is declared, if that is in this crate. */
  readonly span: Span | null;
}

export function namesInModule(module: Module): Named[] {
  return module.allSlots().flatMap((slot) => {
    const binding = bestBinding(slot);
    if (!binding || (module.loader && binding.visibility !== 'public')) return [];
    const def = defOfRes(binding.res);
    const span =
      binding.import?.kind === 'single' ? binding.import.target.span : def?.crate.isLocal ? def.nameSpan : null;
    return { name: nameOfSlot(slot), res: binding.res, span };
  });
}

export function namesInScope(cx: Resolver, scope: Scope, namespace: Namespace, at: Ident): Named[] {
  const layers: Layer[] = [];
  visitLayers(cx, scope, namespace, at, (layer) => layers.push(layer) < 0);
  return layers.flatMap((layer) => namesInLayer(cx, layer, namespace));
}

function namesInLayer(cx: Resolver, layer: Layer, namespace: Namespace): Named[] {
  const named = (name: string, res: Res = ERROR_RES): Named => ({ name, res, span: null });
  switch (layer.kind) {
    case 'macro-rules':
      return [named(layer.name, layer.binding.res)];
    case 'unexpanded-call':
      return [];
    case 'module':
      return namesInModule(layer.module);
    case 'imported-macros':
      return [...cx.importedMacros].map(([name, { res }]) => named(name, res));
    case 'extern-crates':
      return [...cx.externPrelude.keys()].map((name) => named(name, cx.standardCrate?.root.res));
    case 'tools':
      return TOOLS.map((name) => named(name, TOOL_MODULE.res));
    case 'prelude': {
      const exported = namespace === 'macro' && cx.standardCrate ? namesInModule(scopeOf(cx.standardCrate.root)) : [];
      return [...exported, ...(cx.prelude ? namesInModule(cx.prelude) : [])];
    }
    case 'primitives':
      return [...PRIMITIVES].map(([name, { res }]) => named(name, res));
    case 'builtin-attributes':
      return [...builtinAttributeNames()].map((name) => named(name, builtinAttribute(name)?.res));
  }
}

/** It may have the very name, if something else shadows it. */
export function closestTo(name: string, candidates: readonly Named[]): Named | null {
  const best = findSimilarName(candidates.map((candidate) => candidate.name).sort(), name);
  return candidates.find((candidate) => candidate.name === best) ?? null;
}

/** Returns whether it is worth suggesting. `isOnlyChoice` is for a name that is not similar, but the only one of its kind. */
export function suggestSimilar(
  report: DiagnosticBuilder,
  similar: Named | null,
  span: Span,
  isOnlyChoice = false,
): boolean {
  if (!similar || similar.name === '_') return false;
  const { name, res } = similar;
  const noun = describeRes(res);
  const def = defOfRes(res);
  if (def?.parent) {
    if (overlaps(definitionSpan(def), span)) return false;
    report.label(
      beforeBrace(definitionSpan(def)),
      `${isOnlyChoice ? '' : 'similarly named '}${noun} \`${name}\` defined here`,
    );
  }
  const options = { style: 'verbose' } as const;
  if (similar.span && !isOnlyChoice && name === `_${textOf(span)}`) {
    if (!def) report.label(similar.span, `\`${name}\` defined here`);
    const message = `the leading underscore in \`${name}\` marks it as unused, consider renaming it to \`${textOf(span)}\``;
    report.suggest(similar.span, textOf(span), message, options);
  } else {
    const message = isOnlyChoice ? `maybe you meant this ${noun}` : `${withArticle(noun)} with a similar name exists`;
    report.suggest(span, res.kind === 'local' && name === 'self' ? name : escapeName(name, 2015), message, options);
  }
  return true;
}
