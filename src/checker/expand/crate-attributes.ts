// The attributes of the crate that must be read before anything is expanded.

import { error } from '../../diagnostics/builder.js';
import type { Span } from '../../source/span.js';
import { IMPLEMENTED_FEATURES } from '../session/features/implemented.js';
import { featureStatus } from '../session/features/status.js';
import { CRATE_NODE_ID, type Session } from '../session/session.js';
import { type Crate, findAttribute, type Ident, NONE } from '../syntax/ast/index.js';
import { attributeString, metaOf } from './attributes/meta.js';
import { Configuration } from './cfg/configuration.js';
import { configureAttributes } from './cfg/configure.js';
import { setProperty } from './expander.js';

/** Applies the crate's own `cfg` and `cfg_attr`, then its `feature` and `recursion_limit` attributes. */
export function configureCrate(session: Session, crate: Crate): void {
  if (crate.attrs.length === 0) return;
  // A condition may need a feature that the same list turns on.
  for (const { name } of declaredFeatures(crate)) session.features.add(name);
  const failed = configureAttributes(new Configuration(session), crate, CRATE_NODE_ID, 0);
  if (failed) {
    setProperty(crate, 'attrs', crate.attrs.slice(0, crate.attrs.indexOf(failed.attribute)));
    setProperty(crate, 'items', NONE);
  }
  session.features.clear();
  for (const { name, span } of declaredFeatures(crate)) enableFeature(session, name, span);
  const limit = findAttribute(crate.attrs, 'recursion_limit');
  const digits = (limit && attributeString(limit)) ?? '';
  if (/^\+?\d+$/.test(digits)) session.declaredRecursionLimit = Number(digits);
}

export function declaredFeatures({ attrs }: Crate): Ident[] {
  return attrs
    .flatMap((attribute) => (attribute.name === 'feature' ? (metaOf(attribute)?.items ?? []) : []))
    .filter(({ form, name }) => form === 'word' && !name.includes('::'));
}

function enableFeature(session: Session, name: string, span: Span): void {
  const status = featureStatus(name);
  if (status?.kind === 'removed') {
    const report = error('feature has been removed', 'E0557').primary(span, 'feature has been removed');
    for (const note of status.notes) report.note(note);
    session.report(report);
    return;
  }
  if (status && status.kind !== 'stable' && !IMPLEMENTED_FEATURES.has(name))
    session.unsupported(`the \`${name}\` feature`, span);
  session.features.add(name);
}

export function crateNameOf(session: Session, crate: Crate): string {
  const attribute = findAttribute(crate.attrs, 'crate_name');
  const stem = (): string => crate.span.file.name.replace(/^.*[\\/]|\.[^.\\/]*$/g, '').replaceAll('-', '_');
  return session.options.crateName ?? (attribute && attributeString(attribute)) ?? stem();
}
