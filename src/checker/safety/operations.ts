// The operations that only `unsafe` code may do.

import { missingTargetFeatures } from '../expand/index.js';
import type { BodyResults } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import { isFunction, type Type, type TypeContext } from '../types/index.js';

export type Operation =
  | { readonly kind: 'assembly' | 'mutableStatic' | 'externStatic' | 'rawPointer' | 'unionField' }
  /** `callee` is `null` for a function pointer. */
  | { readonly kind: 'call'; readonly callee: Def | null }
  | { readonly kind: 'targetFeatures'; readonly callee: Def; readonly features: readonly string[] };

/** What is done with a place. To name one without reading it is often safe. */
export type Access = 'use' | 'overwrite' | 'address';

/** What an expression itself does, apart from its operands. */
export function operationOf(cx: TypeContext, body: BodyResults, node: ast.Node, access: Access): Operation | null {
  switch (node.kind) {
    case 'CallExpr':
      return body.calleeOf(node) ? null : callOf(cx, body, body.adjustedTypeOf(node.callee));
    case 'MethodCallExpr': {
      const method = body.calleeOf(node);
      return method && callOf(cx, body, cx.typeOf(method.def));
    }
    case 'PathExpr':
      return access === 'address' ? null : staticUseOf(body.pathOf(node)?.def);
    case 'UnaryExpr':
      return node.operator === '*' && access !== 'address' && body.adjustedTypeOf(node.operand)?.kind === 'pointer'
        ? { kind: 'rawPointer' }
        : null;
    case 'FieldExpr':
      return access === 'use' && isUnion(body.adjustedTypeOf(node.base)) ? { kind: 'unionField' } : null;
    case 'InlineAsmExpr':
      return node.macro === 'asm' ? { kind: 'assembly' } : null;
    default:
      return null;
  }
}

export function isUnion(type: Type | null): boolean {
  return type?.kind === 'adt' && type.def.kind === 'union';
}

function callOf(cx: TypeContext, { owner }: BodyResults, type: Type | null): Operation | null {
  if (type?.kind === 'fnPointer') return type.signature.unsafe ? { kind: 'call', callee: null } : null;
  if (type?.kind !== 'fnDef' || !isFunction(type.def)) return null;
  const callee = type.def;
  if (cx.signatureOf(callee).unsafe) return { kind: 'call', callee };
  if (!callee.attribute('target_feature')) return null;
  const features = missingTargetFeatures(callee.attributes, owner.attributes);
  return features.length > 0 ? { kind: 'targetFeatures', callee, features } : null;
}

function staticUseOf(def: Def | undefined): Operation | null {
  if (def?.node.kind !== 'StaticItem') return null;
  if (def.node.mutable) return { kind: 'mutableStatic' };
  return def.parent?.kind === 'foreign-module' && def.node.safety?.word !== 'safe' ? { kind: 'externStatic' } : null;
}

/** The parts of a pattern for a union's field that look at its value. */
export function readingParts(pattern: ast.Pattern): ast.Pattern[] {
  if (pattern.kind === 'ParenPattern') return readingParts(pattern.pattern);
  if (pattern.kind === 'OrPattern') return pattern.alternatives.flatMap(readingParts);
  return pattern.kind === 'WildcardPattern' ? [] : [pattern];
}
