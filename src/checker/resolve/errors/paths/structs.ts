// A struct or a variant that is used as a function or a constant, and has no constructor that can be.

import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf, textOf, withRange } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type CallExpr, NONE, type Node } from '../../../syntax/ast/index.js';
import { textAfter } from '../../../syntax/source-text.js';
import { spanBetween } from '../../../syntax/spans.js';
import { type Def, isVisibleFrom } from '../../def.js';
import { definitionPath } from '../../describe.js';
import { bestBinding } from '../../graph/module.js';
import { suggestPublicFields } from '../privacy.js';
import { definitionSpan } from '../spans.js';
import { type BadPath, plainLabel } from './bad-path.js';

const NOT_VISIBLE = 'constructor is not visible here due to private fields';

export function privateConstructor(report: DiagnosticBuilder, bad: BadPath, struct: Def, constructorDef: Def): true {
  const { w, node, call, span, wanted } = bad;
  if (!wanted.accepts(constructorDef.res)) return true;
  if (isVisibleFrom(constructorDef.visibility, w.owner)) return blameReexport(report, bad, struct);
  retitle(report, bad);

  const fields = struct.children;
  const localFields = struct.crate.isLocal && struct.node.kind === 'StructItem' ? struct.node.fields : null;
  const parts: readonly Node[] | null =
    node?.kind === 'TupleStructPattern' ? node.elements : call && fields.map((field) => field.node);
  const hidden =
    parts?.length === fields.length
      ? parts.filter((_, index) => !isVisibleFrom(fields[index].visibility, w.owner))
      : NONE;

  if (parts?.length !== fields.length) report.label(span, NOT_VISIBLE);
  if (hidden.length === 0) return true;
  if (localFields) suggestPublicFields(report, localFields);
  const child = note(NOT_VISIBLE);
  for (const part of hidden) child.primary(part.span, 'private field');
  report.child(child);
  return true;
}

function retitle(report: DiagnosticBuilder, { node, call }: BadPath): void {
  if (node?.kind === 'TupleStructPattern')
    report.message = 'cannot match against a tuple struct which contains private fields';
  else if (call) report.message = 'cannot initialize a tuple struct which contains private fields';
}

export function notePrivateFields(report: DiagnosticBuilder, bad: BadPath, { constructorDef }: Def): true {
  if (!constructorDef || isVisibleFrom(constructorDef.visibility, bad.w.owner)) return true;
  retitle(report.note(NOT_VISIBLE), bad);
  return true;
}

function blameReexport(report: DiagnosticBuilder, bad: BadPath, struct: Def): true {
  const { module, ident, span } = bad;
  const reexport = bestBinding(module?.find(ident.name, 'type'))?.import;
  if (!reexport) return true;
  retitle(report, bad);
  const why =
    "the type is accessed through this re-export, but the type's constructor is not visible in this import's scope due to private fields";
  const advice = 'the type can be constructed directly, because its fields are available from the current scope';
  report.note(why, reexport.span).suggest(span, `crate::${definitionPath(struct)}`, advice, VERBOSE);
  return true;
}

export function bracedConstructor(report: DiagnosticBuilder, bad: BadPath, def: Def): true {
  const { w, node, call, span, role, text } = bad;
  const braces = role === 'value' ? bracesAfter(span) : null;
  if (braces && !textOf(braces).endsWith('}')) {
    report.label(span, `you might want to surround a struct literal with parentheses: \`(${text} { /* fields */ })\`?`);
    return true;
  }
  if (braces) {
    const edits = [
      { span: startOf(span), replacement: '(' },
      { span: endOf(braces), replacement: ')' },
    ];
    report.label(span, plainLabel(bad)).suggestEdits(edits, 'surround the struct literal with parentheses', VERBOSE);
    return true;
  }
  const whole = call?.span ?? (node?.kind === 'TupleStructPattern' ? node.span : span);
  report.primarySpans = [whole];
  report.label(definitionSpan(def), `\`${text}\` defined here`);
  if (!def.crate.isLocal && !def.children.every(({ visibility }) => isVisibleFrom(visibility, w.owner))) return true;
  if (call && call.args.length > 0 && call.args.length === def.children.length) return suggestBraces(report, call, def);
  const isPattern = role !== 'value';
  const given: readonly Node[] = call?.args ?? (node?.kind === 'TupleStructPattern' ? node.elements : NONE);
  const fields = def.children.map(({ name }, index) => {
    const value =
      given.length === def.children.length || (isPattern && index < given.length)
        ? textOf(given[index].span)
        : isPattern
          ? name
          : 'val';
    return value === name ? name : `${name}: ${value}`;
  });
  const replacement = fields.length > 0 ? `${text} { ${fields.join(', ')} }` : `${text} {}`;
  report.suggest(whole, replacement, `use struct ${isPattern ? 'pattern' : 'literal'} syntax instead`, {
    applicability: 'has-placeholders',
  });
  return true;
}

function suggestBraces(report: DiagnosticBuilder, { callee, args, span }: CallExpr, { children }: Def): true {
  const names = args.map((arg, index) => ({ span: startOf(arg.span), replacement: `${children[index].name}: ` }));
  const open = { span: spanBetween(callee.span, args[0].span), replacement: '{' };
  const close = { span: spanBetween(args[args.length - 1].span, endOf(span)), replacement: '}' };
  report.suggestEdits([open, ...names, close], 'use struct literal syntax instead of calling', VERBOSE);
  return true;
}

/** In a condition, the braces of a struct literal are taken for the block. The span has the `}` only if they are empty. */
function bracesAfter(span: Span): Span | null {
  const braces = /^\s*\{(\s*\})?/.exec(textAfter(span));
  return braces && withRange(span, span.end, span.end + braces[0].length);
}
