// Hints that depend on what the path names instead.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf, textOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { spanBetween } from '../../../syntax/spans.js';
import type { Def } from '../../def.js';
import { shapeOf } from '../../describe.js';
import { defOfRes } from '../../res.js';
import { definitionSpan } from '../spans.js';
import { type BadPath, type Hint, plainLabel } from './bad-path.js';
import { bracedConstructor, privateConstructor } from './structs.js';
import { variantOfEnum } from './variants.js';

export const hintByKind: Hint = (report, bad) => {
  const { res, role, wanted, span } = bad;
  const def = defOfRes(res);
  if (def?.kind === 'macro') return macroWithoutBang(report, bad);
  if (def?.kind === 'type-alias' && (role === 'trait' || role === 'bound')) return aliasAsTrait(report, bad, def);
  if (wanted.namespace !== 'value' || !res) return false;
  if (res.kind === 'self-parameter' || res.kind === 'self-alias') {
    return report
      .label(span, plainLabel(bad))
      .note("can't use `Self` as a constructor, you must use the implemented struct");
  }
  if (!def) return false;
  if (def.kind === 'associated-type') return aliasAsConstructor(report, bad);
  if (def.kind === 'enum') return (role === 'value' || role === 'tuple-pattern') && variantOfEnum(report, bad, def);
  if (def.kind === 'constructor') return wrongShape(report, bad, def);
  const isType = ['module', 'trait', 'type-alias', 'struct', 'union', 'variant'].includes(def.kind);
  if (isType && dotMeantAsSeparator(report, bad, 'an item')) return true;
  if (def.kind === 'struct' && def.constructorDef) return privateConstructor(report, bad, def, def.constructorDef);
  return (
    (def.kind === 'struct' || def.kind === 'union' || def.kind === 'variant') && bracedConstructor(report, bad, def)
  );
};

function macroWithoutBang(report: DiagnosticBuilder, bad: BadPath): true {
  const { span, role, parent, text, w } = bad;
  report.label(span, plainLabel(bad));
  const hasArguments =
    role === 'struct' || (role === 'value' && (parent?.kind === 'CallExpr' || parent?.kind === 'IndexExpr'));
  if (hasArguments && !defOfRes(bad.res)?.unmodelled?.unstable && !bad.segments.some(({ args }) => args))
    report.suggest(endOf(span), '!', 'use `!` to invoke the macro', VERBOSE);
  if (hasArguments && text === 'try' && w.cx.editionAt(bad) === 2015)
    report.note('if you want the `try` keyword, you need Rust 2018 or later');
  return true;
}

function aliasAsTrait(report: DiagnosticBuilder, { span }: BadPath, alias: Def): DiagnosticBuilder {
  const message = 'you might have meant to use `#![feature(trait_alias)]` instead of a `type` alias';
  report.label(span, 'type aliases cannot be used as traits');
  if (!alias.crate.isLocal) return report.help(message);
  return report.suggest(alias.node.span, textOf(alias.node.span).replace('type', 'trait'), message, VERBOSE);
}

function aliasAsConstructor(report: DiagnosticBuilder, { node, parent }: BadPath): boolean {
  if (parent?.kind !== 'CallExpr' || parent.callee !== node) return false;
  const fields = parent.args.map(({ span }, index) => `${index}: ${textOf(span)}`).join(', ');
  report
    .note("can't use a type alias as a constructor")
    .suggest(
      spanBetween(node.span, endOf(parent.span)),
      fields ? ` { ${fields} }` : ' {}',
      'use struct expression instead',
      VERBOSE,
    );
  return true;
}

/** The name after the dot, if the path is followed by one. */
export function nameAfterDot({ parent, node }: BadPath): { readonly name: string; readonly span: Span } | null {
  if (parent?.kind === 'FieldExpr') return parent.ident;
  return parent?.kind === 'MethodCallExpr' && parent.receiver === node ? parent.method.ident : null;
}

export function dotMeantAsSeparator(report: DiagnosticBuilder, bad: BadPath, what: string): boolean {
  const member = nameAfterDot(bad);
  if (!member) return false;
  const message = `use the path separator to refer to ${what}`;
  const call = bad.span.expansion?.callSite;
  if (bad.span.expansion === member.span.expansion) {
    report.suggest(spanBetween(bad.span, member.span), '::', message, VERBOSE);
    return true;
  }
  if (
    !call ||
    call.end > member.span.start ||
    call.expansion !== member.span.expansion ||
    defOfRes(bad.res)?.kind === 'module' ||
    defOfRes(bad.res)?.kind === 'trait'
  )
    return false;
  const edits = [
    { span: startOf(call), replacement: '<' },
    { span: spanBetween(call, member.span), replacement: '>::' },
  ];
  report.suggestEdits(edits, message, VERBOSE);
  return true;
}

/** A unit constructor with arguments, or a tuple variant with none. */
function wrongShape(report: DiagnosticBuilder, { node, role, text, span }: BadPath, def: Def): boolean {
  const isUnit = shapeOf(def) === 'unit';
  if (isUnit ? role !== 'tuple-pattern' : def.parent?.kind !== 'variant') return false;
  report.label(definitionSpan(def), `\`${text}\` defined here`);
  const blanks = def.parent?.children.map(() => '_').join(', ');
  if (isUnit && node) report.primarySpans = [node.span];
  if (isUnit) report.suggest(node?.span ?? span, text, 'use this syntax instead');
  else
    report.suggest(span, `${text}(${blanks})`, 'use the tuple variant pattern syntax instead', {
      applicability: 'has-placeholders',
    });
  return true;
}
