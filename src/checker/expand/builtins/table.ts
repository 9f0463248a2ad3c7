import type { Expander, PendingCall } from '../expander.js';
import type { Marker } from '../hygiene.js';
import type { Macro } from '../macro.js';
import { expressionOutput, type Output } from '../output.js';
import type { BuiltinCall, BuiltinExpander } from './arguments.js';
import { expandGlobalAsm, expandInlineAsm } from './asm/expand.js';
import { expandConcat, expandConcatBytes } from './concat.js';
import { expandCfg, expandCfgSelect } from './conditions.js';
import { expandCompileError, expandEnv, expandLogSyntax, expandOptionEnv, expandTraceMacros } from './environment.js';
import { expandFormatArgs } from './format/expand.js';
import { expandInclude, expandIncludeBytes, expandIncludeStr } from './include.js';
import { expandColumn, expandFile, expandLine, expandModulePath, expandStringify } from './location.js';
import { expandOffsetOf } from './offset-of.js';
import { expandAssert, expandPanic } from './panics.js';

const BUILTINS: Readonly<Record<string, BuiltinExpander | undefined>> = {
  asm: (call) => expandInlineAsm(call, 'asm'),
  assert: expandAssert,
  cfg: expandCfg,
  cfg_select: expandCfgSelect,
  column: expandColumn,
  compile_error: expandCompileError,
  concat: expandConcat,
  concat_bytes: expandConcatBytes,
  const_format_args: (call) => expandFormatArgs(call, ''),
  env: expandEnv,
  file: expandFile,
  format_args: (call) => expandFormatArgs(call, ''),
  format_args_nl: (call) => expandFormatArgs(call, '\n'),
  global_asm: expandGlobalAsm,
  include: expandInclude,
  include_bytes: expandIncludeBytes,
  include_str: expandIncludeStr,
  line: expandLine,
  log_syntax: expandLogSyntax,
  module_path: expandModulePath,
  naked_asm: (call) => expandInlineAsm(call, 'naked_asm'),
  offset_of: expandOffsetOf,
  option_env: expandOptionEnv,
  panic: expandPanic,
  stringify: expandStringify,
  trace_macros: expandTraceMacros,
  unreachable: expandPanic,
};

export function expandBuiltin(cx: Expander, pending: PendingCall, { name }: Macro, marker: Marker): Output | null {
  const { session } = cx;
  const { args, span } = pending.call;
  const expand = BUILTINS[name] ?? session.unsupported(`the \`${name}!\` macro`, span);
  const call: BuiltinCall = { cx, session, pending, name, trees: args.trees, span: marker.replace(span), marker };
  const result = expand(call);
  return result && 'kind' in result ? expressionOutput(session, pending, result) : result;
}
