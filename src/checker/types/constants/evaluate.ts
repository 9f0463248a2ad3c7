import { type Def, defOfRes } from '../../resolve/index.js';
import { walk } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import {
  type Const,
  type Folded,
  fold,
  HAS_VARIABLE,
  Has,
  has,
  type Term,
  type UnevaluatedConst,
} from '../core/index.js';
import { forbidsGenerics } from '../lower/constants.js';
import type { Query } from '../query.js';
import { literalConstant } from './literal.js';

export function evaluateConst(cx: TypeContext, constant: UnevaluatedConst): Const {
  const { def } = constant;
  if (!dependsOnArgs(cx, def)) return cx.ask(valueQuery, def);
  if (has(constant, Has.Error)) return cx.errorConst;
  return has(constant, Has.TypeParam | Has.ConstParam | HAS_VARIABLE) ? constant : cx.bodies.constantValue(constant);
}

const valueQuery: Query<Const> = {
  describe: () => 'evaluating type-level constant',
  compute(cx, def) {
    const args = cx.identityArgs(def).map((arg) => (arg.sort === 'region' ? cx.erasedRegion : arg));
    const written = def.node.kind === 'ConstItem' || def.node.kind === 'AnonConst' ? def.node.value : null;
    return (
      (written && literalConstant(cx, written, cx.typeOf(def))) ?? cx.bodies.constantValue(cx.unevaluated(def, args))
    );
  },
  recover: (cx) => cx.errorConst,
};

const mentionsGenericsQuery: Query<boolean> = {
  compute(_, { node, resolutions }) {
    let found = false;
    walk(node, (inner) => {
      const res = inner.kind === 'Path' ? resolutions.ofPath(inner).base : null;
      found ||=
        res?.kind === 'self-parameter' || res?.kind === 'self-alias' || !!defOfRes(res)?.kind.endsWith('-parameter');
    });
    return found;
  },
};

/** An anonymous constant inherits the parameters around it, but seldom uses them. */
export function dependsOnArgs(cx: TypeContext, def: Def): boolean {
  if (cx.genericsOf(def).all.every(({ sort }) => sort === 'region')) return false;
  return def.kind !== 'anonymous-const' || (cx.ask(mentionsGenericsQuery, def) && !forbidsGenerics(def));
}

/** Gives each constant that needs no generic arguments its value, so that it no longer seems to depend on them. */
export function evaluateClosedConsts<T extends Term>(cx: TypeContext, term: T): Folded<T> {
  return fold(cx, term, Has.Unevaluated, (arg) =>
    arg.kind === 'unevaluated' && !dependsOnArgs(cx, arg.def) ? evaluateConst(cx, arg) : null,
  );
}
