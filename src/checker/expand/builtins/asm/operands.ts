// Checks the registers and ABIs of assembly against the target.

import { error } from '../../../../diagnostics/builder.js';
import { requireFeature } from '../../../session/features.js';
import type { Session } from '../../../session/session.js';
import type { AsmOperand, Ident, InlineAsmExpr } from '../../../syntax/ast/index.js';
import { CLOBBER_ONLY, findRegister, quotedList, REGISTER_CLASSES, type Register } from './registers.js';
import { isOutput } from './rules.js';

/** Each ABI, with the one that it equals on the target. */
const ABIS: ReadonlyMap<string, string> = new Map(
  Object.entries({ C: 'sysv64', system: 'sysv64', efiapi: 'win64', win64: 'win64', sysv64: 'sysv64' }),
);

export function checkAsmOperands(session: Session, asm: InlineAsmExpr): void {
  const { operands, options, span } = asm;
  if (options.includes('may_unwind'))
    requireFeature(session, 'asm_unwind', span.expansion?.callSite ?? span, 'the `may_unwind` option is unstable');
  checkAbis(session, asm);
  const taken = new Map<AsmOperand, Register>();
  for (const operand of operands) {
    const register = checkRegister(session, operand);
    if (!register) continue;
    const rival = [...taken].find(
      ([other, { parts }]) => areLiveTogether(operand, other) && parts.some((part) => register.parts.includes(part)),
    );
    if (rival) reportConflict(session, operand, rival[0]);
    taken.set(operand, register);
  }
  const label = operands.find(({ mode }) => mode === 'label');
  if (label && operands.some((operand) => isOutput(operand) && (operand.output || operand.input))) {
    requireFeature(
      session,
      'asm_goto_with_outputs',
      label.span,
      'using both label and output operands for inline assembly is unstable',
    );
  }
}

function checkAbis(session: Session, { clobberAbis }: InlineAsmExpr): void {
  const seen = new Map<string, Ident>();
  for (const abi of clobberAbis) {
    const { name, span } = abi;
    const family = ABIS.get(name.replace(/-unwind$/, ''));
    const twin = family && seen.get(family);
    if (!family)
      session.report(
        error('invalid ABI for `clobber_abi`')
          .primary(span)
          .note(`the following ABIs are supported on this target: ${quotedList(ABIS.keys())}`),
      );
    else if (!twin) seen.set(family, abi);
    else {
      const report = error(`\`${twin.name}\` ABI specified multiple times`)
        .primary(span)
        .label(twin.span, 'previously specified here');
      session.report(twin.name === name ? report : report.note('these ABIs are equivalent on the current target'));
    }
  }
}

/** Gives the register if the operand names one. */
function checkRegister(session: Session, { register: written, input, output, span }: AsmOperand): Register | null {
  if (!written) return null;
  const { name, explicit } = written;
  const register = explicit ? findRegister(name) : null;
  if (typeof register === 'string') {
    session.report(error(`invalid register \`${name}\`: ${register}`).primary(span));
    return null;
  }
  const registerClass = register?.class ?? name;
  if (!REGISTER_CLASSES.has(registerClass)) {
    const report = error(`invalid register class \`${name}\`: unknown register class`).primary(span);
    session.report(
      report.note(
        `the following register classes are supported on this target: ${quotedList(REGISTER_CLASSES.keys())}`,
      ),
    );
  } else if (CLOBBER_ONLY.includes(registerClass) && (input || output || !explicit)) {
    session.report(
      error(`register class \`${registerClass}\` can only be used as a clobber, not as an input or output`).primary(
        span,
      ),
    );
  } else if (register?.parts.length === 2 && register.parts[0] === 'bl') {
    session.report(
      error(
        'cannot use register `bx`: rbx is used internally by LLVM and cannot be used as an operand for inline asm',
      ).primary(span),
    );
  }
  return register;
}

/** Only a `lateout` may share the register of an `in`. */
function areLiveTogether(a: AsmOperand, b: AsmOperand): boolean {
  return [a.mode, b.mode].sort().join() !== 'in,lateout';
}

function reportConflict(session: Session, later: AsmOperand, earlier: AsmOperand): void {
  const [laterName, earlierName] = [later, earlier].map(({ register }) => `register \`${register?.name}\``);
  const report = error(`${laterName} conflicts with ${earlierName}`)
    .primary(later.span, laterName)
    .label(earlier.span, earlierName);
  const pair = [earlier, later];
  const input = pair.find(({ mode }) => mode === 'in');
  if (input && pair.some(({ mode }) => mode === 'out'))
    report.help('use `lateout` instead of `out` to avoid conflict', input.span);
  session.report(report);
}
