import {
  type AnonConst,
  type Arm,
  type AsmOperand,
  type AsyncBlockExpr,
  type Block,
  type ClosureExpr,
  type Expr,
  type ForExpr,
  type IfExpr,
  type LetExpr,
  type LetStatement,
  loneIdent,
  type Node,
  tailOf,
} from '../../syntax/ast/index.js';
import { Frame, type GenericsBan } from './frame.js';
import { withinBinder } from './generics.js';
import { withinTarget } from './labels.js';
import { bindPatterns } from './patterns.js';
import { visit, visitAll, visitChildren } from './visit.js';
import { FORBIDDEN, INFERRED, type Walker } from './walker.js';

export function resolveBlock(w: Walker, block: Block): void {
  w.inFrame('variables', block, (frame) => {
    const module = w.cx.blockModules.get(block.id);
    if (module) w.inModule(module, () => resolveStatements(w, block));
    else resolveStatements(w, block);
    w.lastBlock = frame;
  });
}

function resolveStatements(w: Walker, block: Block): void {
  for (const statement of block.statements) {
    if (statement.kind === 'ItemStatement' && statement.item.kind === 'MacroDefItem') {
      w.frame = new Frame('after-macro', statement.item, w.frame);
    }
    visit(w, statement);
  }
}

export function resolveLet(w: Walker, statement: LetStatement): void {
  visit(w, statement.type);
  visit(w, statement.init);
  visit(w, statement.else);
  bindPatterns(w, [statement.pattern], 'let binding');
}

export function resolveLetCondition(w: Walker, condition: LetExpr): void {
  visit(w, condition.scrutinee);
  bindPatterns(w, [condition.pattern], 'let binding');
}

export function resolveIf(w: Walker, expr: IfExpr): void {
  w.inFrame('variables', expr, () => {
    visit(w, expr.condition);
    visit(w, expr.consequent);
  });
  visit(w, expr.alternative);
}

export function resolveArm(w: Walker, arm: Arm): void {
  w.inFrame('variables', arm, () => {
    bindPatterns(w, [arm.pattern], 'match binding');
    visit(w, arm.guard);
    visit(w, arm.body);
  });
}

export function resolveFor(w: Walker, loop: ForExpr): void {
  visit(w, loop.iterable);
  w.inFrame('variables', loop, () => {
    bindPatterns(w, [loop.pattern], 'for binding');
    withinTarget(w, loop, () => visit(w, loop.body));
  });
}

export function resolveClosure(w: Walker, closure: ClosureExpr | AsyncBlockExpr): void {
  w.inDef(w.tables.defOf(closure), () =>
    w.inFrame('closure', closure, () => {
      if (closure.kind === 'AsyncBlockExpr') visit(w, closure.block);
      else if (closure.binderSpan) withinBinder(w, closure, closure.binder, () => resolveClosureParts(w, closure));
      else resolveClosureParts(w, closure);
    }),
  );
}

function resolveClosureParts(w: Walker, { binderSpan, params, returnType, body }: ClosureExpr): void {
  const patterns = params.map(({ pattern }) => pattern);
  bindPatterns(w, patterns, 'function parameter');
  w.withElision(binderSpan ? FORBIDDEN : INFERRED, () => {
    for (const { type } of params) visit(w, type);
    visit(w, returnType);
  });
  visit(w, body);
}

export function resolveAnonConst(w: Walker, constant: AnonConst): void {
  const ban = banOn(constant, w.ancestor(1));
  w.inDef(w.tables.defOf(constant), () => resolveConstant(w, constant, constant.value, ban));
}

/** Walks an expression that is evaluated at compile time, and so cannot use variables. */
export function resolveConstant(w: Walker, owner: Node, value: Expr | null, ban: GenericsBan | null): void {
  w.inFrame('constant', owner, (frame) => {
    frame.ban = ban;
    w.withParametersOwner(null, () => w.withElision(INFERRED, () => visit(w, value)));
  });
}

function banOn({ value }: AnonConst, parent: Node | null): GenericsBan | null {
  if (parent?.kind === 'Variant') return 'discriminant';
  if (parent?.kind === 'ConstBlockExpr' || parent?.kind === 'FieldDef' || isLoneName(value)) return null;
  return parent?.kind === 'RepeatExpr' ? 'repeat-length' : 'operation';
}

/** `N` or `{ N }` */
function isLoneName(expr: Expr): boolean {
  const inner = expr.kind === 'BlockExpr' && expr.block.statements.length === 1 ? tailOf(expr.block) : expr;
  return inner?.kind === 'PathExpr' && !inner.qself && loneIdent(inner.path) !== null;
}

export function resolveAsmOperand(w: Walker, operand: AsmOperand): void {
  if (operand.mode === 'sym') w.inFrame('asm-symbol', operand, () => visitChildren(w, operand));
  else if (operand.mode === 'const') resolveConstant(w, operand, operand.input, null);
  else visitAll(w, [operand.input ?? [], operand.output ?? []].flat());
}
