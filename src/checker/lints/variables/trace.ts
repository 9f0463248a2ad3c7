import type { BodyResults, Capture } from '../../infer/results.js';
import type { Resolutions } from '../../resolve/resolutions.js';
import type * as ast from '../../syntax/ast/index.js';
import { forEachChild, NONE, withoutParens } from '../../syntax/ast/index.js';
import { isScalar } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { isUninhabited } from '../type-facts.js';
import { type AccessKind, type Flow, type FlowBlock, isRead, link, newBlock } from './flow.js';
import { accessByPatterns, isPlace, throughAdjustments, throughPointer, throughProjection } from './places.js';
import { FlowRecorder } from './recorder.js';

export function traceBody(cx: LateContext, results: BodyResults): Flow {
  return new Tracer(cx, results, results.owner.node).trace();
}

/** Walks one body in the order in which it runs. */
class Tracer {
  readonly #cx: LateContext;
  readonly #results: BodyResults;
  readonly #resolutions: Resolutions;
  readonly #captures: readonly Capture[];
  readonly #out: FlowRecorder;
  readonly #targets = new Map<ast.Node | null, { readonly head: FlowBlock; readonly end: FlowBlock }>();
  readonly #readChild = (child: ast.Node): void => this.#read(child);

  constructor(cx: LateContext, results: BodyResults, owner: ast.Node) {
    this.#cx = cx;
    this.#results = results;
    this.#resolutions = results.owner.resolutions;
    this.#captures = results.captures.get(this.#resolutions.defs.get(owner.id) ?? results.owner) ?? NONE;
    this.#out = new FlowRecorder(this.#resolutions, owner);
  }

