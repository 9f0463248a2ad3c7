// The attributes that steer code generation and linking.

import { error } from '../../../../diagnostics/builder.js';
import { requireFeature } from '../../../session/features.js';
import { literalValue } from '../../../syntax/index.js';
import { expectedInteger, expectedOneOf } from '../errors/malformed.js';
import type { Meta } from '../meta.js';
import type { AttributeUse } from '../use.js';
import { listArguments, oneWordOf, singleArgument, stringArgument } from './shapes.js';

const LINKAGES = 'available_externally common extern_weak external internal linkonce linkonce_odr weak weak_odr'.split(
  ' ',
);

export function checkInstructionSet(use: AttributeUse, meta: Meta): void {
  const set = singleArgument(use, meta);
  if (!set) return;
  if (set.name === 'arm::a32' || set.name === 'arm::t32')
    use.session.report(
      error('target `x86_64-unknown-linux-gnu` does not support `#[instruction_set(arm::*)]`').primary(meta.span),
    );
  else use.reject(expectedOneOf(set.span, ['arm::a32', 'arm::t32']));
}

export function checkOrdinal(use: AttributeUse, meta: Meta): void {
  const argument = singleArgument(use, meta);
  const value = argument?.form === 'literal' && argument.literal ? literalValue(argument.literal) : null;
  if (argument && value?.kind !== 'int') use.reject(expectedInteger(argument.span));
  if (value?.kind !== 'int' || value.value <= 0xffffn) return;
  use.malformed = true;
  use.session.report(
    error(`ordinal value in \`link_ordinal\` is too large: \`${value.value}\``)
      .primary(meta.span)
      .note('the value may not exceed `u16::MAX`'),
  );
}

export function checkTargetFeature(use: AttributeUse, meta: Meta): void {
  for (const item of listArguments(use, meta)) {
    stringArgument(
      use,
      item.name === 'enable'
        ? item
        : { ...item, form: 'word', span: item.form === 'literal' ? item.span : item.nameSpan },
      'enable',
    );
    if (use.malformed) return;
  }
}

export function checkUsed(use: AttributeUse, meta: Meta): void {
  if (meta.form !== 'list') return;
  oneWordOf('compiler', 'linker')(use, meta);
  if (!use.malformed)
    requireFeature(use.session, 'used_with_arg', meta.span, `\`#[used(${meta.items[0].name})]\` is currently unstable`);
}

export function checkLinkage(use: AttributeUse, meta: Meta): void {
  const name = stringArgument(use, meta);
  if (name !== null && !LINKAGES.includes(name)) use.reject(expectedOneOf(meta.literalSpan, LINKAGES));
}
