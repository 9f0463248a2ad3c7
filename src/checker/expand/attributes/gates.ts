// Attributes, and arguments of attributes, that need a feature.

import { explainGate, hasFeature, requireFeature } from '../../session/features.js';
import type { AttributeUse } from './use.js';

const experimental = (what: string): string => `\`#[doc(${what})]\` is experimental`;
const internal = (what: string): string => `\`#[doc(${what})]\` is meant for internal use only`;

/** The feature and the message, by the attribute's name and then the argument's. */
const GATED_ARGUMENTS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ['doc attribute', ['rustdoc_internals', internal('attribute')]],
  ['doc auto_cfg', ['doc_cfg', experimental('auto_cfg')]],
  ['doc cfg', ['doc_cfg', experimental('cfg')]],
  ['doc fake_variadic', ['rustdoc_internals', internal('fake_variadic')]],
  ['doc keyword', ['rustdoc_internals', internal('keyword')]],
  ['doc masked', ['doc_masked', experimental('masked')]],
  ['doc notable_trait', ['doc_notable_trait', experimental('notable_trait')]],
  ['doc search_unbox', ['rustdoc_internals', internal('search_unbox')]],
  ['repr simd', ['repr_simd', 'SIMD types are experimental and possibly buggy']],
]);

export function checkGates({ session, attribute, facts: { gate }, meta, site }: AttributeUse): void {
  const { name, span } = attribute;
  if (gate && !hasFeature(session, gate.feature, span)) {
    const report = explainGate(session, gate.feature, span, gate.message);
    // The note on the compiler's date stays last unless the attribute has notes of its own.
    if (gate.notes.length > 0) report.children.pop();
    for (const note of gate.notes) report.note(note);
    session.report(report);
  }
  for (const item of name === 'doc' || name === 'repr' ? (meta?.items ?? []) : []) {
    const [feature, message] = GATED_ARGUMENTS.get(`${name} ${item.name}`) ?? [];
    if (feature && message) requireFeature(session, feature, span, message);
  }
  if (name === 'link_name' && site.parent.kind === 'ForeignModItem' && meta?.literal?.text.startsWith('llvm.')) {
    requireFeature(session, 'link_llvm_intrinsics', site.node.span, 'linking to LLVM intrinsics is experimental');
  }
}
