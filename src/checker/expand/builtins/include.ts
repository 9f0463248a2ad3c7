import { error, warning } from '../../../diagnostics/builder.js';
import { outermostCallSite } from '../../../source/span.js';
import { type Expr, type Item, NONE } from '../../syntax/ast/index.js';
import { ParseFailure, Parser, parseExpr, parseItem, readSource, tokenize, tokenSource } from '../../syntax/index.js';
import { unreadableFile } from '../errors/modules.js';
import { explainWrongPosition } from '../errors/output.js';
import { directoryOf, joinPath } from '../modules.js';
import { expressionOutput, type Output } from '../output.js';
import { type BuiltinCall, reject, singleString, stringOutput } from './arguments.js';

/** A relative path starts at the file in which the outermost call is written. */
function pathOf(call: BuiltinCall): string | null {
  const argument = singleString(call);
  return argument && joinPath(directoryOf(outermostCallSite(call.span).file.name), argument.text);
}

function readBytes(call: BuiltinCall): { readonly path: string; readonly bytes: Uint8Array } | null {
  const path = pathOf(call);
  if (path === null) return null;
  const content = call.session.loader.readFile(path) ?? null;
  if (content === null) return reject(call, unreadableFile(path, call.span));
  return { path, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content };
}

export function expandIncludeBytes(call: BuiltinCall): Expr | null {
  const file = readBytes(call);
  return (
    file && {
      kind: 'IncludedBytesExpr',
      id: call.session.nextNodeId(),
      span: call.span,
      attrs: NONE,
      bytes: file.bytes,
    }
  );
}

export function expandIncludeStr(call: BuiltinCall): Expr | null {
  const file = readBytes(call);
  if (!file) return null;
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(file.bytes);
  const isIntact =
    !text.includes('\ufffd') || String(new TextEncoder().encode(text)) === String(Uint8Array.from(file.bytes));
  return isIntact
    ? stringOutput(call, text)
    : reject(call, error(`\`${file.path}\` wasn't a utf-8 file`).primary(call.span));
}

export function expandInclude(call: BuiltinCall): Output | null {
  const { session, pending } = call;
  const path = pathOf(call);
  if (path === null) return null;
  const file = readSource(session, path) ?? session.fatal(unreadableFile(path, call.span));
  const parser = new Parser(session, tokenize(session, file), { end: file.span(file.text.length) });
  const output = parser.attempt(() => parseIncluded(call, parser));
  if (output instanceof ParseFailure) return reject(call, output.diagnostic);
  const module = { ...pending.place.module, directory: directoryOf(path), subfolder: null, inBlock: false };
  return output && { nodes: output.nodes, place: { ...pending.place, module } };
}

function parseIncluded(call: BuiltinCall, parser: Parser): Output | null {
  const { session, pending } = call;
  if (pending.position === 'item') return { nodes: parseItems(call, parser) };
  if (pending.position !== 'expression' && pending.position !== 'statement')
    return reject(call, explainWrongPosition(pending));
  const expr = parseExpr(parser);
  if (!parser.atEnd) {
    session.lint(
      'incomplete_include',
      pending.place.lintNode,
      warning('include macro expected single expression in source').primary(parser.token.span),
    );
  }
  return expressionOutput(session, pending, expr);
}

function parseItems(call: BuiltinCall, parser: Parser): Item[] {
  const items: Item[] = [];
  for (let item = parseItem(parser); item; item = parseItem(parser)) items.push(item);
  if (!parser.atEnd)
    reject(call, error(`expected item, found \`${tokenSource(parser.token)}\``).primary(parser.token.span));
  return items;
}
