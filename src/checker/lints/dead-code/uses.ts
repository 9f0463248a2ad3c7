// What one item uses: the edges of the graph whose unreachable part is dead code.

import type { BodyResults } from '../../infer/results.js';
import type { Def } from '../../resolve/index.js';
import { defOfRes, type Res } from '../../resolve/res.js';
import {
  type Arm,
  type AssignExpr,
  forEachChild,
  type Node,
  type Pattern,
  type StructPattern,
  type TupleStructPattern,
  walk,
} from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { checkSelfAssignment } from './self-assignment.js';

export class UseFinder {
  readonly #cx: LateContext;
  readonly #use: (def: Def) => void;
  #results: BodyResults | null = null;
  #inPattern = false;
  /** The variants that the enclosing arms match. To make one there proves nothing: one must exist already. */
  readonly #matched: Def[] = [];
  readonly #visitChild = (child: Node): void => this.#visit(child);

  constructor(cx: LateContext, use: (def: Def) => void) {
    this.#cx = cx;
    this.#use = use;
  }

  /** Items inside it are not entered: each is live or dead on its own. */
  visitItem(item: Node): void {
    this.#enterBody(item);
  }

  #enterBody(owner: Node): void {
    const [results, inPattern] = [this.#results, this.#inPattern];
    this.#results = this.#cx.resultsAt(owner);
    this.#inPattern = false;
    forEachChild(owner, this.#visitChild);
    [this.#results, this.#inPattern] = [results, inPattern];
  }

  #visit(node: Node): void {
    if (node.kind.endsWith('Item')) return;
    if (node.kind === 'AnonConst') this.#enterBody(node);
    else if (node.kind === 'Arm') this.#visitArm(node);
    else {
      const outer = this.#inPattern;
      this.#inPattern = node.kind.endsWith('Pattern') || (outer && !node.kind.endsWith('Type'));
      this.#noteUsesOf(node);
      forEachChild(node, this.#visitChild);
      this.#inPattern = outer;
    }
  }

  #noteUsesOf(node: Node): void {
    switch (node.kind) {
      case 'Path':
        this.#useRes(this.#cx.resolutions.ofPath(node).base);
        break;
      case 'AssignExpr':
        checkSelfAssignment(this.#cx, node);
        this.#useDestructuredFields(node);
        break;
      case 'PathSegment':
        this.#useRes(this.#cx.resolutions.ofSegment(node));
        break;
      case 'IdentPattern':
        this.#useRes(this.#cx.resolutions.ofPattern(node));
        break;
      case 'ImplicitSelfType':
        this.#useDef(this.#cx.itemAt(node).parent);
        break;
      case 'PathExpr':
      case 'PathPattern':
        this.#useDef(this.#results?.pathOf(node)?.def);
        break;
      case 'MethodCallExpr':
        this.#useDef(this.#results?.calleeOf(node)?.def);
        break;
      case 'StructExpr': {
        const built = this.#results?.pathOf(node)?.def;
        this.#useDef(built);
        // To write one field of a union is to choose how the others are read.
        if (built?.kind === 'union' && built.children.length > 1) this.#useFields(built, node.fields);
        break;
      }
      case 'FieldExpr':
        this.#useField(this.#results?.adjustedTypeOf(node.base), this.#results?.fieldIndexOf(node));
        break;
      case 'StructPattern':
      case 'TupleStructPattern':
        this.#useMatchedFields(node);
        break;
      case 'OffsetOfExpr':
        this.#useOffsetFields(node, this.#results?.typeOf(node.container));
        break;
    }
  }

  #useRes(res: Res): void {
    if (res.kind === 'self-alias') this.#useDef(res.owner);
    else if (res.kind === 'self-parameter') this.#useDef(res.trait);
    else this.#useDef(defOfRes(res));
  }

  #useDef(named: Def | null | undefined): void {
    const def = named?.kind === 'constructor' ? named.parent : named;
    if (!def || (def.kind === 'variant' && (this.#inPattern || this.#matched.includes(def)))) return;
    this.#use(def);
  }

  #useField(owner: Type | null | undefined, index: number | null | undefined): void {
    if (owner?.kind === 'adt' && index != null) this.#useDef(owner.def.children[index]);
  }

  #useFields(owner: Def, fields: readonly { readonly ident: { readonly name: string } }[]): void {
    for (const { ident } of fields) this.#useDef(owner.children.find(({ name }) => name === ident.name));
  }

  #useMatchedFields(pattern: StructPattern | TupleStructPattern): void {
    const owner = this.#variantOf(pattern);
    if (!owner) return;
    if (pattern.kind === 'StructPattern') {
      this.#useFields(
        owner,
        pattern.fields.filter((field) => field.pattern.kind !== 'WildcardPattern'),
      );
      return;
    }
    let skipped = 0;
    for (const [at, { kind }] of pattern.elements.entries()) {
      if (kind === 'RestPattern') skipped = owner.children.length - pattern.elements.length;
      else if (kind !== 'WildcardPattern') this.#useDef(owner.children[at + skipped]);
    }
  }

  /** `Pair(a, _) = pair` reads a field as a pattern does. */
  #useDestructuredFields({ id }: AssignExpr): void {
    const destructuring = this.#results?.destructurings.get(id);
    if (!destructuring) return;
    walk(destructuring.pattern, (part) => {
      if (part.kind !== 'StructPattern' && part.kind !== 'TupleStructPattern') return;
      for (const field of this.#variantOf(part)?.children ?? []) this.#useDef(field);
    });
  }

  #useOffsetFields(offset: Node, container: Type | null | undefined): void {
    let owner = container;
    for (const step of this.#results?.offsets.get(offset.id) ?? []) {
      if (step.kind === 'field' && step.variant) this.#useDef(step.variant.children[step.index]);
      else if (step.kind === 'field') this.#useField(owner, step.index);
      owner = step.type;
    }
  }

  #variantOf(pattern: Pattern): Def | null {
    const isName = pattern.kind === 'IdentPattern';
    const named = isName ? defOfRes(this.#cx.resolutions.ofPattern(pattern)) : this.#results?.pathOf(pattern)?.def;
    return (named?.kind === 'constructor' ? named.parent : named) ?? null;
  }

  #visitArm(arm: Arm): void {
    const before = this.#matched.length;
    const collect = (node: Node): void => {
      if (node.kind === 'OrPattern' || !node.kind.includes('Pattern')) return;
      const variant = node.kind === 'PatternField' ? null : this.#variantOf(node as Pattern);
      if (variant) this.#matched.push(variant);
      forEachChild(node, collect);
    };
    collect(arm.pattern);
    forEachChild(arm, this.#visitChild);
    this.#matched.length = before;
  }
}
