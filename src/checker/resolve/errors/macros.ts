import { type DiagnosticBuilder, error, note, warning } from '../../../diagnostics/builder.js';
import { type Span, startOf } from '../../../source/span.js';
import type { MacroKind } from '../../expand/macro.js';
import type { Invocation } from '../../expand/resolver.js';
import { type Ident, type Path, pathText } from '../../syntax/ast/index.js';
import { nextPoint } from '../../syntax/source-text.js';
import type { Def } from '../def.js';
import { describeRes, MACRO_NOUNS, macroKindOf, withArticle } from '../describe.js';
import { type Binding, defOfBinding } from '../graph/binding.js';
import { bestBinding, Module, NAMESPACES } from '../graph/module.js';
import { lookUpInScope } from '../lookup/in-scope.js';
import { isLastSegment, type PathResult } from '../lookup/path.js';
import { bindingOf } from '../lookup/query.js';
import type { MacroUse } from '../macros/resolve-macro.js';
import { defOfRes, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';
import { findImportable } from '../suggest/importable.js';
import { offerImports } from '../suggest/offer-imports.js';
import { closestTo, namesInScope, suggestSimilar } from '../suggest/similar.js';
import { explainPathFailure, replaceWith, wordFailure } from './path-failure.js';
import { withAttributes } from './spans.js';

function expectedNoun(kind: MacroKind): string {
  return kind === 'attribute' ? kind : MACRO_NOUNS[kind];
}

function kindOf(res: Res): MacroKind | null {
  if (res.kind === 'attribute') return 'attribute';
  return res.kind === 'def' && res.def.kind === 'macro' ? macroKindOf(res.def) : null;
}

export function expandedMacroExportByPath(span: Span, binding: Binding): DiagnosticBuilder {
  return warning('macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths')
    .primary(span)
    .note('the macro is defined here', binding.span);
}

export function calledOutOfScope(path: Path, { parent, name }: Def): DiagnosticBuilder {
  const from = parent ? `module \`${name}\`` : 'the crate root';
  return warning(`cannot find macro \`${pathText(path)}\` in the current scope when looking from ${from}`)
    .primary(path.span, `not found from ${from}`)
    .help('import `macro_rules` with `use` to make it callable above its definition');
}

export function toolModuleThroughImport({ span }: Ident, binding: Binding): DiagnosticBuilder {
  return error('cannot use a tool module through an import')
    .primary(span)
    .note('the tool module imported here', binding.span);
}

export function attributeThroughImport(span: Span, res: Res, importSpan: Span | null): DiagnosticBuilder {
  const noun = describeRes(res);
  const report = error(`cannot use ${withArticle(noun)} through an import`).primary(span);
  return importSpan ? report.note(`the ${noun} imported here`, importSpan) : report;
}

export function wrongKindOfMacro({ kind, path }: Invocation, found: Res): DiagnosticBuilder {
  const [expected, text] = [expectedNoun(kind), pathText(path)];
  const report = error(`expected ${expected}, found ${describeRes(found)} \`${text}\``).primary(
    path.span,
    `not ${withArticle(expected)}`,
  );
  if (kind !== 'derive' || path.span.expansion) return report;
  return report
    .help('remove from the surrounding `derive()`', path.span)
    .help(`add as non-Derive macro\n\`#[${text}]\``);
}

export function undeterminedMacro({ invocation: { kind, path } }: MacroUse): DiagnosticBuilder {
  return error(`cannot determine resolution for the ${MACRO_NOUNS[kind]} \`${pathText(path)}\``)
    .primary(path.span)
    .note('import resolution is stuck, try simplifying macro imports');
}

export function unresolvedMacroPath(cx: Resolver, use: MacroUse, result: PathResult): DiagnosticBuilder {
  const { kind, path } = use.invocation;
  const { name, span } = path.segments[path.segments.length - 1].ident;
  if (result.kind === 'failed') {
    const other =
      isLastSegment(result) && result.place instanceof Module ? bestBinding(result.place.find(name, 'value')) : null;
    if (!other || kind !== 'macro')
      return explainPathFailure(cx, result, { ...wordFailure(cx, result), advice: undefined });
    const advice = `${pathText(path)} is not a macro, but ${withArticle(describeRes(other.res))}, try to remove \`!\``;
    return explainPathFailure(cx, result, {
      ...wordFailure(cx, result),
      advice: replaceWith(nextPoint(span), '', advice),
    });
  }
  const owner = result.kind === 'item' ? defOfRes(result.resolution.base) : null;
  if (!owner) return undeterminedMacro(use);
  const [noun, container] = [MACRO_NOUNS[kind], describeRes(owner.res)];
  return error(`cannot find ${noun} \`${name}\` in ${container} \`${owner.name}\``, 'E0433').primary(
    path.span,
    `${withArticle(noun)} can't exist within ${withArticle(container)}`,
  );
}

export function macroNotFound(cx: Resolver, use: MacroUse): DiagnosticBuilder {
  const {
    scope,
    invocation: { kind },
  } = use;
  const { ident } = use.segments[0];
  const report = error(`cannot find ${expectedNoun(kind)} \`${cx.spelled(ident)}\` in this scope`).primary(ident.span);
  const fits = (res: Res) => kindOf(res) === kind;
  const similar = closestTo(
    ident.name,
    namesInScope(cx, scope, 'macro', ident).filter(({ res }) => fits(res)),
  );
  if (similar?.name !== ident.name) suggestSimilar(report, similar, ident.span);
  offerImports(report, findImportable(cx, ident, 'macro', scope.module, fits), scope.module.home, false);
  HINTS.some((hint) => hint(report, ident, use, cx));
  return report;
}

type Hint = (report: DiagnosticBuilder, ident: Ident, use: MacroUse, cx: Resolver) => unknown;

const unnamedDefinition: Hint = (report, { name, span }, { invocation }) =>
  invocation.kind === 'macro' &&
  name === 'macro_rules' &&
  report.child(
    note('maybe you have forgotten to define a name for this `macro_rules!`').primary(
      nextPoint(span),
      'put a macro name here',
    ),
  );

const unsafeTrait: Hint = (report, { name, span }, { invocation }) =>
  invocation.kind === 'derive' &&
  (name === 'Send' || name === 'Sync') &&
  report.note(`unsafe traits like \`${name}\` should be implemented explicitly`, span);

const definedElsewhere: Hint = (report, { name, span }, { invocation: { kind }, scope }, cx) => {
  const def = [...cx.unusedMacros].find((unused) => unused.name === name);
  if (!def) return false;
  if (kind !== 'macro')
    return report.label(def.nameSpan, `\`${name}\` exists, but has no \`${kind === 'derive' ? kind : 'attr'}\` rules`);
  if (def.module !== scope.module.home || def.nameSpan.start < span.start)
    return report.help('have you added the `#[macro_use]` on the module/import?');
  return report
    .label(span, `consider moving the definition of \`${name}\` before this call`)
    .note('a macro with the same name exists, but it appears later', def.nameSpan);
};

const missingDerive: Hint = (report, { name }, { invocation }, cx) => {
  const node = cx.anchors.get(invocation.anchor)?.owner.node;
  if (name !== 'default' || invocation.kind !== 'attribute' || node?.kind !== 'EnumItem') return false;
  return report.suggest(startOf(withAttributes(node)), '#[derive(Default)]\n', 'consider adding a derive', {
    style: 'verbose',
  });
};

const otherKindOfThing: Hint = (report, ident, { scope, invocation: { kind } }, cx) => {
  const { name } = ident;
  for (const namespace of [...NAMESPACES].sort((a, b) => Number(b === 'macro') - Number(a === 'macro'))) {
    const binding = bindingOf(lookUpInScope(cx, ident, namespace, { scope, final: null }));
    if (!binding || binding.res.kind === 'error' || binding.res.kind === 'tool-module') continue;
    const what = describeMisfit(binding, name, kind);
    if (binding.import) return report.note(`\`${name}\` is imported here, but it is ${what}`, binding.import.span);
    return report.note(`\`${name}\` is in scope, but it is ${what}`);
  }
  return false;
};

function describeMisfit(binding: Binding, name: string, wanted: MacroKind): string {
  const kind = kindOf(binding.res);
  if (kind === 'macro') return 'a function-like macro';
  if (kind === 'attribute') return `an attribute: \`#[${name}]\``;
  if (kind === 'derive') return `a derive macro: \`#[derive(${name})]\``;
  if (wanted === 'derive' && defOfBinding(binding)?.kind === 'trait') return 'only a trait, without a derive macro';
  return `${withArticle(describeRes(binding.res))}, not ${withArticle(expectedNoun(wanted))}`;
}

/** The first that applies is given. */
const HINTS: readonly Hint[] = [unnamedDefinition, unsafeTrait, definedElsewhere, missingDerive, otherKindOfThing];
