// The macros that describe their own call.

import { error } from '../../../diagnostics/builder.js';
import { outermostCallSite, type Span } from '../../../source/span.js';
import type { Expr } from '../../syntax/ast/index.js';
import { printTokens } from '../../syntax/index.js';
import { escapeName } from '../../syntax/tokens/keywords.js';
import { type BuiltinCall, literalOutput, reject, stringOutput } from './arguments.js';

function placeOf(call: BuiltinCall): Span {
  if (call.trees.length > 0) reject(call, error(`${call.name}! takes no arguments`).primary(call.span));
  return outermostCallSite(call.span);
}

function coordinate(call: BuiltinCall, axis: 'line' | 'column'): Expr {
  const { file, start } = placeOf(call);
  return literalOutput(call, { kind: 'int', text: String(file.position(start)[axis]), suffix: 'u32', hashes: null });
}

export const expandLine = (call: BuiltinCall): Expr => coordinate(call, 'line');
export const expandColumn = (call: BuiltinCall): Expr => coordinate(call, 'column');
export const expandFile = (call: BuiltinCall): Expr => stringOutput(call, placeOf(call).file.name);
export const expandStringify = (call: BuiltinCall): Expr => stringOutput(call, printTokens(call.trees));

export function expandModulePath(call: BuiltinCall): Expr {
  placeOf(call);
  const { edition } = call.session.options;
  return stringOutput(call, call.pending.place.module.path.map((name) => escapeName(name, edition)).join('::'));
}
