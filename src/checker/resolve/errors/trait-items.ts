import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { findSimilarName } from '../../session/similar-name.js';
import { pathText } from '../../syntax/ast/index.js';
import type { Def } from '../def.js';
import { describeDef } from '../describe.js';
import { definitionSpan } from './spans.js';

function wordingFor({ kind }: Def): { noun: string; unknownCode: string; mismatchCode: string } {
  if (kind === 'associated-type') return { noun: 'type', unknownCode: 'E0437', mismatchCode: 'E0325' };
  if (kind === 'associated-const') return { noun: 'const', unknownCode: 'E0438', mismatchCode: 'E0323' };
  return { noun: 'method', unknownCode: 'E0407', mismatchCode: 'E0324' };
}

function writtenTrait({ parent }: Def): string {
  return parent?.node.kind === 'ImplItem' && parent.node.trait ? pathText(parent.node.trait) : '';
}

export function notAMember(item: Def, trait: Def): DiagnosticBuilder {
  const { noun, unknownCode } = wordingFor(item);
  const label = `not a member of trait \`${writtenTrait(item)}\``;
  const report = error(`${noun} \`${item.name}\` is ${label}`, unknownCode).primary(item.node.span, label);
  const names = trait.children.filter(({ kind }) => kind === item.kind).map(({ name }) => name);
  const similar = findSimilarName(names, item.name);
  return similar && similar !== item.name
    ? report.suggest(item.nameSpan, similar, `there is an ${describeDef(item)} with a similar name`)
    : report;
}

export function implementedTwice(item: Def, earlier: Def, declared: Def): DiagnosticBuilder {
  return error(`duplicate definitions with name \`${item.name}\`:`, 'E0201')
    .label(earlier.node.span, 'previous definition here')
    .primary(item.node.span, 'duplicate definition')
    .label(definitionSpan(declared), 'item in trait');
}

export function wrongKindOfMember(item: Def, declared: Def): DiagnosticBuilder {
  const { noun, mismatchCode } = wordingFor(item);
  return error(
    `item \`${item.name}\` is an associated ${noun}, which doesn't match its trait \`${writtenTrait(item)}\``,
    mismatchCode,
  )
    .primary(item.node.span, 'does not match trait')
    .label(definitionSpan(declared), 'item in trait');
}
