// Code may not name a private field, nor so much as hold a value of a private type.

import type { Span } from '../../source/span.js';
import { outermostCallSite } from '../../source/span.js';
import { type BodyResults, bodyOwnersOf, bodyResultsOf } from '../infer/index.js';
import { isTypeNode } from '../items/index.js';
import { type Def, isVisibleFrom } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import { walk, walkBody } from '../syntax/ast/index.js';
import {
  isAdt,
  isFunction,
  isTrait,
  loweringIn,
  lowerType,
  type Term,
  type TypeContext,
  typesIn,
} from '../types/index.js';
import { explainPrivateFields, explainPrivateType } from './errors.js';
import { declarationsOf, groupedByModule, interfaceOf, type Mention, mentionsIn } from './mentions.js';

export function checkPrivateUses(cx: TypeContext): void {
  const { crates, local } = cx.program;
  const isSecret = ({ visibility, kind }: Def): boolean => kind !== 'use' && !isVisibleFrom(visibility, local.root);
  const secrets = crates.flatMap(({ isStd, defs }) => (isStd ? [] : defs.filter(isSecret)));
  const hasSecretTypes = secrets.some((def) => isAdt(def) || isTrait(def) || isFunction(def));
  const owners = new Set(bodyOwnersOf(cx).filter((def) => def.kind !== 'anonymous-const'));
  for (const module of groupedByModule(cx, hasSecretTypes ? declarationsOf(cx) : [...owners])) {
    for (const def of module) if (owners.has(def)) checkFieldNames(cx, bodyResultsOf(cx, def));
    if (!hasSecretTypes) continue;
    for (const def of module) {
      checkWrittenTypes(cx, def);
      if (owners.has(def)) checkInferredTypes(cx, bodyResultsOf(cx, def));
    }
  }
}

/** A field that code cannot see, and where it is named. `null` where `..base` stands for it. */
export interface HiddenField {
  readonly field: Def;
  readonly span: Span | null;
}

function checkFieldNames(cx: TypeContext, body: BodyResults): void {
  walkBody(body.owner.node, (node) => {
    if (node.kind !== 'StructExpr' && node.kind !== 'StructPattern') return;
    const variant = body.pathOf(node)?.def;
    if (!variant || node.span.file.hidden) return;
    const written = new Map<Def, Span>(
      node.fields.map((field) => [variant.children[body.fieldIndexOf(field) ?? -1], field.ident.span]),
    );
    const base = node.kind === 'StructExpr' ? node.base : null;
    const used = base ? variant.children : [...written.keys()];
    const hidden = used.filter((field) => field && !isVisibleFrom(field.visibility, body.owner));
    if (hidden.length === 0) return;
    const fields = hidden.map((field) => ({ field, span: written.get(field) ?? null }));
    cx.report(explainPrivateFields(cx, variant, fields, node.path.span, base?.span ?? node.span));
  });
}

/** Reports the first definition in a term that `user` cannot see, and returns whether there is one. */
function rejects(cx: TypeContext, user: Def, term: Term | null, span: Span): boolean {
  const secret = term && firstSecret(cx, user, term);

  if (secret) cx.report(explainPrivateType(cx, secret, span.file.hidden ? outermostCallSite(span) : span));
  return Boolean(secret);
}

function firstSecret(cx: TypeContext, user: Def, term: Term): Mention | undefined {
  return mentionsIn(cx, term).find(({ def }) => !isVisibleFrom(def.visibility, user));
}

function checkWrittenTypes(cx: TypeContext, def: Def): void {
  const header = def.kind === 'impl' ? [cx.implTraitRef(def) ?? cx.typeOf(def)] : [];
  if (![...header, ...interfaceOf(cx, def).map(({ term }) => term)].some((term) => firstSecret(cx, def, term))) return;
  walk(def.node, (node) => {
    if (node !== def.node && /Item$|Expr$|^(Block|FieldDef|Variant|AnonConst)$/.test(node.kind)) return false;
    return !isTypeNode(node) || !rejects(cx, def, lowerType(loweringIn(cx, def), node), node.span);
  });
}

function checkInferredTypes(cx: TypeContext, body: BodyResults): void {
  const { owner } = body;
  const isFaulty = (node: ast.Node): boolean => {
    const types = [
      body.typeOf(node),
      ...typesIn(body.calleeOf(node)?.args ?? []),
      ...body.adjustmentsOf(node).map(({ target }) => target),
    ];
    return types.some((type) => rejects(cx, owner, type, node.span));
  };
  walkBody(owner.node, (node) => {
    // A `let` is shown at its value alone, where its pattern would only repeat that.
    if (node.kind === 'LetStatement') return !node.init || !isFaulty(node.init);
    if (node.kind === 'MatchExpr') return !isFaulty(node) && !isFaulty(node.scrutinee);
    return !/(Expr|Pattern|Type|Block)$/.test(node.kind) || !isFaulty(node);
  });
}
