// Faults in the form of an `extern crate`, a `use` or a visibility.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../source/span.js';
import {
  type Attribute,
  type Ident,
  type Item,
  PATH_ROOT,
  type Path,
  pathText,
  type UseTree,
} from '../../syntax/ast/index.js';
import { withStart } from '../../syntax/spans.js';
import { describeRes } from '../describe.js';
import { Module } from '../graph/module.js';
import type { PathResult } from '../lookup/path.js';
import type { Resolver } from '../resolver.js';
import { explainPathFailure } from './path-failure.js';

export function unnamedSelfCrate({ span }: Item): DiagnosticBuilder {
  return error('`extern crate self;` requires renaming')
    .primary(span)
    .suggest(span, 'extern crate self as name;', 'rename the `self` crate to be able to import it', {
      style: 'verbose',
      applicability: 'has-placeholders',
    });
}

export function missingCrate(name: string, span: Span): DiagnosticBuilder {
  if (/^\w+$/.test(name)) return error(`can't find crate for \`${name}\``, 'E0463').primary(span, "can't find crate");
  return error(`cannot load a crate with a non-ascii name \`${name}\``).primary(span);
}

export function expandedCrateShadowsFlag({ span }: Item): DiagnosticBuilder {
  return error('macro-expanded `extern crate` items cannot shadow names passed with `--extern`').primary(span);
}

export function macroUseBelowRoot({ span }: Item): DiagnosticBuilder {
  return error('an `extern crate` loading macros must be at the crate root', 'E0468').primary(span);
}

export function macroUseOfSelf({ span }: Attribute): DiagnosticBuilder {
  return error('`#[macro_use]` is not supported on `extern crate self`').primary(span);
}

export function importedMacroNotFound(span: Span): DiagnosticBuilder {
  return error('imported macro not found', 'E0469').primary(span);
}

export function expandedMacroUseShadows(name: string, span: Span): DiagnosticBuilder {
  return error(`\`${name}\` is already in scope`)
    .primary(span)
    .note('macro-expanded `#[macro_use]`s may not shadow existing macros (see RFC 1560)');
}

export function selfOutsideBraces(tree: UseTree, parent: Ident, self: Ident): DiagnosticBuilder {
  const suffix = withStart(self.span, parent.span.end);
  const braces = [
    { span: startOf(self.span), replacement: '{' },
    { span: endOf(tree.span), replacement: '}' },
  ];
  const options = { applicability: 'machine-applicable' } as const;
  return error('`self` imports are only allowed within a { } list', 'E0429')
    .primary(suffix)
    .suggest(suffix, '', 'consider importing the module directly', options)
    .suggestEdits(braces, 'alternatively, use the multi-path `use` syntax to import `self`', options);
}

export function externPreludeImported({ span }: UseTree): DiagnosticBuilder {
  return error('extern prelude cannot be imported').primary(span);
}

export function misplacedImportKeyword({ name, span }: Ident): DiagnosticBuilder {
  const place = name === 'super' ? 'start position, after `self`, or after another `super`' : 'start position';
  return error(`\`${name}\` in paths can only be used in ${place}`).primary(span);
}

export function unnamedImport({ span, name }: Ident, nested: boolean): DiagnosticBuilder {
  const report = error('imports need to be explicitly named').primary(span);
  return name === 'self' && !nested
    ? report
    : report.suggest(endOf(span), ' as name', 'try renaming it with a name', { style: 'verbose' });
}

export function relativeVisibility(path: Path): DiagnosticBuilder {
  return error('relative paths are not supported in visibilities in 2018 edition or later')
    .primary(path.span)
    .suggest(path.span, `crate::${pathText(path)}`, 'try');
}

export function badVisibility(cx: Resolver, path: Path, result: PathResult): DiagnosticBuilder {
  if (result.kind === 'failed') return explainPathFailure(cx, result);
  const place = result.kind === 'module' && result.place instanceof Module ? result.place.def : null;
  const res = result.kind === 'item' ? result.resolution.base : place?.res;
  if (!res) return error('cannot determine resolution for a visibility').primary(path.span);
  if (place?.kind === 'module') {
    return error('visibilities can only be restricted to ancestor modules', 'E0742').primary(path.span);
  }
  const isAnchored = [PATH_ROOT, 'crate', 'self', 'super'].includes(path.segments[0].ident.name);
  const message = `expected module, found ${describeRes(res)} \`${isAnchored ? '' : '::'}${pathText(path)}\``;
  return error(message, 'E0577').primary(path.span, 'not a module');
}
