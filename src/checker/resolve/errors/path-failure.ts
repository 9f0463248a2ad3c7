// Explains a segment that names no module or type, although more of the path follows it.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { type Span, startOf } from '../../../source/span.js';
import { findSimilarName } from '../../session/similar-name.js';
import { type Ident, PATH_ROOT } from '../../syntax/ast/index.js';
import { describeRes, withArticle } from '../describe.js';
import type { Binding } from '../graph/binding.js';
import { Module } from '../graph/module.js';
import { lookUpIn } from '../lookup/in-module.js';
import { isLastSegment, type PathFailure } from '../lookup/path.js';
import { bindingOf } from '../lookup/query.js';
import { defOfRes, type Namespace, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';
import { noteConfiguredOut } from '../suggest/configured-out.js';
import { findImportable } from '../suggest/importable.js';
import { withAttributes } from './spans.js';

/** With no edits it is a plain help. */
export interface Advice {
  readonly message: string;
  readonly edits: readonly Edit[];
}

export interface FailureWording {
  readonly message: string;
  readonly label: string;
  readonly advice?: Advice;
}

export function advise(report: DiagnosticBuilder, advice: Advice | undefined): void {
  if (advice?.edits.length) report.suggestEdits(advice.edits, advice.message, { style: 'verbose' });
  else if (advice) report.help(advice.message);
}

export function replaceWith(span: Span, replacement: string, message: string): Advice {
  return { message, edits: [{ span, replacement }] };
}

export function explainPathFailure(
  cx: Resolver,
  failure: PathFailure,
  wording = wordFailure(cx, failure),
): DiagnosticBuilder {
  const { name, span } = failure.segments[failure.index].ident;
  const report = error(wording.message, 'E0433').primary(span, wording.label);
  advise(report, wording.advice);
  if (failure.place instanceof Module) noteConfiguredOut(cx, report, name, failure.place);
  return report;
}

export function wordFailure(cx: Resolver, failure: PathFailure): FailureWording {
  const { reason, segments, index, res, place } = failure;
  const { name } = segments[index].ident;
  if (reason === 'too-many-supers') {
    return { message: 'too many leading `super` keywords', label: 'there are too many leading `super` keywords' };
  }
  if (reason === 'misplaced-keyword') {
    const what = name === PATH_ROOT ? 'the crate root' : `\`${name}\``;
    return index === 1 && segments[0].ident.name === PATH_ROOT
      ? { message: `global paths cannot start with ${what}`, label: 'cannot start with this' }
      : {
          message: `${what} in paths can only be used in start position`,
          label: 'can only be used in path start position',
        };
  }
  if (res) {
    return {
      message: cannotFind(failure, 'module '),
      label: `\`${name}\` is ${withArticle(describeRes(res))}, not a module`,
    };
  }
  if (place === cx.root) return missingFromRoot(cx, failure);
  return index > 0 ? missingFromModule(cx, failure) : missingFromScope(cx, failure);
}

function cannotFind({ segments, index }: PathFailure, noun = ''): string {
  const parent = index > 0 ? segments[index - 1].ident.name : null;
  const where = parent === null ? 'this scope' : parent === PATH_ROOT ? 'the crate root' : `\`${parent}\``;
  return `cannot find ${noun}\`${segments[index].ident.name}\` in ${where}`;
}

function unlinkedCrate(failure: PathFailure, name: string, advice: Advice): FailureWording {
  return {
    message: cannotFind(failure, 'module or crate '),
    label: `use of unresolved module or unlinked crate \`${name}\``,
    advice,
  };
}

function missingFromRoot(cx: Resolver, failure: PathFailure): FailureWording {
  const { ident } = failure.segments[failure.index];
  const [name, span] = [cx.spelled(ident), ident.span];
  const message = cannotFind(failure);
  const [similar] = findImportable(
    cx,
    ident,
    'type',
    failure.query.scope.module,
    (res) => defOfRes(res)?.kind === 'module',
  )
    .map(({ path }) => path.split('::'))
    .sort((a, b) => a.length - b.length || (a.join('::') < b.join('::') ? -1 : 1));
  if (similar) {
    const shared = failure.segments
      .slice(0, failure.index)
      .filter((segment, at) => segment.ident.name === similar[at]).length;
    return {
      message,
      label: 'unresolved import',
      advice: replaceWith(span, similar.slice(shared).join('::'), 'a similar path exists'),
    };
  }
  if (name === 'core') {
    return {
      message,
      label: 'you might be missing crate `core`',
      advice: replaceWith(span, 'std', 'try using `std` instead of `core`'),
    };
  }
  if (name === '_') return { message, label: '`_` is not a valid crate or module name' };
  if (cx.session.options.edition > 2015) return { message, label: `could not find \`${name}\` in the crate root` };
  const { node } = cx.crate.root;
  const first = node.kind === 'Crate' ? node.items.find((item) => item.span.expansion === null) : null;
  const advice = `you might be missing a crate named \`${name}\`, add it to your project and import it in your code`;
  return unlinkedCrate(
    failure,
    name,
    replaceWith(startOf(first ? withAttributes(first) : node.span), `extern crate ${name};\n`, advice),
  );
}

function missingFromModule(cx: Resolver, failure: PathFailure): FailureWording {
  const { segments, index, query } = failure;
  const { name } = segments[index].ident;
  const parent = segments[index - 1].ident.name;
  const root =
    parent === PATH_ROOT && cx.session.options.edition > 2015 ? 'the list of imported crates' : 'the crate root';
  const where = parent === PATH_ROOT || parent === 'crate' ? root : `\`${parent}\``;
  const wanted = (isLastSegment(failure) && query.namespace) || 'type';
  const other = wanted === 'macro' ? null : lookUpInstead(cx, failure, wanted === 'type' ? 'value' : 'type');
  const label = other
    ? `expected ${wanted}, found ${describeRes(resOf(other))} \`${name}\``
    : `could not find \`${name}\``;
  return { message: cannotFind(failure), label: `${label} in ${where}` };
}

function lookUpInstead(
  cx: Resolver,
  { segments, index, place, query }: PathFailure,
  namespace: Namespace,
): Binding | Res | null {
  const { ident } = segments[index];
  if (place === 'scope' && query.lookUpLexically) return query.lookUpLexically(ident, namespace, null);
  return bindingOf(lookUpIn(cx, place, ident, namespace, { ...query, final: null }));
}

function resOf(found: Binding | Res): Res {
  return 'res' in found ? found.res : found;
}

function missingFromScope(cx: Resolver, failure: PathFailure): FailureWording {
  const { ident } = failure.segments[0];
  const { name } = ident;
  const { namespace, lookUpLexically } = failure.query;
  if (name === 'Self') {
    const why =
      namespace && lookUpLexically
        ? 'is only available in impls, traits, and type definitions'
        : 'cannot be used in imports';
    return { message: cannotFind(failure), label: `\`Self\` ${why}` };
  }
  const value = lookUpInstead(cx, failure, 'value');
  if (/^[A-Z]/.test(name))
    return { message: cannotFind(failure, 'type '), label: notAType(name, lookUpLexically ? value : null) };
  const advice = adviseOnModuleName(cx, ident, failure.query.scope.module);
  if (value && 'res' in value) {
    return {
      message: cannotFind(failure, 'module or crate '),
      label: `${describeRes(value.res)} \`${name}\` is not a crate or module`,
      advice,
    };
  }
  return unlinkedCrate(
    failure,
    name,
    advice ?? { message: `you might be missing a crate named \`${name}\``, edits: [] },
  );
}

function notAType(name: string, value: Binding | Res | null): string {
  const span = !value ? null : 'res' in value ? value.span : value.kind === 'local' ? value.local.ident.span : null;
  if (!value || !span) return `use of undeclared type \`${name}\``;
  const { line, column } = span.file.position(span.start);
  const what = 'res' in value ? withArticle(describeRes(value.res)) : 'a local binding';
  return `\`${name}\` is declared as ${what} at \`${span.file.name.replace(/^.*[\\/]/, '')}:${line}:${column}\`, not a type`;
}

function adviseOnModuleName(cx: Resolver, { name, span }: Ident, from: Module): Advice | undefined {
  if (name === 'alloc') return { message: 'add `extern crate alloc` to use the `alloc` crate', edits: [] };
  const inner = cx.modules
    .filter((module) => module !== from && isInside(module, from))
    .flatMap(({ def }) => def?.name ?? []);
  const similar = findSimilarName([...new Set([...cx.externPrelude.keys(), ...inner])].sort(), name);
  return similar && similar !== name
    ? replaceWith(span, similar, 'there is a crate or module with a similar name')
    : undefined;
}

function isInside(module: Module | null, outer: Module): boolean {
  return module !== null && (module === outer || isInside(module.parent, outer));
}
