// Each unsafe operation needs an `unsafe` block around it, and each such block needs an operation.

import type { Span } from '../../source/span.js';
import type { BodyResults } from '../infer/index.js';
import type { Def } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import { forEachChild, withoutParens } from '../syntax/ast/index.js';
import { editionOf } from '../syntax/spans.js';
import type { TypeContext } from '../types/index.js';
import {
  explainNeedlessBlock,
  explainOnceSafeCall,
  explainOperation,
  labelEnclosingUnsafe,
  noteSafeBody,
} from './errors.js';
import { type Access, isUnion, type Operation, operationOf, readingParts } from './operations.js';

interface UnsafeBlock {
  readonly node: ast.Block;
  isUsed: boolean;
  /** The used blocks inside it, which are needless if it is used too. */
  readonly nested: ast.Block[];
}

export function checkUnsafety(cx: TypeContext, body: BodyResults): void {
  if (!body.hasErrors) new UnsafetyCheck(cx, body).run();
}

class UnsafetyCheck {
  readonly #cx: TypeContext;
  readonly #body: BodyResults;
  readonly #needless: { readonly block: ast.Block; readonly within: ast.Block | null }[] = [];
  #block: UnsafeBlock | null = null;
  #hasExplainedFunction = false;

  constructor(cx: TypeContext, body: BodyResults) {
    this.#cx = cx;
    this.#body = body;
  }

  run(): void {
    forEachChild(this.#body.owner.node, this.#visitUse);
    for (const { block, within } of this.#needless.sort((a, b) => a.block.span.start - b.block.span.start)) {
      this.#cx.session.lint('unused_unsafe', block.id, explainNeedlessBlock(block, within));
    }
  }

  readonly #visitUse = (node: ast.Node): void => this.#visit(node, 'use');

  #visit(written: ast.Node, access: Access): void {
    const node = written.kind === 'ParenExpr' ? withoutParens(written) : written;
    const operation = operationOf(this.#cx, this.#body, node, access);
    if (operation) this.#require(operation, written);
    if (node.kind === 'Block' && node.unsafe) this.#visitUnsafeBlock(node);
    else if (node.kind === 'ConstBlockExpr') this.#visitUse(node.value.value);
    else if (node.kind === 'BorrowExpr' && node.raw) this.#visit(node.operand, 'address');
    else if (node.kind === 'FieldExpr') this.#visit(node.base, this.#accessToBase(node, access));
    else if (node.kind === 'AssignExpr') this.#visitAssignment(node);
    else if (node.kind === 'StructPattern' && isUnion(this.#body.typeOf(node))) this.#visitUnionPattern(node);
    else if (node.kind === 'AsmOperand' && node.mode === 'label') this.#within(null, node);
    else if (
      node.kind !== 'AnonConst' &&
      node.kind !== 'ItemStatement' &&
      !(node.kind === 'AsmOperand' && node.mode === 'sym')
    ) {
      forEachChild(node, this.#visitUse);
    }
  }

  #accessToBase({ base }: ast.FieldExpr, access: Access): Access {
    // The address of a static or of `*pointer` is safe to take, but not that of a part of it.
    return withoutParens(base).kind !== 'FieldExpr' || this.#body.adjustmentsOf(base).length > 0 ? 'use' : access;
  }

  #visitAssignment(node: ast.AssignExpr): void {
    const places = this.#body.destructurings.get(node.id)?.parts.map(({ place }) => place) ?? [node.left];
    for (const place of places) this.#visit(place, 'overwrite');
    this.#visitUse(node.right);
  }

  #visitUnionPattern({ fields }: ast.StructPattern): void {
    for (const { pattern } of fields)
      for (const part of readingParts(pattern)) this.#require({ kind: 'unionField' }, part);
  }

  #visitUnsafeBlock(node: ast.Block): void {
    // A block that may be needless stays, so those inside it can go.
    const isUsed = this.#cx.session.lintLevel?.('unused_unsafe', node.id) === 'allow';
    const block: UnsafeBlock = { node, isUsed, nested: [] };
    this.#within(block, node);
    if (block.isUsed) for (const nested of block.nested) this.#needless.push({ block: nested, within: node });
    else this.#needless.push({ block: node, within: null });
    this.#block?.nested.push(...(block.isUsed ? [node] : block.nested));
  }

  #within(block: UnsafeBlock | null, node: ast.Node): void {
    const outer = this.#block;
    this.#block = block;
    forEachChild(node, this.#visitUse);
    this.#block = outer;
  }

  #require(operation: Operation, node: ast.Node): void {
    if (this.#block) {
      this.#block.isUsed = true;
      return;
    }
    const cx = this.#cx;
    const { owner } = this.#body;
    const functionsSuffice = cx.session.lintLevel?.('unsafe_op_in_unsafe_fn', node.id) === 'allow';
    if (operation.kind === 'call' && operation.callee && wasOnceSafe(cx, operation.callee, node.span)) {
      if (!isUnsafeFunction(owner.node) || !functionsSuffice)
        cx.session.lint('deprecated_safe_2024', node.id, explainOnceSafeCall(cx, operation.callee, node.span));
    } else if (isUnsafeFunction(owner.node)) {
      if (functionsSuffice) return;
      const diagnostic = explainOperation(cx, operation, node.span, false, 'full');
      if (!this.#hasExplainedFunction) noteSafeBody(diagnostic, owner);
      this.#hasExplainedFunction = true;
      cx.session.lint('unsafe_op_in_unsafe_fn', node.id, diagnostic);
    } else
      cx.report(
        labelEnclosingUnsafe(cx, explainOperation(cx, operation, node.span, functionsSuffice, 'trimmed'), owner),
      );
  }
}

export function isUnsafeFunction(node: ast.Node): boolean {
  return node.kind === 'FnItem' && node.header.safety?.word === 'unsafe';
}

/** A few functions of std became unsafe with the 2024 edition. */
function wasOnceSafe({ session }: TypeContext, fn: Def, span: Span): boolean {
  return fn.attribute('rustc_deprecated_safe_2024') !== null && editionOf(span, session.options.edition) < 2024;
}
