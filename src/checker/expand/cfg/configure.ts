// Applies `#[cfg]` and `#[cfg_attr]`.

import { DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { explainGate, hasFeature } from '../../session/features.js';
import type { NodeId } from '../../session/session.js';
import { type Attribute, type Expr, type Ident, type Node, pathText, type UseTree } from '../../syntax/ast/index.js';
import { attempt, ParseFailure, Parser, parseAttributeContent } from '../../syntax/index.js';
import { spanTo } from '../../syntax/spans.js';
import type { Group } from '../../syntax/tokens/token.js';
import {
  expectedList,
  expectedSingle,
  expectedSome,
  explainMalformed,
  suggestForms,
} from '../attributes/errors/malformed.js';
import { needlessUnsafe } from '../attributes/errors/placement.js';
import { explainAfterWord, explainWrongDelimiters } from '../attributes/errors/syntax.js';
import { type Meta, readAttribute, readMeta, stringOf } from '../attributes/meta.js';
import { usageOf } from '../attributes/table.js';
import { type Expander, setProperty } from '../expander.js';
import type { Attributed } from '../positions.js';
import type { Configuration } from './configuration.js';
import { type Condition, evaluate } from './evaluate.js';

export interface FalseCondition {
  readonly attribute: Attribute;
  readonly reason: Meta;
}

interface Surroundings {
  readonly lintNode: NodeId;
  /** The module or enum whose name the node would be. */
  readonly parent: NodeId | null;
  /** The index of the first attribute to look at. */
  readonly from: number;
}

/** Returns whether the node stays. */
export function configureNode(cx: Expander, node: Attributed, { lintNode, parent, from }: Surroundings): boolean {
  const failed = configureAttributes(cx.configuration, node, lintNode, from);
  if (!failed) return true;
  const { reason } = failed;
  const label =
    reason.name === 'feature' && reason.form === 'value'
      ? `the item is gated behind the \`${stringOf(reason)}\` feature`
      : 'the item is gated here';
  if (parent !== null)
    for (const ident of declaredNames(node)) cx.stripped.push({ ident, parent, conditionSpan: reason.span, label });
  return false;
}

function declaredNames(node: Node): Ident[] {
  if (node.kind === 'UseItem') return importedNames(node.tree);
  return 'visibility' in node && 'ident' in node && node.ident && node.kind !== 'FieldDef' ? [node.ident] : [];
}

function importedNames({ form, rename, prefix, children }: UseTree): Ident[] {
  if (form === 'simple') return [rename ?? prefix.segments[prefix.segments.length - 1].ident];
  return children.flatMap(importedNames);
}

/** An expression that is neither a statement nor in a list cannot be removed, and attributes on it are unstable. */
export function gateExpressionAttributes(
  { session, configuration }: Expander,
  expr: Expr,
  key: string,
  lintNode: NodeId,
): void {
  const [first] = expr.attrs;
  if (key !== 'receiver' && key !== 'expr' && !hasFeature(session, 'stmt_expr_attributes', first.span)) {
    const report = explainGate(
      session,
      'stmt_expr_attributes',
      first.span,
      'attributes on expressions are experimental',
    );
    const [marker, style] = first.style === 'outer' ? ['///', 'outer'] : ['//!', 'inner'];
    if (first.comment)
      report.help(
        `\`${marker}\` is used for ${style} documentation comments; for a plain comment, use \`//\`${style === 'inner' ? ' by removing the `!` or inserting a space in between them: `// !`' : ''}`,
      );
    session.report(report);
  }
  const failed = configureAttributes(configuration, expr, lintNode, 0);
  if (failed)
    session.report(error('removing an expression is not supported in this position').primary(failed.attribute.span));
}

/** Replaces each `cfg_attr` with its content, and stops at the first `cfg` that is false. */
export function configureAttributes(
  configuration: Configuration,
  node: Attributed,
  lintNode: NodeId,
  from: number,
): FalseCondition | null {
  for (let index = from; index < node.attrs.length; index++) {
    const attribute = node.attrs[index];
    if (attribute.name !== 'cfg' && attribute.name !== 'cfg_attr') continue;
    if (attribute.unsafe) configuration.session.report(needlessUnsafe(attribute.name, attribute.unsafe));
    const condition = { configuration, lintNode, usage: usageOf(attribute) };
    if (attribute.name === 'cfg_attr') {
      setProperty(node, 'attrs', node.attrs.toSpliced(index--, 1, ...expandCfgAttr(condition, attribute)));
      continue;
    }
    const reason = findFalsePart(condition, attribute);
    if (reason) return { attribute, reason };
  }
  return null;
}

/** A malformed condition counts as true. */
function findFalsePart(condition: Condition, attribute: Attribute): Meta | null {
  const {
    configuration: { session },
    usage,
  } = condition;
  const meta = readAttribute(attribute);
  if (meta instanceof DiagnosticBuilder) session.report(meta);
  else if (meta?.form !== 'list')
    session.report(explainMalformed(usage, expectedList(meta?.form === 'value' ? meta.argsSpan : usage.span)));
  else if (meta.items.length !== 1) session.report(explainMalformed(usage, expectedSingle(meta.argsSpan)));
  else {
    const outcome = evaluate(condition, meta.items[0]);
    return typeof outcome === 'object' ? outcome : null;
  }
  return null;
}

function expandCfgAttr(condition: Condition, attribute: Attribute): Attribute[] {
  const {
    configuration: { session },
    usage,
  } = condition;
  const { args } = attribute;
  if (args.kind !== 'delimited' || args.group.trees.length === 0) {
    session.report(
      explainMalformed(usage, args.kind === 'delimited' ? expectedSome(args.group.span) : expectedList(usage.span)),
    );
    return [];
  }
  if (args.group.delimiter !== '(') session.report(explainWrongDelimiters('`cfg_attr`', args.group));
  const result = readCfgAttr(condition, attribute, args.group);
  if (!(result instanceof DiagnosticBuilder)) return result;
  session.report(suggestForms(result, usage));
  return [];
}

function readCfgAttr(
  condition: Condition,
  attribute: Attribute,
  { trees, close }: Group,
): Attribute[] | DiagnosticBuilder {
  const {
    configuration: { session },
    lintNode,
  } = condition;
  const reader = { trees, index: 0, end: close.span };
  const predicate = readMeta(reader);
  if (predicate instanceof DiagnosticBuilder) return predicate;
  const outcome = evaluate(condition, predicate);
  if (outcome === 'malformed') return [];
  const rest = trees.slice(reader.index);
  if (predicate.form === 'word' && rest[0]?.kind !== ',') return explainAfterWord(rest.at(0), predicate, [',']);
  const parser = new Parser(session, rest, { end: endOf(trees[trees.length - 1].span), endName: '`cfg_attr` input' });
  const attributes = attempt(() => parseAttributeList(parser, attribute));
  if (attributes instanceof ParseFailure) return attributes.diagnostic;
  if (attributes.length === 0)
    session.lint(
      'unused_attributes',
      lintNode,
      warning('`#[cfg_attr]` does not expand to any attributes').primary(attribute.span),
    );
  if (outcome !== true) return [];
  for (const { name, span } of attributes) {
    if (name === 'crate_type' || name === 'crate_name')
      session.report(error(`\`${name}\` within an \`#![cfg_attr] is forbidden\``).primary(span));
  }
  return attributes;
}

function parseAttributeList(parser: Parser, { style }: Attribute): Attribute[] {
  const attributes: Attribute[] = [];
  parser.expect(',');
  while (!parser.atEnd) {
    const start = parser.token.span;
    const { path, args, unsafe } = parseAttributeContent(parser);
    const span = spanTo(start, parser.previous.span);
    attributes.push({
      kind: 'Attribute',
      id: parser.session.nextNodeId(),
      span,
      path,
      args,
      unsafe,
      style,
      name: pathText(path),
      comment: null,
    });
    if (!parser.atEnd) parser.expect(',');
  }
  return attributes;
}
