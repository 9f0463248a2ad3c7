// `self` and `Self` where they mean nothing, and other names where `self` was meant.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf, startOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type FnItem, isSelfParam } from '../../../syntax/ast/index.js';
import { throughCharacter } from '../../../syntax/source-text.js';
import { withStart } from '../../../syntax/spans.js';
import { describeDef, withArticle } from '../../describe.js';
import { peek } from '../../late/lexical.js';
import type { Walker } from '../../late/walker.js';
import type { BadPath, Hint } from './bad-path.js';

export function hasSelfType({ w, span }: BadPath): boolean {
  const res = peek(w, { name: 'Self', span }, 'type');
  return res !== null && res.kind !== 'error';
}

export function hasSelfValue({ w, ident: { span } }: BadPath): boolean {
  return peek(w, { name: 'self', span }, 'value')?.kind === 'local';
}

export function takesSelf({ params }: FnItem): boolean {
  return params.length > 0 && isSelfParam(params[0]);
}

export function isAssociated(w: Walker, fn: FnItem): boolean {
  return w.tables.defOf(fn).kind === 'associated-function';
}

function suggestReceiver(report: DiagnosticBuilder, fn: FnItem, message: string): void {
  const first = fn.params.at(0);
  const opening = throughCharacter(withStart(fn.signatureSpan, fn.generics.span.end), '(');
  report.suggest(first ? startOf(first.span) : endOf(opening), first ? '&self, ' : '&self', message, VERBOSE);
}

export const otherNameForSelf: Hint = (report, bad) => {
  const { w, text, span, wanted } = bad;
  if ((text !== 'this' && text !== 'my') || wanted.namespace !== 'value' || !hasSelfType(bad)) return;
  report.suggest(span, 'self', 'you might have meant to use `self` here instead', { style: 'inline-message' });
  const fn = w.enclosing('FnItem');
  if (fn && !hasSelfValue(bad))
    suggestReceiver(report, fn, 'if you meant to use `self`, you are also missing a `self` receiver argument');
};

export const selfTypeOutsideImpl: Hint = (report, { w, text, span, wanted }) => {
  if (text !== 'Self' || wanted.namespace !== 'type') return false;
  report.code = 'E0411';
  report.label(span, '`Self` is only available in impls, traits, and type definitions');
  const item = w.frame.withinItem().at(-1)?.node;
  if (!item || !('ident' in item) || !item.ident) return true;
  const def = w.tables.defOf(item);
  const noun = def.kind === 'const' || def.kind === 'static' ? `${describeDef(def)} item` : describeDef(def);
  return report.label(item.ident.span, `\`Self\` not allowed in ${withArticle(noun)}`);
};

export const selfValueOutsideMethod: Hint = (report, { w, text, span, wanted, role }) => {
  if (text !== 'self' || wanted.namespace !== 'value') return false;
  report.code = 'E0424';
  const isPattern = role === 'unit-pattern';
  const why = isPattern
    ? 'and may not be bound to variables or shadowed'
    : 'only available in methods with a `self` parameter';
  report.label(span, `\`self\` value is a keyword ${why}`);
  const fn = w.enclosing('FnItem');
  if (!fn || isPattern) return true;
  if (takesSelf(fn)) {
    return report.label(
      fn.span,
      'this function has a `self` parameter, but a macro invocation can only access identifiers it receives from parameters',
    );
  }
  if (!isAssociated(w, fn)) return report.label(fn.ident.span, "this function can't have a `self` parameter");
  suggestReceiver(report, fn, 'add a `self` receiver parameter to make the associated `fn` a method');
  return report.label(fn.ident.span, "this function doesn't have a `self` parameter");
};