  trace(): Flow {
    const { owner } = this.#out.flow;
    for (const { pattern } of 'params' in owner && owner.kind !== 'Generics' ? owner.params : NONE) {
      this.#out.bind(this.#out.declare(pattern, pattern.kind === 'IdentPattern' ? 'parameter' : 'pattern'));
    }
    forEachChild(owner, this.#readChild);
    return this.#out.finish();
  }

  /** Takes any node: those that are not run, such as types, are passed over. */
  #read(node: ast.Node): void {
    if (node.kind.endsWith('Expr')) this.#use(node as ast.Expr, 'read');
    else if (node.kind === 'LetStatement') this.#let(node);
    else if (node.kind === 'AsmOperand') this.#asmOperand(node);
    else if (RUN_WRAPPERS.has(node.kind)) forEachChild(node, this.#readChild);
  }

  /** `site` is what a write is blamed on. */
  #use(written: ast.Expr, outer: AccessKind, site: ast.Node = written): void {
    const expr = withoutParens(written);
    const kind = throughAdjustments(this.#results, expr, outer);
    const overloaded = this.#results.calleeOf(expr)?.def.name;
    const ofOperand = overloaded?.endsWith('_mut') ? 'mutate' : 'read';
    if (expr.kind === 'PathExpr') {
      const { base } = this.#resolutions.ofPath(expr.path);
      if (base.kind === 'local') this.#out.access(base.local, kind, site);
    } else if (expr.kind === 'FieldExpr') {
      const part = this.#captures.find(({ place }) => isPlace(this.#results, expr, place));
      if (part) this.#out.access(part.place.local, kind, site, part);
      else this.#use(expr.base, throughProjection(kind), site);
    } else if (expr.kind === 'IndexExpr') {
      this.#read(expr.index);
      this.#use(expr.base, overloaded ? ofOperand : throughProjection(kind), site);
    } else if (expr.kind === 'UnaryExpr' && expr.operator === '*') {
      this.#use(expr.operand, overloaded ? ofOperand : throughPointer(this.#results.typeOf(expr.operand), kind));
    } else this.#evaluate(expr);
    const isPlaceCall =
      overloaded && (expr.kind === 'IndexExpr' || (expr.kind === 'UnaryExpr' && expr.operator === '*'));
    if (isPlaceCall) this.#out.flow.calls.push({ node: expr, block: this.#out.current });
  }

  #evaluate(expr: ast.Expr): void {
    const out = this.#out;
    switch (expr.kind) {
      case 'BorrowExpr':
        this.#use(expr.operand, expr.mutable ? 'mutate' : 'read');
        break;
      case 'AssignExpr':
        this.#read(expr.right);
        this.#assign(expr.left, expr);
        break;
      case 'CompoundAssignExpr': {
        const type = this.#results.typeOf(expr.left);
        this.#read(expr.right);
        this.#use(expr.left, type && isScalar(type) ? 'update' : 'mutate', expr);
        break;
      }
      case 'IfExpr':
        this.#if(expr);
        break;
      case 'MatchExpr':
        this.#match(expr);
        break;
      case 'LoopExpr':
      case 'WhileExpr':
      case 'ForExpr':
        this.#loop(expr);
        break;
      case 'BlockExpr':
        this.#block(expr);
        break;
      case 'BreakExpr':
      case 'ContinueExpr': {
        forEachChild(expr, this.#readChild);
        const target = this.#targets.get(this.#resolutions.targetOf(expr));
        out.jump((expr.kind === 'BreakExpr' ? target?.end : target?.head) ?? out.flow.exit);
        break;
      }
      case 'ClosureExpr':
      case 'AsyncBlockExpr':
        this.#closure(expr);
        break;
      case 'ConstBlockExpr':
        out.flow.inner.push(new Tracer(this.#cx, this.#results, expr.value).trace());
        break;
      default:
        this.#evaluateOperands(expr);
    }
  }

  #evaluateOperands(expr: ast.Expr): void {
    const out = this.#out;
    if (expr.kind === 'LetExpr' || (expr.kind === 'BinaryExpr' && (expr.operator === '&&' || expr.operator === '||'))) {
      const end = newBlock();
      this.#condition(expr, end);
      out.enter(end);
      return;
    }
    forEachChild(expr, this.#readChild);
    const type = this.#results.typeOf(expr);
    const isCall = expr.kind === 'CallExpr' || this.#results.calleeOf(expr) !== null;
    if (isCall) out.flow.calls.push({ node: expr, block: out.current });
    if (expr.kind === 'TryExpr') out.branch(out.flow.exit);
    else if (expr.kind === 'ReturnExpr' || expr.kind === 'BecomeExpr') out.jump(out.flow.exit);
    else if (type?.kind === 'never') out.resume();
    else if (isCall && type && !isConstructed(this.#results, expr) && isUninhabited(this.#cx, type, expr)) {
      out.flow.deadEnds.push({ node: expr, block: out.current });
      out.resume();
    }
  }

  /** Goes on where it holds. */
  #condition(written: ast.Expr, otherwise: FlowBlock): void {
    const out = this.#out;
    const expr = withoutParens(written);
    if (expr.kind === 'LetExpr') {
      this.#use(expr.scrutinee, accessByPatterns(this.#results, [expr.pattern]));
      out.branch(otherwise);
      out.bind(out.declare(expr.pattern, 'pattern'));
    } else if (expr.kind === 'BinaryExpr' && expr.operator === '&&') {
      this.#condition(expr.left, otherwise);
      this.#condition(expr.right, otherwise);
    } else if (expr.kind === 'BinaryExpr' && expr.operator === '||') {
      const second = newBlock();
      this.#condition(expr.left, second);
      const early = out.current;
      out.current = second;
      this.#condition(expr.right, otherwise);
      out.resume(early, out.current);
    } else {
      this.#read(expr);
      out.branch(otherwise);
    }
  }

  #if({ condition, consequent, alternative }: ast.IfExpr): void {
    const out = this.#out;
    const otherwise = newBlock();
    this.#condition(condition, otherwise);
    this.#read(consequent);
    const taken = out.current;
    out.current = otherwise;
    if (alternative) this.#read(alternative);
    out.resume(taken, out.current);
  }

  #match({ scrutinee, arms }: ast.MatchExpr): void {
    const out = this.#out;
    this.#use(
      scrutinee,
      accessByPatterns(
        this.#results,
        arms.map(({ pattern }) => pattern),
      ),
    );
    const end = newBlock();
    for (const { pattern, guard, body } of arms) {
      const next = newBlock();
      out.branch(next);
      const bindings = out.declare(pattern, 'pattern');
      out.bind(bindings);
      // A guard holds on to what is bound by reference, which counts as a use.
      for (const [local, binding] of guard ? bindings : NONE) {
        if (this.#results.bindingModeOf(binding) !== 'value') out.access(local, 'read', binding);
      }
      if (guard) this.#condition(guard, next);
      if (body) this.#read(body);
      link(out.current, end);
      out.current = next;
    }
    out.current = end;
  }

  #loop(loop: ast.LoopExpr | ast.WhileExpr | ast.ForExpr): void {
    const out = this.#out;
    if (loop.kind === 'ForExpr') this.#read(loop.iterable);
    const [head, end] = [out.resume(out.current), newBlock()];
    this.#targets.set(loop, { head, end });
    if (loop.kind === 'WhileExpr') this.#condition(loop.condition, end);
    if (loop.kind === 'ForExpr') {
      out.branch(end);
      out.bind(out.declare(loop.pattern, 'pattern'));
    }
    this.#read(loop.body);
    link(out.current, head);
    out.current = end;
  }

