// The calling conventions that `extern "..."` may name, for the one target: x86-64 Linux.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { requireFeature } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { findSimilarName } from '../../session/similar-name.js';
import { VERBOSE } from '../../session/styles.js';
import type { Abi } from '../ast/index.js';
import { errorAt } from '../parser/failure.js';

interface Convention {
  /** The feature that unlocks it. */
  readonly feature: string | null;
  readonly onTarget: boolean;
}

function conventions(names: string, feature: string | null, onTarget: boolean): [string, Convention][] {
  return names.split(' ').map((name) => [name, { feature, onTarget }]);
}

const CONVENTIONS: ReadonlyMap<string, Convention> = new Map([
  ...conventions(
    'C C-unwind Rust cdecl cdecl-unwind efiapi system system-unwind sysv64 sysv64-unwind win64 win64-unwind',
    null,
    true,
  ),
  ...conventions(
    'aapcs aapcs-unwind fastcall fastcall-unwind stdcall stdcall-unwind thiscall thiscall-unwind',
    null,
    false,
  ),
  ...conventions('custom', 'abi_custom', true),
  ...conventions('rust-call', 'unboxed_closures', true),
  ...conventions('rust-cold', 'rust_cold_cc', true),
  ...conventions('rust-preserve-none', 'rust_preserve_none_cc', true),
  ...conventions('unadjusted', 'abi_unadjusted', true),
  ...conventions('vectorcall vectorcall-unwind', 'abi_vectorcall', true),
  ...conventions('x86-interrupt', 'abi_x86_interrupt', true),
  ...conventions('avr-interrupt avr-non-blocking-interrupt', 'abi_avr_interrupt', false),
  ...conventions('cmse-nonsecure-call', 'abi_cmse_nonsecure_call', false),
  ...conventions('cmse-nonsecure-entry', 'cmse_nonsecure_entry', false),
  ...conventions('gpu-kernel', 'abi_gpu_kernel', false),
  ...conventions('msp430-interrupt', 'abi_msp430_interrupt', false),
  ...conventions('ptx-kernel', 'abi_ptx', false),
  ...conventions('riscv-interrupt-m riscv-interrupt-s', 'abi_riscv_interrupt', false),
  ...conventions('rust-invalid', 'rustc_attrs', false),
]);

export function checkAbi(session: Session, abi: Abi | null): void {
  if (!abi || abi.name === null || abi.nameSpan === null) return;
  const { name, nameSpan } = abi;
  const convention = CONVENTIONS.get(name);
  if (!convention) {
    session.report(unknownAbi(name, nameSpan));
    return;
  }
  if (!convention.onTarget) session.report(unsupportedAbi(name, nameSpan));
  if (!convention.feature) return;
  const status =
    name === 'unadjusted' || name === 'rust-invalid'
      ? 'an implementation detail and perma-unstable'
      : 'experimental and subject to change';
  requireFeature(session, convention.feature, nameSpan, `the extern "${name}" ABI is ${status}`);
}

function unknownAbi(name: string, span: Span): DiagnosticBuilder {
  const diagnostic = error(`invalid ABI: found \`${name}\``, 'E0703').primary(span, 'invalid ABI');
  diagnostic.note('invoke `rustc --print=calling-conventions` for a full list of supported calling conventions');
  const stable = [...CONVENTIONS].filter(([, { feature }]) => feature === null).map(([known]) => known);
  const similar = findSimilarName(stable, name);
  return similar
    ? diagnostic.suggest(span, `"${similar}"`, `there's a similarly named valid ABI \`${similar}\``, VERBOSE)
    : diagnostic;
}

function unsupportedAbi(name: string, span: Span): DiagnosticBuilder {
  const diagnostic = errorAt(span, `"${name}" is not a supported ABI for the current target`, 'E0570');
  if (!name.startsWith('stdcall')) return diagnostic;
  const unwind = name.slice('stdcall'.length);
  return diagnostic.help(
    `if you need \`extern "${name}"\` on win32 and \`extern "C${unwind}"\` everywhere else, use \`extern "system${unwind}"\``,
  );
}
