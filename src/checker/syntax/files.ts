import { error } from '../../diagnostics/builder.js';
import { decode, describeUndecodable } from '../../source/decode.js';
import { NormalizedFile } from '../../source/normalized-file.js';
import type { SourceFile } from '../../source/source-file.js';
import { FILE_SIZE_LIMIT } from '../session/limits.js';
import { CRATE_NODE_ID, type Session } from '../session/session.js';
import { Aborted } from '../session/stop.js';
import { type Crate, NONE } from './ast/index.js';
import { fileSizeLimitReached } from './errors/limits.js';
import { tokenize } from './lexer/token-trees.js';
import { ParseFailure } from './parser/failure.js';
import { type ModuleContent, parseModuleContent } from './parser/items/modules.js';
import { Parser } from './parser/parser.js';

/** Gives `null` if there is no such file. One that is not UTF-8 ends the check. */
export function readSource(session: Session, path: string): SourceFile | null {
  const options = { foreign: session.isDependency };
  const content = session.loader.readFile(path) ?? null;
  if (content === null) return null;
  if (content.length > FILE_SIZE_LIMIT) session.fatal(fileSizeLimitReached(path));
  if (typeof content === 'string') return new NormalizedFile(path, content, options);
  const decoded = decode(content);
  if (decoded.kind === 'text') return new NormalizedFile(path, decoded.text, options);
  return session.fatal(error(`couldn't read \`${path}\`: it ${describeUndecodable(decoded)}`));
}

/** Gives `null` after a syntax error that loses the file's items. */
export function parseModuleFile(session: Session, file: SourceFile): ModuleContent | null {
  const p = new Parser(session, tokenize(session, file), { end: file.span(file.text.length) });
  const content = p.attempt(() => parseModuleContent(p, 'eof', NONE));
  if (!(content instanceof ParseFailure)) return content;
  session.report(content.diagnostic);
  return null;
}

export function parseCrate(session: Session, file: SourceFile): Crate {
  const content = parseModuleFile(session, file);
  if (!content) throw new Aborted();
  const { attrs, items, innerSpan, importSpan } = content;
  return { kind: 'Crate', id: CRATE_NODE_ID, span: innerSpan, attrs, items, importSpan };
}
