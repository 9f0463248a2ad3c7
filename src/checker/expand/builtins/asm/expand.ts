import { error } from '../../../../diagnostics/builder.js';
import { startOf } from '../../../../source/span.js';
import { type Expr, type Ident, type InlineAsmExpr, NONE } from '../../../syntax/ast/index.js';
import { configureAttributes } from '../../cfg/configure.js';
import { explainWrongPosition } from '../../errors/output.js';
import type { Output } from '../../output.js';
import { type BuiltinCall, parseArguments, reject, stringArgument } from '../arguments.js';
import { Template } from '../format/template.js';
import { type AsmArgument, type AsmMacro, parseAsmArguments } from './parse.js';
import { checkOperandOrder, checkOptions } from './rules.js';
import { checkTemplates } from './templates.js';

export function expandInlineAsm(call: BuiltinCall, macro: AsmMacro): InlineAsmExpr | null {
  const { session, span } = call;
  if (call.trees.length === 0) return reject(call, error('requires at least a template string argument').primary(span));
  const args = parseArguments(call, (parser) => parseAsmArguments(parser, macro))?.filter((argument) =>
    isEnabled(call, argument),
  );
  if (!args) return null;
  const late = args.find(({ kind }, index) => kind === 'template' && index > 0 && args[index - 1].kind !== 'template');
  if (late)
    return reject(
      call,
      error('expected operand, clobber_abi, options, or additional template string').primary(late.span),
    );
  if (args[0]?.kind !== 'template')
    return reject(call, error('requires at least a template string argument').primary(span));
  const operands = args.flatMap((argument) => (argument.kind === 'operand' ? [argument.operand] : []));
  checkOperandOrder(session, operands);
  const options = checkOptions(session, macro, args, operands);
  const templates = options && readTemplates(call, args);
  if (!options || !templates || !checkTemplates(call, templates, operands, options.includes('raw'))) return null;
  const clobberAbis = args.flatMap(abisOf);
  return {
    kind: 'InlineAsmExpr',
    id: session.nextNodeId(),
    span,
    attrs: NONE,
    macro,
    templateSpans: templates.map((template) => template.span),
    operands,
    options,
    clobberAbis,
  };
}

/** A lone ABI is blamed with its keyword. */
function abisOf(argument: AsmArgument): readonly Ident[] {
  if (argument.kind !== 'clobber_abi') return NONE;
  return argument.words.length === 1 ? [{ name: argument.words[0].name, span: argument.span }] : argument.words;
}

export function expandGlobalAsm(call: BuiltinCall): Output | null {
  const { session, span, pending } = call;
  const asm = expandInlineAsm(call, 'global_asm');
  if (!asm) return null;
  if (pending.position !== 'item' && pending.position !== 'statement')
    return reject(call, explainWrongPosition(pending));
  const visibility = {
    kind: 'Visibility',
    id: session.nextNodeId(),
    span: startOf(span),
    scope: 'inherited',
    path: null,
    shorthand: false,
  } as const;
  const item = { kind: 'GlobalAsmItem', id: session.nextNodeId(), span, attrs: NONE, visibility, asm } as const;
  return {
    nodes: [pending.position === 'item' ? item : { kind: 'ItemStatement', id: session.nextNodeId(), span, item }],
  };
}

function isEnabled(call: BuiltinCall, { attrs, span }: AsmArgument): boolean {
  if (attrs.length === 0) return true;
  for (const attribute of attrs) {
    if (attribute.name !== 'cfg' && attribute.name !== 'cfg_attr')
      reject(call, error('this attribute is not supported on assembly').primary(attribute.span));
  }
  const bearer: Expr = { kind: 'ErrorExpr', id: call.session.nextNodeId(), span, attrs };
  return configureAttributes(call.cx.configuration, bearer, call.pending.place.lintNode, 0) === null;
}

function readTemplates(call: BuiltinCall, args: readonly AsmArgument[]): Template[] | null {
  const templates: Template[] = [];
  for (const argument of args) {
    if (argument.kind !== 'template') continue;
    const string = stringArgument(call, argument.expr, ({ span }) =>
      error('asm template must be a string literal').primary(span),
    );
    if (!string) return null;
    templates.push(new Template(string));
  }
  return templates;
}
