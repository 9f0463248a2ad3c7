// A function was given where its result, or a pointer to it, would do.

import { endOf, type Span, textOf } from '../../../../source/span.js';
import { describeDef } from '../../../resolve/index.js';
import { INCOMPLETE } from '../../../session/styles.js';
import { withoutParens } from '../../../syntax/ast/index.js';
import {
  associatedItem,
  describeItem,
  isLangItem,
  printTraitPath,
  selfTypeOf,
  type Type,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { derefsOf, holdsFor, isWritable, tryNormalize } from '../questions.js';
import { exprAt } from '../syntax.js';
import type { Missing } from '../unimplemented/context.js';
import { similarImpls } from '../unimplemented/similar-impls.js';
import { VERBOSE, wrapping } from './edits.js';

export function suggestCalling({ cx, inference, diagnostic, bound, self, span, reason }: Missing): boolean {
  const callable = isLangItem(bound.def, 'sized') ? null : callableBehind(inference, self, span);
  if (!callable || callable.output.kind === 'variable' || !holdsFor(inference, bound, callable.output)) return false;
  const { type, inputs } = callable;
  const message = `use parentheses to ${actionOn(type)}`;
  const args = `(${inputs.map((input) => `/* ${isWritable(input) ? cx.print(input) : 'value'} */`).join(', ')})`;
  if (reason.kind === 'argument' && !span.expansion) {
    if (reason.argument.kind === 'ClosureExpr')
      diagnostic.suggest(span, `(${textOf(span)})${args}`, message, INCOMPLETE);
    else diagnostic.suggest(endOf(span), args, message, INCOMPLETE);
  } else if (type.kind === 'fnDef' && type.def.crate.isLocal) {
    const { def } = type;
    diagnostic.label(def.nameSpan, `consider calling this ${def.kind === 'constructor' ? 'constructor' : 'function'}`);
    diagnostic.help(`${message}: \`${def.name || def.parent?.name}${args}\``);
  }
  return true;
}

/** The first of a type and its derefs that can be called. */
function callableBehind(
  inference: Inference,
  start: Type,
  span: Span,
): { type: Type; inputs: readonly Type[]; output: Type } | null {
  const { cx } = inference;
  const result = associatedItem(cx.langItem('fn_once'), 'Output', 'type');
  for (const type of derefsOf(inference, start, span)) {
    if (!result || !Object.hasOwn(NOUNS, type.kind)) continue;
    const inputs = inference.newType(span);
    const call = tryNormalize(inference, cx.tuple([inputs, cx.projection(result, [type, inputs])]));
    const [params, output] = call?.kind === 'tuple' ? call.elements : [];
    if (params?.kind === 'tuple') return { type, inputs: params.elements, output };
  }
  return null;
}

const NOUNS: Partial<Record<Type['kind'], string>> = {
  fnDef: 'function',
  closure: 'closure',
  fnPointer: 'function pointer',
  param: 'type parameter',
  dyn: 'trait object',
  opaque: 'opaque type',
};

function actionOn(callable: Type): string {
  if (callable.kind !== 'fnDef') return `call this ${NOUNS[callable.kind]}`;
  return callable.def.kind === 'constructor'
    ? `construct this ${describeDef(callable.def)}`
    : `call this ${describeItem(callable.def)}`;
}

export function suggestFnPointerCast({ cx, inference, diagnostic, bound, self, span, reason }: Missing): boolean {
  const similar = self.kind === 'fnDef' ? similarImpls(cx, bound) : [];
  if (similar.length !== 1) return false;
  const [{ header }] = similar;
  const pointer = selfTypeOf(header);
  if (pointer.kind !== 'fnPointer') return false;
  const expr = exprAt(inference, span);
  const inner = expr && withoutParens(expr);
  const cast = ` as ${cx.print(pointer)}`;
  const receiver =
    reason.kind === 'bound' && reason.site?.kind === 'MethodCallExpr'
      ? reason.site.receiver
      : reason.kind === 'argument' && !expr
        ? reason.argument
        : null;
  const operand = inner?.kind === 'BorrowExpr' ? inner.operand : receiver;
  const edits = operand ? wrapping(operand.span, '(', `${cast})`) : wrapping(span, '', cast);
  diagnostic.suggestEdits(
    edits,
    `the trait \`${printTraitPath(cx, header)}\` is implemented for fn pointer \`${cx.print(pointer)}\`, try casting using \`as\``,
    VERBOSE,
  );
  return true;
}
