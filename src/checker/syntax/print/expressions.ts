import { textOf } from '../../../source/span.js';
import type { Arm, Block, Expr, Statement, StructExpr } from '../ast/index.js';
import { CAST, COMPARISON, JUMP, LOGICAL_OR, PREFIX, precedenceOf, RANGE, UNAMBIGUOUS } from '../precedence.js';
import { literalSource } from '../tokens/token.js';
import { printBraced, printPattern } from './patterns.js';
import {
  printList,
  printMacroCall,
  printName,
  printParam,
  printPath,
  printReturnType,
  printSegment,
  printTuple,
  printType,
} from './types.js';

/** Adds the parentheses that a macro's fragment needs, to stand where operators of level `least` may. */
function printOperand(expr: Expr | null, least: number): string {
  if (expr === null) return '';
  return precedenceOf(expr) < least ? `(${printExpr(expr)})` : printExpr(expr);
}

function printStruct({ path, qself, fields, base, rest }: StructExpr): string {
  const parts = fields.map((field) => (field.shorthand ? '' : `${printName(field.ident)}: `) + printExpr(field.value));
  if (base || rest) parts.push(`..${printOperand(base, JUMP)}`);
  return `${printPath(path, true, qself)} ${printBraced(parts, ', ')}`;
}

/** An expression on one line, as messages and `assert!` quote it. */
export function printExpr(expr: Expr): string {
  switch (expr.kind) {
    case 'LiteralExpr':
      return literalSource(expr.literal);
    case 'PathExpr':
      return printPath(expr.path, true, expr.qself);
    case 'UnaryExpr':
      return expr.operator + printOperand(expr.operand, PREFIX);
    case 'BinaryExpr': {
      const level = precedenceOf(expr);
      return `${printOperand(expr.left, level === COMPARISON ? level + 1 : level)} ${expr.operator} ${printOperand(expr.right, level + 1)}`;
    }
    case 'AssignExpr':
    case 'CompoundAssignExpr':
      return `${printOperand(expr.left, RANGE)} ${expr.kind === 'AssignExpr' ? '' : expr.operator}= ${printExpr(expr.right)}`;
    case 'BorrowExpr':
      return `&${expr.raw ? 'raw ' : ''}${expr.mutable ? 'mut ' : expr.raw ? 'const ' : ''}${printOperand(expr.operand, PREFIX)}`;
    case 'CastExpr':
      return `${printOperand(expr.operand, CAST)} as ${printType(expr.type)}`;
    case 'RangeExpr':
      return (
        printOperand(expr.start, LOGICAL_OR) + (expr.inclusive ? '..=' : '..') + printOperand(expr.end, LOGICAL_OR)
      );
    case 'CallExpr':
      return `${printOperand(expr.callee, UNAMBIGUOUS)}(${printList(expr.args, printExpr)})`;
    case 'MethodCallExpr':
      return `${printOperand(expr.receiver, UNAMBIGUOUS)}.${printSegment(expr.method, true)}(${printList(expr.args, printExpr)})`;
    case 'FieldExpr':
      return `${printOperand(expr.base, UNAMBIGUOUS)}.${printName(expr.ident)}`;
    case 'IndexExpr':
      return `${printOperand(expr.base, UNAMBIGUOUS)}[${printExpr(expr.index)}]`;
    case 'TryExpr':
    case 'AwaitExpr':
      return printOperand(expr.operand, UNAMBIGUOUS) + (expr.kind === 'TryExpr' ? '?' : '.await');
    case 'TupleExpr':
      return printTuple(expr.elements, printExpr);
    case 'ArrayExpr':
      return `[${printList(expr.elements, printExpr)}]`;
    case 'RepeatExpr':
      return `[${printExpr(expr.element)}; ${printExpr(expr.length.value)}]`;
    case 'StructExpr':
      return printStruct(expr);
    case 'ParenExpr':
      return `(${printExpr(expr.inner)})`;
    case 'MacroCall':
      return printMacroCall(expr);
    case 'ErrorExpr':
      return '(/*ERROR*/)';
    default:
      return printControlFlow(expr);
  }
}

const EXITS = { ReturnExpr: 'return', BecomeExpr: 'become', YieldExpr: 'yield', YeetExpr: 'do yeet' };

function spaced(...words: (string | null | undefined)[]): string {
  return words.filter(Boolean).join(' ');
}

function printControlFlow(expr: Expr): string {
  const label = 'label' in expr && expr.label ? `${expr.label.name}:` : null;
  switch (expr.kind) {
    case 'BlockExpr':
      return spaced(label, printBlock(expr.block));
    case 'AsyncBlockExpr':
      return spaced(expr.coroutine.word, expr.move && 'move', printBlock(expr.block));
    case 'ConstBlockExpr':
      return `const ${printExpr(expr.value.value)}`;
    case 'ClosureExpr':
      return spaced(
        expr.coroutine?.word,
        expr.move && 'move',
        `|${printList(expr.params, printParam)}|${printReturnType(expr.returnType)}`,
        printExpr(expr.body),
      );
    case 'IfExpr':
      return spaced(
        'if',
        printExpr(expr.condition),
        printBlock(expr.consequent),
        expr.alternative && `else ${printExpr(expr.alternative)}`,
      );
    case 'LetExpr':
      return `let ${printPattern(expr.pattern)} = ${printOperand(expr.scrutinee, COMPARISON)}`;
    case 'MatchExpr':
      return `match ${printExpr(expr.scrutinee)} ${printBraced(expr.arms.map(printArm), ' ')}`;
    case 'LoopExpr':
      return spaced(label, 'loop', printBlock(expr.body));
    case 'WhileExpr':
      return spaced(label, 'while', printExpr(expr.condition), printBlock(expr.body));
    case 'ForExpr':
      return spaced(label, 'for', printPattern(expr.pattern), 'in', printExpr(expr.iterable), printBlock(expr.body));
    case 'BreakExpr':
      return spaced('break', expr.label?.name, printOperand(expr.value, JUMP));
    case 'ContinueExpr':
      return spaced('continue', expr.label?.name);
    case 'ReturnExpr':
    case 'BecomeExpr':
    case 'YieldExpr':
    case 'YeetExpr':
      return spaced(EXITS[expr.kind], printOperand(expr.value, JUMP));
    default:
      return textOf(expr.span);
  }
}

function printArm({ pattern, guard, body }: Arm): string {
  const text = spaced(printPattern(pattern), guard && `if ${printExpr(guard)}`, body && `=> ${printExpr(body)}`);
  return body?.kind === 'BlockExpr' ? text : `${text},`;
}

function printBlock({ statements, unsafe }: Block): string {
  return (unsafe ? 'unsafe ' : '') + printBraced(statements.map(printStatement), ' ');
}

function printStatement(statement: Statement): string {
  switch (statement.kind) {
    case 'LetStatement': {
      const { pattern, type, init } = statement;
      const head = `let ${printPattern(pattern)}${type ? `: ${printType(type)}` : ''}`;
      return `${spaced(head, init && `= ${printExpr(init)}`, statement.else && `else ${printBlock(statement.else)}`)};`;
    }
    case 'ExprStatement':
      return printExpr(statement.expr) + (statement.semicolon ? ';' : '');
    case 'MacroStatement':
      return printMacroCall(statement.call) + (statement.semicolon ? ';' : '');
    default:
      return textOf(statement.span);
  }
}
