// A function was given where its result, or a pointer to it, would do.

import { type Def, describeDef } from '../../../resolve/index.js';
import { withoutParens } from '../../../syntax/ast/index.js';
import {
  describeItem,
  eraseBoundRegions,
  isLangItem,
  peelRefs,
  printTraitPath,
  selfTypeOf,
  type Type,
} from '../../../types/index.js';
import { signatureOfCallable } from '../../solve/builtin/calls.js';
import { holdsFor, isWritable, tryNormalize } from '../questions.js';
import { exprAt } from '../syntax.js';
import type { Missing } from '../unimplemented/context.js';
import { similarImpls } from '../unimplemented/similar-impls.js';
import { VERBOSE, WITH_PLACEHOLDERS, wrapping } from './edits.js';

export function suggestCalling({ cx, inference, diagnostic, bound, self, span, reason }: Missing): boolean {
  const callable = peelRefs(self);
  const declared = !isLangItem(bound.def, 'sized') && signatureOfCallable(cx, callable);
  const signature = declared && tryNormalize(inference, eraseBoundRegions(cx, declared));
  if (!signature || signature.output.kind === 'variable' || !holdsFor(inference, bound, signature.output)) return false;
  const message = `use parentheses to ${actionOn(callable)}`;
  const args = `(${signature.inputs.map((type) => `/* ${isWritable(type) ? cx.print(type) : 'value'} */`).join(', ')})`;
  if (reason.kind === 'argument' && !span.expansion) {
    const isLiteral = reason.argument.kind === 'ClosureExpr';
    diagnostic.suggestEdits(
      isLiteral ? wrapping(span, '(', `)${args}`) : wrapping(span, '', args),
      message,
      WITH_PLACEHOLDERS,
    );
  } else if (callable.kind === 'fnDef' && callable.def.crate.isLocal)
    diagnostic.help(`${message}: \`${nameOf(callable.def)}${args}\``);
  return true;
}

function nameOf(def: Def): string {
  return def.name || (def.parent?.name ?? '');
}

function actionOn(callable: Type): string {
  if (callable.kind !== 'fnDef') return `call this ${callable.kind === 'closure' ? 'closure' : 'function pointer'}`;
  return callable.def.kind === 'constructor'
    ? `construct this ${describeDef(callable.def)}`
    : `call this ${describeItem(callable.def)}`;
}

export function suggestFnPointerCast({ cx, inference, diagnostic, bound, self, span }: Missing): boolean {
  const similar = self.kind === 'fnDef' ? similarImpls(cx, bound) : [];
  if (similar.length !== 1) return false;
  const [{ header }] = similar;
  const pointer = selfTypeOf(header);
  if (pointer.kind !== 'fnPointer') return false;
  const expr = exprAt(inference, span);
  const inner = expr && withoutParens(expr);
  const cast = ` as ${cx.print(pointer)}`;
  const edits = inner?.kind === 'BorrowExpr' ? wrapping(inner.operand.span, '(', `${cast})`) : wrapping(span, '', cast);
  diagnostic.suggestEdits(
    edits,
    `the trait \`${printTraitPath(cx, header)}\` is implemented for fn pointer \`${cx.print(pointer)}\`, try casting using \`as\``,
    VERBOSE,
  );
  return true;
}
