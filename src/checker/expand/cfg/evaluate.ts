import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { requireFeature } from '../../session/features.js';
import type { NodeId } from '../../session/session.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import {
  expectedIdentifier,
  expectedSingle,
  expectedString,
  explainMalformed,
  type Usage,
} from '../attributes/errors/malformed.js';
import { type Meta, stringOf } from '../attributes/meta.js';
import type { Configuration } from './configuration.js';
import { GATED_CFG } from './target.js';
import { checkExpected } from './unexpected.js';

const RUSTC_VERSION = [1, 95, 0];

export interface Condition {
  readonly configuration: Configuration;
  readonly usage: Usage;
  readonly lintNode: NodeId;
}

/** `malformed` is already reported. A false condition gives the part of it that is to blame. */
export type Outcome = true | 'malformed' | Meta;

export function evaluate(cx: Condition, meta: Meta): Outcome {
  if (meta.form === 'literal' && meta.literal?.kind === 'bool') return meta.literal.text === 'true' || meta;
  const isName = meta.form !== 'literal' && !meta.name.includes('::') && !isPathSegmentKeyword(meta.name);
  if (meta.form === 'list') return evaluateList(cx, meta);
  return isName
    ? evaluateName(cx, meta, meta.name)
    : reject(cx, explainMalformed(cx.usage, expectedIdentifier(meta.nameSpan)));
}

function reject({ configuration }: Condition, diagnostic: DiagnosticBuilder): Outcome {
  configuration.session.report(diagnostic);
  return 'malformed';
}

function gate({ configuration }: Condition, feature: string, span: Span, what: string): void {
  requireFeature(configuration.session, feature, span, `${what} is experimental and subject to change`);
}

function evaluateName(cx: Condition, meta: Meta, name: string): Outcome {
  const value = stringOf(meta);
  if (meta.form === 'value' && value === null)
    return reject(cx, explainMalformed(cx.usage, expectedString(meta.literalSpan, meta)));
  const feature = GATED_CFG.get(name);
  if (feature) gate(cx, feature, meta.span, `\`cfg(${name})\``);
  checkExpected(cx, meta, name, value);
  return cx.configuration.isSet(name, value) || meta;
}

function evaluateList(cx: Condition, meta: Meta): Outcome {
  const { name, items } = meta;
  if (name === 'version') return evaluateVersion(cx, meta);
  if (name === 'target') return evaluateTarget(cx, meta);
  if (name === 'not' && items.length !== 1)
    return reject(cx, explainMalformed(cx.usage, expectedSingle(meta.argsSpan)));
  if (name !== 'not' && name !== 'any' && name !== 'all')
    return reject(cx, error(`invalid predicate \`${name}\``, 'E0537').primary(meta.span));
  const outcomes = items.map((item) => evaluate(cx, item));
  if (outcomes.includes('malformed')) return 'malformed';
  if (name === 'all') return outcomes.find((outcome) => outcome !== true) ?? true;
  return outcomes.includes(true) === (name === 'any') || { ...meta, span: meta.argsSpan };
}

function evaluateTarget(cx: Condition, meta: Meta): Outcome {
  gate(cx, 'cfg_target_compact', meta.span, 'compact `cfg(target(..))`');
  const outcomes = meta.items.map((item) =>
    evaluate(cx, item.form === 'value' ? { ...item, name: `target_${item.name}` } : item),
  );
  return outcomes.find((outcome) => outcome !== true) ?? true;
}

function evaluateVersion(cx: Condition, meta: Meta): Outcome {
  gate(cx, 'cfg_version', meta.span, '`cfg(version)`');
  if (meta.items.length !== 1) return reject(cx, error('expected single version literal').primary(meta.argsSpan));
  const [argument] = meta.items;
  const text = argument.form === 'literal' ? stringOf(argument) : null;
  if (text === null) return reject(cx, error('expected a version literal').primary(argument.span));
  const parts = text.split('.').map(Number);
  if (!/^\d+\.\d+(\.\d+)?$/.test(text) || parts.some((part) => part > 0xffff)) {
    cx.configuration.session.report(
      warning('unknown version literal format, assuming it refers to a future version').primary(argument.span),
    );
    return meta;
  }
  const difference = RUSTC_VERSION.map((part, index) => part - (parts[index] ?? 0)).find((step) => step !== 0);
  return (difference ?? 0) >= 0 || meta;
}
