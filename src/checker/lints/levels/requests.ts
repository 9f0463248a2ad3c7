// Reads what lint attributes ask for.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { type Meta, metaOf, stringOf } from '../../expand/index.js';
import type { LintLevel } from '../../session/options.js';
import type { Attribute } from '../../syntax/ast/index.js';
import { explainMalformed } from './errors.js';

export interface Request {
  readonly level: LintLevel;
  readonly names: readonly Meta[];
  readonly reason: string | null;
  readonly faults: readonly DiagnosticBuilder[];
}

export function isLintAttribute({ name }: Attribute): boolean {
  return name === 'allow' || name === 'warn' || name === 'deny' || name === 'forbid' || name === 'expect';
}

/** Takes a lint attribute. One that is no list asks for nothing, and is reported with other malformed attributes. */
export function readRequest(attribute: Attribute): Request {
  const items = [...(metaOf(attribute)?.items ?? [])];
  const faults: DiagnosticBuilder[] = [];
  const last = items.at(-1);
  let reason: string | null = null;
  if (last?.form === 'value' && last.name === 'reason') {
    reason = stringOf(last);
    if (reason === null) faults.push(explainMalformed(last.literalSpan, 'reason must be a string literal'));
    items.pop();
  }
  for (const item of items) if (item.form !== 'word') faults.push(explainMalformed(item.span, describeFault(item)));
  const names = items.filter((item) => item.form === 'word');
  return { level: attribute.name as LintLevel, names, reason, faults };
}

function describeFault(item: Meta): string {
  const isReason = item.form === 'value' && item.name === 'reason';
  return isReason ? 'reason in lint attribute must come last' : 'bad attribute argument';
}
