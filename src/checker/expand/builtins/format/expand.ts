// `format_args!`: ties the placeholders of the template to the arguments.

import { error } from '../../../../diagnostics/builder.js';
import {
  type Expr,
  type FormatArgument,
  type FormatCount,
  type FormatPlaceholder,
  type FormatTrait,
  NONE,
} from '../../../syntax/ast/index.js';
import { parseExpr } from '../../../syntax/index.js';
import { Assembly, nameToken } from '../../quote.js';
import { type BuiltinCall, parseArguments, reject, stringArgument } from '../arguments.js';
import {
  explainInvalidReferences,
  explainNamedByPosition,
  explainNonLiteralTemplate,
  explainNoSuchName,
  explainUnknownTrait,
} from '../errors/format-arguments.js';
import { explainFormatSyntax } from '../errors/format-syntax.js';
import { explainUnused } from '../errors/format-unused.js';
import { parseFormatInput } from './arguments.js';
import { type Placeholder, type Reference, TemplateParser } from './parse.js';
import { Template } from './template.js';

// biome-ignore format: a table
const FORMAT_TRAITS: ReadonlyMap<string, FormatTrait> = new Map([
  ['', 'Display'], ['?', 'Debug'], ['e', 'LowerExp'], ['E', 'UpperExp'], ['o', 'Octal'], ['p', 'Pointer'],
  ['b', 'Binary'], ['x', 'LowerHex'], ['X', 'UpperHex'],
]);

/** A reference, and the part of its placeholder that it fills. */
export interface Use {
  readonly reference: Reference;
  readonly placeholder: Placeholder;
  readonly role: 'value' | 'width' | 'precision';
}

export interface Formatting {
  readonly call: BuiltinCall;
  readonly template: Template;
  /** Only a template that is not itself made by a macro may capture variables. */
  readonly mayCapture: boolean;
  readonly written: readonly FormatArgument[];
  /** The written arguments, then the captured ones. */
  readonly args: FormatArgument[];
  readonly uses: Use[];
}

export function expandFormatArgs(call: BuiltinCall, ending: string): Expr | null {
  const { session, span } = call;
  if (call.trees.length === 0) return reject(call, error('requires at least a format string argument').primary(span));
  const input = parseArguments(call, (parser) => parseFormatInput(call, parser));
  const string = input && stringArgument(call, input.template, (found) => explainNonLiteralTemplate(found, input));
  if (!input || !string) return null;
  const template = new Template(string);
  const cx: Formatting = {
    call,
    template,
    mayCapture: input.template === string.expr,
    written: input.args,
    args: [...input.args],
    uses: [],
  };
  const parsed = new TemplateParser(template.text, 'format');
  if (parsed.fault) return reject(call, explainFormatSyntax(cx, parsed.fault));
  const pieces = parsed.pieces.flatMap((piece): (string | FormatPlaceholder)[] =>
    typeof piece === 'string' ? [piece] : link(cx, piece),
  );
  if (ending) pieces.push(ending);
  checkUses(cx, ending);
  return {
    kind: 'FormatArgsExpr',
    id: session.nextNodeId(),
    span,
    attrs: NONE,
    pieces,
    args: cx.args,
    templateSpan: template.span,
  };
}

/** A placeholder whose argument does not exist is left out. */
function link(cx: Formatting, placeholder: Placeholder): FormatPlaceholder[] {
  const { fill, align, sign, alternate, zeroPad, debugHex, type } = placeholder;
  const argument = use(cx, { reference: placeholder.argument, placeholder, role: 'value' });
  const trait = FORMAT_TRAITS.get(type);
  if (!trait) reject(cx.call, explainUnknownTrait(cx.template, placeholder, FORMAT_TRAITS));
  const precision = linkCount(cx, placeholder, 'precision');
  const width = linkCount(cx, placeholder, 'width');
  if (argument === null) return [];
  const span = cx.template.find(placeholder.start, placeholder.end);
  return [
    { argument, span, trait: trait ?? 'Display', fill, align, sign, alternate, zeroPad, debugHex, width, precision },
  ];
}

function linkCount(cx: Formatting, placeholder: Placeholder, role: 'width' | 'precision'): FormatCount | null {
  const reference = placeholder[role];
  if (reference === null) return null;
  if (typeof reference === 'number') return { kind: 'literal', value: reference };
  const index = use(cx, { reference, placeholder, role });
  return index === null ? null : { kind: 'argument', index, span: cx.template.find(reference.start, reference.end) };
}

/** Gives the index of the argument. */
function use(cx: Formatting, mention: Use): number | null {
  cx.uses.push(mention);
  const { target } = mention.reference;
  if (typeof target === 'number') return target < cx.written.length ? target : null;
  const index = cx.args.findIndex(({ name }) => name?.name === target);
  return index >= 0 ? index : cx.args.push(capture(cx, target, mention)) - 1;
}

function capture({ call, template, mayCapture }: Formatting, name: string, { reference, role }: Use): FormatArgument {
  const { session } = call;
  const span = template.at(
    reference.start + (role === 'precision' ? 1 : 0),
    reference.end - (role === 'value' ? 0 : 1),
  );
  const ident = { name, span };
  if (!mayCapture) reject(call, explainNoSuchName(ident));
  const value: Expr = mayCapture
    ? new Assembly(session).parse([nameToken(ident)], parseExpr)
    : { kind: 'ErrorExpr', id: session.nextNodeId(), span, attrs: NONE };
  return { kind: 'FormatArgument', id: session.nextNodeId(), span, name: ident, captured: true, value };
}

function checkUses(cx: Formatting, ending: string): void {
  const { call, written, uses } = cx;
  const invalid = uses.filter(({ reference: { target } }) => typeof target === 'number' && target >= written.length);
  if (invalid.length > 0) reject(call, explainInvalidReferences(cx, invalid));
  const targets = new Set(uses.map(({ reference }) => reference.target));
  const unused = written.filter(({ name }, index) => !targets.has(index) && !(name && targets.has(name.name)));
  if (unused.length > 0) reject(call, explainUnused(cx, unused, ending));
  if (invalid.length > 0 || unused.length > 0) return;
  for (const mention of uses) {
    const { target } = mention.reference;
    const name = typeof target === 'number' ? written[target].name : null;
    if (name)
      call.session.lint(
        'named_arguments_used_positionally',
        call.pending.place.lintNode,
        explainNamedByPosition(cx.template, mention, name),
      );
  }
}
