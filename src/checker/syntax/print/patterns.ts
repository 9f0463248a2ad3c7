import type { IdentPattern, Pattern } from '../ast/index.js';
import { printExpr } from './expressions.js';
import { printList, printMacroCall, printName, printPath, printTuple } from './types.js';

const LEAVES = {
  WildcardPattern: '_',
  RestPattern: '..',
  NeverPattern: '!',
  MissingPattern: '',
  ErrorPattern: '/*ERROR*/',
};

export function printBraced(parts: readonly string[], separator: string): string {
  return parts.length === 0 ? '{}' : `{ ${parts.join(separator)} }`;
}

function printBinding({ mutable, byRef, ident, subpattern }: IdentPattern): string {
  const mode = (mutable ? 'mut ' : '') + (byRef ? 'ref ' : '') + (byRef === 'mutable' ? 'mut ' : '');
  return mode + printName(ident) + (subpattern ? ` @ ${printPattern(subpattern)}` : '');
}

export function printPattern(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'IdentPattern':
      return printBinding(pattern);
    case 'LiteralPattern':
      return printExpr(pattern.value);
    case 'RangePattern':
      return (
        (pattern.start ? printExpr(pattern.start) : '') + pattern.operator + (pattern.end ? printExpr(pattern.end) : '')
      );
    case 'PathPattern':
      return printPath(pattern.path, true, pattern.qself);
    case 'TupleStructPattern':
      return `${printPath(pattern.path, true, pattern.qself)}(${printList(pattern.elements, printPattern)})`;
    case 'StructPattern': {
      const fields = pattern.fields.map(
        (field) => (field.shorthand ? '' : `${printName(field.ident)}: `) + printPattern(field.pattern),
      );
      return `${printPath(pattern.path, true, pattern.qself)} ${printBraced(pattern.rest ? [...fields, '..'] : fields, ', ')}`;
    }
    case 'TuplePattern':
      return printTuple(pattern.elements, printPattern);
    case 'SlicePattern':
      return `[${printList(pattern.elements, printPattern)}]`;
    case 'ReferencePattern': {
      const inner = printPattern(pattern.pattern);
      return pattern.mutable ? `&mut ${inner}` : `&${inner.startsWith('mut ') ? `(${inner})` : inner}`;
    }
    case 'BoxPattern':
      return `box ${printPattern(pattern.pattern)}`;
    case 'DerefPattern':
      return `deref!(${printPattern(pattern.pattern)})`;
    case 'OrPattern':
      return pattern.alternatives.map(printPattern).join(' | ');
    case 'ParenPattern':
      return `(${printPattern(pattern.pattern)})`;
    case 'GuardPattern':
      return `${printPattern(pattern.pattern)} if ${printExpr(pattern.condition)}`;
    case 'MacroCall':
      return printMacroCall(pattern);
    default:
      return LEAVES[pattern.kind];
  }
}
