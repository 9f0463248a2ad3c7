// Reads what lint attributes ask for.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { LintLevel } from '../../session/options.js';
import type { Session } from '../../session/session.js';
import type { Attribute, MetaItem, NestedMeta } from '../../syntax/ast/index.js';
import { metaOf } from '../../syntax/index.js';
import { explainMalformed } from './errors.js';

export interface Request {
  readonly level: LintLevel;
  readonly names: readonly MetaItem[];
  readonly reason: string | null;
  readonly faults: readonly DiagnosticBuilder[];
}

export function isLintAttribute({ name }: Attribute): boolean {
  return name === 'allow' || name === 'warn' || name === 'deny' || name === 'forbid' || name === 'expect';
}

/** Takes a lint attribute. One that is no list asks for nothing, and is reported with other malformed attributes. */
export function readRequest(session: Session, attribute: Attribute): Request {
  const meta = metaOf(session, attribute);
  const items = meta?.kind === 'list' ? [...meta.items] : [];
  const faults: DiagnosticBuilder[] = [];
  const last = items.at(-1);
  let reason: string | null = null;
  if (last?.kind === 'name-value' && last.name === 'reason') {
    reason = last.value.string;
    if (reason === null) faults.push(explainMalformed(last.value.span, 'reason must be a string literal'));
    items.pop();
  }
  for (const item of items) if (item.kind !== 'word') faults.push(explainMalformed(item.span, describeFault(item)));
  const names = items.filter((item) => item.kind === 'word');
  return { level: attribute.name as LintLevel, names, reason, faults };
}

function describeFault(item: NestedMeta): string {
  const isReason = item.kind === 'name-value' && item.name === 'reason';
  return isReason ? 'reason in lint attribute must come last' : 'bad attribute argument';
}
