// The attributes that describe the crate as a product.

import { error } from '../../../../diagnostics/builder.js';
import { outermostCallSite } from '../../../../source/span.js';
import { findSimilarName } from '../../../session/similar-name.js';
import { directoryOf, joinPath } from '../../modules.js';
import { expectedOneOf } from '../errors/malformed.js';
import type { Meta } from '../meta.js';
import type { AttributeUse } from '../use.js';
import { singleArgument, stringArgument } from './shapes.js';

const CRATE_TYPES = ['bin', 'cdylib', 'dylib', 'lib', 'proc-macro', 'rlib', 'staticlib'];

export function checkCrateType(use: AttributeUse, meta: Meta): void {
  const type = stringArgument(use, meta);
  if (type === 'sdylib') use.session.unsupported('the `sdylib` crate type', meta.span);
  if (type === null || CRATE_TYPES.includes(type) || use.site.place !== 'crates') return;
  const report = error('invalid `crate_type` value').primary(meta.literalSpan);
  const similar = findSimilarName(CRATE_TYPES, type);
  use.raise('unknown_crate_types', similar ? report.suggest(meta.literalSpan, `"${similar}"`, 'did you mean') : report);
}

export function checkCrateName(use: AttributeUse, meta: Meta): void {
  const name = stringArgument(use, meta);
  if (name === null || use.site.place !== 'crates') return;
  const report = (message: string): void => use.session.report(error(message).primary(meta.literalSpan));
  if (name === '') report('crate name must not be empty');
  for (const [stray] of name.matchAll(/[^\p{L}\p{N}_]/gu))
    report(`invalid character '${stray}' in crate name: \`${name}\``);
}

export function checkSubsystem(use: AttributeUse, meta: Meta): void {
  const name = stringArgument(use, meta, meta.form === 'list' ? meta.name : null);
  if (name !== null && name !== 'console' && name !== 'windows')
    use.reject(expectedOneOf(meta.literalSpan, ['console', 'windows'], '"'));
}

export function checkVisualizer(use: AttributeUse, meta: Meta): void {
  const { session } = use;
  const keys = ['natvis_file', 'gdb_script_file'];
  const argument = singleArgument(use, meta);
  if (argument && !keys.includes(argument.name)) use.reject(expectedOneOf(argument.nameSpan, keys));
  const file = argument && !use.malformed ? stringArgument(use, argument, argument.name) : null;
  if (!argument || file === null || (use.site.place !== 'crates' && use.site.place !== 'modules')) return;
  const path = joinPath(directoryOf(outermostCallSite(meta.span).file.name), file);
  if ((session.loader.readFile(path) ?? null) === null)
    session.report(error(`couldn't read ${path}: No such file or directory (os error 2)`).primary(argument.span));
}