  #block(expr: ast.BlockExpr): void {
    const end = newBlock();
    if (expr.label) this.#targets.set(expr, { head: end, end });
    this.#read(expr.block);
    if (expr.label) this.#out.enter(end);
  }

  #let({ pattern, init, else: otherwise }: ast.LetStatement): void {
    const out = this.#out;
    const bindings = out.declare(pattern, 'pattern');
    if (!init) return;
    this.#use(init, accessByPatterns(this.#results, [pattern]));
    if (otherwise) {
      const matched = out.current;
      out.resume(matched);
      this.#read(otherwise);
      out.resume(matched);
    }
    out.bind(bindings);
  }

  #assign(written: ast.Expr, site: ast.Node): void {
    const target = withoutParens(written);
    const parts = partsOfAssignee(target);
    if (parts) for (const part of parts) this.#assign(part, part);
    else this.#use(target, 'assign', site);
  }

  #asmOperand(operand: ast.AsmOperand): void {
    const { mode, input, output, split } = operand;
    if (input) this.#read(input);
    const target = output ?? (mode.startsWith('in') && mode.endsWith('out') && !split ? input : null);
    if (target) this.#use(target, 'assign', this.#cx.parentOf(operand) ?? target);
  }

  #closure(closure: ast.ClosureExpr | ast.AsyncBlockExpr): void {
    const flow = new Tracer(this.#cx, this.#results, closure).trace();
    this.#out.flow.inner.push(flow);
    for (const { local, origin, accesses } of flow.variables.values()) {
      if (origin !== 'capture') continue;
      const changes = accesses.some(({ kind }) => kind !== 'read');
      const isCopyIdle = changes && closure.move !== null && !accesses.some(isRead);
      this.#out.access(local, isCopyIdle ? 'lend' : changes ? 'mutate' : 'read', closure);
    }
  }
}

const RUN_WRAPPERS: ReadonlySet<ast.NodeKind> = new Set(['Block', 'ExprStatement', 'ExprField', 'FormatArgument']);

/** The places in a destructuring assignment, or `null` if it is one place. */
function partsOfAssignee(target: ast.Expr): readonly ast.Expr[] | null {
  if (target.kind === 'TupleExpr' || target.kind === 'ArrayExpr') return target.elements;
  if (target.kind === 'StructExpr') return target.fields.map(({ value }) => value);
  return target.kind === 'CallExpr' ? target.args : null;
}

function isConstructed(results: BodyResults, expr: ast.Expr): boolean {
  return expr.kind === 'CallExpr' && results.pathOf(expr.callee)?.def.kind === 'constructor';
}
