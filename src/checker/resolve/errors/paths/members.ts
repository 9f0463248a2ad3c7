// A lone name that belongs to `Self`: a field, a method or an associated item.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { contains, startOf, textOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type Expr, loneIdent } from '../../../syntax/ast/index.js';
import { spanTo } from '../../../syntax/spans.js';
import type { Def } from '../../def.js';
import { resOfType } from '../../late/signatures.js';
import { defOfRes } from '../../res.js';
import type { BadPath, Hint } from './bad-path.js';
import { similarName } from './names.js';
import { hasSelfType, hasSelfValue, isAssociated, takesSelf } from './self.js';
import { notePrivateFields } from './structs.js';

function isMethod({ node }: Def): boolean {
  return node.kind === 'FnItem' && takesSelf(node);
}

/** `S { x }` must become `S { x: self.x }`. */
function suggestPrefix(report: DiagnosticBuilder, { parent, ident }: BadPath, prefix: string, message: string): void {
  const field = parent?.kind === 'ExprField' && parent.shorthand ? `${ident.name}: ` : '';
  report.suggest(startOf(ident.span), field + prefix, message, { ...VERBOSE, applicability: 'machine-applicable' });
}

/** In an inherent impl. */
export const ownAssociatedItem: Hint = (report, bad) => {
  const { w, isLone, res, ident, call } = bad;
  const fn = w.enclosing('FnItem');
  if (
    !isLone ||
    res ||
    !fn ||
    w.traitScope.implemented ||
    !isAssociated(w, fn) ||
    contains(fn.signatureSpan, ident.span)
  )
    return;
  const impl = w.tables.defOf(fn).parent;
  const item = impl?.kind === 'impl' ? impl.children.find(({ name }) => name === ident.name) : null;
  if (!item || item.kind === 'associated-type') return;
  if (item.kind === 'associated-const')
    suggestPrefix(report, bad, 'Self::', 'consider using the associated constant on `Self`');
  else if (isMethod(item) && takesSelf(fn) && call)
    suggestPrefix(report, bad, 'self.', 'consider using the method on `Self`');
  else if (isMethod(item)) report.label(item.nameSpan, 'a method by that name is available on `Self` here');
  else if (call) suggestPrefix(report, bad, 'Self::', 'consider using the associated function on `Self`');
  else report.label(item.nameSpan, 'an associated function by that name is available on `Self` here');
};

function fieldOfSelf({ w, role, ident }: BadPath): Def | undefined {
  let type = role === 'value' ? w.enclosing('ImplItem')?.selfType : null;
  while (type?.kind === 'ReferenceType') type = type.type;
  return defOfRes(type && resOfType(w, type))?.children.find(
    ({ kind, name }) => kind === 'field' && name === ident.name,
  );
}

function itemOfTrait({ w, ident, wanted }: BadPath): Def | undefined {
  const own = w.enclosing('TraitItem');
  const declared = own && w.tables.defOf(own).children.find(({ name }) => name === ident.name);
  return (
    declared ?? w.traitScope.implemented?.children.find(({ name, res }) => name === ident.name && wanted.accepts(res))
  );
}

export const memberOfSelf: Hint = (report, bad) => {
  if (!bad.isLone || !hasSelfType(bad)) return false;
  const member = fieldOfSelf(bad) ?? itemOfTrait(bad);
  if (!member) return false;
  if (member.kind === 'field') suggestField(report, bad, member);
  else
    suggestPrefix(
      report,
      bad,
      isMethod(member) && hasSelfValue(bad) ? 'self.' : 'Self::',
      `you might have meant to ${actionFor(member, bad)}`,
    );
  similarName(report, bad);
  return true;
};

function suggestField(report: DiagnosticBuilder, bad: BadPath, field: Def): void {
  const { parent } = bad;
  if (!hasSelfValue(bad)) report.label(field.nameSpan, 'a field by that name exists in `Self`');
  else if (parent?.kind !== 'FormatArgument' || !parent.captured)
    suggestPrefix(report, bad, 'self.', 'you might have meant to use the available field');
  else report.help(`you might have meant to use the available field in a format string: \`"{}", self.${field.name}\``);
}

function actionFor(member: Def, bad: BadPath): string {
  if (member.kind === 'associated-type') return 'use the associated type';
  if (member.kind === 'associated-const') return 'use the associated `const`';
  const method = hasSelfValue(bad) ? 'method' : 'method with the fully-qualified path';
  return `${bad.call ? 'call' : 'refer to'} the ${isMethod(member) ? method : 'associated function'}`;
}

function isSelf(expr: Expr | undefined): boolean {
  return expr?.kind === 'BorrowExpr'
    ? isSelf(expr.operand)
    : expr?.kind === 'PathExpr' && loneIdent(expr.path)?.name === 'self';
}

export const callWithSelf: Hint = (report, bad) => {
  const { call, isLone, text } = bad;
  if (!call || !isLone || !isSelf(call.args.at(0)) || !hasSelfType(bad)) return false;
  const struct = defOfRes(bad.res);
  if (struct?.kind === 'struct') return notePrivateFields(report, bad, struct);
  const [, ...rest] = call.args;
  const args = rest.length > 0 ? textOf(spanTo(rest[0].span, rest[rest.length - 1].span)) : '';
  return report.suggest(call.span, `self.${text}(${args})`, `try calling \`${text}\` as a method`, {
    applicability: 'machine-applicable',
  });
};
