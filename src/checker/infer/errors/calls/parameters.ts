// The parameters of the callee as they are written, and how a type parameter ties some of them together.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import { listOf, quoted } from '../../../session/wording.js';
import { isSelfParam, type Param } from '../../../syntax/ast/index.js';
import { describeType } from '../../../traits/index.js';
import { paramNamedBy } from '../../../types/index.js';
import type { FaultyCall } from './faulty-call.js';

interface DeclaredParameter {
  readonly position: number;
  readonly name: string | null;
  readonly span: Span;
  /** The function's own type parameter, if that is all of its type. */
  readonly generic: Def | null;
  readonly isServed: boolean;
}

/** Without the receiver of a method call. */
export function declaredParameters({ call, target, pairing }: FaultyCall): DeclaredParameter[] {
  const { def } = target;
  const node = def?.node;
  if (!def || (node?.kind !== 'ClosureExpr' && (node?.kind !== 'FnItem' || target.isOverloaded))) return [];
  const skipped = Number(call.kind === 'MethodCallExpr');
  return node.params.slice(skipped, skipped + pairing.argOf.length).map((param, position) => {
    const generic = paramNamedBy(def.resolutions, param.type);
    return {
      position,
      name: nameOf(param),
      span: node.body ? param.span : param.pattern.span,
      generic: generic?.parent === def ? generic : null,
      isServed: pairing.argOf[position] !== null,
    };
  });
}

function nameOf(param: Param): string | null {
  return param.pattern.kind === 'IdentPattern' && !isSelfParam(param) ? param.pattern.ident.name : null;
}

/** Another crate's source is not shown. */
function visibleParameters(faulty: FaultyCall): DeclaredParameter[] {
  const { def } = faulty.target;
  return def?.crate.isLocal && def.node.kind === 'FnItem' ? declaredParameters(faulty) : [];
}

/** Those of the same type parameter that got an argument if this one did not, and the reverse. */
function counterpartsOf(own: DeclaredParameter, all: readonly DeclaredParameter[]): DeclaredParameter[] {
  return all.filter(({ generic, isServed }) => generic && generic === own.generic && isServed !== own.isServed);
}

function typeOf({ bx, params }: FaultyCall, { position }: DeclaredParameter): string {
  return describeType(bx.cx, bx.inference.resolve(params[position].expected));
}

function namesOf(parameters: readonly DeclaredParameter[]): string {
  return listOf(parameters.map(({ name, position }) => (name ? quoted(name) : `parameter #${position + 1}`)));
}

/** In the call: the arguments that decided a type parameter which others then failed to match. */
export function labelDecidingArguments(faulty: FaultyCall, diagnostic: DiagnosticBuilder): void {
  const all = visibleParameters(faulty);
  for (const parameter of all) {
    const misfits = parameter.isServed ? counterpartsOf(parameter, all).length : 0;
    const argument = faulty.args.at(parameter.position);
    if (misfits === 0 || !argument) continue;
    const type = typeOf(faulty, parameter);
    const demand =
      misfits === all.length - 1
        ? `all arguments to be this ${type} type because they need`
        : `some other arguments to be ${/^`?[aeiou&]/i.test(type) ? 'an' : 'a'} ${type} type`;
    diagnostic.label(argument.span, `expected ${demand} to match the type of this parameter`);
  }
}

/** In the definition: the parameters that got no argument, and those that they had to match. */
export function labelParameters(faulty: FaultyCall, definition: DiagnosticBuilder): void {
  const all = visibleParameters(faulty);
  const tied = all.filter((parameter) => counterpartsOf(parameter, all).length > 0);
  for (const parameter of all) {
    const others = counterpartsOf(parameter, all);
    if (others.length > 0) definition.label(parameter.span, describeTie(faulty, parameter, others));
    else if (!parameter.isServed) definition.label(parameter.span);
  }
  for (const generic of new Set(tied.flatMap((parameter) => parameter.generic ?? []))) {
    const users = tied.filter((parameter) => parameter.generic === generic);
    const text = `${namesOf(users)} ${users.length === 2 ? 'both' : 'all'} reference this parameter \`${generic.name}\``;
    definition.label(generic.node.span, text);
  }
}

function describeTie(faulty: FaultyCall, own: DeclaredParameter, others: readonly DeclaredParameter[]): string {
  if (!own.isServed) return `this parameter needs to match the ${typeOf(faulty, others[0])} type of ${namesOf(others)}`;
  const verb = others.length === 1 ? 'needs' : 'need';
  return `${namesOf(others)} ${verb} to match the ${typeOf(faulty, own)} type of this parameter`;
}
