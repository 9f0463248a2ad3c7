// The features that `#[target_feature]` may enable on x86-64.

import { error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { requireFeature } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import type { Attribute } from '../../syntax/ast/index.js';
import { argumentsOf, stringOf } from './meta.js';
import type { AttributeUse } from './use.js';

/** Each stable feature, and those that it implies directly. */
// biome-ignore format: a table
const STABLE: Readonly<Record<string, string>> = {
  adx: '', aes: 'sse2', avx: 'sse4.2', avx2: 'avx', avx512bf16: 'avx512bw', avx512bitalg: 'avx512bw',
  avx512bw: 'avx512f', avx512cd: 'avx512f', avx512dq: 'avx512f', avx512f: 'avx2 fma f16c', avx512fp16: 'avx512bw',
  avx512ifma: 'avx512f', avx512vbmi: 'avx512bw', avx512vbmi2: 'avx512bw', avx512vl: 'avx512f', avx512vnni: 'avx512f',
  avx512vp2intersect: 'avx512f', avx512vpopcntdq: 'avx512f', avxifma: 'avx2', avxneconvert: 'avx2', avxvnni: 'avx2',
  avxvnniint8: 'avx2', avxvnniint16: 'avx2', bmi1: '', bmi2: '', cmpxchg16b: '', f16c: 'avx', fma: 'avx', fxsr: '',
  gfni: 'sse2', kl: 'sse2', lzcnt: '', movbe: '', pclmulqdq: 'sse2', popcnt: '', rdrand: '', rdseed: '', sha: 'sse2',
  sha512: 'avx2', sm3: 'avx', sm4: 'avx2', sse: '', sse2: 'sse', sse3: 'sse2', 'sse4.1': 'ssse3', 'sse4.2': 'sse4.1',
  sse4a: 'sse3', ssse3: 'sse3', tbm: '', vaes: 'avx2 aes', vpclmulqdq: 'avx pclmulqdq', widekl: 'kl', xsave: '',
  xsavec: 'xsave', xsaveopt: 'xsave', xsaves: 'xsave',
};

/** What cannot be enabled for one function, and what to do instead. */
const FORBIDDEN: ReadonlyMap<string, string> = new Map([
  ['soft-float', 'use a soft-float target instead'],
  ['retpoline-external-thunk', 'use `-Zretpoline-external-thunk` compiler flag instead'],
  ['retpoline-indirect-branches', 'use `-Zretpoline` compiler flag instead'],
  ['retpoline-indirect-calls', 'use `-Zretpoline` compiler flag instead'],
]);

/** The language feature that unlocks an unstable target feature. */
function gateOf(name: string): string | null {
  if (/^amx-(avx512|bf16|complex|fp8|fp16|int8|movrs|tf32|tile)$/.test(name)) return 'x86_amx_intrinsics';
  const stem = /^(?:(apx)f|(avx10)\.[12]|(ermsb|lahfsahf|movrs|prfchw|rtm|x87|xop))$/
    .exec(name)
    ?.slice(1)
    .find(Boolean);
  return stem ? `${stem}_target_feature` : null;
}

/** The features that a function's attributes name. */
function listedTargetFeatures(attributes: readonly Attribute[]): string[] {
  return argumentsOf(attributes, 'target_feature').flatMap((item) => stringOf(item)?.split(',') ?? []);
}

/** Those, and all that they imply. */
function enabledTargetFeatures(attributes: readonly Attribute[]): Set<string> {
  const enabled = new Set(listedTargetFeatures(attributes));
  for (const name of enabled)
    if (Object.hasOwn(STABLE, name)) for (const implied of STABLE[name].match(/\S+/g) ?? []) enabled.add(implied);
  return enabled;
}

/** What a function asks for that its caller does not have, given the attributes of each. */
export function missingTargetFeatures(callee: readonly Attribute[], caller: readonly Attribute[]): string[] {
  const enabled = enabledTargetFeatures(caller);
  return listedTargetFeatures(callee).filter((feature) => !enabled.has(feature));
}

export function checkTargetFeatures({ session, meta }: AttributeUse): void {
  for (const item of meta?.items ?? [])
    for (const name of stringOf(item)?.split(',') ?? []) checkName(session, name, item.span);
}

function checkName(session: Session, name: string, span: Span): void {
  if (Object.hasOwn(STABLE, name)) return;
  const gate = gateOf(name);
  const instead = FORBIDDEN.get(name);
  if (gate) requireFeature(session, gate, span, `the target feature \`${name}\` is currently unstable`);
  else if (instead)
    session.report(
      error(`target feature \`${name}\` cannot be enabled with \`#[target_feature]\`: ${instead}`).primary(span),
    );
  else {
    const report = error(`the feature named \`${name}\` is not valid for this target`);
    report.primary(span, `\`${name}\` is not valid for this target`);
    if (name[0] === '+' && Object.hasOwn(STABLE, name.slice(1)))
      report.help('consider removing the leading `+` in the feature name');
    session.report(report);
  }
}
