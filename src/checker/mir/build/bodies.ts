// The three kinds of body: functions, closures and constants.
import { bodyResultsOf, type Capture } from '../../infer/index.js';
import { hasSoundPatterns, MatchContext } from '../../matches/index.js';
import type { Def } from '../../resolve/index.js';
import type { ClosureExpr, Expr, FnItem, Param } from '../../syntax/ast/index.js';
import type { Query, Type, TypeContext } from '../../types/index.js';
import { type Body, type Place, withStep } from '../body.js';
import { Scope } from '../graph.js';
import { bindIrrefutably, plainVariableOf } from './bindings.js';
import { lowerBlock } from './blocks.js';
import { Builder } from './builder.js';
import { extendTemporaries } from './extended.js';
import { lowerInto } from './values.js';

const bodyQuery: Query<Body | null> = { compute: (cx, def) => (hasSoundPatterns(cx, def) ? buildBody(cx, def) : null) };

/** The graph of a function, a closure or a constant; `null` if its types or patterns have an error. */
export function bodyOf(cx: TypeContext, def: Def): Body | null {
  return cx.ask(bodyQuery, def);
}

function buildBody(cx: TypeContext, def: Def): Body {
  const mx = new MatchContext(cx, bodyResultsOf(cx, def));
  const { node } = def;
  if (node.kind === 'FnItem' || node.kind === 'ClosureExpr') return buildCallable(mx, def, node);
  const isValue = node.kind === 'ConstItem' || node.kind === 'StaticItem' || node.kind === 'AnonConst';
  return isValue && node.value
    ? buildConstant(mx, def, node.value)
    : cx.session.unsupported('running `async` code', node.span);
}

function buildConstant(mx: MatchContext, def: Def, value: Expr): Body {
  const b = new Builder(mx, def, mx.results.adjustedTypeOf(value) ?? mx.cx.error);
  extendTemporaries(b, value, null);
  b.at(value, () => b.withTemporaries(() => lowerInto(b, b.result, value)));
  return b.finish(0);
}

function buildCallable(mx: MatchContext, def: Def, node: FnItem | ClosureExpr): Body {
  const signature = mx.results.signatures.get(def);
  const isAsync = (node.kind === 'FnItem' ? node.header : node).coroutine !== null;
  if (isAsync || !signature) return mx.cx.session.unsupported('running `async` code', node.span);
  const b = new Builder(mx, def, signature.output);
  const environment = node.kind === 'ClosureExpr' ? [b.newLocal(environmentOf(b, b.typeOf(node)))] : [];
  const parameters = signature.inputs.map((type, index) =>
    b.at(node.params[index].pattern, () =>
      b.newLocal(type, plainVariableOf(b, node.params[index].pattern)?.ident.name),
    ),
  );
  const scope = new Scope(true);
  b.inScope(scope, () => {
    for (const place of environment) declareUpvars(b, b.own(place, scope), b.results.captures.get(def) ?? []);
    for (const [index, place] of parameters.entries()) declareParameter(b, node.params[index], b.own(place, scope));
    b.withTemporaries(() => {
      if (node.kind === 'ClosureExpr') lowerInto(b, b.result, node.body);
      else if (node.body) lowerBlock(b, b.result, node.body);
    });
  });
  b.goto(b.return.block, b.return.block);
  return b.finish(environment.length + parameters.length);
}

function declareParameter(b: Builder, { pattern }: Param, place: Place): void {
  const variable = plainVariableOf(b, pattern);
  if (variable) b.variables.set(variable, place);
  else bindIrrefutably(b, pattern, place);
}

/** A closure gets itself in the way that the most general `Fn` trait that it has passes `self`. */
export function environmentOf({ cx }: Pick<Builder, 'cx'>, closure: Type): Type {
  const kind = closure.kind === 'closure' ? cx.closureKindOf(closure.kindMarker) : null;
  return kind === 'FnOnce' ? closure : cx.ref(cx.erasedRegion, closure, kind === 'FnMut');
}

function declareUpvars(b: Builder, environment: Place, captures: readonly Capture[]): void {
  const closure =
    environment.type.kind === 'ref'
      ? withStep(environment, { kind: 'deref', type: environment.type.pointee })
      : environment;
  const types =
    closure.type.kind === 'closure' && closure.type.captures.kind === 'tuple' ? closure.type.captures.elements : [];
  for (const [index, capture] of captures.entries()) {
    const { local, localType } = capture.place;
    const stored = withStep(closure, { kind: 'field', variant: 0, index, type: types[index] });
    const place =
      capture.mode !== 'value' && stored.type.kind === 'ref'
        ? withStep(stored, { kind: 'deref', type: stored.type.pointee })
        : stored;
    const outer = b.variables.get(local) ?? b.newLocal(localType, local.ident.name);
    b.variables.set(local, outer);
    b.upvars.set(outer.local, [...(b.upvars.get(outer.local) ?? []), { capture, place }]);
  }
}
