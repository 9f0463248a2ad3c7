// The registers of x86-64.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { AsmOperand } from '../../../syntax/ast/index.js';

/** Each class, with the template modifiers that it takes. */
// biome-ignore format: a table
export const REGISTER_CLASSES: ReadonlyMap<string, string> = new Map([
  ['reg', 'lxer'], ['reg_abcd', 'lhxer'], ['reg_byte', ''], ['xmm_reg', 'xyz'], ['ymm_reg', 'xyz'], ['zmm_reg', 'xyz'],
  ['kreg', ''], ['kreg0', ''], ['mmx_reg', ''], ['x87_reg', ''], ['tmm_reg', ''],
]);

export const CLOBBER_ONLY = ['kreg0', 'mmx_reg', 'x87_reg', 'tmm_reg'];

export interface Register {
  readonly class: string;
  /** Registers overlap if they share a part. */
  readonly parts: readonly string[];
}

const FAMILIES: readonly (readonly [RegExp, string, (name: string) => string[]])[] = [
  [/^[er]?([abcd])x$/, 'reg', (letter) => [`${letter}l`, `${letter}h`]],
  [/^([abcd][lh])$/, 'reg_byte', (name) => [name]],
  [/^[er]?([sd]i)$/, 'reg', (name) => [name]],
  [/^([sd]i)l$/, 'reg_byte', (name) => [name]],
  [/^(r(?:[89]|1[0-5]))[wd]?$/, 'reg', (name) => [name]],
  [/^(r(?:[89]|1[0-5]))b$/, 'reg_byte', (name) => [name]],
  [/^[xyz]mm([12]?\d|3[01])$/, 'xmm_reg', (number) => [`xmm${number}`]],
  [/^(k[1-7])$/, 'kreg', (name) => [name]],
  [/^(k0)$/, 'kreg0', (name) => [name]],
  [/^(mm[0-7])$/, 'mmx_reg', (name) => [name]],
  [/^st(\([0-7]\)|)$/, 'x87_reg', (index) => [`st${index || '(0)'}`]],
  [/^(tmm[0-7])$/, 'tmm_reg', (name) => [name]],
];

const RESERVED = [
  [/^([er]?bp|bpl)$/, 'frame'],
  [/^([er]?sp|spl)$/, 'stack'],
  [/^[er]?ip$/, 'instruction'],
] as const;

/** The register, or why the name cannot be used. */
export function findRegister(name: string): Register | string {
  for (const [pattern, registerClass, partsOf] of FAMILIES) {
    const found = pattern.exec(name);
    if (found) return { class: registerClass, parts: partsOf(found[1]) };
  }
  const role = RESERVED.find(([pattern]) => pattern.test(name))?.[1];
  return role ? `the ${role} pointer cannot be used as an operand for inline asm` : 'unknown register';
}

export const quotedList = (names: Iterable<string>): string => [...names].map((name) => `\`${name}\``).join(', ');

/** `null` if the operand takes the modifier. */
export function explainModifier(
  modifier: string,
  placeholder: Span,
  { mode, register, span }: AsmOperand,
): DiagnosticBuilder | null {
  const allowed = register ? REGISTER_CLASSES.get(register.name) : '';
  if (allowed === undefined || allowed.includes(modifier)) return null;
  const message = register
    ? 'invalid asm template modifier for this register class'
    : `asm template modifiers are not allowed for \`${mode}\` arguments`;
  const report = error(message).primary(placeholder, 'template modifier').label(span, 'argument');
  if (!register) return report;
  const support = allowed
    ? `supports the following template modifiers: ${quotedList(allowed)}`
    : 'does not support any template modifiers';
  return report.note(`the \`${register.name}\` register class ${support}`);
}
