import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertAfter, surround } from '../../../../diagnostics/edits.js';
import { type Def, describeDef } from '../../../resolve/index.js';
import type { Expr } from '../../../syntax/ast/index.js';
import { boundsOfAlias } from '../../../traits/index.js';
import {
  describeItem,
  dynBoundsFor,
  eraseBoundRegions,
  HAS_VARIABLE,
  Has,
  has,
  isLangItem,
  type Predicate,
  type Signature,
  type Type,
} from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { bare } from '../../syntax.js';
import { receiverSteps } from '../steps.js';

/** Something that could be called, perhaps after being dereferenced. */
export interface Callable {
  /** `function`, `closure`, `trait object` and so on. */
  readonly noun: string;
  readonly def: Def | null;
  readonly inputs: readonly Type[];
  readonly output: Type;
}

export function callableOf(bx: BodyContext, type: Type): Callable | null {
  for (const step of receiverSteps(bx, type, bx.owner.nameSpan, true)) {
    const callable = step.isOutOfReach ? null : directlyCallable(bx, step.type);
    if (callable) return callable;
  }
  return null;
}

function directlyCallable({ cx, inference }: BodyContext, type: Type): Callable | null {
  const fromSignature = (noun: string, def: Def | null, signature: Signature): Callable => {
    const { inputs, output } = eraseBoundRegions(cx, signature);
    return { noun, def, inputs, output };
  };
  const fromBounds = (noun: string, bounds: readonly Predicate[]): Callable | null => {
    const bound = bounds.find(
      (each) => each.kind === 'projects' && isLangItem(each.alias.def, 'fn_once_output') && each.alias.args[0] === type,
    );
    const opened = bound?.kind === 'projects' ? eraseBoundRegions(cx, bound) : null;
    const inputs = opened?.alias.args[1];
    return opened && inputs?.kind === 'tuple'
      ? { noun, def: null, inputs: inputs.elements, output: opened.type }
      : null;
  };
  switch (type.kind) {
    case 'fnPointer':
      return fromSignature('function pointer', null, type.signature);
    case 'fnDef':
      return fromSignature(describeItem(type.def), type.def, cx.signatureOf(type.def, type.args));
    case 'closure':
      return fromSignature('closure', type.def, type.signature);
    case 'opaque':
      return fromBounds('opaque type', boundsOfAlias(cx, type));
    case 'dyn':
      return fromBounds('trait object', dynBoundsFor(cx, type, type));
    case 'param':
      return fromBounds('type parameter', inference.env.clauses);
    default:
      return null;
  }
}

const MOST_ARGUMENTS_SHOWN = 4;
const POSTFIX_KINDS = new Set(['PathExpr', 'CallExpr', 'MethodCallExpr', 'IndexExpr', 'LiteralExpr']);

/** Suggests calling `expr`, if what that returns is `wanted`. Returns whether it did. */
export function suggestCalling(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  expr: Expr,
  type: Type,
  wanted: (output: Type) => boolean,
): boolean {
  const callable = callableOf(bx, type);
  if (!callable || !wanted(bx.inference.resolve(callable.output))) return false;
  const { def, noun, inputs } = callable;
  const holeFor = (input: Type): string =>
    has(bx.inference.resolve(input), HAS_VARIABLE | Has.Closure) ? '/* value */' : `/* ${bx.print(input)} */`;
  const args = inputs.length > MOST_ARGUMENTS_SHOWN ? '/* ... */' : inputs.map(holeFor).join(', ');
  const isPlainPath = POSTFIX_KINDS.has(bare(expr).kind);
  const edits = isPlainPath ? [insertAfter(expr.span, `(${args})`)] : surround(expr.span, '(', `)(${args})`);
  const action = def?.kind === 'constructor' ? `construct this ${describeDef(def)}` : `call this ${noun}`;
  diagnostic.suggestEdits(edits, `use parentheses to ${action}`, {
    style: 'verbose',
    applicability: inputs.length > 0 ? 'has-placeholders' : 'machine-applicable',
  });
  return true;
}
